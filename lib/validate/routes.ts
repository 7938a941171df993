// The ways that the decisions of one list of entries have gone. A subject that goes a known way needs no expanding.
import { cached } from '../cached.js'
import { UnreadableError } from '../hdf5/model.js'
import { type EntryList, type Expansion, newRoute, type Route } from './entries.js'
import { fatalFault, linkFault } from './keywords/identity.js'
import { type Decision, fixedDecision } from './keywords/logic.js'
import type { Matcher } from './matcher.js'
import { DanglingLink } from './place.js'
import { asksOfTarget, type Rule } from './rule.js'
import type { Subject } from './subject.js'
import type { Task } from './task.js'

const MOST_ROUTES_KEPT = 256

const keyOf = ({ rule, binds }: Decision['applied'][number]): number => (binds ? rule.id : -rule.id)

/** Of the rules that only open the subject, one is enough. */
function guardsAmong(rules: readonly Rule[]): Rule[] {
  const opener = rules.find(asksOfTarget)
  return rules.filter((rule) => rule.never ?? rule.link ?? rule.type ?? rule === opener)
}

/** `decisions` holds every rule that was reached, in that order. */
export function rememberRoute(
  list: EntryList,
  applied: EntryList,
  decisions: ReadonlyMap<Rule, Decision>,
): void {
  if (list.routeCount++ >= MOST_ROUTES_KEPT) return
  let { route } = list
  let reached: Rule[] = []
  for (const [rule, decision] of decisions) {
    reached.push(rule)
    if (fixedDecision(rule)) continue
    Object.assign(route, { guards: guardsAmong(reached), undecided: rule })
    for (const choice of decision.applied) route = cached(route.next, keyOf(choice), newRoute)
    // No rule has this id: it marks the end of one decision.
    route = cached(route.next, 0, newRoute)
    reached = []
  }
  Object.assign(route, { guards: guardsAmong(reached), applied })
}

/** `expand` meets the same fault of the file, and knows which rule to blame. */
export function leaveToExpand(error: unknown): void {
  if (!(error instanceof UnreadableError || error instanceof DanglingLink)) throw error
}

function isOpen({ guards }: Route, subject: Subject): boolean {
  if (!guards) return false
  for (const rule of guards) if (linkFault(rule, subject) ?? fatalFault(rule, subject)) return false
  return true
}

/** All that applies from the entries, if there is nothing to decide or to report. */
export function fixedRoute({ route }: EntryList, subject: Subject): EntryList | undefined {
  try {
    return route.applied && isOpen(route, subject) ? route.applied : undefined
  } catch (error) {
    leaveToExpand(error)
    return undefined
  }
}

/** What `expand` would return, if the decisions go as they have before and there is nothing to report. */
export function* followRoute(
  list: EntryList,
  subject: Subject,
  matcher: Matcher,
): Task<Expansion | undefined> {
  const decisions = new Map<Rule, Decision>()
  let route: Route | undefined = list.route
  try {
    while (route && isOpen(route, subject)) {
      const { applied, undecided }: Route = route
      if (!undecided) return applied && { applied, decisions }
      const decision: Decision = yield* matcher.decide(undecided, subject)
      if (decision.faults.length > 0) return undefined
      decisions.set(undecided, decision)
      for (const choice of decision.applied) route = route?.next.get(keyOf(choice))
      route = route?.next.get(0)
    }
  } catch (error) {
    leaveToExpand(error)
  }
  return undefined
}
