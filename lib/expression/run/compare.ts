import { sameDtype } from '../dtypes.js'
import type { Budget } from './budget.js'
import { isListLike, isOneElement, lengthOf, listOf, scalar, single } from './data.js'
import { fail } from './failure.js'
import { chargeInteger, type Numeric, numeric } from './numbers.js'
import { compareText } from './text.js'
import type { Key } from './values.js'
import { Attributes, Dictionary, Dtype, Entity, idOf, kindOf, type Value, ValueSet } from './values.js'

/** The values of two operands. Data of shape (1,) stands for its element unless the other is a list. */
export function meet(budget: Budget, left: Value, right: Value): [Value, Value] {
  left = scalar(budget, left)
  right = scalar(budget, right)
  const meetsList = (isListLike(left) && !isOneElement(left)) || (isListLike(right) && !isOneElement(right))
  return meetsList ? [left, right] : [single(budget, left), single(budget, right)]
}

/** JavaScript compares an integer with a float exactly. */
function compareNumbers(left: Numeric, right: Numeric): number {
  return left < right ? -1 : left > right ? 1 : left >= right ? 0 : NaN
}

/** Undefined unless both are numbers, or both strings. */
function comparePlain(budget: Budget, left: Value, right: Value): number | undefined {
  if (typeof left === 'string' && typeof right === 'string') {
    budget.scanText(Math.min(left.length, right.length))
    return compareText(left, right)
  }
  const leftNumber = numeric(left)
  const rightNumber = numeric(right)
  if (leftNumber === undefined || rightNumber === undefined) return undefined
  if (typeof leftNumber === 'bigint') chargeInteger(budget, leftNumber)
  return compareNumbers(leftNumber, rightNumber)
}

function isSubset(budget: Budget, part: ValueSet, whole: ValueSet): boolean {
  budget.spend(part.items.size)
  return [...part.items.keys()].every((key) => whole.items.has(key))
}

export function equal(budget: Budget, first: Value, second: Value, depth = 0): boolean {
  budget.spend(1)
  if (typeof first !== 'object' && typeof second !== 'object')
    return comparePlain(budget, first, second) === 0
  budget.checkNesting(depth)
  const [left, right] = meet(budget, first, second)
  if (left instanceof Dtype || right instanceof Dtype) {
    if (left instanceof Dtype && right instanceof Dtype) return sameDtype(left.type, right.type)
    fail(`a dtype compares only with another, not with ${kindOf(left instanceof Dtype ? right : left)}`)
  }
  if (isListLike(left) || isListLike(right)) {
    if (!isListLike(left) || !isListLike(right) || lengthOf(left) !== lengthOf(right)) return false
    const others = listOf(budget, right)
    return listOf(budget, left).every((item, index) => equal(budget, item, others[index] ?? null, depth + 1))
  }
  if (left instanceof ValueSet && right instanceof ValueSet)
    return left.items.size === right.items.size && isSubset(budget, left, right)
  if (left instanceof Dictionary && right instanceof Dictionary) {
    const isShared = ([key, [, value]]: [Key, readonly [Value, Value]]): boolean => {
      const other = right.entries.get(key)
      return other !== undefined && equal(budget, value, other[1], depth + 1)
    }
    return left.entries.size === right.entries.size && [...left.entries].every(isShared)
  }
  if (left instanceof Attributes || right instanceof Attributes)
    fail('a set of attributes cannot be compared')
  if (left instanceof Entity && right instanceof Entity) return idOf(left.site) === idOf(right.site)
  return left === null ? right === null : comparePlain(budget, left, right) === 0
}

/** Below, at or above 0 as the first is less, equal or greater. It is NaN if a NaN decides. */
export function order(budget: Budget, first: Value, second: Value, depth = 0): number {
  const direct = comparePlain(budget, first, second)
  if (direct !== undefined) return direct
  const [left, right] = meet(budget, first, second)
  if (left instanceof ValueSet && right instanceof ValueSet) {
    const gap = left.items.size - right.items.size
    return (gap < 0 ? isSubset(budget, left, right) : isSubset(budget, right, left)) ? gap : NaN
  }
  if (!isListLike(left) || !isListLike(right)) {
    return comparePlain(budget, left, right) ?? fail(`${kindOf(left)} and ${kindOf(right)} have no order`)
  }
  const [lefts, rights] = [listOf(budget, left), listOf(budget, right)]
  for (let index = 0; index < lefts.length && index < rights.length; index++) {
    const [one = null, other = null] = [lefts[index], rights[index]]
    if (!equal(budget, one, other, depth + 1)) return order(budget, one, other, depth + 1)
  }
  return lefts.length - rights.length
}

export function truth(budget: Budget, operand: Value): boolean {
  if (typeof operand === 'boolean') return operand
  const value = single(budget, operand)
  if (isListLike(value)) return lengthOf(value) > 0
  if (value instanceof Attributes) return value.names.length > 0
  if (value instanceof Dictionary) return value.entries.size > 0
  if (value instanceof ValueSet) return value.items.size > 0
  return Number.isNaN(value) || Boolean(value)
}
