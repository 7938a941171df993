// Data that the core puts together from other data as it reads, so that any check can run on it.
import type { StoredPart } from './checks.js'

export interface DerivedInput {
  readonly name: string
  /** Its `path` is not heeded: an input has whole elements. */
  readonly part: StoredPart
  /** The first row that is taken. */
  readonly from?: number
}

/**
 * `shape` is that of the result, and of the first axes of the inputs.
 *
 * - A `table` has a compound element for each row, with a field for each input. Further axes become an array.
 * - `text` has the strings that its input's single characters spell along their last axis.
 * - A `categorical` column has the values of its second input, by the codes in the first.
 * - A `nullable` one has those of its first input, where the second is false.
 *
 * In the last two, checks skip what is missing, and `readValues` gives `null` for it.
 */
export interface Derivation {
  readonly form: 'table' | 'text' | 'categorical' | 'nullable'
  readonly shape: readonly number[]
  readonly inputs: readonly DerivedInput[]
}

export const wholeOf = (id: number): StoredPart => ({ id, attribute: undefined, index: [], path: [] })
