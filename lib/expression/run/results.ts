// From a value to the operand of a keyword, as if an author had written it there.
import type { Constant } from '../../hdf5/checks.js'
import type { DataPart, Plain, Results, Use } from '../types.js'
import { truth } from './compare.js'
import { eachElement, elementAt, isListLike, listOf, single, throughReference } from './data.js'
import type { Run } from './run.js'
import { itemsOf } from './sequences.js'
import { show, toText } from './spell.js'
import { Stored } from './store.js'
import { Attributes, Data, Dictionary, Dtype, Entity, idOf, type Value, ValueSet } from './values.js'

/** A value that the keyword cannot take. */
export class Unfit extends Error {
  constructor(readonly wanted: string) {
    super(wanted)
  }
}

function unfit(wanted: string): never {
  throw new Unfit(wanted)
}

const compact = (integer: bigint): number | bigint =>
  Number.isSafeInteger(Number(integer)) ? Number(integer) : integer

function constantOf(value: Value, wanted: string): Constant {
  if (typeof value === 'bigint') return compact(value)
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  return typeof value === 'object' ? unfit(wanted) : value
}

function countOf(value: Value, wanted: string): number {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value)
  return isWhole && Number(value) >= 0 ? Math.min(Math.abs(Number(value)), Number.MAX_VALUE) : unfit(wanted)
}

/** The items of a list, with data of any shape as its elements. */
function elementsOf(run: Run, value: Value, wanted: string): Value[] {
  const elements: Value[] = []
  const add = (element: Value): void => {
    run.hold(1)
    if (typeof element === 'string') run.holdText(element.length)
    elements.push(element)
  }
  if (value instanceof ValueSet || value instanceof Dictionary)
    return elementsOf(run, itemsOf(run, value) as Value[], wanted)
  if (!isListLike(value)) unfit(wanted)
  for (const item of value instanceof Data ? [throughReference(run, value)] : listOf(run, value)) {
    if (!(item instanceof Data)) add(item)
    else if (item.shape !== null) {
      run.admit(item.size)
      eachElement(run, item, add)
    }
  }
  return elements
}

function constantsOf(run: Run, value: Value, wanted: string): Constant[] {
  return elementsOf(run, value, wanted)
    .filter((item) => item !== null)
    .map((item) => constantOf(item, wanted))
}

export function partOf(run: Run, operand: Value): DataPart {
  const isReference = operand instanceof Data && operand.type.kind === 'reference' && operand.size === 1
  const data = isReference ? elementAt(run, operand, operand.start) : operand
  if (!(data instanceof Data) || !(data.store instanceof Stored))
    return unfit('a dataset or attribute, or a row or field of one')
  const { id, attribute, whole, fields, type, shape } = data.store
  const index: number[] = []
  let position = data.start
  for (const length of (shape ?? []).toReversed()) {
    index.unshift(position % (length || 1))
    position = Math.floor(position / (length || 1))
  }
  return { id, attribute, whole, index: index.slice(0, data.depth), fields, shape: data.shape, type }
}

function plainOf(run: Run, operand: Value, depth = 0): Plain {
  run.checkNesting(depth)
  if (operand instanceof Data && operand.isTarget) return { id: idOf(operand.site) }
  if (operand instanceof Data && operand.shape?.length === 0 && !('fields' in operand.type)) {
    return plainOf(run, elementAt(run, operand, operand.start), depth + 1)
  }
  const value = operand instanceof Attributes ? operand.names : operand
  if (isListLike(value)) {
    const items = listOf(run, value)
    run.hold(items.length)
    return items.map((item) => plainOf(run, item, depth + 1))
  }
  if (value instanceof Entity) return { id: idOf(value.site) }
  return value === null || typeof value === 'number' ? value : constantOf(value, 'a plain value')
}

const unlessNone =
  <Result>(convert: (run: Run, value: Value) => Result) =>
  (run: Run, value: Value): Result | undefined =>
    value === null ? undefined : convert(run, value)

export const RESULTS: { [As in Exclude<Use, 'assertion'>]: (run: Run, value: Value) => Results[As] } = {
  truth,
  shown: (run, value) => show(run, value),
  bound: unlessNone((run, operand) => {
    const value = single(run, operand)
    if (typeof value === 'bigint') return compact(value)
    return typeof value === 'number' && !Number.isNaN(value) ? value : unfit('a number')
  }),
  const: unlessNone((run, value) => constantOf(single(run, value), 'a single value')),
  enum: unlessNone((run, value) => constantsOf(run, value, 'a list of single values')),
  missing: unlessNone((run, value) =>
    constantsOf(
      run,
      isListLike(value) || value instanceof ValueSet ? value : [value],
      'a single value, or a list of them',
    ),
  ),
  count: unlessNone((run, value) => countOf(single(run, value), 'a whole number of 0 or more')),
  shape: unlessNone((run, value) => {
    const wanted = 'a list of whole numbers of 0 or more'
    if (value instanceof Data && value.shape === null) unfit(wanted)
    return elementsOf(run, value, wanted).map((length) => countOf(length, wanted))
  }),
  dtype: unlessNone((run, operand) => {
    const value = single(run, operand)
    if (value instanceof Dtype) return { type: value.type }
    if (typeof value === 'string') return { written: value }
    const names = isListLike(value) ? listOf(run, value).map((item) => single(run, item)) : []
    const areNames = names.length > 0 && names.every((name) => typeof name === 'string')
    return areNames ? { written: names } : unfit('a dtype, or the name of one')
  }),
  each: unlessNone(partOf),
  case(run, operand) {
    const value = operand instanceof Data && operand.shape === null ? null : single(run, operand)
    return typeof value === 'string' || typeof value === 'bigint' ? toText(run, value) : undefined
  },
  plain: plainOf,
}
