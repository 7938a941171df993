import type { Format } from '../../hdf5/checks.js'
import { patternOf } from '../keywords/name-pattern.js'
import type { InferenceOptions } from '../options.js'

/** Formats that ordinary words do not fit by chance, the likeliest first. */
// prettier-ignore
const INFERRED_FORMATS: readonly Format[] = [
  'date-time', 'date', 'time', 'uuid', 'ipv4', 'ipv6', 'email', 'duration', 'uri',
]

/** What to learn about a file. What is not asked for is not read. */
export interface Interests {
  /** The offsets of fields, and the integers of enums. */
  exact: boolean
  stringWidths: boolean
  formats: readonly Format[]
  distinct: boolean
  /** Strings are read even where they can no longer get a `format` or `enum`. */
  everyText: boolean
  ranges: boolean
  /** Enums and booleans have ranges too, since a given schema may bound them. */
  codes: boolean
  /** Numbers that equal their dataset's `_FillValue` are left out of ranges. */
  fills: boolean
  storage: boolean
  /** The lengths of each sample, and not only their bounds. */
  lengths: boolean
  ties: boolean
  /** The attributes of netCDF and of dimension scales, which a given schema may name. */
  bookkeeping: boolean
  /** The pattern of the series that a member's name may join. */
  patternOf: (name: string) => string | undefined
}

export function interestsOf(options: InferenceOptions, fileCount: number): Interests {
  const { exact, merge, ranges, storage, ties } = options
  return {
    exact,
    stringWidths: exact,
    formats: options.formats ? INFERRED_FORMATS : [],
    distinct: options.enums && (fileCount > 1 || !merge),
    everyText: !merge,
    ranges,
    codes: false,
    fills: ties,
    storage,
    lengths: options.dimensions || ties,
    ties,
    bookkeeping: false,
    patternOf: options.patterns ? patternOf : () => undefined,
  }
}
