import { cached } from '../cached.js'
import type { Step } from './checklist.js'
import { type Checklist, closedChecklist, type FamilyStep, openChecklist } from './checklist.js'
import { Children } from './children.js'
import { type Entry, type EntryList, type EntryLists, type Expansion, rootEntry } from './entries.js'
import { expand } from './expansion.js'
import { findingFor } from './findings/finding.js'
import type { FindingLog } from './findings/log.js'
import { declaredBy, Scope, type Use, usesOf } from './keywords/dimensions.js'
import { ATTRIBUTES } from './keywords/families.js'
import type { Listing } from './keywords/unlisted.js'
import { applies } from './keywords/when.js'
import { Lookalikes, Lesson, decidesAlike, type Remainder } from './lookalikes.js'
import { Matcher } from './matcher.js'
import { contentsOf, PassedAttributes } from './passed-attributes.js'
import { fixedRoute, followRoute } from './routes.js'
import { asksOfTarget, type Rule } from './rule.js'
import type { Subject } from './subject.js'
import { localFaults, searchFaults } from './table.js'
import type { Task } from './task.js'
import type { Scans } from './values/scans.js'
import { visitOf, Visits } from './visits.js'

export interface WalkOptions {
  readonly allowAdditional: boolean
  readonly hasDimensions: boolean
}

/** The named dimensions that a visit hands to the groups above. */
type Uses = ReadonlyMap<string, Use>

const NO_USES: Uses = new Map()
const NO_DECISIONS: Expansion['decisions'] = new Map()

/** Visits each subject once, with all the schemas that apply to it, and reports every fault. */
export class Walker {
  readonly #matcher: Matcher
  readonly #checklistOf: (applied: EntryList) => Checklist
  readonly #lookalikes: Lookalikes
  readonly #passedAttributes = new PassedAttributes()
  readonly #visits = new Map<string, Visits<Uses>>()

  constructor(
    private readonly entryLists: EntryLists,
    private readonly scans: Scans,
    private readonly log: FindingLog,
    private readonly options: WalkOptions,
  ) {
    this.#matcher = new Matcher(scans, log)
    this.#lookalikes = new Lookalikes(log, this.#matcher)
    this.#checklistOf = options.allowAdditional ? openChecklist : closedChecklist
  }

  walk(rules: readonly Rule[], root: Subject): Task<void> {
    return this.#visit(this.entryLists.of(rules.map(rootEntry)), root, undefined)
  }

  *#visit(entered: EntryList, subject: Subject, outer: Scope | undefined): Task<void> {
    const { log } = this
    log.spend(1)
    subject.entries = entered.rules
    const visit = visitOf(entered.rules, subject)
    const visits = visit && this.#visitsBy(entered, outer)
    const earlier = visit && visits?.find(visit)
    if (earlier)
      return earlier.forEach((use) => outer?.bind({ ...use, place: subject.place, attribute: undefined }))

