// A bound or `const` that differs from element to element: `$each` and `$run`.
import type { Expression } from '../../expression/index.js'
import type { Check, CheckResult, Relation, Value } from '../../hdf5/checks.js'
import { expressionFault } from '../expressions.js'
import { type Finding, finding, type Findings, NONE } from '../findings/finding.js'
import { FOR_AUTHORS, inOneLine } from '../findings/voice.js'
import { showValue, valueToJson } from '../findings/words.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { COMPARISONS } from './elements.js'
import { FAILED } from './operands.js'
import { BOUNDS } from './per-element.js'
import { type Asking, failedOperand, type Question, wordFailure } from './question.js'

const RELATIONS = {
  const: '=',
  minimum: '>=',
  maximum: '<=',
  exclusiveMinimum: '>',
  exclusiveMaximum: '<',
} satisfies Record<string, Relation>

type Keyword = keyof typeof RELATIONS

const isNumber = (value: Value): boolean => 'number' in value && value.number !== 'NaN'

function complaint(keyword: Keyword, value: Value, other: Value | undefined, source: string): string {
  const counterpart = source.slice(1) || ' its counterpart'
  if (!other) return `lies in a sequence of another length than${counterpart}`
  if (keyword === 'const' && 'other' in value && 'other' in other && value.other === other.other)
    return value.other === 'reference'
      ? 'is a reference, which "$each" cannot compare'
      : `differs from${counterpart}`
  const areAlike =
    (isNumber(value) && isNumber(other)) || (keyword === 'const' && 'text' in value && 'text' in other)
  // A float32 0.1 is shown like a float64 one.
  const looksEqual = areAlike && !keyword.startsWith('exclusive') && showValue(value) === showValue(other)
  const remark = looksEqual ? ', since the two are stored with different precision' : ''
  return `${areAlike ? COMPARISONS[keyword] : 'cannot be compared with'} ${showValue(other)}${source}${remark}`
}

/** The fault of a keyword whose runs cannot be made of the offsets that it was given. */
export function offsetFaults(
  rule: Rule,
  keyword: Finding['keyword'],
  expression: Expression | undefined,
  subject: Subject,
  { badOffsets }: CheckResult,
): Findings {
  if (badOffsets === undefined) return NONE
  return [
    expressionFault(rule, keyword, subject, (isPlain) => ({
      message: isPlain
        ? `the offsets ${badOffsets}`
        : `the offsets${FOR_AUTHORS.origin(expression)}, ${badOffsets}`,
    })),
  ]
}

function comparison(
  asking: Asking,
  keyword: Keyword,
  expression: Expression,
  use: 'each' | 'runs',
): Question[] {
  const { rule, operands, about } = asking
  const operand = operands.get(expression, use)
  if (operand === undefined) return []
  if (operand === FAILED) return [failedOperand(asking, rule, keyword, [expression, use])]
  const compared = use === 'each' && typeof operand === 'object' ? { each: operand } : { runs: operand }
  const check: Check = { ...about, kind: 'compare', relation: RELATIONS[keyword], ...compared }
  const source =
    use === 'each'
      ? `, the value of ${inOneLine(expression)} there`
      : `, the number of its run by ${inOneLine(expression)}`
  const judge: Question['judge'] = ([result], subject) => {
    if (!result?.first) return result ? offsetFaults(rule, keyword, expression, subject, result) : NONE
    const { first, failures } = result
    return [
      finding(rule, keyword, subject, (voice) => ({
        expected: first.other && valueToJson(first.other),
        ...wordFailure(
          first,
          failures,
          voice,
          complaint(keyword, first.value, first.other, voice.isPlain ? '' : source),
        ),
      })),
    ]
  }
  return [{ checks: [check], judge }]
}

export function comparisonQuestions(asking: Asking): Question[] {
  const { each, run } = asking.rule
  return (['const', ...BOUNDS] as const).flatMap((keyword) => {
    const expression = each?.[keyword] ?? run?.[keyword]
    return expression ? comparison(asking, keyword, expression, each?.[keyword] ? 'each' : 'runs') : []
  })
}
