import type { Finding, Findings } from './finding.js'
import { FOR_AUTHORS } from './voice.js'

/** These tell that a branch was meant for something else, not that the right branch has a fault. */
const DISTANCES: Partial<Record<Finding['keyword'], number>> = {
  false: 4,
  type: 3,
  link: 3,
  const: 2,
  required: 1,
  dtype: 1,
}
const OTHER_RANK = 1

const deepestCauses = new WeakMap<Finding, Finding>()

/** The end of the chain of first causes. */
export function deepestCause(found: Finding): Finding {
  let cause = found
  for (let next; (next = deepestCauses.get(cause) ?? cause.causes?.[0]) && next !== cause;) cause = next
  deepestCauses.set(found, cause)
  return cause
}

function isOfOtherRank({ keyword, word }: Finding): boolean {
  if (keyword !== 'shape') return false
  const { expected, actual } = word(FOR_AUTHORS)
  if (!Array.isArray(expected) || !Array.isArray(actual)) return false
  return expected.length !== actual.length && !expected.includes('...')
}

function distance(findings: Findings): number {
  if (!findings[0]) return Infinity
  const cause = deepestCause(findings[0])
  const telling = isOfOtherRank(cause) ? OTHER_RANK : (DISTANCES[cause.keyword] ?? 0)
  return -5 * cause.subject.place.depth + telling + Math.min(findings.length, 99) / 100
}

/** Orders failed branches: the one that got deepest, with the fewest and least telling faults, comes first. */
export function closestFirst<Branch extends { findings: Findings }>(branches: readonly Branch[]): Branch[] {
  return branches.toSorted((left, right) => distance(left.findings) - distance(right.findings) || 0)
}
