import type { Summary } from '../../hdf5/checks.js'
import type { Draft, Numeric } from '../draft.js'

/** A `code` is the number that an enum or a boolean is stored as. */
export type NumberKind = 'integer' | 'float' | 'code'

export interface Range {
  /** Of the finite numbers; both are undefined if there were none. */
  readonly minimum: Numeric | undefined
  readonly maximum: Numeric | undefined
  /** Those of `NON_FINITE` that were seen. */
  readonly nonFinite: readonly string[]
  readonly hasFloats: boolean
  /** Codes widen the bounds that a schema has, but are no reason to write any. */
  readonly hasCodes: boolean
  /** The file that alone has the least number, and the one that alone has the greatest. */
  readonly minimumIn: number | undefined
  readonly maximumIn: number | undefined
}

export const NON_FINITE: readonly string[] = ['NaN', '-Infinity', 'Infinity']

/** A number among the large 64-bit integers becomes a bigint, so that it is written with exact digits. */
function parseBound(text: string | undefined, isFloat: boolean): Numeric | undefined {
  if (text === undefined) return undefined
  const number = Number(text) || 0
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || Math.abs(number) > 2 ** 64) return number
  return BigInt(isFloat ? number : text)
}

export function rangeOf(summary: Summary, kind: NumberKind, file: number): Range {
  const isFloat = kind === 'float'
  const seen = [summary.nan, summary.negativeInfinity, summary.positiveInfinity]
  return {
    minimum: parseBound(summary.min, isFloat),
    maximum: parseBound(summary.max, isFloat),
    nonFinite: NON_FINITE.filter((_, index) => seen[index]),
    hasFloats: isFloat,
    hasCodes: kind === 'code',
    minimumIn: file,
    maximumIn: file,
  }
}

export function least(a: Numeric | undefined, b: Numeric | undefined): Numeric | undefined {
  return a === undefined || (b !== undefined && b < a) ? b : a
}

export function greatest(a: Numeric | undefined, b: Numeric | undefined): Numeric | undefined {
  return a === undefined || (b !== undefined && b > a) ? b : a
}

export function joinRanges(a: Range, b: Range): Range {
  const bounds = { minimum: least(a.minimum, b.minimum), maximum: greatest(a.maximum, b.maximum) }
  const soleFile = (bound: 'minimum' | 'maximum'): number | undefined => {
    const files = [a, b].filter((it) => it[bound] === bounds[bound]).map((it) => it[`${bound}In`])
    return files[0] === files.at(-1) ? files[0] : undefined
  }
  return {
    ...bounds,
    minimumIn: soleFile('minimum'),
    maximumIn: soleFile('maximum'),
    nonFinite: NON_FINITE.filter((name) => a.nonFinite.includes(name) || b.nonFinite.includes(name)),
    hasFloats: a.hasFloats || b.hasFloats,
    hasCodes: a.hasCodes || b.hasCodes,
  }
}

/** NaN fails every bound, so what is not finite gets a branch of its own, decided for each element. */
export function describeRange({ minimum, maximum, nonFinite, hasFloats, hasCodes }: Range): Draft {
  if (hasCodes || minimum === undefined || maximum === undefined) return {}
  if (nonFinite.length > 0) return { anyOf: [{ minimum, maximum }, { enum: [...nonFinite] }] }
  return { minimum, maximum, ...(hasFloats && { finite: true }) }
}
