// An expression waits for its scan. But where one member of a group after another is scanned in the same way, the
// scans of the next ones can run on other threads meanwhile.
import { cached } from '../cached.js'
import type { CheckResult } from './checks.js'
import type { Program } from './compiled.js'
import type { Hdf5File } from './file.js'
import { type ObjectId, UnreadableError } from './model.js'

/** Waking a thread costs as much as a small scan, so scans are begun several at a time. */
const LARGEST_BATCH = 16
/** Wrong guesses may outnumber right ones by so many. */
const PATIENCE = 8

type Finish = () => CheckResult[] | undefined

export class Lookahead {
  /** For each group, the member that follows each. */
  readonly #successors = new Map<ObjectId, Map<ObjectId, ObjectId | undefined>>()
  /** Scans by the program of `#habit`, in the order of its group. A scan that would not pay is not begun. */
  readonly #guesses = new Map<ObjectId, Finish | undefined>()
  #habit: { group: ObjectId; program: Program; repeats: number } | undefined
  #credit = PATIENCE

  constructor(private readonly file: Hdf5File) {}

  /** Gives what `Hdf5File.scan` would, for a dataset in that group. */
  scan(group: ObjectId, id: ObjectId, program: Program): CheckResult[] {
    const habit = this.#habit?.group === group && this.#habit.program === program ? this.#habit : undefined
    const finish = this.#takeUpTo(habit && id)
    this.#habit = { group, program, repeats: habit ? habit.repeats + 1 : 0 }
    const batch = Math.min(this.#habit.repeats, this.#credit, LARGEST_BATCH)
    if (2 * this.#guesses.size <= batch)
      this.#guess(group, [...this.#guesses.keys()].at(-1) ?? id, batch, program)
    return finish?.() ?? this.file.scan(id, undefined, program)
  }

  /** The guesses before this member were wrong, and so are all if it has none. */
  #takeUpTo(wanted: ObjectId | undefined): Finish | undefined {
    for (const [id, finish] of this.#guesses) {
      this.#guesses.delete(id)
      if (finish) this.#credit += id === wanted ? 1 : -1
      if (id === wanted) return finish
      finish?.()
    }
    return undefined
  }

  #guess(group: ObjectId, after: ObjectId, count: number, program: Program): void {
    const { file } = this
    try {
      for (let left = count, last = after; left > 0; left--) {
        const id = this.#successorsIn(group).get(last)
        if (id === undefined || this.#guesses.has(id)) return
        this.#guesses.set(id, file.object(id).kind === 'dataset' ? file.beginScan(id, program) : undefined)
        last = id
      }
    } catch (error) {
      // Whoever needs that member learns why.
      if (!(error instanceof UnreadableError)) throw error
    }
  }

  #successorsIn(group: ObjectId): ReadonlyMap<ObjectId, ObjectId | undefined> {
    return cached(this.#successors, group, () => {
      const ids = this.file.links(group).flatMap(({ kind, target }) => (kind === 'hard' ? target : []))
      return new Map(ids.map((id, index) => [id, ids[index + 1]]))
    })
  }
}
