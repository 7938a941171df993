// From the schemas that a subject is entered with to all that apply to it.
import { beneath, type Entry, type EntryList, type EntryLists, type Expansion, strongest } from './entries.js'
import { type Findings, findingFor } from './findings/finding.js'
import type { FindingLog } from './findings/log.js'
import { fatalFault, linkFault } from './keywords/identity.js'
import type { Decision } from './keywords/logic.js'
import type { Matcher } from './matcher.js'
import { rememberRoute } from './routes.js'
import type { Rule } from './rule.js'
import type { Subject } from './subject.js'
import type { Task } from './task.js'

/** Reports the faults of the combinators, and leaves out the rules that a wrong `type` has silenced. */
export function* expand(
  entryList: EntryList,
  subject: Subject,
  lists: EntryLists,
  matcher: Pick<Matcher, 'decide'>,
  log: FindingLog,
): Task<Expansion> {
  const reached = new Map<Rule, Entry>()
  const decisions = new Map<Rule, Decision>()
  const faults: [Rule, Findings][] = []
  const queue = [...entryList.entries]
  for (const entry of queue) {
    const { rule } = entry
    const known = reached.get(rule)
    const merged = known ? strongest(known, entry) : entry
    if (merged === known) continue
    reached.set(rule, merged)
    if (!known) {
      const misled = linkFault(rule, subject)
      if (misled) faults.push([rule, [misled]])
      try {
        const fatal = fatalFault(rule, subject)
        const decision = fatal ? undefined : yield* matcher.decide(rule, subject)
        if (decision) decisions.set(rule, decision)
        if (fatal) faults.push([rule, [fatal]])
        else if (decision?.faults.length) faults.push([rule, decision.faults])
      } catch (error) {
        faults.push([rule, [findingFor(error, rule, subject)]])
      }
    }
    for (const next of decisions.get(rule)?.applied ?? []) queue.push(beneath(merged, next.rule, next.binds))
  }
  for (const [rule, findings] of faults) log.add(findings, reached.get(rule) as Entry)

  const applied = lists.of([...decisions.keys()].map((rule) => reached.get(rule) as Entry))
  if (faults.length === 0) rememberRoute(entryList, applied, decisions)
  return { applied, decisions }
}
