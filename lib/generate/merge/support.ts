import { cached } from '../../cached.js'

/** Shared, and never added to. */
const NO_RUNS: number[] = []

/** The samples that show something, counted by file. Files are numbered in the order of reading. */
export class Support {
  samples = 0
  /** Three numbers for each run of files with equal counts: its first file, its length, and that count. */
  #runs = NO_RUNS
  #isInOrder = true
  #lastFile = -1
  /** The samples of `#lastFile` that are in no run yet. */
  #pending = 0

  add(file: number): void {
    if (file !== this.#lastFile) this.#flush()
    this.#lastFile = file
    this.#pending++
    this.samples++
  }

  absorb(other: Support): void {
    const runs = other.#runs
    for (let at = 0; at < runs.length; at += 3)
      this.#append(runs[at] ?? 0, runs[at + 1] ?? 0, runs[at + 2] ?? 0)
    if (other.#pending > 0) this.#append(other.#lastFile, 1, other.#pending)
    this.samples += other.samples
  }

  /** Whether the latest sample came from this file. */
  endsIn(file: number): boolean {
    return this.#lastFile === file
  }

  /** How many files have a sample. */
  get files(): number {
    const runs = this.#orderedRuns()
    let files = 0
    for (let at = 1; at < runs.length; at += 3) files += runs[at] ?? 0
    return files
  }

  /** The file that has all the samples, if one does. */
  get soleFile(): number | undefined {
    const runs = this.#orderedRuns()
    return runs.length === 3 && runs[1] === 1 ? runs[0] : undefined
  }

  /** Text that is equal for equal counts in every file. */
  get key(): string {
    return this.#orderedRuns().join()
  }

  countIn(file: number): number {
    const runs = this.#orderedRuns()
    for (let at = 0; at < runs.length; at += 3) {
      const offset = file - (runs[at] ?? 0)
      if (offset >= 0 && offset < (runs[at + 1] ?? 0)) return runs[at + 2] ?? 0
    }
    return 0
  }

  /** The count of each file that has a sample. */
  counts(): Map<number, number> {
    this.#flush()
    const counts = new Map<number, number>()
    for (let at = 0; at < this.#runs.length; at += 3) {
      const [first = 0, length = 0, count = 0] = this.#runs.slice(at, at + 3)
      for (let file = first; file < first + length; file++) counts.set(file, (counts.get(file) ?? 0) + count)
    }
    return counts
  }

  #orderedRuns(): readonly number[] {
    this.#flush()
    if (this.#isInOrder) return this.#runs
    const counts = [...this.counts()].sort(([a], [b]) => a - b)
    this.#runs = NO_RUNS
    this.#isInOrder = true
    for (const [file, count] of counts) this.#append(file, 1, count)
    return this.#runs
  }

  #flush(): void {
    if (this.#pending > 0) this.#append(this.#lastFile, 1, this.#pending)
    this.#pending = 0
  }

  #append(first: number, length: number, count: number): void {
    const runs = this.#runs
    // Most have one run for good, and a `push` would reserve room for many.
    if (runs.length === 0) return void (this.#runs = [first, length, count])
    const last = runs.length - 3
    const lastLength = runs[last + 1] ?? 0
    const next = (runs[last] ?? 0) + lastLength
    if (first < next) this.#isInOrder = false
    if (first === next && runs[last + 2] === count) runs[last + 1] = lastLength + length
    else runs.push(first, length, count)
  }
}

/** The support of each value that something has had. */
export type Tally<Value> = Map<Value, Support>

const newSupport = (): Support => new Support()

export function tally<Value>(into: Tally<Value>, value: Value, file: number): void {
  cached(into, value, newSupport).add(file)
}

export function absorbTally<Value>(into: Tally<Value>, from: Tally<Value>): Tally<Value> {
  for (const [value, support] of from) cached(into, value, newSupport).absorb(support)
  return into
}

export function supportOf(parts: Iterable<Support>): Support {
  const all = new Support()
  for (const part of parts) all.absorb(part)
  return all
}
