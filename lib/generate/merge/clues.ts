import { NAME_LISTS, type NameList } from '../ties/name-lists.js'
import { Column } from './column.js'
import { absorbTally, Support, type Tally } from './support.js'

/** Integers that may be positions in other data. */
export interface Positions {
  /** Of each sample that has elements: its greatest, plus one. */
  readonly reach: Column
  /** Of all samples. -1 often stands for "none", and indexes that are never 0 may be counted from 1. */
  least: number
  /** The last element of each sample, as long as all are lists of offsets: sorted, and not negative. */
  ends: Column | undefined
}

/** Strings that name objects. */
export interface Names {
  /** Two of them are enough to show that they vary. */
  readonly examples: Set<string>
  /** Samples in which all do. */
  readonly found: Support
  readonly missed: Support
  /** In each of the samples found, every string is one name. */
  areWhole: boolean
  /** The ways of listing names that fit each of them. */
  lists: readonly NameList[]
}

/** Of netCDF variables on an unlimited dimension: the samples that are written to its end, and the others. */
export interface Writing {
  readonly whole: Support
  readonly partial: Support
}

/** What the samples of a form offer for ties. A part is undefined once a sample has ruled it out. */
export interface Clues {
  /** Each element of a scalar or short list, as long as all could be lengths. */
  counts: Column[] | undefined
  positions: Positions | undefined
  names: Names | undefined
  /** For each axis, the names of its dimension scales. */
  scales: Tally<string | null>[] | undefined
  writing?: Writing | undefined
  /** The types of the datasets that have no elements. */
  emptySpellings?: Tally<string> | undefined
  /** Whether samples have a `_FillValue`, and whether each is one number. */
  fill: 'none' | 'usable' | 'unusable'
}

export function noClues(): Clues {
  return { counts: undefined, positions: undefined, names: undefined, scales: undefined, fill: 'none' }
}

export function newPositions(): Positions {
  return { reach: new Column(), least: Infinity, ends: new Column() }
}

export function newNames(): Names {
  return {
    examples: new Set(),
    found: new Support(),
    missed: new Support(),
    areWhole: true,
    lists: NAME_LISTS,
  }
}

export function newWriting(): Writing {
  return { whole: new Support(), partial: new Support() }
}

function absorbWriting(into: Clues, { writing }: Clues): void {
  if (!writing) return
  into.writing ??= newWriting()
  into.writing.whole.absorb(writing.whole)
  into.writing.partial.absorb(writing.partial)
}

export function addExample({ examples }: Names, name: string): void {
  if (examples.size < 2) examples.add(name)
}

export function joinFills(a: Clues['fill'], b: Clues['fill']): Clues['fill'] {
  return a === 'none' || b === 'unusable' ? b : a
}

function absorbPositions(into: Positions, from: Positions): Positions {
  into.reach.absorb(from.reach)
  into.least = Math.min(into.least, from.least)
  into.ends &&= from.ends && into.ends.absorb(from.ends)
  return into
}

function absorbNames(into: Names, from: Names): Names {
  for (const name of from.examples) addExample(into, name)
  into.found.absorb(from.found)
  into.missed.absorb(from.missed)
  into.areWhole &&= from.areWhole
  into.lists = into.lists.filter((list) => from.lists.includes(list))
  return into
}

/** Without the clues that tie numbers to other data. */
export function untiedClues({ fill, names, writing }: Clues): Clues {
  return { ...noClues(), fill, names, writing }
}

/** Pairs the items of two lists, as far as both go. */
export function absorbEach<Item>(
  into: readonly Item[] | undefined,
  from: readonly Item[] | undefined,
  absorb: (into: Item, from: Item) => Item,
): Item[] | undefined {
  return from && into?.slice(0, from.length).map((item, index) => absorb(item, from[index] as Item))
}

export function absorbClues(into: Clues, from: Clues): void {
  into.counts = absorbEach(into.counts, from.counts, (a, b) => a.absorb(b))
  into.positions &&= from.positions && absorbPositions(into.positions, from.positions)
  into.names &&= from.names && absorbNames(into.names, from.names)
  into.scales = absorbEach(into.scales, from.scales, absorbTally)
  into.fill = joinFills(into.fill, from.fill)
  absorbWriting(into, from)
  if (from.emptySpellings)
    absorbTally((into.emptySpellings ??= new Map<string, Support>()), from.emptySpellings)
}
