import { cached } from '../../cached.js'
import { type Axis, type Draft, type DraftDtype, type DraftStorage, sortedEntries } from '../draft.js'
import { joinDtypes } from '../keywords/dtype.js'
import { joinShapes } from '../keywords/shape.js'
import { joinStorage } from '../keywords/storage.js'
import { absorbClues, absorbEach, type Clues, newNames, noClues, untiedClues } from './clues.js'
import { Column } from './column.js'
import { absorbTally, Support, type Tally } from './support.js'
import { absorbValues, copyOfValues, type Values } from './values.js'

/** The samples of a dataset or attribute that have one rank, and types that one `dtype` can spell. */
export class Form {
  readonly support = new Support()
  /** The JSON of each spelling that `dtype` joins, and of each storage that `storage` joins. */
  readonly spellings: Tally<string> = new Map()
  storages: Tally<string> | undefined
  storage: DraftStorage | undefined
  /** In the order of the type's fields. */
  values: Values[] = []
  unreadable = false
  /** For each axis. */
  readonly lengths: Column[]
  clues: Clues = noClues()
  /** Its columns list the samples in the order in which those of their attributes do. */
  isInStep = true

  /** What is written in place of `dtype`, if that is too narrow. `null` is any type. */
  looseDtype: DraftDtype | null | undefined
  /** What is written in place of the lengths in `shape`. */
  readonly axes: (Axis | undefined)[] = []
  /** The keywords that tie this data to other data. */
  readonly ties: Draft = {}

  constructor(
    public dtype: DraftDtype,
    /** Undefined if it is not known, and for a committed type. */
    public shape: readonly Axis[] | null | undefined,
  ) {
    this.lengths = shape?.map(() => new Column()) ?? []
  }

  absorb(other: Form, clues = other.clues): void {
    this.dtype = joinDtypes(this.dtype, other.dtype) ?? this.dtype
    this.shape &&= other.shape && joinShapes(this.shape, other.shape)
    this.storage &&= other.storage && joinStorage(this.storage, other.storage)
    for (const [index, values] of this.values.entries()) absorbValues(values, other.values[index])
    absorbClues(this.clues, clues)
    this.#absorbCounts(other)
  }

  /** A copy, without the clues that tie its numbers to other data. */
  copy(): Form {
    const copy = new Form(this.dtype, this.shape)
    copy.storage = this.storage
    copy.values = this.values.map(copyOfValues)
    copy.clues.names = newNames()
    absorbClues(copy.clues, untiedClues(this.clues))
    copy.#absorbCounts(this)
    return copy
  }

  #absorbCounts(other: Form): void {
    this.unreadable ||= other.unreadable
    this.support.absorb(other.support)
    absorbTally(this.spellings, other.spellings)
    if (other.storages) absorbTally((this.storages ??= new Map<string, Support>()), other.storages)
    absorbEach(this.lengths, other.lengths, (a, b) => a.absorb(b))
  }
}

/** By a key that is equal for forms that can be merged. */
export class Forms extends Map<string, Form> {
  /** The rank varies too much to be stated. */
  isAnyShape = false

  absorb(other: Forms): void {
    for (const [key, form] of other) {
      const known = this.get(key)
      if (known) known.absorb(form)
      else this.set(key, form)
    }
  }

  /** Leaves the other forms as they are, and takes none of the clues that tie their numbers to other data. */
  absorbCopies(other: Forms): void {
    for (const [key, form] of other) {
      const known = this.get(key)
      if (known) known.absorb(form, untiedClues(form.clues))
      else this.set(key, form.copy())
    }
  }

  /** Makes one form of all records of one rank whose fields are left unsaid, so that their lengths can be tied. */
  joinLooseRecords(): void {
    const byRank = new Map<number, Form>()
    for (const [key, form] of sortedEntries(this)) {
      if (form.looseDtype !== 'compound' || !form.shape) continue
      const first = cached(byRank, form.shape.length, () => form)
      if (first === form) continue
      first.values = []
      first.isInStep = false
      first.absorb(form)
      this.delete(key)
    }
  }

  get sorted(): Form[] {
    return sortedEntries(this).map(([, form]) => form)
  }

  get only(): Form | undefined {
    return this.size === 1 ? this.values().next().value : undefined
  }
}
