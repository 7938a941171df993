import { memoised } from '../../cached.js'
import { UnreadableError } from '../../hdf5/model.js'
import type { Context, Expression, Outcome, Results, Use } from '../types.js'
import { Program } from './compile.js'
import { single } from './data.js'
import { excerpt, explainFailure, explainFalsehood, shown } from './explain.js'
import { Failure } from './failure.js'
import { RESULTS, Unfit } from './results.js'
import { Run } from './run.js'
import type { Value } from './values.js'

export { siteAt, siteOf } from './sites.js'

const HOLDS = { value: true }

const programOf = memoised((expression: Expression) => new Program(expression))

function outcomeOf(expression: Expression, context: Context, use: Use): Outcome<unknown> {
  const { source, tree } = expression
  const program = programOf(expression)
  const run = new Run(context)
  let value: Value = null
  try {
    value = program.main(run)
    if (use !== 'assertion') return { value: RESULTS[use](run, value) }
    const verdict = single(run, value)
    if (verdict === true) return HOLDS
    if (verdict === false) return { failure: () => explainFalsehood(new Run(context), source, tree, program) }
    throw new Unfit('True')
  } catch (error) {
    if (error instanceof Failure) return { failure: () => explainFailure(new Run(context), source, error) }
    if (!(error instanceof Unfit)) throw error
    return {
      failure: () => `${excerpt(source)} gives ${shown(new Run(context), value)}, not ${error.wanted}`,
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
