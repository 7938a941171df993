import { type Axis, type Draft, sortedEntries } from '../draft.js'
import { Column } from './column.js'
import { Count, type Fits, Tally } from './count.js'
import type { Values } from './values.js'

/** Lists of integers that may point into other data. */
export interface Indexes {
  /** Of each sample that has elements: its greatest, plus one. */
  readonly reach: Column
  /** -1 often stands for "none". */
  least: number
  /** Every sample could be offsets: a sorted list that is not empty, and has no -1. */
  areOffsets: boolean
}

/** Pairs the items of two lists, as far as both go. */
function absorbEach<Item extends { absorb(other: Item): Item }>(into: Item[], from: Item[]): Item[] {
  return into.slice(0, from.length).map((item, index) => item.absorb(from[index] as Item))
}

/** The samples of a dataset or attribute that have one rank, and types that one `dtype` can spell. */
export class Variant {
  readonly count = new Count()
  /** By the JSON of their keywords. */
  readonly dtypes = new Tally<string>()
  storages: Tally<string> | undefined
  /** For each axis. */
  readonly lengths: Column[]
  /** In the order of the type's fields. */
  values: Values[] = []
  isUnreadable = false

  // Clues to ties. Each goes as soon as a sample rules it out.
  /** Each element of a scalar or short list, if all could be lengths. */
  numbers: Column[] | undefined
  indexes: Indexes | undefined
  /** The ways in which strings name objects. */
  namings: Fits | undefined
  /** For each axis, the names of its dimension scales. */
  scales: Tally<string | null>[] | undefined
  /** Whether each `_FillValue` is one number. Undefined if there is none. */
  isFillUsable: boolean | undefined

  // The ties that were found.
  readonly tiedAxes: (Axis | undefined)[] = []
  ties: Draft | undefined

  /** The rank is null for the null dataspace, and undefined if it is not known or the sample is a committed type. */
  constructor(readonly rank: number | null | undefined) {
    this.lengths = Array.from({ length: rank ?? 0 }, () => new Column())
  }

  addFill(isUsable: boolean | undefined): void {
    if (isUsable !== undefined && this.isFillUsable !== false) this.isFillUsable = isUsable
  }

  absorb(other: Variant): this {
    this.count.absorb(other.count)
    this.dtypes.absorb(other.dtypes)
    this.storages &&= other.storages && this.storages.absorb(other.storages)
    absorbEach(this.lengths, other.lengths)
    for (const [index, values] of this.values.entries()) {
      const { texts, range } = other.values[index] ?? {}
      values.texts &&= texts && values.texts.absorb(texts)
      values.range &&= range && values.range.absorb(range)
    }
    this.isUnreadable ||= other.isUnreadable
    this.numbers &&= other.numbers && absorbEach(this.numbers, other.numbers)
    this.indexes &&= other.indexes && {
      reach: this.indexes.reach.absorb(other.indexes.reach),
      least: Math.min(this.indexes.least, other.indexes.least),
      areOffsets: this.indexes.areOffsets && other.indexes.areOffsets,
    }
    this.namings &&= other.namings && this.namings.absorb(other.namings)
    this.scales &&= other.scales && absorbEach(this.scales, other.scales)
    this.addFill(other.isFillUsable)
    return this
  }
}

/** By a key that is equal for variants that can be merged, and that sorts them by rank. */
export class Variants extends Map<string, Variant> {
  absorb(other: Variants): void {
    for (const [key, variant] of other) this.set(key, this.get(key)?.absorb(variant) ?? variant)
  }

  get sorted(): Variant[] {
    return this.size > 1 ? sortedEntries(this).map(([, variant]) => variant) : [...this.values()]
  }

  get only(): Variant | undefined {
    return this.size === 1 ? this.values().next().value : undefined
  }
}
