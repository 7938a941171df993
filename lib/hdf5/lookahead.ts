// An expression waits for its scan. But where one member of a group after another is scanned in the same way, the
// next one's scan can run on another thread meanwhile.
import { cached } from '../cached.js'
import type { CheckResult } from './checks.js'
import type { Program } from './compiled.js'
import type { Hdf5File } from './file.js'
import { type ObjectId, UnreadableError } from './model.js'

/** Wrong guesses may outnumber right ones by so many. */
const PATIENCE = 8

interface Guess {
  readonly id: ObjectId
  readonly program: Program
  readonly finish: () => CheckResult[] | undefined
}

export class Lookahead {
  /** For each group, the member that follows each. */
  readonly #successors = new Map<ObjectId, Map<ObjectId, ObjectId | undefined>>()
  #last: { group: ObjectId; program: Program } | undefined
  #guess: Guess | undefined
  #credit = PATIENCE

  constructor(private readonly file: Hdf5File) {}

  /** Gives what `Hdf5File.scan` would, for a dataset in that group. */
  scan(group: ObjectId, id: ObjectId, program: Program): CheckResult[] {
    const guess = this.#guess
    const isRight = guess?.id === id && guess.program === program
    if (guess) this.#credit += isRight ? 1 : -1
    const isHabit = this.#credit > 0 && this.#last?.group === group && this.#last.program === program
    this.#last = { group, program }
    this.#guess = isHabit ? this.#beginAfter(group, id, program) : undefined
    const results = guess?.finish()
    return isRight && results ? results : this.file.scan(id, undefined, program)
  }

  #beginAfter(group: ObjectId, previous: ObjectId, program: Program): Guess | undefined {
    try {
      const id = cached(this.#successors, group, () => {
        const ids = this.file.links(group).flatMap(({ kind, target }) => (kind === 'hard' ? target : []))
        return new Map(ids.map((each, index) => [each, ids[index + 1]]))
      }).get(previous)
      if (id === undefined || this.file.object(id).kind !== 'dataset') return undefined
      const finish = this.file.beginScan(id, program)
      return finish && { id, program, finish }
    } catch (error) {
      // Whoever needs that member learns why.
      if (error instanceof UnreadableError) return undefined
      throw error
    }
  }
}
