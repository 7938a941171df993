// Integers that may point into other data: indexes, and lists of offsets.
import { compileProgram, type Program } from '../../hdf5/compiled.js'
import type { Hdf5File } from '../../hdf5/file.js'
import type { Positions } from '../merge/clues.js'
import { ifReadable, type Sample, scan, sizeOf } from './sample.js'

/** The rows at the end of a large dataset that are looked at first. */
const GLANCE = 512

let program: Program | undefined

/** Whether the last rows reach well into, and not past, some length other than the dataset's own. */
export function mayBePositions(
  file: Hdf5File,
  { owner, info }: Sample,
  lengths: ReadonlySet<number>,
): boolean {
  const [rows = 0, ...rest] = info.shape ?? []
  const box = { origin: [rows - GLANCE, ...rest.map(() => 0)], extent: [GLANCE, ...rest] }
  const last = ifReadable(() => file.readValues(owner.id, undefined, box).map(Number))
  if (!last || Math.min(...last) < -1) return false
  const greatest = Math.max(...last)
  for (const length of lengths) {
    if (length !== rows && length >= greatest && length <= 4 * greatest + 1) return true
  }
  return false
}

/** What one reading of a sample's integers tells. */
export interface Span {
  readonly least: number
  readonly greatest: number
  readonly areOffsets: boolean
}

const EMPTY: Span = { least: 0, greatest: -1, areOffsets: false }

/** Null if the sample cannot hold positions. */
export function spanOf(file: Hdf5File, sample: Sample): Span | null {
  if (sizeOf(sample) === 0) return EMPTY
  const checks = (program ??= compileProgram([
    { kind: 'summary', path: [], formats: [], maxDistinct: 0 },
    { kind: 'sorted', path: [], order: 'increasing' },
  ]))
  const [range, order] = ifReadable(() => scan(file, sample, checks)) ?? []
  const [least, greatest] = [Number(range?.summary?.min), Number(range?.summary?.max)]
  if (!(least >= -1 && greatest < Number.MAX_SAFE_INTEGER)) return null
  return {
    least,
    greatest,
    areOffsets: order?.failures === 0 && least >= 0 && sample.info.shape?.length === 1,
  }
}

export function addPositions(positions: Positions, span: Span, visit: number): void {
  if (!span.areOffsets) positions.ends = undefined
  if (span === EMPTY) return
  positions.reach.add(visit, span.greatest + 1)
  positions.least = Math.min(positions.least, span.least)
  positions.ends?.add(visit, span.greatest)
}
