// How a keyword evaluates an expression for its subject.
import { cached } from '../cached.js'
import type { Explain } from '../expression/index.js'
import { evaluate, type Expression, type Outcome, type Results, type Use } from '../expression/index.js'
import type { Constant } from '../hdf5/checks.js'
import { UnreadableError } from '../hdf5/model.js'
import type { Template } from '../schema/graph.js'
import type { MissingValues } from './context.js'
import { SubjectContext } from './context.js'
import { type Finding, finding, UnreadableInExpression } from './findings/finding.js'
import { PLAIN, FOR_AUTHORS } from './findings/voice.js'
import { onSameSubject, type Rule } from './rule.js'
import type { Subject } from './subject.js'

const NOTHING_MISSING: readonly Rule[] = []

const missingValues: MissingValues = (rule, subject) => missingOf(rule, subject).value

/** Evaluates anew. It throws `UnreadableError` for what cannot be read, and past a limit. */
export function evaluateOnce<As extends Use>(
  expression: Expression,
  use: As,
  rule: Rule,
  subject: Subject,
): Outcome<Results[As]> {
  try {
    return evaluate(
      expression,
      new SubjectContext(expression, rule, subject, use === 'missing' ? undefined : missingValues),
      use,
    )
  } catch (error) {
    throw error instanceof UnreadableError ? new UnreadableInExpression(error, expression) : error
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

/** The outcome of an expression whose value its keyword cannot take. */
export function failing(why: string, expression: Expression): Outcome<never> {
  return { failure: (isPlain) => ({ message: why + (isPlain ? PLAIN : FOR_AUTHORS).origin(expression) }) }
}

/** The fault of a keyword whose expression has no value that it can take. */
export function expressionFault(
  rule: Rule,
  keyword: Finding['keyword'],
  subject: Subject,
  failure: Explain,
  schemaPath?: string,
): Finding {
  return finding(rule, keyword, subject, ({ isPlain }) => ({ ...failure(isPlain), schemaPath }))
}

/** The text of `found`, for a finding on the subject of that rule or beneath it. Nothing if a part has no value. */
export function fillIn(template: Template, rule: Rule, found: Subject): string | undefined {
  let subject = found.whole
  while (subject.outer && !subject.entries.some((entry) => onSameSubject(entry).includes(rule)))
    subject = subject.outer.whole
  try {
    const parts = template.map((part) =>
      typeof part === 'string' ? part : evaluateOnce(part, 'shown', rule, subject).value,
    )
    return parts.includes(undefined) ? undefined : parts.join('')
  } catch (error) {
    if (error instanceof UnreadableError) return undefined
    throw error
  }
}
