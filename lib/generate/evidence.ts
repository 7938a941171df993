import { type Count, ENOUGH_FILES, type Fits, type Tally } from './merge/count.js'
import type { InferenceOptions } from './options.js'

/** The files that a schema is made from: all that were read, or all but one. It tells what they show. */
export class Evidence {
  constructor(
    readonly options: InferenceOptions,
    readonly files: number,
    /** Whatever all samples agree on is claimed, however few they are. */
    readonly isLiteral: boolean,
    readonly leftOut?: number,
  ) {}

  without(file: number): Evidence {
    return new Evidence(this.options, this.files - 1, this.isLiteral, file)
  }

  literally(): Evidence {
    return new Evidence(this.options, this.files, true, this.leftOut)
  }

  has(count: Count): boolean {
    return this.#filesOf(count) > 0
  }

  /** Whether enough files have these samples, or all do if there are fewer. */
  isFirm(count: Count): boolean {
    return this.isLiteral || this.#filesOf(count) >= Math.min(ENOUGH_FILES, this.files)
  }

  /** Whether each sample of `whole` is one of `part` too. */
  isAlways(part: Count, whole: Count): boolean {
    if (part.samples === whole.samples) return true
    return this.leftOut !== undefined && part.onlyFileMissingFrom(whole) === this.leftOut
  }

  values<Value>(tally: Tally<Value>): Value[] {
    const values: Value[] = []
    tally.forEach((count, value) => this.has(count) && values.push(value))
    return values
  }

  /** The first of the words that fit every sample. */
  bestFit(fits: Fits): string | undefined {
    const [first = [], ...others] = this.values(fits).map((words) => words.split(','))
    return first.find((word) => word !== '' && others.every((words) => words.includes(word)))
  }

  #filesOf({ files }: Count): number {
    return files.length - Number(this.leftOut !== undefined && files.includes(this.leftOut))
  }
}
