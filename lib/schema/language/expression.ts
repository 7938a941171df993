import type { ParseOptions } from '../../expression/index.js'
import { type Expression, parseExpression } from '../../expression/index.js'
import { patternMistake } from './pattern.js'
import type { Site } from './site.js'

/** Parses the expression that stands at `site`, or files its mistake. */
export function readExpression(source: string, site: Site, options: ParseOptions): Expression | undefined {
  const parsed = parseExpression(source, { ...options, patternProblem: (it) => patternMistake(it, site) })
  if ('expression' in parsed) return { ...parsed.expression, location: site.location }
  const { message, suggestion, start, end } = parsed.mistake
  site.remark({ message, suggestion, within: { source, start, end } })
  return undefined
}
