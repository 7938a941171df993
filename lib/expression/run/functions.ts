import { textMatcher, type TextMatcher } from '../../hdf5/compiled.js'
import { patternProblem } from '../../hdf5/runtime.js'
import { unitFactor } from '../../hdf5/units.js'
import { nearest } from '../../text/nearest.js'
import { quote } from '../../text/printable.js'
import { Recent } from '../../recent.js'
import type { FunctionName } from '../syntax/vocabulary.js'
import { STEPS_PER_CALL } from './budget.js'
import { order, truth } from './compare.js'
import { single } from './data.js'
import { fail } from './failure.js'
import { textOf } from './members.js'
import { magnitude, spellFloat, toFloat } from './numbers.js'
import { arithmetic, numberOf } from './operators.js'
import { extreme, sum } from './reductions.js'
import type { Run } from './run.js'
import { each, integerOf, itemsOf, length } from './sequences.js'
import { toText } from './spell.js'
import { parseFloating, parseInteger, parsePairs, parseVersion } from './text.js'
import type { Sequence } from './values.js'
import { objectIn, SURROUNDING_FUNCTIONS } from './surroundings.js'
import { timestamp } from './time.js'
import { Dictionary, idOf, kindOf, type Value } from './values.js'
import { makeSet, makeDictionary } from './collections.js'
import { Range, Zipped } from './lazy-lists.js'
import { roundToInteger, roundTo } from './rounding.js'

/** The parser has checked the number of arguments. */
type Builtin = (run: Run, args: readonly Value[]) => Value

const matchers = new Recent<string, TextMatcher>(256)

function matcherOf(run: Run, pattern: string): TextMatcher {
  const known = matchers.get(pattern)
  if (known) return known
  run.spend(10 * STEPS_PER_CALL)
  const problem = patternProblem(pattern)
  if (problem !== undefined) fail(`the pattern ${quote(pattern)} is not valid: ${problem}`)
  return matchers.set(pattern, textMatcher({ op: 'pattern', text: pattern }))
}

function range(run: Run, args: readonly Value[]): Sequence {
  const bounds = args.map((arg) => integerOf(run, arg, 'an argument of range()'))
  const [start = 0n, stop = 0n, step = 1n] = bounds.length === 1 ? [0n, ...bounds] : bounds
  if (step === 0n) fail('the step is zero')
  const distance = numberOf(run, step > 0n ? stop - start : start - stop) as bigint
  const count = distance > 0n ? (distance - 1n) / magnitude(step) + 1n : 0n
  if (count > Number.MAX_SAFE_INTEGER) run.admit(count)
  return new Range(start, step, Number(count))
}

function enumerate(run: Run, [operand = null, start = 0n]: readonly Value[]): Sequence {
  const items = itemsOf(run, operand)
  return new Zipped([new Range(integerOf(run, start, 'the start'), 1n, items.length), items])
}

function listed(run: Run, operand: Value): Value[] {
  const items = itemsOf(run, operand)
  run.hold(items.length)
  return Array.from({ length: items.length }, (_, index) => items.at(index, run) ?? null)
}

function sorted(run: Run, [items = null, isReversed = false]: readonly Value[]): Value[] {
  const sign = truth(run, isReversed) ? -1 : 1
  return listed(run, items).sort((left, right) => (run.spend(1), sign * order(run, left, right)))
}

/** How many of the sorted items are not above the value. */
function bisect(run: Run, [list = null, value = null]: readonly Value[]): bigint {
  const items = itemsOf(run, list)
  let [low, high] = [0, items.length]
  while (low < high) {
    run.spend(1)
    const middle = Math.floor((low + high) / 2)
    if (order(run, value, items.at(middle, run) ?? null) < 0) high = middle
    else low = middle + 1
  }
  return BigInt(low)
}

function factorOf(run: Run, [from = null, to = null]: readonly Value[]): number | null {
  run.spend(STEPS_PER_CALL)
  return unitFactor(textOf(run, from, 'the unit'), textOf(run, to, 'the unit')) ?? null
}

