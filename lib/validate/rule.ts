import { memoised } from '../cached.js'
import type { Expression } from '../expression/types.js'
import { type Edge, keysOf, type SchemaNode } from '../schema/graph.js'
import type { Label } from './findings/label.js'

type Followed<Value> = Value extends Edge ? Rule : Value
type Entry = Edge | { readonly schema: Edge } | { readonly match: Edge }
type LinkedEntry<Item> = Item extends Edge ? Rule : { readonly [Key in keyof Item]: Followed<Item[Key]> }
type Linked<Value> =
  Value extends ReadonlyMap<string, Edge>
    ? ReadonlyMap<string, Rule>
    : Value extends readonly Entry[]
      ? readonly LinkedEntry<Value[number]>[]
      : Followed<Value>
type LinkedNode = { readonly [Key in keyof SchemaNode]: Linked<SchemaNode[Key]> }

/** A node of the schema graph that holds its subschemas themselves, not edges to them. */
export interface Rule extends Omit<LinkedNode, 'let'> {
  readonly id: number
  readonly label?: Label
  readonly let?: readonly Expression[]
  /** All that it says but `when`, if that is more than can be checked in one step. */
  readonly guarded?: Rule
  /** It, or a schema beneath it, uses a name from `let`. */
  readonly usesNames?: true
  /** Its `anyOf` stands for `patternMembers` entries of equal score. */
  readonly isTie?: true
  /** The `match` of the entry of `memberRules` that it stands for. */
  readonly matched?: Rule
  /** The rules whose `missing` holds here: itself, and those that apply it to the same data. */
  readonly missingFrom?: readonly Rule[]
  /** It makes demands, but neither closes a group nor lists a name for the rules that do. */
  readonly onlyAdds?: true
  /** Which profile it belongs to, from 1. */
  readonly profile?: number
  /** Its verdict may depend on the path that leads to its subject. */
  readonly seesPaths?: true
}

let lastId = 0

export function makeRule(keywords: Omit<Rule, 'id'>): Rule {
  // A spread would give each rule a hidden class of its own, and V8 reads the properties of those slowly.
  return Object.assign({ id: 0 }, keywords, { id: ++lastId })
}

export function defined<Item>(items: readonly (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined)
}

/** The subschemas that hold whenever the rule does. */
export function unconditional(rule: Rule): Rule[] {
  return defined([rule.ref, ...(rule.allOf ?? [])])
}

const inPlace = memoised((rule: Rule): readonly Rule[] => {
  const { anyOf = [], oneOf = [], inOrder = [], dependentSchemas, selectCases, types } = rule
  const conditional = [
    ...anyOf,
    ...oneOf,
    ...inOrder,
    rule.guarded,
    rule.not,
    rule.if,
    rule.then,
    rule.else,
    rule.selectDefault,
  ]
  return [
    ...unconditional(rule),
    ...defined(conditional),
    ...(dependentSchemas?.values() ?? []),
    ...(selectCases?.values() ?? []),
    ...(types?.values() ?? []),
  ]
})

function reach(start: Rule, next: (rule: Rule) => readonly Rule[]): readonly Rule[] {
  const reached = new Set([start])
  for (const rule of reached) for (const other of next(rule)) reached.add(other)
  return [...reached]
}

/** The rule, and all that it reaches through `$ref` and `allOf`. */
export const conjuncts = memoised((rule: Rule) => reach(rule, unconditional))

/** The rule, and all that it may test on the very same subject. */
export const closure = memoised((rule: Rule) => reach(rule, inPlace))

/**
 * Adds up `count` over the closure of a rule. Many rules lead to the same large one, so each is gone through only once;
 * what is reached by two ways counts twice.
 */
export function countInClosure(count: (rule: Rule) => number | boolean): (rule: Rule) => number {
  const totals = new WeakMap<Rule, number>()
  return (start) => {
    // A chain of references can be longer than the call stack.
    const stack = [start]
    for (let rule; (rule = stack.pop());) {
      if (totals.has(rule)) continue
      const parts = inPlace(rule)
      const unknown = parts.filter((part) => !totals.has(part))
      if (unknown.length > 0) stack.push(rule)
      else
        totals.set(
          rule,
          parts.reduce((sum, part) => sum + (totals.get(part) ?? 0), Number(count(rule))),
        )
      for (const part of unknown) stack.push(part)
    }
    return totals.get(start) ?? 0
  }
}

/** Its closure, and all that it tests on the subject's own elements, rows and names. */
export const onSameSubject = memoised((start: Rule) =>
  reach(start, (rule) => [
    ...inPlace(rule),
    ...defined([rule.items, rule.rows, rule.contains, rule.memberNames]),
    ...(rule.fields?.values() ?? []),
  ]),
)

// prettier-ignore
const NEUTRAL_KEYS: ReadonlySet<string> = new Set([
  'id', 'isTie', 'matched', 'missingFrom', 'seesPaths', 'location', 'never', 'severity', 'errorMessage', 'view',
  'label', 'rule', 'source', 'found', 'remedy', 'let', 'usesNames', 'guarded', 'onlyAdds', 'profile', 'appliesTo',
  'ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'selectCases', 'selectDefault',
])

/** The keywords that ask something themselves, unlike combinators and notes. Those with `$each` are `each`. */
export const ownKeywords = memoised(
  (rule: Rule) => keysOf(rule).filter((key) => !NEUTRAL_KEYS.has(key)) as readonly (keyof Rule)[],
)

const isBareRef = (rule: Rule): boolean =>
  Object.keys(rule).every((key) =>
    ['id', 'location', 'seesPaths', 'usesNames', 'onlyAdds', 'profile', 'ref'].includes(key),
  )

/** The schema `true`, however it is written. */
export const allowsAnything = memoised((rule: Rule) =>
  Object.keys(rule).every((key) => ['id', 'location', 'onlyAdds', 'profile'].includes(key)),
)

/** What a `$ref` with nothing beside it stands for, so that all such references share their verdicts. */
export const dereferenced = memoised((rule: Rule) => {
  let target = rule
  while (target.ref && isBareRef(target)) target = target.ref
  return target
})

/** Whether the rule itself needs more than the link that leads to its subject. */
export const asksOfTarget = memoised((rule: Rule) => ownKeywords(rule).some((key) => key !== 'link'))
