// The entries of `{"$file": …}`.
import { memoised } from '../../cached.js'
import type { Predicate } from '../../hdf5/checks.js'
import { compileVocabulary, textMatcher } from '../../hdf5/compiled.js'
import type { Vocabulary } from '../../schema/graph.js'
import { nearest } from '../../text/nearest.js'

export const isListed = memoised(({ entries }: Vocabulary): Predicate => ({
  op: 'listed',
  vocabulary: compileVocabulary(entries),
}))

const matcherOf = memoised((vocabulary: Vocabulary) => textMatcher(isListed(vocabulary)))

export function hasEntry(vocabulary: Vocabulary, text: string): boolean {
  return matcherOf(vocabulary)(text, 0)
}

/** One at a time, since a list of them all would take many times the memory of the text. */
function* entriesOf({ entries }: Vocabulary): Generator<string> {
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = entries.indexOf('\n', start)
    yield entries.slice(start, end < 0 ? undefined : end)
  }
}

export function nearestEntry(vocabulary: Vocabulary, text: string): string | undefined {
  return nearest(text, entriesOf(vocabulary))
}
