import { isDeepStrictEqual } from 'node:util'
import { cached } from '../../cached.js'
import type { Hdf5File } from '../../hdf5/file.js'
import type { ObjectId } from '../../hdf5/model.js'
import { newNames, newPositions, newWriting } from '../merge/clues.js'
import { Column } from '../merge/column.js'
import type { Form } from '../merge/form.js'
import { type Support, tally } from '../merge/support.js'
import { addNames } from './names.js'
import { addPositions, mayBePositions, type Span, spanOf } from './positions.js'
import { cellsOf, ifReadable, type Sample, sizeOf, SMALL_DATASET } from './sample.js'

/** The longest list whose elements may each be a length, as those of a stored shape are. */
const MOST_COUNTS = 4
/** The widest table of integers whose rows may hold positions, as the corners of a mesh's cells do. */
const WIDEST_TABLE = 8
/** After so many samples in one file whose numbers are like no length in it, those of like samples are not read. */
const PATIENCE = 48

const isNumber = ({ info: { type } }: Sample): boolean => type.kind === 'integer' || type.kind === 'float'

/** Reads, from the samples of one file, the few values that ties could rest on. What cannot be read is no clue. */
export class ClueObserver {
  readonly #file: Hdf5File
  readonly #number: number
  /** Every length that a dataset has had so far. */
  readonly #lengths = new Set<number>()
  /** By like paths, and not by form, since which forms have been merged by now depends on the earlier files. */
  readonly #onTrial = new Map<string, number[] | 'passed'>()
  /** Large datasets, with the keys of their forms, which may be merged into others by the time of reading. */
  readonly #postponed: [Sample, string][] = []

  constructor(file: Hdf5File, number: number) {
    this.#file = file
    this.#number = number
  }

  /** The form has counted the sample already. */
  add(form: Form, key: string, sample: Sample, spelling: string): void {
    const { clues } = form
    const { shape } = sample.info
    const isDataset = sample.attribute === undefined
    if (form.support.samples === 1) {
      const length = isNumber(sample) ? Math.min(MOST_COUNTS, sizeOf(sample)) : 0
      clues.counts = length > 0 ? Array.from({ length }, () => new Column()) : undefined
      clues.positions = isDataset ? newPositions() : undefined
      clues.names = sample.info.type.kind === 'string' || sizeOf(sample) === 0 ? newNames() : undefined
      clues.scales = isDataset ? shape?.map(() => new Map()) : undefined
    }
    if (isDataset) for (const length of shape ?? []) this.#lengths.add(length)
    if (clues.counts) this.#addCounts(form, sample)
    if (clues.positions) this.#addPositions(form, key, sample)
    if (clues.scales) this.#addScales(form, sample)
    if (isDataset) this.#addWriting(form, sample)
    if (isDataset && shape?.includes(0))
      tally((clues.emptySpellings ??= new Map<string, Support>()), spelling, this.#number)
    clues.names &&= addNames(clues.names, this.#file, sample, this.#number)
  }

  finish(): void {
    // A dataset is a sample at each of its links, and is read once.
    const spans = new Map<ObjectId, Span | null>()
    for (const [sample, key] of this.#postponed) {
      const clues = sample.slot?.current.dataset?.forms.get(key)?.clues
      if (!clues?.positions) continue
      const span = cached(spans, sample.owner.id, () =>
        mayBePositions(this.#file, sample, this.#lengths) ? spanOf(this.#file, sample) : null,
      )
      if (span) addPositions(clues.positions, span, sample.holder.visit)
      else clues.positions = undefined
    }
  }

  #addCounts(form: Form, sample: Sample): void {
    const { info, holder } = sample
    const isShort = isNumber(sample) && info.shape && info.shape.length <= 1 && sizeOf(sample) <= MOST_COUNTS
    const cells = (isShort && ifReadable(() => cellsOf(this.#file, sample))) || []
    const counts = cells.filter((cell): cell is number => Number.isSafeInteger(cell) && Number(cell) >= 0)
    const areCounts =
      counts.length > 0 && counts.length === cells.length && this.#isPatient(sample, counts[0] ?? 0)
    form.clues.counts = areCounts ? form.clues.counts?.slice(0, counts.length) : undefined
    form.clues.counts?.forEach((column, index) => column.add(holder.visit, counts[index] ?? 0))
  }

  #addPositions(form: Form, key: string, sample: Sample): void {
    const { type, shape } = sample.info
    const isInteger = (type.kind === 'integer' || type.kind === 'enum') && type.size <= 8
    const isList = shape?.length === 1 || (shape?.length === 2 && (shape[1] ?? 0) <= WIDEST_TABLE)
    const { positions } = form.clues
    if (!positions || !isInteger || !isList) return void (form.clues.positions = undefined)
    // A large one is read only if a glance at it shows that it may hold positions.
    if (sizeOf(sample) > SMALL_DATASET) return void this.#postponed.push([sample, key])
    const span = spanOf(this.#file, sample)
    if (span && this.#isPatient(sample, span.greatest)) addPositions(positions, span, sample.holder.visit)
    else form.clues.positions = undefined
  }

  #addScales({ clues }: Form, { owner }: Sample): void {
    const names = ifReadable(() => this.#file.axes(owner.id))
    if (!names?.some((name) => name !== null)) clues.scales = undefined
    clues.scales?.forEach((scales, axis) => tally(scales, names?.[axis] ?? null, this.#number))
  }

  #addWriting({ clues }: Form, { owner, info }: Sample): void {
    if (!ifReadable(() => this.#file.mayBeLengthened(owner.id))) return
    const isWhole = isDeepStrictEqual(this.#file.storedShape(owner.id), info.shape)
    clues.writing ??= newWriting()
    clues.writing[isWhole ? 'whole' : 'partial'].add(this.#number)
  }

  #isPatient({ likePaths }: Sample, number: number): boolean {
    if (likePaths === undefined) return true
    const numbers = this.#onTrial.get(likePaths) ?? []
    if (numbers === 'passed') return true
    this.#onTrial.set(likePaths, numbers)
    if (numbers.push(number) < PATIENCE) return true
    const isLikeLength = (it: number): boolean =>
      it > 1 && (this.#lengths.has(it) || this.#lengths.has(it + 1))
    const hasPassed = numbers.some(isLikeLength)
    if (hasPassed) this.#onTrial.set(likePaths, 'passed')
    return hasPassed
  }
}
