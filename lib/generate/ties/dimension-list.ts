import { cached } from '../../cached.js'
import type { Candidate, Dimension } from './candidates.js'
import type { Series } from './measures.js'

/** An axis is compared with so many dimensions, which keeps the time linear in a scope of thousands. */
const MOST_RIVALS = 200

/** The dimensions found so far in one scope, which can be looked up by their lengths. */
export class DimensionList {
  readonly all: Dimension[] = []
  /** Places in `all`. */
  readonly #byLength = new Map<number, Set<number>>()
  /** A mark for each of the latest dimensions, used afresh by each search. */
  readonly #isFound = new Uint8Array(MOST_RIVALS)

  begin(candidate: Candidate, lengths: Series): void {
    const count = this.all.push({ candidates: [candidate], lengths, varies: candidate.column.varies })
    this.#enter(count - 1, lengths)
  }

  join(dimension: Dimension, candidate: Candidate, lengths: Series): void {
    dimension.candidates.push(candidate)
    for (const [visit, length] of lengths) dimension.lengths.set(visit, length)
    this.#enter(this.all.lastIndexOf(dimension), lengths)
  }

  /** Those of the latest dimensions that have had one of these lengths, in the order of their finding. */
  sharing(lengths: ReadonlySet<number>): Dimension[] {
    const first = Math.max(0, this.all.length - MOST_RIVALS)
    const isFound = this.#isFound.fill(0)
    for (const length of lengths) {
      const places = this.#byLength.get(length)
      for (const place of places ?? []) {
        if (place >= first) isFound[place - first] = 1
        else places?.delete(place)
      }
    }
    const found: Dimension[] = []
    for (let at = isFound.indexOf(1); at >= 0; at = isFound.indexOf(1, at + 1))
      found.push(this.all[first + at] as Dimension)
    return found
  }

  #enter(place: number, lengths: Series): void {
    for (const length of lengths.values()) cached(this.#byLength, length, () => new Set()).add(place)
  }
}
