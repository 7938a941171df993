// Questions about the elements together.
import type { Expression } from '../../expression/index.js'
import type { Check, Predicate, Runs, Value } from '../../hdf5/checks.js'
import type { DtypeRule } from '../../schema/language/dtype.js'
import { shorten } from '../../text/printable.js'
import { type Finding, finding, NONE } from '../findings/finding.js'
import type { Voice } from '../findings/voice.js'
import { counted, literalToJson, showLiteral, showShape, showValue } from '../findings/words.js'
import { defined, type Rule } from '../rule.js'
import { offsetFaults } from './comparisons.js'
import { countFaults } from './count.js'
import { FAILED } from './operands.js'
import { comparesWhole, isScalar } from './per-element.js'
import { predicateOf } from './predicate.js'
import { type Asking, failedOperand, type Failure, type Question, wordFailure } from './question.js'

type Ask = (asking: Asking) => Question | undefined

function oneCheck(
  rule: Rule,
  keyword: Finding['keyword'],
  check: Check,
  complain: (value: Value, first: Failure, voice: Voice) => string,
  expected?: string,
): Question {
  return {
    checks: [check],
    judge([result], subject) {
      if (!result?.first) return NONE
      const { first, failures } = result
      const word: Finding['word'] = (voice) => ({
        expected,
        ...wordFailure(first, failures, voice, complain(first.value, first, voice)),
      })
      return [finding(rule, keyword, subject, word)]
    },
  }
}

/** An `enum` may mix whole values with single ones, of which each element must then be one. */
const wholeValue =
  (keyword: 'const' | 'enum'): Ask =>
  ({ rule, about }) => {
    const expected = rule[keyword]
    if (expected === undefined || !comparesWhole(rule, keyword)) return undefined
    const choices = keyword === 'enum' && rule.enum ? rule.enum : [expected]
    const values = choices.filter(isScalar)
    const checks = choices
      .filter((value) => !isScalar(value))
      .map((value): Check => ({ ...about, kind: 'equals', value }))
    if (values.length > 0) checks.push({ ...about, kind: 'every', test: { op: 'in', values } })
    const wanted = `${keyword === 'enum' ? 'one of ' : ''}${showLiteral(expected)}`
    return {
      checks,
      judge(results, subject) {
        if (results.some(({ failures }) => failures === 0)) return NONE
        const { first, failures = 1 } = results.find((result) => result.first) ?? {}
        const word: Finding['word'] = (voice) => ({
          expected: literalToJson(expected),
          ...(first
            ? wordFailure(first, failures, voice, `makes the value differ from ${wanted}`)
            : {
                says: `has shape ${showShape(subject.data?.shape ?? null)}, so it cannot be ${wanted}`,
              }),
        })
        return [finding(rule, keyword, subject, word)]
      },
    }
  }

/** A question that starts afresh in each run, if `within` gives any. */
function inRuns(
  asking: Asking,
  keyword: 'sorted' | 'uniqueItems',
  within: Expression | undefined,
  ask: (runs: Runs | undefined) => Question,
): Question | undefined {
  const { rule, operands } = asking
  const runs = operands.get(within, 'runs')
  if (runs === FAILED) return within && failedOperand(asking, rule, keyword, [within, 'runs'])
  const { checks, judge } = ask(runs)
  return {
    checks,
    judge: (results, subject) =>
      results[0]?.badOffsets
        ? offsetFaults(rule, keyword, within, subject, results[0])
        : judge(results, subject),
  }
}

const sorted: Ask = (asking) => {
  const { rule, about } = asking
  const { sorted: order } = rule
  if (!order) return undefined
  const wanted = order.replace(/[ID]/, (capital) => ` ${capital.toLowerCase()}`)
  return inRuns(asking, 'sorted', rule.sortedWithin, (runs) => {
    const complain = (_: Value, { previous }: Failure): string =>
      previous
        ? `follows ${showValue(previous)}, but the values ${runs === undefined ? '' : 'of one run '}must be ${wanted}`
        : `has no place in ${wanted} order`
    return oneCheck(rule, 'sorted', { ...about, kind: 'sorted', order, runs }, complain, order)
  })
}

const uniqueItems: Ask = (asking) => {
  const { rule, about } = asking
  if (!rule.uniqueItems) return undefined
  return inRuns(asking, 'uniqueItems', rule.uniqueWithin, (runs) => {
    const complain = (_: Value, { previous }: Failure): string => {
      if (runs === undefined) return 'repeats an earlier element'
      return previous ? 'repeats an earlier element of its run' : 'is not a plain integer'
    }
    return oneCheck(rule, 'uniqueItems', { ...about, kind: 'unique', runs }, complain)
  })
}

const contains: Ask = ({ rule, operands, about: { path, missing } }) => {
  if (!rule.contains) return undefined
  const matches = predicateOf(rule.contains, 'errorsOnly', operands)
  // The elements that pass are counted, so the missing ones must fail.
  const isPresent: Predicate = { op: 'none', of: [{ op: 'in', values: missing }] }
  const test: Predicate = missing.length === 0 ? matches : { op: 'all', of: [isPresent, matches] }
  return {
    checks: [{ kind: 'every', path, test }],
    judge: ([result], subject) =>
      result ? countFaults(rule, subject, result.total - result.failures) : NONE,
  }
}

export function wholeQuestions(asking: Asking): Question[] {
  return defined(
    [wholeValue('const'), wholeValue('enum'), sorted, uniqueItems, contains].map((ask) => ask(asking)),
  )
}

/** It lists what the elements name, and itself finds only those that are of the wrong kind. */
export function listingQuestion(
  { rule, about }: Asking,
  keyword: 'target' | 'refersTo',
): Question | undefined {
  const isText = keyword === 'refersTo'
  const check: Check = isText ? { ...about, kind: 'texts' } : { path: about.path, kind: 'references' }
  const complain = (_value: Value, _first: Failure, { isPlain }: Voice): string =>
    `is not a ${isText ? 'string' : 'reference'}${isPlain ? '' : `, which "${keyword}" needs`}`
  return rule[keyword] && oneCheck(rule, keyword, check, complain)
}

/** For a dtype such as `S20`, where the type alone does not tell how long the strings are. */
export function lengthsQuestion({ rule, about: { path } }: Asking, { pattern, text }: DtypeRule): Question {
  const complain = (value: Value): string =>
    `has ${'text' in value ? counted(value.length, 'character') : 'a longer string'}, more than dtype ${shorten(text)} allows`
  const { checks, judge } = oneCheck(rule, 'dtype', { kind: 'lengths', path, dtype: pattern }, complain, text)
  return {
    checks,
    judge(results, subject) {
      // hdf5schema's generator writes the length of its sample for a group's attribute, and never enforces it.
      const isWarning = subject.attribute !== undefined && subject.place.open().kind === 'group'
      return judge(results, subject).map((found) => ({ ...found, isWarning }))
    },
  }
}
