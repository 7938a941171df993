import { memoised } from '../../cached.js'
import type { Expression } from '../../expression/types.js'
import type { ShapePattern } from '../../hdf5/checks.js'
import { shapeMatcher } from '../../hdf5/compiled.js'
import { haveSameAxes, type Shape } from '../../hdf5/model.js'
import type { JsonValue } from '../../report/types.js'
import { evaluateFor, expressionFault } from '../expressions.js'
import { type Finding, finding } from '../findings/finding.js'
import type { Voice } from '../findings/voice.js'
import { axisToJson, showShape } from '../findings/words.js'
import type { KeywordModule, LocalCheck } from '../keyword.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { shapeOf } from '../values/form.js'

export const matcherOf = memoised(shapeMatcher)

/** The length that stands against an entry of a pattern which the lengths match. */
export function lengthAt<Length>(
  pattern: ShapePattern,
  index: number,
  lengths: readonly Length[],
): Length | undefined {
  const rest = pattern.indexOf('rest')
  return lengths.at(rest >= 0 && index > rest ? index - pattern.length : index)
}

function mismatch(
  rule: Rule,
  subject: Subject,
  actual: Shape,
  expected: JsonValue[] | null,
  source: (voice: Voice) => string = () => '',
): Finding {
  return finding(rule, 'shape', subject, (voice) => ({
    says: `has shape ${showShape(actual)}, expected ${showShape(expected, voice.isPlain)}${voice.isPlain ? '' : source(voice)}`,
    expected,
    actual: actual && [...actual],
  }))
}

function computedShape(rule: Rule, expression: Expression): LocalCheck {
  return (subject) => {
    if (!subject.hasValues) return undefined
    const { value, failure } = evaluateFor(expression, 'shape', rule, subject)
    if (failure) return expressionFault(rule, 'shape', subject, failure)
    if (!value) return undefined
    const actual = shapeOf(subject)
    if (haveSameAxes(actual, value)) return undefined
    return mismatch(rule, subject, actual, [...value], (voice) => voice.origin(expression))
  }
}

function computedAxes(rule: Rule, pattern: ShapePattern): LocalCheck {
  const matches = matcherOf(pattern)
  return (subject) => {
    if (!subject.hasValues) return undefined
    const actual = shapeOf(subject)
    const expected = pattern.map(axisToJson)
    let source: ((voice: Voice) => string) | undefined
    for (const { index, expression } of rule.computedAxes ?? []) {
      const { value, failure } = evaluateFor(expression, 'count', rule, subject)
      if (failure) return expressionFault(rule, 'shape', subject, failure, `${rule.location}/shape/${index}`)
      if (value === undefined) continue
      expected[index] = value
      if (!actual || lengthAt(pattern, index, actual) !== value)
        source ??= (voice) => `, with ${value}${voice.origin(expression)}`
    }
    return source === undefined && actual && matches(actual)
      ? undefined
      : mismatch(rule, subject, actual, expected, source)
  }
}

function writtenShape(rule: Rule, pattern: ShapePattern | null): LocalCheck {
  const matches = pattern && matcherOf(pattern)
  const expected = pattern && pattern.map(axisToJson)
  return (subject) => {
    if (!subject.hasValues) return undefined
    const actual = shapeOf(subject)
    if (actual && matches ? matches(actual) : actual === pattern) return undefined
    return mismatch(rule, subject, actual, expected && [...expected])
  }
}

export const shape: KeywordModule = {
  check(rule) {
    const { shape: pattern = null, computed } = rule
    if (computed?.shape) return computedShape(rule, computed.shape)
    return pattern && rule.computedAxes ? computedAxes(rule, pattern) : writtenShape(rule, pattern)
  },
}
