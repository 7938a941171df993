// What the author of a schema has said of its findings.
import { cached, memoised } from '../../cached.js'
import type { Template } from '../../schema/graph.js'
import type { Rule } from '../rule.js'

export interface Label {
  /** The id that `rule` gives. */
  readonly id?: string | undefined
  readonly source?: string | undefined
  readonly errorMessage?: string | undefined
  readonly remedy?: string | undefined
  /** With the rule on whose subject its expressions are evaluated. */
  readonly found?: { readonly template: Template; readonly rule: Rule } | undefined
  /** The findings of a profile are worded like those of a rule that has an id. */
  readonly isOfProfile?: boolean | undefined
}

const mergers = memoised((_inner: Label) => new WeakMap<Label, Label>())

/** The nearest of each part counts, and new words bring their own remedy. Equal results are one object. */
export function over(inner: Label | undefined, outer: Label | undefined): Label | undefined {
  if (!inner || !outer || inner === outer) return inner ?? outer
  return cached(mergers(inner), outer, () => {
    const kept = inner.errorMessage === undefined ? outer : inner
    const merged: Label = {
      id: inner.id ?? outer.id,
      source: inner.source ?? outer.source,
      errorMessage: kept.errorMessage,
      remedy: inner.remedy ?? kept.remedy,
      found: inner.found ?? kept.found,
      isOfProfile: inner.isOfProfile ?? outer.isOfProfile,
    }
    // Recursion lays the same labels over each other again and again.
    const parts = Object.keys(merged) as (keyof Label)[]
    const known = [outer, ...mergesOf(inner)].find((other) =>
      parts.every((part) => other[part] === merged[part]),
    )
    if (!known) mergesOf(inner).push(merged)
    return known ?? merged
  })
}

const mergesOf = memoised((_inner: Label): Label[] => [])

export function labelOf(rule: Rule): Label | undefined {
  const { rule: id, source, errorMessage, remedy, found } = rule
  if ((id ?? source ?? errorMessage ?? remedy ?? found) === undefined) return undefined
  return { id, source, errorMessage, remedy, found: found && { template: found, rule } }
}
