import type { Format } from '../../hdf5/checks.js'
import { patternOf } from '../keywords/name-pattern.js'
import type { InferenceOptions } from '../options.js'

/** Formats that ordinary words do not fit by chance, the likeliest first. */
// prettier-ignore
export const INFERRED_FORMATS: readonly Format[] = [
  'date-time', 'date', 'time', 'uuid', 'ipv4', 'ipv6', 'email', 'duration', 'uri',
]

/** What to learn about a file. What is not asked for is not read. */
export interface Interests {
  exact: boolean
  formats: readonly Format[]
  distinct: boolean
  ranges: boolean
  /** The ranges of enums and booleans too, by the numbers that they are stored as. */
  codeRanges: boolean
  storage: boolean
  /** The lengths of each sample, and not only those that all have. */
  lengths: boolean
  /** Clues to ties. */
  ties: boolean
  /** Numbers that equal their dataset's `_FillValue` are left out of ranges. */
  fills: boolean
  /** Strings are read even where they can no longer get a `format` or `enum`. */
  everyText: boolean
  /** Attributes that are observed even where they are bookkeeping. */
  namedAttributes: ReadonlySet<string>
  /** The pattern of the family that a member's name may join. */
  familyOf: (name: string) => string | undefined
}

export function interestsOf(options: InferenceOptions, fileCount: number): Interests {
  return {
    exact: options.exact,
    formats: options.formats ? INFERRED_FORMATS : [],
    distinct: options.enums && (fileCount > 1 || !options.merge),
    ranges: options.ranges,
    codeRanges: false,
    storage: options.storage,
    lengths: !options.exact,
    ties: options.ties,
    fills: options.ties,
    everyText: !options.merge,
    namedAttributes: new Set(),
    familyOf: options.patterns ? patternOf : () => undefined,
  }
}
