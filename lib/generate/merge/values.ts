import type { Format } from '../../hdf5/checks.js'
import { joinRanges, type Range } from '../keywords/range.js'
import { absorbTally, tally, type Tally } from './support.js'

/** Past this many distinct strings, they are no longer kept. */
export const MOST_DISTINCT = 32

/** The strings of one sample. */
export interface SampleTexts {
  readonly total: number
  /** Those that every string fits, the likeliest first. */
  readonly formats: readonly Format[]
  /** Every string has `://`. `unit:metre` is a URI too, but no sign of a format. */
  readonly areUrls: boolean
  readonly distinct: readonly string[] | undefined
}

/** The strings of all the samples. */
export class Texts {
  total = 0
  /** Undefined until there is a sample. */
  #formats: readonly Format[] | undefined
  areUrls = true
  distinct: Tally<string> | undefined = new Map()
  /** The likeliest format of each sample that has strings. */
  readonly fits: Tally<Format | undefined> = new Map()
  /** The files are too few, or too different, for the strings so far to be all that there are. */
  isOpenEnded = false
  /** Too few files show that the strings keep to their format. */
  isFormatDoubted = false

  get formats(): readonly Format[] {
    return this.#formats ?? []
  }

  add({ total, formats, areUrls, distinct }: SampleTexts, file: number): this {
    this.#narrow(total, formats, areUrls)
    if (total > 0) tally(this.fits, formats[0] === 'uri' && !areUrls ? undefined : formats[0], file)
    if (this.distinct) for (const text of distinct ?? []) tally(this.distinct, text, file)
    return this.#limit(distinct !== undefined)
  }

  absorb(other: Texts): this {
    this.#narrow(other.total, other.formats, other.areUrls)
    absorbTally(this.fits, other.fits)
    if (this.distinct && other.distinct) absorbTally(this.distinct, other.distinct)
    return this.#limit(other.distinct !== undefined)
  }

  #narrow(total: number, formats: readonly Format[], areUrls: boolean): void {
    this.total += total
    this.areUrls &&= areUrls
    if (this.#formats?.length !== 0)
      this.#formats = (this.#formats ?? formats).filter((it) => formats.includes(it))
  }

  #limit(areListed: boolean): this {
    if (!areListed || (this.distinct?.size ?? 0) > MOST_DISTINCT) this.distinct = undefined
    return this
  }
}

/** What is known of all the elements, or of one field of them. With neither part, nothing is. */
export interface Values {
  /** The field; empty for the elements themselves. */
  readonly path: readonly string[]
  texts?: Texts | undefined
  range?: Range | undefined
  /** Some have more than 64 bits, so there is no range. */
  hasWideNumbers?: true
}

/** A part that either side lacks is no longer known. */
export function absorbValues(into: Values, from: Values | undefined): void {
  into.texts &&= from?.texts && into.texts.absorb(from.texts)
  into.range &&= from?.range && joinRanges(into.range, from.range)
  if (from?.hasWideNumbers) into.hasWideNumbers = true
}

export function copyOfValues(values: Values): Values {
  return { ...values, texts: values.texts && new Texts().absorb(values.texts) }
}
