import type { Reason } from '../hdf5/model.js'
import type { ReportedKeyword } from '../schema/keywords/index.js'

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue }

/** The keyword that failed. `false` is the schema `false`; `unreadable` is anything that could not be checked. */
export type ErrorKeyword = ReportedKeyword | 'false' | 'unreadable'

export interface ValidationError {
  /** The object; for a missing member, its group. Exact, so escape it before showing it. */
  path: string
  attribute?: string
  /** The field of a compound; nested fields are joined with dots. */
  field?: string
  keyword: ErrorKeyword
  /** The id of the rule, if it has one. */
  rule?: string
  /** Why it is `unreadable`. */
  reason?: Reason
  /** The keyword's place: a JSON Pointer fragment, after the file's name if a `$ref` led to another file. */
  schemaPath: string
  /** One line, with long values cut and control characters escaped. It holds `errorMessage`, if any. */
  message: string
  /** NaN, infinities and integers past 2^53 are strings. */
  expected?: JsonValue
  actual?: JsonValue
  /** The first bad element in row-major order, then its place inside an array or sequence type. */
  index?: number[]
  /** How many elements are bad. */
  count?: number
  /** The schema author's own words. */
  errorMessage?: string
  /** The usual way to mend it, also given in `message`. */
  remedy?: string
  /** For a missing or unlisted name: the similar name on the other side, also given in `message`. */
  suggestion?: string
  /** Why the branches of a combinator failed, the closest branch first. */
  causes?: ValidationError[]
}

/** `error`: something could not be checked. It wins over `invalid`. */
export type Status = 'valid' | 'invalid' | 'error'

/** The standard that a file was checked against, where no schema was given. */
export interface StandardInfo {
  name: string
  /** The version that the file states, if it states one. */
  version?: string
  /** The parts of the standard that the verdict says nothing of. */
  notChecked: string[]
  /** The tables among the definitions that the file was held against. */
  tables?: { name: string; version?: string }[]
}

export interface Report {
  file: string
  valid: boolean
  status: Status
  /** Whether `maxErrors` ended the check early. */
  truncated: boolean
  errors: ValidationError[]
  warnings: ValidationError[]
  standard?: StandardInfo
  /** The profiles that applied, if any. */
  profiles?: string[]
  /** How many findings of each rule were waived, if any. */
  waived?: { rule: string; count: number }[]
  /** Only where it was turned off, so that what no rule needs was not read. */
  integrity?: false
}
