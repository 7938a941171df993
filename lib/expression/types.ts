// What the rest of the project hands to an expression, and gets back.
import type { Constant } from '../hdf5/checks.js'
import type { Hdf5File } from '../hdf5/file.js'
import type { DataInfo, DataType, Link, ObjectId, ObjectInfo } from '../hdf5/model.js'
import type { Limits } from '../limits.js'
import type { Node, Span } from './syntax/tree.js'

/** A parsed expression. It is plain data, which survives JSON. */
export interface Expression {
  readonly source: string
  /** Where it stands in its schema. */
  readonly location?: string
  readonly tree: Node
  /** How many slots its loop variables need. */
  readonly slots: number
  /**
   * How many links at the end of the path to `self` its result may depend on. 0: none, so any path to the object
   * gives the same. 1: its own name, or which object `parent` is. 2: the same of its parent, and so on. `'all'`
   * where a path is computed, since that may hold any number of `..`. An attribute's first link joins it to its owner.
   */
  readonly linksSeen: number | 'all'
}

/** What is wrong with an expression's text, and where in it. */
export interface Mistake extends Span {
  readonly message: string
  readonly suggestion?: string
}

export interface ParseOptions {
  readonly maxDepth: number
  /** Why a literal pattern of `matches` is not valid, if it is not. */
  readonly patternProblem?: (pattern: string) => string | undefined
}

export type Parsed = { readonly expression: Expression } | { readonly mistake: Mistake }

/** An object as one path leads to it. `name` and `parent` are read only if the result depends on them. */
export interface Site {
  /** The last part of the path; `/` for the file's root. */
  readonly name: string
  /** The group that it was reached through. The file's root and the target of a reference have none. */
  readonly parent: Site | undefined
  /** The id of that group, if it is at hand. A result never depends on it. */
  readonly holder?: ObjectId | undefined
  readonly links: readonly Link[]
  /** The same, if it has them without reading the file. */
  readonly knownLinks?: readonly Link[] | undefined
  open(): ObjectInfo
}

export interface Context {
  readonly file: Hdf5File
  readonly limits: Limits
  readonly root: Site
  /** `self`, or its owner if `attribute` is given. */
  readonly site: Site
  /** The place of `self` in its owner's `attributeNames`. */
  readonly attribute?: number | undefined
  /** What `min`, `max` and `sum` of `self` skip. */
  readonly missing?: readonly Constant[] | undefined
}

/** Stored data: a dataset or attribute, or a row or field of one. */
export interface DataPart {
  readonly id: ObjectId
  readonly attribute: number | undefined
  /** The form of the whole dataset or attribute. */
  readonly whole: DataInfo
  /** The indexes that lead to the row, if it is one. */
  readonly index: readonly number[]
  /** The names that lead to the field, if it is one. */
  readonly fields: readonly string[]
  readonly shape: readonly number[] | null
  readonly type: DataType
}

/** An object stands as its id. */
export type Plain = Constant | null | { readonly id: ObjectId } | readonly Plain[]

/** What each use of an expression makes of its result. `undefined` means that the keyword says nothing. */
export interface Results {
  assertion: true
  /** It may be infinite. */
  bound: number | bigint | undefined
  const: Constant | undefined
  enum: readonly Constant[] | undefined
  missing: readonly Constant[] | undefined
  /** Also one entry of a `shape`. */
  count: number | undefined
  shape: readonly number[] | undefined
  /** A `.dtype`, to be compared by `sameDtype`, or what an author would write. */
  dtype: { readonly type: DataType } | { readonly written: string | readonly string[] } | undefined
  each: DataPart | undefined
  /** The key in `selectCases`. */
  case: string | undefined
  plain: Plain
}

export type Use = keyof Results

/** `failure` words the reason in a full clause. It may read the file again, so call it while that is open. */
export type Outcome<Result> =
  | { readonly value: Result; readonly failure?: undefined }
  | { readonly value?: undefined; readonly failure: () => string }
