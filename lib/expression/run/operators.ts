import type { Arithmetic, Comparison, SetOperator } from '../syntax/tree.js'
import { combineSets, keyOf } from './collections.js'
import { equal, meet, order } from './compare.js'
import { isListLike, listOf, single } from './data.js'
import { fail } from './failure.js'
import { attribute, hasMember, textOf } from './members.js'
import { isAmongElements } from './membership.js'
import { calculate, chargeInteger, type Numeric, numeric } from './numbers.js'
import type { Run } from './run.js'
import { each } from './sequences.js'
import { Attributes, Data, Dictionary, isGroup, kindOf, type Value, ValueSet } from './values.js'

export function numberOf(run: Run, operand: Value): Numeric {
  const value = single(run, operand)
  const number = numeric(value) ?? fail(`it needs a number, not ${kindOf(value)}`)
  if (typeof number === 'bigint') chargeInteger(run, number)
  return number
}

export function arithmetic(run: Run, operator: Arithmetic | SetOperator, first: Value, second: Value): Value {
  const arePlain = typeof first !== 'object' && typeof second !== 'object'
  const [left, right] = arePlain ? [first, second] : meet(run, first, second)
  const leftNumber = numeric(left)
  const rightNumber = numeric(right)
  const isForSets = operator === '|' || operator === '&'
  if (isForSets && typeof left === 'bigint' && typeof right === 'bigint')
    return operator === '&' ? left & right : left | right
  if (leftNumber !== undefined && rightNumber !== undefined && !isForSets)
    return calculate(run, operator, leftNumber, rightNumber)
  if (left instanceof ValueSet && right instanceof ValueSet && (isForSets || operator === '-'))
    return combineSets(run, operator, left, right)
  if (isForSets)
    fail(
      `"${operator}" takes two sets or two integers; for conditions, write "${operator === '|' ? 'or' : 'and'}"`,
    )
  if (operator === '+' && typeof left === 'string' && typeof right === 'string') {
    run.holdText(left.length + right.length)
    return left + right
  }
  if (operator === '+' && isListLike(left) && isListLike(right)) {
    const [head, tail] = [listOf(run, left), listOf(run, right)]
    run.hold(head.length + tail.length)
    return head.concat(tail)
  }
  return fail(`"${operator}" does not take ${kindOf(left)} and ${kindOf(right)}`)
}

function isIn(run: Run, item: Value, holder: Value): boolean {
  if (holder instanceof Data) return isAmongElements(run, item, holder)
  if (holder instanceof Attributes) return attribute(run, holder, item) !== undefined
  if (isGroup(holder)) return hasMember(run, holder, item)
  if (holder instanceof Dictionary) return holder.entries.has(keyOf(run, item))
  if (holder instanceof ValueSet) return holder.items.has(keyOf(run, item))
  if (typeof holder !== 'string') return each(run, holder, (other) => equal(run, item, other))
  run.scanText(holder.length)
  return holder.includes(textOf(run, item, 'what is looked for in a string'))
}

export const COMPARISONS: Record<Comparison, (run: Run, left: Value, right: Value) => boolean> = {
  '==': (run, left, right) => equal(run, left, right),
  '!=': (run, left, right) => !equal(run, left, right),
  '<': (run, left, right) => order(run, left, right) < 0,
  '<=': (run, left, right) => order(run, left, right) <= 0,
  '>': (run, left, right) => order(run, left, right) > 0,
  '>=': (run, left, right) => order(run, left, right) >= 0,
  in: isIn,
  'not in': (run, left, right) => !isIn(run, left, right),
  is: (_run, left) => left === null,
  'is not': (_run, left) => left !== null,
}