function objectId(run: Run, value: Value): number {
  const object = objectIn(run, value)
  return object ? idOf(object.site) : fail(`it needs an object or a reference, not ${kindOf(value)}`)
}

export const FUNCTIONS: Record<FunctionName, Builtin> = {
  len: (run, [value = null]) => BigInt(length(run, value)),
  all: (run, [items = null]) => !each(run, items, (item) => !truth(run, item), 'all'),
  any: (run, [items = null]) => each(run, items, (item) => truth(run, item), 'any'),
  min: (run, args) => extreme(run, 'min', args.length === 1 ? (args[0] ?? null) : args),
  max: (run, args) => extreme(run, 'max', args.length === 1 ? (args[0] ?? null) : args),
  sum: (run, [items = null, start = 0n]) => sum(run, items, start),
  abs(run, [value = null]) {
    const number = numberOf(run, value)
    return typeof number === 'bigint' ? magnitude(number) : Math.abs(number)
  },
  int(run, [operand = null]) {
    const value = single(run, operand)
    if (typeof value === 'string') run.spend(value.length)
    const number = typeof value === 'string' ? parseInteger(value) : numberOf(run, value)
    if (typeof number === 'bigint') return number
    return Number.isFinite(number)
      ? BigInt(Math.trunc(number))
      : fail(`${spellFloat(number)} is not an integer`)
  },
  float(run, [operand = null]) {
    const value = single(run, operand)
    if (typeof value !== 'string') return toFloat(numberOf(run, value))
    run.spend(value.length)
    return parseFloating(value)
  },
  str: (run, [value = null]) => toText(run, value),
  range,
  zip: (run, args) => new Zipped(args.map((arg) => itemsOf(run, arg))),
  enumerate,
  sorted,
  round(run, [value = null, digits = null]) {
    const number = numberOf(run, value)
    return digits === null ? roundToInteger(number) : roundTo(number, integerOf(run, digits, 'the digits'))
  },
  set: (run, [items = []]) => makeSet(run, (visit) => each(run, items, visit)),
  dict: (run, [items = []]) =>
    items instanceof Dictionary ? items : makeDictionary(run, (visit) => each(run, items, visit)),
  list: (run, [items = null]) => listed(run, items),
  id: (run, [object = null]) => BigInt(objectId(run, object)),
  bisect,
  version: (run, [value = null]) => parseVersion(run, toText(run, value)),
  pairs: (run, [text = null]) => parsePairs(run, textOf(run, text, 'the text')),
  same: (run, [left = null, right = null]) => objectId(run, left) === objectId(run, right),
  nearest(run, [text = null, names = null]) {
    const candidates = listed(run, names).map((name) => textOf(run, name, 'a name'))
    run.spend(candidates.length)
    return nearest(textOf(run, text, 'the text'), candidates) ?? null
  },
  timestamp: (run, [text = null]) => timestamp(textOf(run, text, 'the text').trim()) ?? null,
  accumulate(run, [items = null]) {
    let total: Value = 0n
    return listed(run, items).map((item) => (total = arithmetic(run, '+', total, item)))
  },
  prod: (run, [items = null]) =>
    listed(run, items).reduce((total, item) => arithmetic(run, '*', total, item), 1n),
  normalized(run, [value = null]) {
    const text = textOf(run, value, 'the text')
    run.holdText(text.length)
    return text.normalize('NFC')
  },
  convertible: (run, args) => factorOf(run, args) !== null,
  unit_factor: factorOf,
  now: () => Date.now() / 1000,
  ...SURROUNDING_FUNCTIONS,
  matches(run, [pattern = null, text = null]) {
    run.spend(STEPS_PER_CALL)
    const matcher = matcherOf(run, textOf(run, pattern, 'the pattern'))
    return matcher(textOf(run, text, 'the text'), run.limits.maxPatternSteps)
  },
}
