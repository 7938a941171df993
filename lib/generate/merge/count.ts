import { cached } from '../../cached.js'

/** The one threshold of evidence: what so many files show is taken to be part of their format. */
export const ENOUGH_FILES = 4

const NO_FILES: readonly number[] = []

/** The samples that show something, in memory that does not grow with them. Files are known by their numbers. */
export class Count {
  samples = 0
  /** Some of their files: enough to tell whether enough remain if one is left out. */
  files = NO_FILES
  /** Of the numbers of the samples' files. */
  #sum = 0
  #sumOfSquares = 0

  add(file: number): void {
    this.samples++
    this.#sum += file
    this.#sumOfSquares += file * file
    this.#addFile(file)
  }

  absorb(other: Count): void {
    this.samples += other.samples
    this.#sum += other.#sum
    this.#sumOfSquares += other.#sumOfSquares
    for (const file of other.files) this.#addFile(file)
  }

  /** The file that has all the samples, if one does. */
  get onlyFile(): number | undefined {
    return this.files.length === 1 ? this.files[0] : undefined
  }

  /** The file that has all the samples of `whole` that are not among these, if one does. */
  onlyFileMissingFrom(whole: Count): number | undefined {
    const missing = whole.samples - this.samples
    if (missing === 0) return undefined
    const mean = (whole.#sum - this.#sum) / missing
    // Numbers are all equal if, and only if, they have no variance.
    return whole.#sumOfSquares - this.#sumOfSquares === missing * mean * mean ? mean : undefined
  }

  #addFile(file: number): void {
    if (this.files.length <= ENOUGH_FILES && !this.files.includes(file)) this.files = this.files.concat(file)
  }
}

const newCount = (): Count => new Count()

/** A count for each value that something has had. */
export class Tally<Value> extends Map<Value, Count> {
  add(value: Value, file: number): void {
    cached(this, value, newCount).add(file)
  }

  absorb(other: Tally<Value>): this {
    for (const [value, count] of other) cached(this, value, newCount).absorb(count)
    return this
  }
}

/** A count for each list of words, such as formats, that has fitted a sample. The words have commas between them. */
export class Fits extends Tally<string> {
  /** Whether more samples of this file could tell nothing, with any one file left out or none. */
  isHopeless(file: number): boolean {
    const misfits = this.get('')?.files ?? NO_FILES
    return misfits.length > 1 || misfits[0] === file
  }
}
