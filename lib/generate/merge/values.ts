// What is known of the elements of some samples.
import type { Format, Summary } from '../../hdf5/checks.js'
import type { Numeric } from '../draft.js'
import { Bounds } from './bounds.js'
import { Fits, Tally } from './count.js'

/** Past this many distinct strings, they are no longer kept. */
export const MOST_DISTINCT = 32

export const NON_FINITE: readonly string[] = ['NaN', '-Infinity', 'Infinity']

export class Texts {
  total = 0
  readonly formats = new Fits()
  distinct: Tally<string> | undefined = new Tally()

  add(
    total: number,
    formats: readonly Format[],
    distinct: readonly string[] | undefined,
    file: number,
  ): void {
    this.total += total
    if (total > 0) this.formats.add(formats.join(), file)
    for (const text of distinct ?? []) this.distinct?.add(text, file)
    if (!distinct || (this.distinct?.size ?? 0) > MOST_DISTINCT) this.distinct = undefined
  }

  absorb(other: Texts): this {
    this.total += other.total
    this.formats.absorb(other.formats)
    this.distinct &&= other.distinct && this.distinct.absorb(other.distinct)
    if ((this.distinct?.size ?? 0) > MOST_DISTINCT) this.distinct = undefined
    return this
  }
}

/** A number among the large 64-bit integers becomes a bigint, so that it is written with exact digits. */
function parseBound(text: string, isFloat: boolean): Numeric {
  const number = Number(text) || 0
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || Math.abs(number) > 2 ** 64) return number
  return BigInt(isFloat ? number : text)
}

/** Its bounds are those of the finite numbers. */
export class Range extends Bounds<Numeric> {
  readonly nonFinite = new Tally<string>()
  hasFloats = false

  add(summary: Summary, isFloat: boolean, file: number): void {
    const { min, max, nan, negativeInfinity, positiveInfinity } = summary
    for (const bound of [min, max]) if (bound !== undefined) this.include(parseBound(bound, isFloat), file)
    const areSeen = [nan, negativeInfinity, positiveInfinity]
    for (const name of NON_FINITE.filter((_, index) => areSeen[index])) this.nonFinite.add(name, file)
    this.hasFloats ||= isFloat
  }

  absorb(other: Range): this {
    this.absorbBounds(other)
    this.nonFinite.absorb(other.nonFinite)
    this.hasFloats ||= other.hasFloats
    return this
  }
}

/** All the elements, or one field of them. A part is undefined unless every sample has added to it. */
export interface Values {
  /** The field; empty for the elements themselves. */
  readonly path: readonly string[]
  texts?: Texts | undefined
  range?: Range | undefined
}
