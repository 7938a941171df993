// Values as `Hdf5File.readValues` gives them. They are for small reads: checks of many elements run natively.
import type { ObjectId, Reason } from './model.js'

/** A box of elements. */
export interface Box {
  readonly origin: readonly number[]
  readonly extent: readonly number[]
}

/** Where a reference leads, with the path of one of its links, or why that cannot be told. */
export type Target =
  { readonly id: ObjectId; readonly path: string } | { readonly unreadable: string; readonly reason: Reason }

/**
 * One element, to be read by its type.
 *
 * - A number is a number, or text if it is an integer past 2^53, `NaN`, `Infinity` or `-Infinity`. A bool is 0 or 1.
 * - A compound is the list of its fields; an array or sequence, the flat list of its elements.
 * - A null or dangling reference is `null`, and so is an opaque value.
 */
export type Cell = number | string | Target | null | readonly Cell[]
