// How a keyword evaluates an expression for its subject.
import { cached } from '../cached.js'
import { evaluate, type Expression, type Outcome, type Results, type Use } from '../expression/index.js'
import type { Constant } from '../hdf5/checks.js'
import { UnreadableError } from '../hdf5/model.js'
import { shorten } from '../text/printable.js'
import { type Finding, finding, UnreadableInExpression } from './findings/finding.js'
import type { Rule } from './rule.js'
import type { Subject } from './subject.js'

const NOTHING_MISSING: readonly Rule[] = []

const inOneLine = ({ source }: Expression): string => shorten(source.trim().replace(/\s*\n\s*/g, ' '), 200)

/** Evaluates anew. It throws `UnreadableError` for what cannot be read, and past a limit. */
export function evaluateOnce<As extends Use>(
  expression: Expression,
  use: As,
  rule: Rule,
  subject: Subject,
): Outcome<Results[As]> {
  const { place, attribute } = subject
  const { file, limits, root } = place.source
  // Under `fields`, `self` is the whole data, to which the `missing` of one field does not apply.
  const skips = rule.missingFrom && use !== 'missing' && subject.whole === subject && subject.hasValues
  const missing = skips ? missingOf(rule, subject).value : undefined
  try {
    return evaluate(expression, { file, limits, root, site: place, attribute, missing }, use)
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error
    const message = `${inOneLine(expression)} cannot be evaluated: ${error.message}`
    throw new UnreadableInExpression(message, error.reason, expression.location)
  }
}

/** Evaluates once for each subject, however often it is asked. */
export function evaluateFor<As extends Use>(
  expression: Expression,
  use: As,
  rule: Rule,
  subject: Subject,
): Outcome<Results[As]> {
  const memory = subject.whole.memory<readonly Rule[], Map<Expression, Outcome<Results[As]>>>()
  const skipping = use === 'missing' || subject.whole !== subject ? undefined : rule.missingFrom
  const outcomes = cached(memory, skipping ?? NOTHING_MISSING, () => new Map())
  return cached(outcomes, expression, () => evaluateOnce(expression, use, rule, subject))
}

/** All the values that a rule skips on a subject: those of its own `missing`, and of each above it. */
export function missingOf(
  { missingFrom = NOTHING_MISSING }: Rule,
  subject: Subject,
): Outcome<readonly Constant[]> {
  let values: readonly Constant[] = []
  for (const holder of missingFrom) {
    const expression = holder.computed?.missing
    const outcome = expression
      ? evaluateFor(expression, 'missing', holder, subject)
      : { value: holder.missing }
    if (outcome.failure) return outcome
    values = values.concat(outcome.value ?? [])
  }
  return { value: values }
}

/** The fault of a keyword whose expression has no value that it can take. */
export function expressionFault(
  rule: Rule,
  keyword: Finding['keyword'],
  subject: Subject,
  failure: () => string,
  schemaPath?: string,
): Finding {
  return finding(rule, keyword, subject, () => ({ message: failure(), schemaPath }))
}

/** `, the value of len(parent['x'])`: where an expected value came from, if it was computed. */
export function origin(expression: Expression | undefined): string {
  return expression ? `, the value of ${inOneLine(expression)}` : ''
}
