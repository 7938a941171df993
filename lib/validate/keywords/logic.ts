// The combinators that are decided once for a subject. Those that are decided for each element are in values/.
import { memoised } from '../../cached.js'
import type { Expression } from '../../expression/types.js'
import { evaluateFor, expressionFault } from '../expressions.js'
import { closestFirst } from '../findings/closest.js'
import {
  type Finding,
  finding,
  findingFor,
  type Findings,
  labelledBy,
  NONE,
  unreadables,
} from '../findings/finding.js'
import { counted } from '../findings/words.js'
import { defined, makeRule, type Rule, unconditional } from '../rule.js'
import type { Subject } from '../subject.js'
import type { Task } from '../task.js'
import { type Combinator, isPerElement } from '../values/per-element.js'
import type { Judge } from '../keyword.js'
import { sortMembers } from './member-rules.js'
import { lacksAll, lacksAny } from './presence.js'
import { dependencyKind, has } from './required.js'
import { schemasByType } from './types.js'
import { applies } from './when.js'

export interface Branch {
  readonly rule: Rule
  /** Why it does not apply, if it does not. */
  readonly findings: Findings
}

/** What the combinators of one rule come to on one subject. */
export interface Decision {
  readonly faults: Finding[]
  /** The subschemas that apply. Of an `anyOf`, only the first that matches binds dimensions. */
  readonly applied: { readonly rule: Rule; readonly binds: boolean }[]
  readonly rejected: Branch[]
}

const newDecision = (rule: Rule): Decision => ({
  faults: [],
  applied: unconditional(rule).map((part) => ({ rule: part, binds: true })),
  rejected: [],
})

/** The decision of a rule that has nothing to decide, or else null. */
export const fixedDecision = memoised((rule: Rule) =>
  (rule.anyOf ??
  rule.oneOf ??
  rule.not ??
  rule.if ??
  rule.dependentSchemas ??
  rule.select ??
  rule.types ??
  rule.guarded ??
  rule.inOrder ??
  rule.memberRules)
    ? null
    : newDecision(rule),
)

export function* decide(rule: Rule, subject: Subject, judge: Judge): Task<Decision> {
  const decider = new Decider(rule, subject, judge)
  const isDecidedHere = (combinator: Combinator): boolean =>
    !isPerElement(rule, combinator) || subject.kind === 'group'
  if (rule.anyOf && isDecidedHere('anyOf')) yield* decider.anyOf(rule.anyOf)
  if (rule.oneOf && isDecidedHere('oneOf')) yield* decider.oneOf(rule.oneOf)
  if (rule.not && isDecidedHere('not')) yield* decider.not(rule.not)
  if (rule.if && isDecidedHere('if')) yield* decider.if(rule.if)
  for (const [name, schema] of rule.dependentSchemas ?? []) {
    if (has(subject, dependencyKind(subject), name)) decider.apply(asDependent(schema))
  }
  if (rule.guarded && applies(rule, subject)) decider.apply(rule.guarded)
  if (rule.inOrder) yield* decider.inOrder(rule.inOrder)
  if (rule.select) decider.select(rule.select)
  for (const schema of rule.types ? schemasByType(rule.types, subject) : []) decider.apply(schema)
  if (rule.memberRules) decider.decision.faults.push(...(yield* sortMembers(rule, subject, judge)))
  return decider.decision
}

const asDependent = memoised((rule: Rule) =>
  rule.members && !rule.required ? makeRule({ ...rule, required: [...rule.members.keys()] }) : rule,
)

class Decider {
  readonly decision: Decision

  constructor(
    private readonly rule: Rule,
    private readonly subject: Subject,
    private readonly judge: Judge,
  ) {
    this.decision = newDecision(rule)
  }

  apply(rule: Rule, binds = true): void {
    this.decision.applied.push({ rule, binds })
  }

  *anyOf(rules: readonly Rule[]): Task<void> {
    const { place } = this.subject
    const branches: Branch[] = []
    for (const rule of rules) {
      try {
        branches.push({ rule, findings: yield* this.judge.test(rule, this.subject) })
      } catch (error) {
        // A branch with only `link` may still accept a link that cannot be followed.
        if (error !== place.failure || place.link.kind === 'hard') throw error
      }
    }
    const matched = this.#sort(branches)
    if (matched.length === 0 && place.failure && branches.length < rules.length) throw place.failure
    matched.forEach(({ rule }, order) => this.apply(rule, order === 0))
    if (this.#areKnown(branches) && matched.length === 0) {
      this.#noneMatches(this.rule.isTie ? 'patternMembers' : 'anyOf', branches)
    }
  }

