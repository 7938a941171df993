import { textMatcher, type TextMatcher } from '../../hdf5/compiled.js'
import { patternProblem } from '../../hdf5/runtime.js'
import { quote } from '../../text/printable.js'
import { Recent } from '../../recent.js'
import type { FunctionName } from '../syntax/vocabulary.js'
import { STEPS_PER_CALL } from './budget.js'
import { truth } from './compare.js'
import { single } from './data.js'
import { fail } from './failure.js'
import { referenced, textOf } from './members.js'
import { magnitude, spellFloat, toFloat } from './numbers.js'
import { numberOf } from './operators.js'
import { extreme, sum } from './reductions.js'
import type { Run } from './run.js'
import { each, integerOf, itemsOf, length } from './sequences.js'
import { toText } from './spell.js'
import { parseFloating, parseInteger } from './text.js'
import { Data, Entity, kindOf, Sequence, type Value } from './values.js'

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
  run.admit(count)
  return new Sequence(Number(count), (index) => numberOf(run, start + BigInt(index) * step))
}

function zip(run: Run, args: readonly Value[]): Sequence {
  const columns = args.map((arg) => itemsOf(run, arg))
  const count = columns.reduce((least, column) => Math.min(least, column.length), Infinity)
  return new Sequence(count, (index) => {
    run.hold(columns.length)
    return columns.map((column) => column.at(index) ?? null)
  })
}

/** An attribute stands for its target. */
function objectId(run: Run, value: Value): number {
  const isObject =
    value instanceof Entity && !(value instanceof Data && (value.attribute !== undefined || value.part))
  const object = isObject ? value : referenced(run, value)
  return object ? object.site.open().id : fail(`it needs an object or a reference, not ${kindOf(value)}`)
}

export const FUNCTIONS: Record<FunctionName, Builtin> = {
  len: (run, [value = null]) => BigInt(length(run, value)),
  all: (run, [items = null]) => !each(run, items, (item) => !truth(run, item)),
  any: (run, [items = null]) => each(run, items, (item) => truth(run, item)),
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
  zip,
  same: (run, [left = null, right = null]) => objectId(run, left) === objectId(run, right),
  matches(run, [pattern = null, text = null]) {
    run.spend(STEPS_PER_CALL)
    const matcher = matcherOf(run, textOf(run, pattern, 'the pattern'))
    return matcher(textOf(run, text, 'the text'), run.limits.maxPatternSteps)
  },
}
