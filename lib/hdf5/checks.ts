// What the native core can be asked about data, and what it answers.
import type { Compiled } from './addon.js'
import type { Formula } from './formula.js'
import type { Reason } from './model.js'

// prettier-ignore
export const FORMATS = [
  'date-time', 'date', 'time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6',
  'uri', 'uri-reference', 'uuid', 'regex', 'json-pointer', 'json', 'units',
] as const
export type Format = (typeof FORMATS)[number]

export type SortOrder = 'increasing' | 'strictlyIncreasing' | 'decreasing' | 'strictlyDecreasing'

export interface FieldPattern {
  readonly name: string
  readonly dtype: DtypePattern
  readonly offset?: number
}

/** A `size` is in bytes; where it is optional and left out, any size matches. */
export type DtypePattern =
  | { readonly kind: 'signed' | 'unsigned' | 'float' | 'complex'; readonly size?: number }
  /** Floats of other layouts than NumPy's, which match `float` only where that has no size. */
  | { readonly kind: 'bfloat16' | 'unusual'; readonly size?: number }
  | { readonly kind: 'reference' | 'opaque'; readonly size?: number }
  /** `S20`: the size is a most, not an exact one. */
  | { readonly kind: 'string'; readonly size?: number }
  /** `O`, and the families that take no parameter. */
  | { readonly kind: 'bool' | 'object' | 'enum' }
  /** `V24`: an opaque, array or compound type. */
  | { readonly kind: 'void'; readonly size?: number }
  /** NumPy's times, which h5py stores as a tagged opaque type. `tag` has no byte order: `M8[s]`. */
  | { readonly kind: 'tagged'; readonly tag: string }
  | { readonly kind: 'array'; readonly dims: readonly number[]; readonly base: DtypePattern }
  | { readonly kind: 'sequence'; readonly base: DtypePattern }
  /** Without `fields`, the family. */
  | { readonly kind: 'compound'; readonly fields?: readonly FieldPattern[]; readonly size?: number }
  /** A list, and the families `integer` and `number`. */
  | { readonly kind: 'any'; readonly of: readonly DtypePattern[] }

/** A length within bounds (`{}` is any), perhaps named; `"..."`; or, in a `maxshape`, an unlimited axis. */
export type AxisPattern =
  { readonly min?: number; readonly max?: number; readonly name?: string } | 'rest' | 'unlimited'
export type ShapePattern = readonly AxisPattern[]

export type Constant = number | bigint | string | boolean
export type NestedConstant = Constant | readonly NestedConstant[]

/** A question about one element. */
export type Predicate =
  | { readonly op: 'in'; readonly values: readonly Constant[] }
  | {
      readonly op: 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf'
      readonly number: number | bigint
    }
  | { readonly op: 'listed'; readonly vocabulary: Compiled<'vocabulary'> }
  | { readonly op: 'finite' | 'ascii' | 'utf-8' }
  | { readonly op: 'minLength' | 'maxLength'; readonly length: number }
  | { readonly op: 'pattern'; readonly text: string }
  | { readonly op: 'format'; readonly text: Format }
  | { readonly op: 'dtype'; readonly dtype: DtypePattern }
  /** The element is a compound with this field, and `of` holds for all in it. A filled one is not missing. */
  | { readonly op: 'field' | 'filledField'; readonly text: string; readonly of: readonly [Predicate] }
  /** All, at least one, exactly one, or none of `of` hold. */
  | { readonly op: 'all' | 'any' | 'one' | 'none'; readonly of: readonly Predicate[] }

export type Relation = '<' | '<=' | '=' | '>=' | '>'

/** A dataset or attribute of the file being scanned; the row of it at `index`; the field of that at `path`. */
export interface StoredPart {
  readonly id: number
  readonly attribute: number | undefined
  readonly index: readonly number[]
  readonly path: readonly string[]
}

/** The length of every run, or one-dimensional integers: where each run starts, and where the last one ends. */
export type Runs = number | StoredPart

