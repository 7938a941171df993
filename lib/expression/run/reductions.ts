// min, max and sum. Those of data cover all its elements, and are streamed natively unless it is a row.
import { cached, memoised } from '../../cached.js'
import type { Constant } from '../../hdf5/checks.js'
import type { Hdf5File } from '../../hdf5/file.js'
import { type DataRef, extremesOf, keyOf, sumOf } from '../../hdf5/reductions.js'
import { STEPS_PER_CALL } from './budget.js'
import { order } from './compare.js'
import { eachElement, shapeOf, throughReference } from './data.js'
import { fail } from './failure.js'
import { arithmetic } from './operators.js'
import type { Run } from './run.js'
import { each } from './sequences.js'
import { Stored } from './store.js'
import type { Fold } from './values.js'
import { Data, type Value, type Visitor } from './values.js'

/** Nothing if the operand cannot be streamed. Answers are kept, for the other extreme and for a message. */
function streamed<Answer>(
  reduce: (file: Hdf5File, data: DataRef, missing: readonly Constant[]) => Answer,
): (run: Run, items: Value) => Answer | undefined {
  const answersOf = memoised((_store: Stored) => new Map<string, Answer>())
  return (run, items) => {
    if (!(items instanceof Data) || items.depth > 0 || !(items.store instanceof Stored)) return undefined
    shapeOf(items)
    run.spend(STEPS_PER_CALL)
    const { file, id, attribute, fields } = items.store
    const isSelf = run.isSelf(items)
    const missing = (isSelf && run.context.missing?.()) || []
    const group = isSelf && attribute === undefined ? items.site.holder : undefined
    return cached(answersOf(items.store), keyOf(missing), () =>
      reduce(file, { id, attribute, path: fields, group }, missing),
    )
  }
}

const streamedExtremes = streamed(extremesOf)
const streamedSum = streamed(sumOf)

function eachOperand(run: Run, items: Value, visit: Visitor, fold: Fold): void {
  if (items instanceof Data) eachElement(run, items, visit)
  else each(run, items, visit, fold)
}

export function extreme(run: Run, which: 'min' | 'max', operand: Value): Value {
  const items = throughReference(run, operand)
  const found = streamedExtremes(run, items)
  if (found === 'empty') fail('there are no values')
  if (found === 'wrongKind') fail('the elements are neither numbers nor strings')
  if (found) return (items as Data).type.kind === 'bool' ? found[which] !== 0n : found[which]

  const sign = which === 'min' ? -1 : 1
  let best: Value | undefined
  eachOperand(
    run,
    items,
    (item) => {
      const spoils = items instanceof Data && Number.isNaN(item)
      if (best === undefined || spoils || sign * order(run, item, best) > 0) best = item
      return spoils
    },
    which,
  )
  return best === undefined ? fail('there are no values') : best
}

export function sum(run: Run, operand: Value, start: Value): Value {
  const items = throughReference(run, operand)
  if (typeof start === 'string') fail('strings have no sum')
  const found = streamedSum(run, items)
  if (found === 'wrongKind') fail('the elements are not numbers')
  if (found !== undefined) return arithmetic(run, '+', start, found)

  let total: Value = start
  eachOperand(run, items, (item) => void (total = arithmetic(run, '+', total, item)), 'sum')
  return total
}
