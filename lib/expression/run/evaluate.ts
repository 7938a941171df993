import { UnreadableError } from '../../hdf5/model.js'
import type { Context, Explain, Expression, Outcome, Results, Use } from '../types.js'
import { programOf } from './compile.js'
import { single } from './data.js'
import { excerpt, explainFailure, explainFalsehood, shown } from './explain.js'
import { factsAgainst } from './facts.js'
import { Failure } from './failure.js'
import { inPlainWords } from './plain-words.js'
import { RESULTS, Unfit } from './results.js'
import { Run } from './run.js'
import type { Value } from './values.js'

export { siteAt, siteOf } from './sites.js'

const HOLDS = { value: true }

function falsehood(expression: Expression, context: Context): Explain {
  return (isPlain) => {
    const run = new Run(context)
    const facts = factsAgainst(run, expression)
    const message = isPlain ? inPlainWords(run, facts) : explainFalsehood(run, expression.source, facts)
    return { message, index: facts.index, count: facts.count }
  }
}

function outcomeOf(expression: Expression, context: Context, use: Use): Outcome<unknown> {
  const { source } = expression
  const run = new Run(context)
  let value: Value = null
  try {
    value = programOf(expression).main(run)
    if (use !== 'assertion') return { value: RESULTS[use](run, value) }
    const verdict = single(run, value)
    if (verdict === true) return HOLDS
    if (verdict === false) return { failure: falsehood(expression, context) }
    throw new Unfit('True')
  } catch (error) {
    if (error instanceof Failure) {
      return {
        failure: (isPlain) => ({
          message: isPlain ? error.reason : explainFailure(new Run(context), source, error),
        }),
      }
    }
    if (!(error instanceof Unfit)) throw error
    return {
      failure: (isPlain) => ({
        message: `${isPlain ? 'found' : `${excerpt(source)} gives`} ${shown(new Run(context), value)}, not ${error.wanted}`,
      }),
    }
  }
}

export function evaluate<As extends Use>(
  expression: Expression,
  context: Context,
  use: As,
): Outcome<Results[As]> {
  try {
    return outcomeOf(expression, context, use) as Outcome<Results[As]>
  } catch (error) {
    // The limits can be raised past what the call stack, a string or a list can hold.
    if (error instanceof RangeError)
      throw new UnreadableError(`the expression is too large to evaluate: ${error.message}`, 'limit')
    throw error
  }
}