/**
 * A question about all the elements, or about the field of them that `path` leads to. Those that equal one of
 * `missing` are skipped. Where the question makes no sense for their kind, all the others fail.
 */
export type Check = { readonly path: readonly string[]; readonly missing?: readonly Constant[] } & (
  | { readonly kind: 'every'; readonly test: Predicate; readonly probes?: readonly Predicate[] }
  /** The string lengths that a dtype such as `S20` sets. */
  | { readonly kind: 'lengths'; readonly dtype: DtypePattern }
  | { readonly kind: 'equals'; readonly value: NestedConstant }
  /** With `runs`, the order starts afresh in each. */
  | { readonly kind: 'sorted'; readonly order: SortOrder; readonly runs?: Runs }
  /** Each element against the one at its place in data of the same shape, or against the number of its run. */
  | ({ readonly kind: 'compare'; readonly relation: Relation } & (
      { readonly each: StoredPart } | { readonly runs: Runs }
    ))
  | { readonly kind: 'unique'; readonly runs?: Runs }
  /** Lists the distinct references, or strings. */
  | { readonly kind: 'references' | 'texts' }
  | { readonly kind: 'extremes' | 'sum' }
  | { readonly kind: 'formula'; readonly formula: Formula }
  /** Lists as `texts` the keys of the value that the first step reads. More than `maxDistinct` are a failure. */
  | { readonly kind: 'distinct'; readonly formula: Formula; readonly maxDistinct: number }
  /** `formats` are the ones to try; past `maxDistinct` strings, none are listed. */
  | { readonly kind: 'summary'; readonly formats: readonly Format[]; readonly maxDistinct: number }
)

/** An element's value. A long string is cut; what is neither number nor string is described in `other`. */
export type Value =
  | { readonly number: string; readonly name?: string }
  | { readonly text: string; readonly length: number }
  | { readonly other: string }

export interface Place {
  readonly index: number[]
  /** The place among the inner elements of an array or sequence type. */
  readonly inner?: number
}

export interface Summary {
  /** Of the finite numbers, as text that gives the same number once rounded to the data's type. */
  readonly min?: string
  readonly max?: string
  readonly nan: boolean
  readonly negativeInfinity: boolean
  readonly positiveInfinity: boolean
  /** The formats asked for that every string fits. */
  readonly formats: Format[]
  /** Sorted. Left out if there are too many, or one has over 256 bytes. */
  readonly distinct?: string[]
}

export interface ReferenceUse extends Place {
  readonly target?: { readonly id: number; readonly path: string }
  readonly count: number
}

export interface TextUse extends Place {
  readonly text: string
  readonly count: number
}

/** Integers have all their digits, and floats are spelled as doubles. A NaN among the values gives `NaN`. */
export interface Reduction {
  readonly of: 'integer' | 'float' | 'string'
  /** For `extremes`, unless there are no values. */
  readonly min?: string
  readonly max?: string
  /** For `sum`. That of floats is the exact sum, rounded once. */
  readonly sum?: string
}

export interface CheckResult {
  /** Elements seen, inner ones counted singly. */
  readonly total: number
  readonly failures: number
  /** The first failure in row-major order. */
  readonly first?: Place & {
    readonly value: Value
    /** For `sorted`, the element before it. For `unique` within runs, the one that it repeats. */
    readonly previous?: Value
    /** For `compare`, what it was compared with. Left out if two sequences differ in length. */
    readonly other?: Value
    /** For `every`, the places in `probes` of those that this element fails. */
    readonly failedProbes?: number[]
    /** The value that each of those tested: that of a field, if the probe is about one. */
    readonly probedValues?: Value[]
  }
  /** Set if this check alone could not be finished. */
  readonly unreadable?: string
  readonly reason?: Reason
  /** Why the offsets of `runs` are none, going on from "the offsets". */
  readonly badOffsets?: string
  /** Each distinct target, in order of first use. `target` is left out for null and dangling references. */
  readonly references?: ReferenceUse[]
  /** Each distinct string, in order of first use. */
  readonly texts?: TextUse[]
  readonly summary?: Summary
  readonly reduction?: Reduction
}
