const LONGEST_COMPARED = 64
const MOST_EDITS = 3

/** Edits from one word to the other, a swap of neighbours counting as one. It stops counting at `bound`. */
function editDistance(from: string, to: string, bound: number, i = 0, j = 0): number {
  while (i < from.length && from.charCodeAt(i) === to.charCodeAt(j)) {
    i++
    j++
  }
  const gap = Math.abs(from.length - i - (to.length - j))
  if (i === from.length || j === to.length || gap >= bound) return Math.min(gap, bound)
  if (bound === 1) return bound
  const isSwap = from[i] === to[j + 1] && from[i + 1] === to[j]
  const rest = Math.min(
    editDistance(from, to, bound - 1, i + 1, j + 1),
    editDistance(from, to, bound - 1, i + 1, j),
    editDistance(from, to, bound - 1, i, j + 1),
    isSwap ? editDistance(from, to, bound - 1, i + 2, j + 2) : bound,
  )
  return rest + 1
}

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined
  const sought = word.toLowerCase()
  let best: string | undefined
  let bound = Math.min(MOST_EDITS, Math.floor(word.length / 3)) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bound) continue
    const distance = editDistance(sought, candidate.toLowerCase(), bound)
    if (distance < bound) [best, bound] = [candidate, distance]
  }
  return best
}
