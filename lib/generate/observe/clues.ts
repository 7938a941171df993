import { compileProgram, type Program } from '../../hdf5/compiled.js'
import { Column } from '../merge/column.js'
import { Fits, Tally } from '../merge/count.js'
import type { Variant } from '../merge/variant.js'
import { namingsOf } from './names.js'
import { cellsOf, ifReadable, isNumber, type Sample, scan, sizeOf } from './sample.js'

/** The longest list whose elements may each be a length, as those of a stored shape are. */
const MOST_NUMBERS = 4
/** Up to so many elements cost little more to read than their dataset does to open. */
const SMALL_DATASET = 4096
/** The rows at the end of a larger dataset that are looked at first. */
const GLANCE = 512

let rangeAndOrder: Program | undefined

function addNumbers(variant: Variant, sample: Sample): void {
  const { info } = sample.content
  const isShort = isNumber(info) && variant.lengths.length <= 1 && sizeOf(info) <= MOST_NUMBERS
  const cells = (isShort && info.shape && ifReadable(() => cellsOf(sample))) || []
  const areLengths =
    cells.length > 0 && cells.every((cell) => Number.isSafeInteger(cell) && Number(cell) >= 0)
  if (!areLengths) return void (variant.numbers = undefined)
  const columns = variant.numbers?.slice(0, cells.length) ?? cells.map(() => new Column())
  columns.forEach((column, index) => column.add(Number(cells[index]), sample.visit))
  variant.numbers = columns
}

function addIndexes(variant: Variant, sample: Sample): void {
  const { indexes } = variant
  if (!indexes) return
  if (sizeOf(sample.content.info) === 0) return void (indexes.areOffsets = false)
  const program = (rangeAndOrder ??= compileProgram([
    { kind: 'summary', path: [], formats: [], maxDistinct: 0 },
    { kind: 'sorted', path: [], order: 'increasing' },
  ]))
  const [range, order] = ifReadable(() => scan(sample, program)) ?? []
  const [least, greatest] = [Number(range?.summary?.min), Number(range?.summary?.max)]
  if (!(least >= -1 && greatest < Number.MAX_SAFE_INTEGER)) return void (variant.indexes = undefined)
  indexes.reach.add(greatest + 1, sample.visit)
  indexes.least = Math.min(indexes.least, least)
  indexes.areOffsets &&= order?.failures === 0 && least >= 0
}

function addScales(variant: Variant, { visit: { source, owner, file } }: Sample): void {
  const names = ifReadable(() => source.axes(owner.id))
  if (!names?.some((name) => name !== null)) return void (variant.scales = undefined)
  variant.scales ??= names.map(() => new Tally())
  variant.scales.forEach((scales, axis) => scales.add(names[axis] ?? null, file))
}

function addNamings(variant: Variant, sample: Sample): void {
  const { info } = sample.content
  const { file } = sample.visit
  const isEmpty = info.shape?.includes(0)
  if (info.type.kind !== 'string' && !isEmpty) return void (variant.namings = undefined)
  const namings = (variant.namings ??= new Fits())
  if (!isEmpty && !namings.isHopeless(file))
    namings.add(ifReadable(() => namingsOf(sample).join()) ?? '', file)
}

/** Reads, from the samples of one file, the few values that ties could rest on. What cannot be read is no clue. */
export class ClueReader {
  /** Every length that a dataset has had so far. */
  readonly #lengths = new Set<number>()
  readonly #largeSamples: [Sample, () => Variant | undefined][] = []

  /** The variant has counted the sample already. `findAgain` gives the one that it has been merged into since. */
  add(variant: Variant, sample: Sample, findAgain: () => Variant | undefined): void {
    const isFirst = variant.count.samples === 1
    if (isFirst || variant.numbers) addNumbers(variant, sample)
    if (isFirst || variant.namings) addNamings(variant, sample)
    if (sample.attribute !== undefined) return
    if (isFirst || variant.scales) addScales(variant, sample)

    const { info } = sample.content
    const { type, shape } = info
    for (const length of shape ?? []) this.#lengths.add(length)
    const isInteger = (type.kind === 'integer' || type.kind === 'enum') && type.size <= 8
    if (!isInteger || shape?.length !== 1) variant.indexes = undefined
    else if (isFirst) variant.indexes = { reach: new Column(), least: Infinity, areOffsets: true }
    if (variant.indexes && sizeOf(info) > SMALL_DATASET) this.#largeSamples.push([sample, findAgain])
    else addIndexes(variant, sample)
  }

  /** Once all lengths are known, reads the large datasets that may point into one. */
  finish(): void {
    for (const [sample, findAgain] of this.#largeSamples) {
      const variant = findAgain()
      if (variant?.indexes && this.#endsNearLength(sample)) addIndexes(variant, sample)
      else if (variant) variant.indexes = undefined
    }
  }

  /** Whether the last rows reach well into, and not past, some length other than the dataset's own. */
  #endsNearLength({ visit: { source, owner }, content }: Sample): boolean {
    const rows = sizeOf(content.info)
    const box = { origin: [rows - GLANCE], extent: [GLANCE] }
    const last = ifReadable(() => source.readValues(owner.id, undefined, box).map(Number))
    if (!last || Math.min(...last) < -1) return false
    const greatest = Math.max(...last)
    for (const it of this.#lengths) if (it !== rows && it >= greatest && it <= 4 * greatest + 1) return true
    return false
  }
}
