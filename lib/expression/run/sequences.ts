// Iteration, lengths, indexes and slices.
import { entriesOf, membersOf, keyOf } from './collections.js'
import { fieldOf, isListLike, lengthOf, listOf, rowAt, scalar, shapeOf, single } from './data.js'
import { fail } from './failure.js'
import type { Items } from './lazy-lists.js'
import { Rows, rowsAmong } from './lazy-lists.js'
import { attribute, failAbsent, member, namesIn } from './members.js'
import { numeric } from './numbers.js'
import type { Run } from './run.js'
import { show } from './spell.js'
import { characters, compareText } from './text.js'
import type { Fold } from './values.js'
import {
  Attributes,
  Data,
  Dictionary,
  Generator,
  isGroup,
  isList,
  kindOf,
  Sequence,
  type Value,
  ValueSet,
  type Visitor,
} from './values.js'

export function itemsOf(run: Run, value: Value): Items {
  if (isList(value) || value instanceof Sequence) return value
  if (typeof value === 'string') return characters(run, value)
  if (value instanceof Data) return Rows.of(value)
  if (isGroup(value)) return namesIn(run, value)
  if (value instanceof Dictionary) return entriesOf(run, value).map(([key]) => key)
  if (value instanceof ValueSet) return membersOf(run, value)
  if (!(value instanceof Attributes)) fail(`${kindOf(value)} has no items to go through`)
  run.spend(value.names.length)
  return value.names.toSorted(compareText)
}

export function earnFor(run: Run, items: Items): void {
  for (const { data } of rowsAmong(items)) run.earn(data.store)
}

/** Refuses a loop that is too long. One over data may have any length, and earns steps for its elements. */
export function admitLoop(run: Run, items: Items): void {
  if (rowsAmong(items).length === 0) run.admit(items.length)
  earnFor(run, items)
  run.foresee(items.length)
}

/** It tells whether it was stopped. */
export function each(run: Run, value: Value, visit: Visitor, fold?: Fold): boolean {
  if (value instanceof Generator) return value.each(visit, fold)
  const items = itemsOf(run, value)
  admitLoop(run, items)
  for (let index = 0; index < items.length; index++) {
    run.spend(1)
    if (visit(items.at(index, run) ?? null)) return true
  }
  return false
}

export function length(run: Run, operand: Value): number {
  const value = scalar(run, operand)
  if (isListLike(value)) return lengthOf(value)
  if (value instanceof Attributes) return value.names.length
  if (value instanceof Dictionary) return value.entries.size
  if (value instanceof ValueSet) return value.items.size
  return typeof value === 'string' || isGroup(value)
    ? itemsOf(run, value).length
    : fail(`${kindOf(value)} has no length`)
}

export function integerOf(run: Run, operand: Value, what: string): bigint {
  const value = single(run, operand)
  const number = numeric(value)
  return typeof number === 'bigint' ? number : fail(`${what} must be an integer, not ${kindOf(value)}`)
}

function placeIn(run: Run, key: Value, count: number): number {
  const given = Number(integerOf(run, key, 'an index'))
  if (given >= count || given < -count) fail(`the index ${given} is out of range for a length of ${count}`)
  return given < 0 ? given + count : given
}

function indexData(run: Run, data: Data, key: Value): Value {
  const isField = 'fields' in data.type
  const name = isField ? single(run, key) : undefined
  if (typeof name === 'string') return fieldOf(run, data, name)
  const rank = data.shape?.length
  if (rank === 0 && 'fields' in data.type) {
    return fieldOf(run, data, data.type.fields[placeIn(run, key, lengthOf(data))]?.name ?? '')
  }
  // A name or a reference goes on to the one element, which may be the group that a reference leads to.
  const isNumber =
    key instanceof Data
      ? key.type.kind !== 'string' && key.type.kind !== 'reference'
      : numeric(key) !== undefined
  const value = isNumber ? scalar(run, data) : single(run, data)
  if (value !== data) return index(run, value, key)
  if (typeof key === 'string') fail(`${kindOf(data)} has no fields`)
  return rowAt(run, data, placeIn(run, key, lengthOf(data)))
}

export function index(run: Run, value: Value, key: Value): Value {
  if (value instanceof Data) return indexData(run, value, key)
  if (value instanceof Attributes) return attribute(run, value, key) ?? failAbsent(run, 'attribute', key)
  if (isGroup(value)) return member(run, value, key) ?? failAbsent(run, 'member', key)
  if (value instanceof Dictionary)
    return (value.entries.get(keyOf(run, key)) ?? fail(`there is no entry for ${show(run, key)}`))[1]
  if (typeof value !== 'string' && !isListLike(value)) fail(`${kindOf(value)} cannot be indexed`)
  const items = itemsOf(run, value)
  return items.at(placeIn(run, key, items.length), run) ?? null
}

/** `d[0, 2]`, which only data takes. */
export function indexAxes(run: Run, operand: Value, keys: readonly Value[]): Value {
  let value = scalar(run, operand)
  for (const [axis, key] of keys.entries()) {
    if (!(value instanceof Data) || (axis > 0 && !value.part) || value.shape?.length === 0) {
      fail(`${keys.length} indexes are too many for ${kindOf(operand)}`)
    }
    value = rowAt(run, value, placeIn(run, key, lengthOf(value)))
  }
  return value
}

export function slice(run: Run, operand: Value, from: Value, to: Value): Value {
  const value = scalar(run, operand)
  const items = typeof value === 'string' ? characters(run, value) : value
  if (typeof items !== 'string' && !isListLike(items)) fail(`${kindOf(value)} cannot be sliced`)
  const count = typeof items === 'string' ? items.length : lengthOf(items)
  const clamp = (bound: Value, otherwise: number): number => {
    const place = bound === null ? otherwise : Number(integerOf(run, bound, 'the end of a slice'))
    return place < 0 ? Math.max(0, place + count) : Math.min(place, count)
  }
  const start = clamp(from, 0)
  const end = Math.max(start, clamp(to, count))
  if (typeof items === 'string') return items.slice(start, end)
  if (items instanceof Rows) return items.slice(start, end)
  if (items instanceof Data && shapeOf(items).length > 0) return Rows.of(items).slice(start, end)
  const part = listOf(run, items, start, end)
  return typeof value === 'string' ? (part as readonly string[]).join('') : part
}
