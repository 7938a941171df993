// All the questions that a rule has about a subject's values.
import { cached, memoised } from '../../cached.js'
import { Recent } from '../../recent.js'
import type { DtypeRule } from '../../schema/language/dtype.js'
import { defined, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { comparisonQuestions } from './comparisons.js'
import { elementQuestions } from './element-questions.js'
import { matchDtype } from './form.js'
import { itemsQuestions } from './items.js'
import { evaluateOperands, FAILED, Operands, operandsOf } from './operands.js'
import { type Asking, failedOperand, type Question } from './question.js'
import { lengthsQuestion, listingQuestion, wholeQuestions } from './whole-questions.js'

interface Questions {
  readonly always: readonly Question[]
  /** With the question that is needed where the type alone does not decide `dtype`. */
  readonly withLengths: readonly Question[]
  readonly dtype: DtypeRule | undefined
  readonly target: Question | undefined
  readonly refersTo: Question | undefined
}

/** Questions are weighed by the length of their operands' key, and this much besides. */
const WEIGHT_OF_QUESTIONS = 1024
const KEPT_WEIGHT = 512 * WEIGHT_OF_QUESTIONS

const byOperands = new Recent<string, Questions>(KEPT_WEIGHT)

/** Stands for a rule on one field. It holds the questions if they are the same for every subject. */
interface Slot {
  questions?: Questions
}

const slotsOf = memoised<Rule, Map<string, Slot>>(() => new Map())

function ask(rule: Rule, path: readonly string[], operands: Operands): Questions {
  const asking: Asking = { rule, operands, about: { path, missing: operands.missing(rule.missingFrom) } }
  const { computed } = rule
  const hasFailed = operands.get(computed?.missing, 'missing') === FAILED
  const target = listingQuestion(asking, 'target')
  const refersTo = listingQuestion(asking, 'refersTo')
  const always = [
    ...(computed?.missing && hasFailed
      ? [failedOperand(asking, rule, 'missing', [computed.missing, 'missing'])]
      : []),
    ...elementQuestions(asking),
    ...comparisonQuestions(asking),
    ...itemsQuestions(asking),
    ...wholeQuestions(asking),
    ...defined([target, refersTo]),
  ]
  const wanted = rule.dtype ?? operands.get(computed?.dtype, 'dtype')
  const dtype = wanted === FAILED ? undefined : wanted
  const withLengths = dtype ? [lengthsQuestion(asking, dtype), ...always] : always
  return { always, withLengths, dtype, target, refersTo }
}

/** If so, its questions are made for each subject, which may throw `UnreadableError`. */
export function hasOperands(rule: Rule): boolean {
  return operandsOf(rule).length > 0
}

export function questionsFor(rule: Rule, subject: Subject): Questions {
  const { fieldPath } = subject
  const field = fieldPath.length === 0 ? '' : JSON.stringify(fieldPath)
  const slot = cached(slotsOf(rule), field, () => ({}))
  if (slot.questions) return slot.questions
  if (!hasOperands(rule)) return (slot.questions = ask(rule, fieldPath, Operands.NONE))
  return cached(subject.whole.memory<Slot, Questions>(), slot, () => {
    const operands = evaluateOperands(operandsOf(rule), rule, subject)
    const key = `${rule.id} ${field} ${operands.key}`
    return (
      byOperands.get(key) ??
      byOperands.set(key, ask(rule, fieldPath, operands), WEIGHT_OF_QUESTIONS + key.length)
    )
  })
}

export function questionsOf(rule: Rule, subject: Subject): readonly Question[] {
  const { always, withLengths, dtype } = questionsFor(rule, subject)
  return matchDtype(dtype, subject) === 'lengths' ? withLengths : always
}
