// Expressions: a subset of Python over objects that behave as in h5py. The parser and the interpreter are
// loaded only if a schema has an expression.
import type { Hdf5File } from '../hdf5/file.js'
import type { ObjectId } from '../hdf5/model.js'
import { DEFAULT_LIMITS } from '../limits.js'
import { printable } from '../text/printable.js'
import type * as Interpreter from './run/evaluate.js'
import type { Span } from './syntax/tree.js'
import type { Context, Expression, Outcome, Parsed, ParseOptions, Results, Site, Use } from './types.js'

export type * from './types.js'

let loaded: typeof Interpreter | undefined

function interpreter(): typeof Interpreter {
  return (loaded ??= require('./run/evaluate.js') as typeof Interpreter)
}

export function parseExpression(source: string, options: ParseOptions): Parsed {
  return (require('./syntax/parse.js') as typeof import('./syntax/parse.js')).parse(source, options)
}

/** For an expression of our own, in which a mistake is a bug. */
export function parseOwnExpression(source: string): Expression {
  const parsed = parseExpression(source, { maxDepth: DEFAULT_LIMITS.maxExpressionDepth })
  if ('mistake' in parsed) throw new Error(`${parsed.mistake.message} in ${source}`)
  return parsed.expression
}

/** Throws `UnreadableError` for what cannot be read, and past a limit. */
export function evaluate<As extends Use>(
  expression: Expression,
  context: Context,
  use: As,
): Outcome<Results[As]> {
  return interpreter().evaluate(expression, context, use)
}

/** The object at a path from the file's root, if there is one. */
export function siteAt(file: Hdf5File, path = '/'): Site | undefined {
  return interpreter().siteAt(file, path)
}

/** An object with no parent, as the target of a reference is. */
export function siteOf(file: Hdf5File, id: ObjectId, name = ''): Site {
  return interpreter().siteOf(file, id, name)
}

/** Two lines: the text around a span, and carets beneath it. */
export function pointAt(source: string, { start, end }: Span): [string, string] {
  const margin = 40
  const show = (from: number, to: number): string => printable(source.slice(from, to).replace(/\s/g, ' '))
  const before = `${start > margin ? '…' : ''}${show(Math.max(0, start - margin), start)}`
  const stop = Math.min(end, start + margin)
  const marked = show(start, stop)
  const after = `${show(stop, stop + margin)}${stop + margin < source.length ? '…' : ''}`
  return [before + marked + after, ' '.repeat([...before].length) + '^'.repeat([...marked].length || 1)]
}