    const known = this.#lookalikes.consult(entered, subject)
    const lesson = known instanceof Lesson ? known : undefined
    let remainder = known instanceof Lesson ? undefined : known
    if (remainder?.decisions.length && !(yield* decidesAlike(remainder, subject, this.#matcher)))
      remainder = undefined
    if (remainder) subject.place.lookAt(remainder.linksLookedAt)

    const fixed = remainder ? undefined : fixedRoute(entered, subject)
    const expansion =
      remainder?.expansion ??
      (fixed && { applied: fixed, decisions: NO_DECISIONS }) ??
      (lesson ? undefined : yield* followRoute(entered, subject, this.#matcher)) ??
      (yield* expand(entered, subject, this.entryLists, lesson ?? this.#matcher, log))
    const { rules, steps, families } = this.#checklistOf(expansion.applied)
    lesson?.expanded(
      expansion,
      families.some(({ family, closer }) => closer && (family === ATTRIBUTES || subject.kind === 'group')),
    )
    const scope = this.options.hasDimensions ? scopeOf(subject, rules, outer) : undefined
    if (visit) visits?.begin(visit, scope?.escaped ?? NO_USES)
    // The chosen case joins the plan for the one pass over the values, and the others stay out of it.
    if (entered.selects) subject.entries = rules

    for (const step of remainder?.steps ?? steps) {
      if ('error' in step) {
        log.repeat(step, subject.place.path)
        continue
      }
      const { entry, checks } = step
      try {
        if (this.#take(step, subject, scope) && checks.searches.length > 0)
          log.add(yield* searchFaults(checks, subject, this.#matcher), entry)
      } catch (error) {
        log.add([findingFor(error, entry.rule, subject)], entry)
      }
      lesson?.remainder.steps.push(...lesson.leftOf(step))
    }

    for (const step of families) {
      const ofAttributes = step.family === ATTRIBUTES ? { lesson, only: remainder?.attributes } : undefined
      if (ofAttributes?.only?.length === 0) continue
      try {
        const names = step.family.names(subject)
        const hasWork = names.length > 0 && (step.closer ?? step.listers[0] ?? step.additionals[0])
        if (hasWork) yield* this.#visitChildren(step, names, expansion, subject, scope, ofAttributes)
      } catch (error) {
        log.add([findingFor(error, step.first.rule, subject)], step.first)
        if (ofAttributes) lesson?.spoil()
      }
    }
    lesson?.end()

    if (scope !== outer) scope?.close(log)
    if (visit && (visit.place ?? scope)) visits?.end(visit, scope?.escaped.size ? scope.escaped : NO_USES)
  }

  /** All of a step but its searches. False if its rule does not apply. */
  #take(
    { entry, checks, bindsDimensions, asksOfValues }: Step,
    subject: Subject,
    scope: Scope | undefined,
  ): boolean {
    const { log, scans } = this
    const { rule } = entry
    if (!applies(rule, subject)) return false
    log.add(localFaults(checks, subject), entry)
    if (scope && bindsDimensions) {
      subject.place.notice('identity')
      for (const use of usesOf(rule, subject, entry)) scope.bind(use)
    }
    if (!asksOfValues) return true
    if (scans.begin(rule, subject)) log.backlog.postpone(() => this.#reportValues(entry, subject))
    else log.add(scans.faults(rule, subject), entry)
    return true
  }

  #reportValues(entry: Entry, subject: Subject): void {
    try {
      this.log.add(this.scans.faults(entry.rule, subject), entry)
    } catch (error) {
      this.log.add([findingFor(error, entry.rule, subject)], entry)
    }
  }

  *#visitChildren(
    step: FamilyStep,
    names: readonly string[],
    expansion: Expansion,
    subject: Subject,
    scope: Scope | undefined,
    ofAttributes: { lesson: Lesson | undefined; only: Remainder['attributes'] | undefined } | undefined,
  ): Task<void> {
    const { family, additionals } = step
    const listings: Listing[] = []
    for (const { entry } of additionals)
      listings.push(yield* this.#matcher.listingFrom(entry.rule, subject, family))
    const children = new Children(step, subject, expansion, listings)
    const contents = ofAttributes && contentsOf(subject)
    const { lesson, only } = ofAttributes ?? {}
    // Which attributes count as listed may differ from one lookalike to the next.
    if (lesson?.mustBeRepeated()) lesson.spoil()
    const { log } = this
    for (let at = 0; at < (only ?? names).length; at++) {
      const index = only?.[at] ?? at
      if (typeof index !== 'number') {
        log.repeat(index, subject.place.path)
        continue
      }
      const child = family.child(subject, index)
      const entries = children.entriesFor(names[index] as string, child, this.entryLists, log)
      const content = contents?.[index]
      const passed = entries && content ? this.#passedAttributes.by(entries, subject) : undefined
      if (content && passed?.has(content)) {
        subject.place.notice(index)
        log.spend(1)
      } else if (entries) {
        const { additions } = log
        yield this.#visit(entries, child, scope)
        if (content && log.additions === additions) passed?.add(content)
      }
      lesson?.remainder.attributes.push(...lesson.leftOf(index))
    }
  }

  #visitsBy({ key }: EntryList, outer: Scope | undefined): Visits<Uses> {
    return cached(this.#visits, outer ? key + outer.signature : key, () => new Visits())
  }
}

function scopeOf(subject: Subject, rules: readonly Rule[], outer: Scope | undefined): Scope | undefined {
  if (!subject.isObject) return outer
  const isGroup = rules.some(asksOfTarget) && subject.kind === 'group'
  return new Scope(outer, isGroup, isGroup ? rules.flatMap(declaredBy) : [])
}
