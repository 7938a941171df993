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
  /** In a built-in schema it is JSON, since a run needs few of its expressions: see `treeOf`. */
  readonly tree: Node | string
  /** How many slots its loop variables need. */
  readonly slots: number
  /**
   * How many links at the end of the path to `self` its result may depend on. 0: none, so any path to the object
   * gives the same. 1: its own name, or which object `parent` is. 2: the same of its parent, and so on. `'all'`
   * where a path is computed, since that may hold any number of `..`. An attribute's first link joins it to its owner.
   */
  readonly linksSeen: number | 'all'
  /** The definitions that it uses itself, if any. */
  readonly uses?: readonly number[]
}

/** What is wrong with an expression's text, and where in it. */
export interface Mistake extends Span {
  readonly message: string
  readonly suggestion?: string
}

export interface ParseOptions {
  readonly maxDepth: number
  /** The definition of each name from `let`. A definition is a place in `Context.definitions`. */
  readonly names?: ReadonlyMap<string, number>
  readonly functions?: ReadonlyMap<string, { readonly definition: number; readonly arity: number }>
  /** Given if the expression is the body of a function. */
  readonly parameters?: readonly string[]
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
  /** Told when a result depends on more of the object than its form and the names of its attributes. */
  notice?(part: OwnPart): void
}

/** An attribute's value, by its place; the scales of the axes; or anything else that sets an object apart. */
export type OwnPart = number | 'axes' | 'identity'

/** How a standard tells the type of an object, and what it knows of each. */
export interface TypeSystem {
  /** The attribute that names it. */
  readonly typeAttribute?: string | undefined
  /** For each type, all those that it derives from. */
  readonly supertypes?: Readonly<Record<string, readonly string[]>> | undefined
  /** What `table(NAME)` gives. */
  readonly tables?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined
}

/** What is known of a file beside its content. There is one for each check of a file. */
export interface Surroundings {
  /** The last part of the file's name. */
  readonly filename: string
  types(): TypeSystem | undefined
  /** A table of the standard, or of its definitions. It is the same object for as long as it holds the same. */
  table(name: string): ReadonlyMap<string, string> | undefined
  /** Whether a file exists at that path from this one. Undefined where that may not be looked up. */
  outsideFile(path: string): boolean | undefined
}

export interface Context {
  readonly file: Hdf5File
  readonly limits: Limits
  readonly root: Site
  readonly surroundings?: Surroundings | undefined
  /** `self`, or its owner if `attribute` is given. */
  readonly site: Site
  /** The place of `self` in its owner's `attributeNames`. */
  readonly attribute?: number | undefined
  /** What `min`, `max` and `sum` of `self` skip. */
  readonly missing?: (() => readonly Constant[] | undefined) | undefined
  /** The expressions of the schema's `let` and `functions`. */
  readonly definitions?: readonly Expression[]
  /** The context of a name from `let`, unless its schema has not been applied on the way here. */
  readonly contextOf?: (definition: number) => Context | undefined
  /** The value of a name from `let`. If that is not known yet, `compute` is called in the name's own context. */
  readonly recall?: <Known>(definition: number, compute: (context: Context) => Known) => Known | undefined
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
  /** Whether it is true, as Python's `if` sees it. */
  truth: boolean
  /** As a message shows a value. */
  shown: string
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

/** Why an expression fails. A loop over data tells the first row that made it fail, and how many do. */
export interface Explanation {
  readonly message: string
  readonly index?: number[] | undefined
  readonly count?: number | undefined
}

/**
 * It may read the file again, so call it while that is open. With `isPlain`, the words are for someone who has never
 * seen the schema: they give only what the file holds, and may be empty.
 */
export type Explain = (isPlain: boolean) => Explanation

export type Outcome<Result> =
  | { readonly value: Result; readonly failure?: undefined }
  | { readonly value?: undefined; readonly failure: Explain }
