// Dictionaries and sets. Both keep the order in which their keys were added.
import type { SetOperator } from '../syntax/tree.js'
import type { Budget } from './budget.js'
import { isListLike, listOf, single } from './data.js'
import { fail } from './failure.js'
import { numeric } from './numbers.js'
import { Dictionary, type Key, kindOf, type Value, ValueSet, type Visitor } from './values.js'

/** Begins the key of a list, which serves where Python would have a tuple. */
const LIST_MARK = '\0'

export function keyOf(budget: Budget, operand: Value, depth = 0): Key {
  const value = single(budget, operand)
  if (value === null) return value
  if (typeof value === 'string') return value.startsWith(LIST_MARK) ? LIST_MARK + value : value
  const number = numeric(value)
  if (number !== undefined) return Number.isInteger(number) ? BigInt(number) : number
  if (!isListLike(value)) fail(`${kindOf(value)} cannot be a key, or stand in a set`)
  budget.checkNesting(depth)
  const parts = listOf(budget, value).map((item) => keyOf(budget, item, depth + 1))
  const key = parts.map((part) => (typeof part === 'string' ? JSON.stringify(part) : String(part))).join()
  budget.holdText(key.length)
  return `${LIST_MARK}[${key}]`
}

/** Hands each item to the visitor. */
type Feed = (visit: Visitor) => void

export function makeSet(budget: Budget, feed: Feed): ValueSet {
  const items = new Map<Key, Value>()
  feed((item) => {
    const key = keyOf(budget, item)
    if (items.has(key)) return
    budget.hold(1)
    items.set(key, single(budget, item))
  })
  return new ValueSet(items)
}

export function makeDictionary(budget: Budget, feed: Feed): Dictionary {
  const entries = new Map<Key, readonly [Value, Value]>()
  feed((pair) => {
    const parts = isListLike(pair) ? listOf(budget, pair) : []
    if (parts.length !== 2) fail(`a dictionary is made of pairs, not of ${kindOf(pair)}`)
    const [written = null, value = null] = parts
    const key = keyOf(budget, written)
    if (!entries.has(key)) budget.hold(2)
    entries.set(key, [entries.get(key)?.[0] ?? single(budget, written), value])
  })
  return new Dictionary(entries)
}

export function entriesOf(budget: Budget, { entries }: Dictionary): (readonly [Value, Value])[] {
  budget.hold(entries.size)
  return [...entries.values()]
}

export function membersOf(budget: Budget, { items }: ValueSet): Value[] {
  budget.hold(items.size)
  return [...items.values()]
}

export function combineSets(
  budget: Budget,
  operator: SetOperator | '-',
  { items: left }: ValueSet,
  { items: right }: ValueSet,
): ValueSet {
  budget.hold(left.size + (operator === '|' ? right.size : 0))
  if (operator === '|')
    return new ValueSet(new Map([...left, ...[...right].filter(([key]) => !left.has(key))]))
  return new ValueSet(new Map([...left].filter(([key]) => right.has(key) === (operator === '&'))))
}
