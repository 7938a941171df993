// Members, attributes and fields: which subjects lie beneath a subject, and which schemas a rule has for each.
import { cached, memoised } from '../../cached.js'
import { type TextMatcher, textMatcher } from '../../hdf5/compiled.js'
import type { Findings } from '../findings/finding.js'
import { makeRule, type Rule } from '../rule.js'
import { Subject } from '../subject.js'
import { patternsFor } from './pattern-index.js'

export interface Family {
  readonly noun: 'member' | 'attribute' | 'field'
  /** The keyword for the names that are not listed. */
  readonly additional?: 'additionalMembers' | 'additionalAttrs'
  /** Whether a rule has a schema for any listed name. */
  concerns(rule: Rule): boolean
  /** Whether a rule, by default, makes unlisted names errors. */
  isClosedBy(rule: Rule): boolean
  names(subject: Subject): readonly string[]
  /** `index` is a place in `names`. */
  child(subject: Subject, index: number): Subject
  schemasFor(rule: Rule, name: string, subject: Subject): readonly Rule[]
  /** The names that a rule spells out, with or without a schema. */
  literalNames(rule: Rule): ReadonlySet<string>
}

const NO_RULES: readonly Rule[] = []
/** The score of a pattern that equals the name. */
const EXACT_SCORE = 1000

const matchersOf = memoised<Rule, Map<string, TextMatcher>>(() => new Map())
const compilePattern = (text: string): TextMatcher => textMatcher({ op: 'pattern', text })

export function matchesPattern(rule: Rule, pattern: string, name: string, { place }: Subject): boolean {
  return cached(matchersOf(rule), pattern, compilePattern)(name, place.source.limits.maxPatternSteps)
}

const tiesOf = memoised<Rule, Map<string, Rule>>(() => new Map())

function bestPatterns(rule: Rule, name: string, subject: Subject): readonly Rule[] {
  let best: Rule[] = []
  let bestScore = -Infinity
  for (const { pattern, score: usualScore, schema } of patternsFor(name, rule.patternMembers)) {
    const score = pattern === name ? EXACT_SCORE : usualScore
    if (score < bestScore || !matchesPattern(rule, pattern, name, subject)) continue
    best = score > bestScore ? [schema] : [...best, schema]
    bestScore = score
  }
  if (best.length < 2) return best
  const key = best.map(({ id }) => id).join()
  return [cached(tiesOf(rule), key, () => makeRule({ location: rule.location, anyOf: best, isTie: true }))]
}

/** The schemas that `members` and `patternMembers` have for a name. */
export function schemasByName(rule: Rule, name: string, subject: Subject): readonly Rule[] {
  const listed = rule.members?.get(name)
  return listed ? [listed] : bestPatterns(rule, name, subject)
}

/** What `memberRules` made of the members of one group. */
export interface Sorting {
  readonly schemas: ReadonlyMap<string, readonly Rule[]>
  /** For each member that no rule took, why the closest does not match. */
  readonly misses: ReadonlyMap<string, Findings>
  readonly faults: Findings
}

/** It is there once the rule's combinators have been decided. */
export function sortingBy({ memberRules }: Rule, subject: Subject): Sorting | undefined {
  return memberRules && subject.sortings?.get(memberRules)
}

export const MEMBERS: Family = {
  noun: 'member',
  additional: 'additionalMembers',
  concerns: (rule) => (rule.members ?? rule.patternMembers ?? rule.memberRules) !== undefined,
  isClosedBy: (rule) => (rule.members ?? rule.patternMembers ?? rule.memberRules) !== undefined,
  names: ({ isObject, place }) => (isObject ? place.links.map(({ name }) => name) : []),
  child: (subject, index) => subject.member(itemAt(subject.place.links, index)),
  schemasFor: (rule, name, subject) =>
    sortingBy(rule, subject)?.schemas.get(name) ?? schemasByName(rule, name, subject),
  literalNames: memoised(
    ({ members, required = [] }: Rule) => new Set([...(members?.keys() ?? []), ...required]),
  ),
}

const namedAttributes = memoised(({ attrs = [] }: Rule) => {
  const byName = new Map<string, Rule[]>()
  for (const { name, schema } of attrs) if (name !== undefined) cached(byName, name, () => []).push(schema)
  return byName
})

export const ATTRIBUTES: Family = {
  noun: 'attribute',
  additional: 'additionalAttrs',
  concerns: (rule) => rule.attrs !== undefined,
  isClosedBy: (rule) => rule.type === 'dataset',
  names: (subject) => subject.attributeNames,
  child: (subject, index) => new Subject(subject.place, index, subject),
  schemasFor: (rule, name, subject) =>
    namedAttributes(rule).get(name) ??
    rule.attrs
      ?.filter(
        ({ namePattern }) => namePattern !== undefined && matchesPattern(rule, namePattern, name, subject),
      )
      .map(({ schema }) => schema) ??
    NO_RULES,
  literalNames: memoised((rule: Rule) => new Set(namedAttributes(rule).keys())),
}

export const FIELDS: Family = {
  noun: 'field',
  concerns: (rule) => rule.fields !== undefined,
  isClosedBy: () => false,
  names: ({ fields }) => fields.map(({ name }) => name),
  child: (subject, index) => subject.field(itemAt(subject.fields, index)),
  schemasFor({ fields }, name) {
    const listed = fields?.get(name)
    return listed ? [listed] : NO_RULES
  },
  literalNames: memoised(({ fields }: Rule) => new Set(fields?.keys())),
}

/** In the order of the walk: what is nearest to a subject comes first. */
export const FAMILIES = [FIELDS, ATTRIBUTES, MEMBERS]

export function speaksOf(family: Family, rule: Rule): boolean {
  return family.concerns(rule) || (family.additional !== undefined && rule[family.additional] !== undefined)
}

export function lists(family: Family, rule: Rule, name: string, subject: Subject): boolean {
  return family.literalNames(rule).has(name) || family.schemasFor(rule, name, subject).length > 0
}

function itemAt<Item>(items: readonly Item[], index: number): Item {
  return items[index] as Item
}
