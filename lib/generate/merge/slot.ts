// All that has been seen in some files, merged into one tree. Links can make that a graph.
import type { LinkKind, ObjectKind } from '../../hdf5/model.js'
import { Bounds } from './bounds.js'
import { Count } from './count.js'
import { Variants } from './variant.js'

const KINDS: readonly ObjectKind[] = ['group', 'dataset', 'datatype']

/** One position in the format, such as `sensor_*` or its member `time`, with the samples found there. */
export class Slot {
  group: Groups | undefined
  dataset: Datasets | undefined
  datatype: Datasets | undefined
  /** An object here has more than one link. */
  isShared = false
  /** An object here could not be read at all. */
  isDamaged = false
  mergedInto: Slot | undefined

  /** The slot that now stands for this one. */
  get current(): Slot {
    if (!this.mergedInto) return this
    let last = this.mergedInto
    while (last.mergedInto) last = last.mergedInto
    return (this.mergedInto = last)
  }

  get kinds(): ObjectKind[] {
    return KINDS.filter((kind) => this[kind])
  }

  get objects(): (Groups | Datasets)[] {
    return [this.group, this.dataset, this.datatype].filter((it) => it !== undefined)
  }
}

export class Attribute {
  readonly count = new Count()
  readonly variants = new Variants()
  isDamaged = false
}

/** A slot's samples of one kind. */
export class Objects {
  readonly count = new Count()
  readonly attributes = new Map<string, Attribute>()
  /** Attributes of netCDF-4 or of dimension scales were seen. They are not among `attributes`. */
  hasBookkeeping = false
}

/** Datasets, or committed types. */
export class Datasets extends Objects {
  readonly variants = new Variants()
}

/** The links of one name, or of several that have been merged. */
export class Member {
  readonly count = new Count()
  /** The kinds of link that led nowhere, or to what may not be opened. */
  unopened: readonly LinkKind[] = []
  readonly #slot = new Slot()

  get slot(): Slot {
    return this.#slot.current
  }
}

/** The members whose names fit one pattern. */
export class Series {
  /** Undefined once there are too many to keep. */
  names: string[] | undefined = []
  /** Those that have been merged. */
  merged: Member | undefined
}

export class Groups extends Objects {
  /** Of the number of members. */
  readonly sizes = new Bounds()
  /** The links of one of these groups could not be listed. */
  isDamaged = false
  /** A name stays here when its member is merged into a series or the others, and then shares their slot. */
  readonly members = new Map<string, Member>()
  /** By pattern. */
  readonly series = new Map<string, Series>()
  /** Like members that too few files have under one name. They stand for any member that is not listed. */
  others: Member | undefined
  /** The dimensions that have been named for the whole subtree. */
  dims: string[] | undefined
}

/** The kinds in either list. */
export function withKinds(kinds: readonly LinkKind[], more: readonly LinkKind[]): readonly LinkKind[] {
  return more.every((kind) => kinds.includes(kind)) ? kinds : [...new Set([...kinds, ...more])]
}
