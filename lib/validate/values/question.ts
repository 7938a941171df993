import type { Check, CheckResult, Constant } from '../../hdf5/checks.js'
import { showIndex } from '../../text/printable.js'
import { expressionFault } from '../expressions.js'
import { type Finding, type Findings, NONE, type Wording } from '../findings/finding.js'
import type { Voice } from '../findings/voice.js'
import { indexOf, showValue, valueToJson } from '../findings/words.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { evaluateOperand, type Operand, type Operands } from './operands.js'

/** What one keyword asks of the values, and what it makes of the answers. */
export interface Question {
  readonly checks: readonly Check[]
  /** `results` are in the order of `checks`, and all could be read. */
  readonly judge: (results: readonly CheckResult[], subject: Subject) => Findings
}

/** All that a rule's questions are made from. They serve every subject for which it is the same. */
export interface Asking {
  readonly rule: Rule
  readonly operands: Operands
  /** What each check is about: the field, and which of its values are skipped. */
  readonly about: { readonly path: readonly string[]; readonly missing: readonly Constant[] }
}

export type Failure = NonNullable<CheckResult['first']>

/** `412.5 at [1042, 2] is above the maximum 350 (and 16 more)`, with the fields that go with it. */
export function wordFailure(first: Failure, count: number, voice: Voice, complaint: string): Wording {
  const index = indexOf(first)
  const value = showValue(first.value) + showIndex(index)
  return {
    message: (complaint === '' ? `found ${value}` : `${value} ${complaint}`) + voice.andMore(count),
    actual: valueToJson(first.value),
    index,
    count,
  }
}

/** For a keyword of `owner` whose operand has no value that it can take. That fails without reading any. */
export function failedOperand(
  { rule }: Asking,
  owner: Rule,
  keyword: Finding['keyword'],
  operand: Operand,
): Question {
  return {
    checks: [],
    judge(_, subject) {
      const { failure } = evaluateOperand(operand, rule, subject)
      return failure ? [expressionFault(owner, keyword, subject, failure)] : NONE
    },
  }
}
