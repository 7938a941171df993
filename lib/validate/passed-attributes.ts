// Files repeat a few attributes on every object. One that has passed its schemas is not checked again.
import { cached, memoised } from '../cached.js'
import type { EntryList } from './entries.js'
import { namesDimensions } from './keywords/dimensions.js'
import { closure, defined, type Rule } from './rule.js'
import type { Subject } from './subject.js'

const MOST_KEPT = 4096

const UNKNOWN: readonly number[] = []

// prettier-ignore
const TIES = [
  'when', 'assert', 'select', 'computed', 'computedAxes', 'each', 'run', 'sortedWithin', 'uniqueWithin', 'target', 'refersTo',
] as const

/** Whether a rule asks about more than the type, shape and values of an attribute. */
const looksFurther = (rule: Rule): boolean => TIES.some((keyword) => rule[keyword]) || namesDimensions(rule)

const goesByContent = memoised(({ rules }: EntryList) => {
  const reached = new Set(rules.flatMap(closure))
  for (const rule of reached) {
    if (rule.fields ?? looksFurther(rule)) return false
    for (const inner of defined([rule.items, rule.contains]).flatMap(closure)) reached.add(inner)
  }
  return true
})

/** For each attribute, a number that only equal ones share, or 0. */
export function contentsOf(subject: Subject): readonly number[] {
  if (subject.attributeNames.length === 0) return UNKNOWN
  return (subject.contents ??= subject.file.attributeContents(subject.place.open().id))
}

/** The contents that have passed each list of entries without a finding, in one file. */
export class PassedAttributes {
  // A string that is too long for `dtype` is only a warning on a group, so it can match a branch there.
  readonly #onGroups = new Map<EntryList, Set<number>>()
  readonly #onOthers = new Map<EntryList, Set<number>>()

  /** Nothing if equal attributes may fare differently. */
  by(entries: EntryList, owner: Subject): Set<number> | undefined {
    if (!goesByContent(entries)) return undefined
    const passed = cached(owner.kind === 'group' ? this.#onGroups : this.#onOthers, entries, () => new Set())
    if (passed.size > MOST_KEPT) passed.clear()
    return passed
  }
}
