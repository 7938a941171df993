// A computation that the core makes on each row of a table, with Python's arithmetic on 64 bits.
import type { Predicate } from './checks.js'

/** One value of a row: a field, and a place among the `count` values that its arrays hold. */
export interface RowValue {
  readonly path: readonly string[]
  readonly inner: number
  readonly count: number
}

/**
 * Each step gives a number for each row, and a truth is 0 or 1. Where Python would raise an error or need more than
 * 64 bits, the row is in doubt, and so is all that is made of it. The two operands of a step are of one kind.
 *
 * - `constant` is its one number, `unknown` always in doubt, and `position` the place of the row in the table.
 * - `input`, `test`, `length` and `compareTexts` read `values`. `lookUp` gives the one of `numbers` that stands where
 *   the value's key does among `keys`; a `distinct` check lists those.
 * - `index` and `bisect` look their operand up in `numbers`.
 * - `round` takes a number and a power of ten. `toExactFloat` is in doubt where `toFloat` would round.
 * - `choose` takes a truth and two numbers, and heeds only the one that it chooses.
 */
// prettier-ignore
export type Op =
  | 'constant' | 'unknown' | 'position' | 'input' | 'test' | 'length' | 'compareTexts' | 'lookUp' | 'index' | 'bisect'
  | '+' | '-' | '*' | '/' | '//' | '%' | 'negate' | 'abs' | 'round' | 'toFloat' | 'toExactFloat' | 'toInteger'
  | '<' | '<=' | '==' | 'isZero' | 'choose'

export interface Step {
  readonly op: Op
  /** Of its result. */
  readonly isFloat: boolean
  /** The places of earlier steps. */
  readonly args?: readonly number[]
  readonly values?: readonly RowValue[]
  readonly numbers?: Float64Array | BigInt64Array
  readonly keys?: readonly string[]
  readonly test?: Predicate
}

/**
 * Only the rows for which the step `filter` is true count. Those in doubt are failures, and under `all` so are those
 * whose `result` is false. The other folds give their number as the `sum` of a reduction.
 */
export interface Formula {
  readonly steps: readonly Step[]
  readonly fold: 'all' | 'sum' | 'min' | 'max'
  readonly result: number
  readonly filter: number
}
