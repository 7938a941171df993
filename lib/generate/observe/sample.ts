import type { CheckResult } from '../../hdf5/checks.js'
import type { Program } from '../../hdf5/compiled.js'
import type { Hdf5File } from '../../hdf5/file.js'
import {
  type DataInfo,
  type Link,
  type ObjectInfo,
  requireAnswers,
  UnreadableError,
} from '../../hdf5/model.js'
import type { Cell } from '../../hdf5/values.js'
import type { Origin } from '../merge/column.js'

/** What has been read so far of a dataset or attribute. Attributes that are equal share one. */
export interface Content {
  readonly info: DataInfo
  cells?: Cell[]
  summaries?: readonly CheckResult[]
}

/** An object, as the walk has come to it. */
export interface Visit extends Origin {
  readonly source: Hdf5File
  readonly owner: ObjectInfo
  readonly path: string
  /** The object itself, or else the group that holds it, unless that is above the root. */
  nearestGroup: { readonly path: string; readonly links: readonly Link[] } | undefined
}

/** A dataset, or the attribute at an index. */
export interface Sample {
  readonly visit: Visit
  readonly attribute: number | undefined
  readonly content: Content
}

export function sizeOf({ shape }: DataInfo): number {
  return shape?.reduce((size, length) => size * length, 1) ?? 0
}

export const isNumber = ({ type }: DataInfo): boolean => type.kind === 'integer' || type.kind === 'float'

/** All the elements. Throws `UnreadableError`. */
export function cellsOf({ visit: { source, owner }, attribute, content }: Sample): readonly Cell[] {
  return (content.cells ??= source.readValues(owner.id, attribute))
}

/** Throws `UnreadableError` if any of the checks has no answer. */
export function scan({ visit: { source, owner }, attribute }: Sample, program: Program): CheckResult[] {
  const results = source.scan(owner.id, attribute, program)
  requireAnswers(results)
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
