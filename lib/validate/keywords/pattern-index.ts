// Spares a name the patterns that cannot match it, since a generated schema may have hundreds for one group.
import { cached, memoised } from '../../cached.js'
import type { Rule } from '../rule.js'

type Patterns = NonNullable<Rule['patternMembers']>

/** Up to so many patterns, trying all is quicker. */
const FEW_PATTERNS = 8

/** Text that every match begins with. */
function literalStart(pattern: string): string {
  // An alternative, a flag or a comment may undo what stands before it.
  if (/\||\(\?(?!:)/.test(pattern)) return ''
  // The last letter is left out if a repeat could apply to it.
  return /^\^?(\w*)(?=[\w[])/.exec(pattern)?.[1] ?? ''
}

const indexOf = memoised((patterns: Patterns) => {
  const placesByStart = new Map<string, number[]>()
  patterns.forEach(({ pattern }, place) => cached(placesByStart, literalStart(pattern), () => []).push(place))
  return { placesByStart, lengths: [...new Set([...placesByStart.keys()].map(({ length }) => length))] }
})

/** Those of the patterns that may match the name, in their order. */
export function patternsFor(name: string, patterns: Patterns = []): Patterns {
  if (patterns.length <= FEW_PATTERNS) return patterns
  const { placesByStart, lengths } = indexOf(patterns)
  return lengths
    .flatMap((length) => (length <= name.length && placesByStart.get(name.slice(0, length))) || [])
    .sort((a, b) => a - b)
    .flatMap((place) => patterns[place] ?? [])
}
