// Has the core go through the rows of a long loop. It only spares the interpreter the turns that are sure to change
// nothing: any turn that decides, fails or is in doubt is still made there, so both give the same result.
import { UnreadableError } from '../../../hdf5/model.js'
import { Failure } from '../failure.js'
import { type Items, Range, Rows, Zipped } from '../lazy-lists.js'
import type { LoopCode } from '../loops.js'
import type { Run } from '../run.js'
import type { Fold, Value } from '../values.js'
import { Operations } from './operations.js'
import { CannotStream, type Computed, giveUp } from './steps.js'
import { Table } from './table.js'
import { Counter, type Traced } from './traced.js'
import { Tracer } from './tracer.js'

export interface Skipped {
  /** How many turns need not be made. */
  readonly count: number
  /** The sum, the least or the greatest of what they give, if they give anything. */
  readonly total?: Value | undefined
}

function standIn(items: Items, table: Table): Traced {
  if (items instanceof Rows) return table.cell(items)
  if (items instanceof Zipped) return items.columns.map((column) => standIn(column, table))
  const isCounter = items instanceof Range && items.step === 1n && Number.isSafeInteger(Number(items.start))
  return isCounter ? new Counter(Number(items.start)) : giveUp()
}

function totalOf(digits: string, { kind }: Computed, fold: Fold): Value {
  if (kind === 'float') return Number(digits)
  return kind === 'bool' && fold !== 'sum' ? digits !== '0' : BigInt(digits)
}

function stream(run: Run, loop: LoopCode, items: Items, from: number, fold: Fold): Skipped {
  const table = new Table(run, from, items.length)
  const operations = new Operations(run, table)
  const { steps } = operations
  const body = new Tracer(run, loop.program, operations).body(loop.node, standIn(items, table), fold)
  const isTest = fold === 'all' || fold === 'any'
  const result = fold === 'any' ? steps.not(body.result) : body.result
  // The sum of floats depends on their order.
  const isExact = isTest || (fold === 'sum' ? !result.isFloat : result.kind !== 'mixed')
  const beginsInPlace =
    (isTest ? table.from <= from : table.from === from) &&
    (operations.firstTurnCounted ?? table.from) === table.from
  if (table.isEmpty || !isExact || !beginsInPlace) giveUp()
  const formula = steps.formula(isTest ? 'all' : fold, result, steps.after(operations.evaluated, body.filter))
  const { first, reduction } = table.scan({ kind: 'formula', path: [], formula })
  if (isTest) return { count: Math.max(0, (first ? table.turnAt(first.index) : table.to) - from) }
  if (first) giveUp()
  return {
    count: table.to - from,
    total: reduction?.sum === undefined ? undefined : totalOf(reduction.sum, result, fold),
  }
}

/** Skips turns from the one at `from` on. Nothing if the loop cannot be streamed. */
export function streamRows(
  run: Run,
  loop: LoopCode,
  items: Items,
  from: number,
  fold: Fold,
): Skipped | undefined {
  const held = run.items
  try {
    return stream(run, loop, items, from, fold)
  } catch (error) {
    // The interpreter may well end before the part that cannot be read.
    if (error instanceof CannotStream || error instanceof Failure || error instanceof UnreadableError)
      return undefined
    throw error
  } finally {
    run.items = held
  }
}
