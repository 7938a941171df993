import { memoised } from '../cached.js'
import { type Findings, findingFor, NONE, labelledAround } from './findings/finding.js'
import type { FindingLog } from './findings/log.js'
import type { Judge } from './keyword.js'
import { ATTRIBUTES, type Family, FIELDS, MEMBERS, speaksOf } from './keywords/families.js'
import { fatalFault, linkFault } from './keywords/identity.js'
import { decide, type Decision, fixedDecision } from './keywords/logic.js'
import { lacksAny } from './keywords/presence.js'
import { Listing } from './keywords/unlisted.js'
import { applies } from './keywords/when.js'
import { allowsAnything, dereferenced, type Rule } from './rule.js'
import type { Subject } from './subject.js'
import { checksOf, localFaults, searchFaults } from './table.js'
import type { Task } from './task.js'
import type { Scans } from './values/scans.js'
import { Verdicts, visitOf } from './visits.js'

const alone = memoised((rule: Rule) => [rule])

const errorsOnly = (findings: Findings): Findings =>
  findings.length === 0 ? NONE : findings.filter(({ isWarning }) => !isWarning)

function variantOf({ id }: Rule, { referrer }: Subject, needsPresence: boolean): number | string {
  const variant = needsPresence ? -id : id
  return referrer === undefined ? variant : `${variant} ${referrer}`
}

/**
 * Tells whether a schema matches, and stops at the first reason why not. Warnings, named dimensions and the
 * defaults for unlisted names play no part.
 */
export class Matcher implements Judge {
  readonly #verdicts = new Verdicts()

  constructor(
    readonly scans: Scans,
    private readonly log: FindingLog,
  ) {}

  *enter(written: Rule, subject: Subject, needsPresence = false): Task<Findings> {
    const rule = dereferenced(written)
    this.log.spend(1)
    subject.entries = alone(rule)
    const test = (): Task<Findings> => this.#testFirst(rule, subject, needsPresence)
    const visit = visitOf(subject.entries, subject)
    return yield* visit ? this.#verdicts.once(variantOf(rule, subject, needsPresence), visit, test) : test()
  }

  *test(rule: Rule, subject: Subject): Task<Findings> {
    if (rule.severity) return NONE
    const verdicts = subject.memory<Rule, Findings>()
    const known = verdicts.get(rule)
    if (known) return known
    const faults = (yield this.#firstFaults(rule, subject)) as Findings
    const findings =
      rule.label && faults.length > 0 ? faults.map((found) => labelledAround(found, rule.label)) : faults
    verdicts.set(rule, findings)
    return findings
  }

  *decide(rule: Rule, subject: Subject): Task<Decision> {
    return fixedDecision(rule) ?? (yield* decide(rule, subject, this))
  }

  /** The names that a rule lists, together with the rules that apply from it. */
  *listingFrom(rule: Rule, subject: Subject, family: Family): Task<Listing> {
    const decisions = new Map<Rule, Decision>()
    const rules = new Set([rule])
    for (const part of rules) {
      const decision = yield* this.decide(part, subject)
      decisions.set(part, decision)
      for (const next of decision.applied) rules.add(next.rule)
    }
    return new Listing(family, subject, decisions)
  }

  *#testFirst(rule: Rule, subject: Subject, needsPresence: boolean): Task<Findings> {
    try {
      const absence = needsPresence ? lacksAny(rule, subject) : NONE
      return absence.length > 0 ? absence : yield* this.test(rule, subject)
    } catch (error) {
      return [findingFor(error, rule, subject)]
    }
  }

  /** The cheap keywords come first, so that a wrong branch reads no values. */
  *#firstFaults(rule: Rule, subject: Subject): Task<Findings> {
    if (!rule.guarded && !applies(rule, subject)) return NONE
    const checks = checksOf(rule)
    const fatal = linkFault(rule, subject) ?? fatalFault(rule, subject)
    let found = fatal ? [fatal] : errorsOnly(localFaults(checks, subject))
    if (!found[0] && speaksOf(ATTRIBUTES, rule)) found = yield* this.#childFaults(ATTRIBUTES, rule, subject)
    if (!found[0] && fixedDecision(rule)?.applied.length !== 0)
      found = yield* this.#logicFaults(rule, subject)
    if (!found[0]) found = errorsOnly(this.scans.faults(rule, subject))
    if (!found[0] && speaksOf(FIELDS, rule)) found = yield* this.#childFaults(FIELDS, rule, subject)
    if (!found[0] && speaksOf(MEMBERS, rule)) found = yield* this.#childFaults(MEMBERS, rule, subject)
    return !found[0] && checks.searches.length > 0 ? yield* searchFaults(checks, subject, this) : found
  }

  *#logicFaults(rule: Rule, subject: Subject): Task<Findings> {
    const { faults, applied } = yield* this.decide(rule, subject)
    if (faults.length > 0) return faults
    for (const next of applied) {
      const findings = yield* this.test(next.rule, subject)
      if (findings.length > 0) return findings
    }
    return NONE
  }

  *#childFaults(family: Family, rule: Rule, subject: Subject): Task<Findings> {
    const additional = family.additional && rule[family.additional]
    const listing =
      additional && !allowsAnything(additional) ? yield* this.listingFrom(rule, subject, family) : undefined
    if (listing?.obstacles.length) return listing.obstacles
    const names = family.names(subject)
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string
      let schemas = family.schemasFor(rule, name, subject)
      if (schemas.length === 0 && additional && listing?.omits(name)) {
        if (additional.never) return [listing.refuse(name, family.child(subject, index), rule)]
        schemas = [additional]
      }
      for (const schema of schemas) {
        const findings = yield* this.enter(schema, family.child(subject, index))
        if (findings.length > 0) return findings
      }
    }
    return NONE
  }
}