  *oneOf(rules: readonly Rule[]): Task<void> {
    const branches: Branch[] = []
    for (const rule of rules) branches.push({ rule, findings: yield* this.#testIfPresent(rule, lacksAll) })
    const matched = this.#sort(branches)
    matched.forEach(({ rule }, order) => this.apply(rule, order === 0))
    if (!this.#areKnown(branches) || matched.length === 1) return
    if (matched.length === 0) return this.#noneMatches('oneOf', branches)
    const numbers = matched.map((branch) => branches.indexOf(branch))
    this.#fail('oneOf', `matches the branches ${numbers.join(' and ')} of "oneOf", expected exactly one`)
  }

  *not(rule: Rule): Task<void> {
    const findings = yield* this.#testIfPresent(rule, lacksAll)
    if (this.#areKnown([{ rule, findings }]) && findings.length === 0) {
      this.#fail('not', 'matches the schema under "not"', NONE, rule)
    }
  }

  *if(rule: Rule): Task<void> {
    const findings = yield* this.#testIfPresent(rule, lacksAny)
    if (!this.#areKnown([{ rule, findings }])) return
    const holds = findings.length === 0
    for (const chosen of defined([holds ? this.rule.then : this.rule.else])) this.apply(chosen)
    if (!holds && this.rule.then) this.decision.rejected.push({ rule: this.rule.then, findings })
  }

  /** What fails is reported when it is applied. */
  *inOrder(rules: readonly Rule[]): Task<void> {
    for (const rule of rules) {
      this.apply(rule)
      if (rule === rules.at(-1) || (yield* this.judge.test(rule, this.subject)).length > 0) return
    }
  }

  select(expression: Expression): void {
    const { rule, subject, decision } = this
    try {
      const { value, failure } = evaluateFor(expression, 'case', rule, subject)
      if (failure) return void decision.faults.push(expressionFault(rule, 'select', subject, failure))
      const chosen = (value === undefined ? undefined : rule.selectCases?.get(value)) ?? rule.selectDefault
      if (chosen) this.apply(chosen)
    } catch (error) {
      decision.faults.push(findingFor(error, rule, subject))
    }
  }

  *#testIfPresent(rule: Rule, lacks: (rule: Rule, subject: Subject) => Findings): Task<Findings> {
    const absence = lacks(rule, this.subject)
    return absence.length > 0 ? absence : yield* this.judge.test(rule, this.subject)
  }

  /** Notes the branches that failed, and returns the others. */
  #sort(branches: readonly Branch[]): Branch[] {
    for (const branch of branches) if (branch.findings.length > 0) this.decision.rejected.push(branch)
    return branches.filter(({ findings }) => findings.length === 0)
  }

  /** Whether all could be read. The first thing that could not becomes a fault of this rule. */
  #areKnown(branches: readonly Branch[]): boolean {
    const [obstacle] = branches.flatMap(({ findings }) => unreadables(findings))
    if (obstacle) this.decision.faults.push(obstacle)
    return !obstacle
  }

  #noneMatches(keyword: 'anyOf' | 'oneOf' | 'patternMembers', branches: readonly Branch[]): void {
    const ranked = closestFirst(branches)
    const closest = ranked[0] ? `; the closest is ${ranked[0].rule.location}` : ''
    const what =
      keyword === 'patternMembers'
        ? 'the schemas of the patterns that its name fits'
        : `the ${counted(branches.length, 'schema')} of "${keyword}"`
    this.#fail(
      keyword,
      `matches none of ${what}${closest}`,
      ranked.flatMap(({ findings }) => findings),
    )
  }

  /** `text` speaks of the schema, so plain words leave it out. */
  #fail(keyword: Finding['keyword'], text: string, causes = NONE, subschema?: Rule): void {
    const found = finding(
      this.rule,
      keyword,
      this.subject,
      ({ isPlain }) => ({ says: isPlain ? '' : text }),
      causes,
    )
    this.decision.faults.push(labelledBy(subschema, found))
  }
}
