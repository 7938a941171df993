import type { Check, CheckResult } from '../../hdf5/checks.js'
import { compileProgram, type Program } from '../../hdf5/compiled.js'
import type { Hdf5File } from '../../hdf5/file.js'
import { type DataInfo, type Link, type ObjectInfo, UnreadableError } from '../../hdf5/model.js'
import type { Cell } from '../../hdf5/values.js'
import type { Slot } from '../merge/profile.js'
import type { Reading } from './attribute-readings.js'

/** The group nearest to a sample: the one that holds the dataset, or has the attribute. */
export interface Holder {
  readonly visit: number
  /** Undefined above the object that is described as the root. */
  readonly path: string | undefined
  readonly links: readonly Link[]
}

/** A dataset or attribute. */
export interface Sample {
  readonly owner: ObjectInfo
  readonly attribute?: number
  readonly info: DataInfo
  readonly holder: Holder
  /** Equal for the samples of a file whose paths differ only in numbers. Undefined if its path has none. */
  readonly likePaths: string | undefined
  /** Of an attribute; shared with those that are equal to it. */
  readonly reading?: Reading
  /** The place of a dataset. */
  readonly slot?: Slot
}

/** Up to so many elements cost little more to read than their dataset does to open. */
export const SMALL_DATASET = 4096

export function sizeOf({ info: { shape } }: Pick<Sample, 'info'>): number {
  return shape?.reduce((size, length) => size * length, 1) ?? 0
}

/** All the elements. Throws `UnreadableError`. */
export function cellsOf(file: Hdf5File, { owner, attribute, reading }: Sample): readonly Cell[] {
  const cells = reading?.cells ?? file.readValues(owner.id, attribute)
  if (reading) reading.cells = cells
  return cells
}

/** Throws `UnreadableError` if any of the checks has no answer. */
export function scan(file: Hdf5File, sample: Sample, checks: Program | Check[]): CheckResult[] {
  const results = file.scan(
    sample.owner.id,
    sample.attribute,
    Array.isArray(checks) ? compileProgram(checks) : checks,
  )
  for (const { unreadable } of results) if (unreadable) throw new UnreadableError(unreadable)
  return results
}

/** What `read` gives, or undefined if it meets something that cannot be read. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof UnreadableError) return undefined
    throw error
  }
}
