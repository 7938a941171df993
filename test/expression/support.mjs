import { buildSync } from 'esbuild'
import { DEFAULT_LIMITS } from '../../dist/index.js'
import { evaluate } from '../../dist/interpreter.js'
import { ROOT } from '../support/fixtures.mjs'

// No bundle of dist/ exports the parser.
const [parser] = buildSync({
  absWorkingDir: ROOT,
  entryPoints: ['lib/expression/syntax/parse.ts'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles
const { parse } = await import(`data:text/javascript,${encodeURIComponent(parser.text)}`)

export const SEED = Number(process.env.H5SCHEMA_TEST_SEED ?? 1)

export const parsed = (source) => parse(source, { maxDepth: DEFAULT_LIMITS.maxExpressionDepth })

/** Evaluates an expression that needs no file, after the trip through JSON that it must survive. */
export function outcome(source, use = 'plain', limits = {}) {
  const { expression, mistake } = parsed(source)
  if (mistake) return { mistake }
  const context = { limits: { ...DEFAULT_LIMITS, ...limits } }
  const { value, failure } = evaluate(JSON.parse(JSON.stringify(expression)), context, use)
  return failure ? { failure: failure(false).message } : { value }
}
