// The numbers that can be tied. Two are compared from the nearest object that has both beneath it: their scope.
import { memoised } from '../../cached.js'
import { sortedEntries } from '../draft.js'
import type { Column, Lineage } from '../merge/column.js'
import { type Entry, entriesOf } from '../merge/entries.js'
import type { Groups, Objects, Slot } from '../merge/slot.js'
import type { Variant, Variants } from '../merge/variant.js'

/** How many levels beneath its scope a dataset may lie. */
const DEEPEST = 5

/** An entry, with the group that it is in. */
export interface Step extends Entry {
  readonly group: Groups
}

/** A dataset or attribute, seen from a scope. */
interface Data {
  readonly slot: Slot
  readonly owner: Objects
  readonly attribute: string | undefined
  readonly variants: Variants
  /** From the scope to the dataset, or to the attribute's owner. */
  readonly steps: readonly Step[]
}

/** The length of the axis `at`, the number that is stored `at` some place, or how far some indexes reach. */
export interface Measure {
  readonly kind: 'length' | 'stored' | 'reach'
  readonly at: number
  readonly column: Column
  readonly variant: Variant
  readonly data: Data
}

function addMeasures(data: Data, found: Measure[]): void {
  const all = data.variants.sorted
  for (const variant of all) {
    const { rank, lengths, numbers, indexes } = variant
    // Only the first branch that matches binds a name, so a variant must differ from every other in rank.
    if (all.some((other) => other !== variant && (other.rank === rank || other.rank === undefined))) continue
    lengths.forEach((column, at) => found.push({ kind: 'length', at, column, variant, data }))
    numbers?.forEach((column, at) => found.push({ kind: 'stored', at, column, variant, data }))
    if (indexes) found.push({ kind: 'reach', at: 0, column: indexes.reach, variant, data })
  }
}

// Every scope above a slot looks at it, and by now nothing is merged any more.
const stepsFrom = memoised((slot: Slot) =>
  entriesOf(slot).map((it): Step => ({ ...it, group: slot.group as Groups })),
)

/** A shared object was read at only one of its links, so nothing is claimed of it. */
export function measuresIn(scope: Slot, kind: 'group' | 'dataset'): Measure[] {
  const found: Measure[] = []
  function addFrom(slot: Slot, owner: Slot['group' | 'dataset'], steps: readonly Step[]): void {
    if (!owner || slot.isDamaged) return
    if ('variants' in owner)
      addMeasures({ slot, owner, attribute: undefined, variants: owner.variants, steps }, found)
    for (const step of owner === slot.group && steps.length < DEEPEST ? stepsFrom(slot) : []) {
      const inner = step.member.slot
      if (!inner.isShared)
        for (const it of [inner.dataset, inner.group]) addFrom(inner, it, steps.concat(step))
    }
    for (const [attribute, { variants, isDamaged }] of sortedEntries(owner.attributes))
      if (!isDamaged) addMeasures({ slot, owner, attribute, variants, steps }, found)
  }
  addFrom(scope, scope[kind], [])
  return found
}

/** Whether a scope further down has both beneath it. */
export function haveNearerScope({ data: a }: Measure, { data: b }: Measure): boolean {
  return a.steps.length > 0 && a.steps[0] === b.steps[0]
}

/** A number for each sample of a scope. `NaN` stands for several that differ. */
export type Numbers = Map<number, number>

export function numbersOf({ kind, column: { rows }, data }: Measure, { parents }: Lineage): Numbers {
  const numbers: Numbers = new Map()
  for (let row = 0; row < rows.length; row += 2) {
    let sample = rows[row] as number
    for (let levels = data.steps.length; levels > 0; levels--) sample = parents[sample] as number
    const number = rows[row + 1] as number
    const known = numbers.get(sample) ?? number
    numbers.set(sample, kind === 'reach' ? Math.max(known, number) : known === number ? number : NaN)
  }
  return numbers
}
