// The values that keywords take, as they stand in a compiled schema.
import type { Expression } from '../../expression/types.js'
import type { ShapePattern } from '../../hdf5/checks.js'
import type { Layout } from '../../hdf5/model.js'

export type NodeId = number

/** Leads from a node of the graph to one of its subschemas. */
export interface Edge {
  readonly nodeId: NodeId
  /** The subschema speaks of the very subject of the node, as that of a combinator does. */
  readonly isInPlace?: true
}

/** Integers past 2^53 are bigints, so that they keep their digits. */
export type Numeric = number | bigint
export type Scalar = Numeric | string | boolean
export type Literal = Scalar | readonly Literal[]

/** An entry of `attrs`. It has either `name` or `namePattern`. */
export interface AttributeRule {
  readonly name?: string
  readonly namePattern?: string
  /** Left out and `false` differ under `if`. */
  readonly required?: boolean
  readonly schema: Edge
}

export interface PatternRule {
  readonly pattern: string
  /** The score against any name but the pattern's own text. */
  readonly score: number
  readonly schema: Edge
}

export interface MemberRule {
  readonly match: Edge
  readonly then?: Edge
  readonly minCount?: number
  readonly maxCount?: number
  readonly title?: string
}

/** An entry of a `shape` that an expression gives. In the pattern, that entry is any length. */
export interface ComputedAxisRule {
  readonly index: number
  readonly expression: Expression
}

export interface StorageRule {
  readonly layout?: readonly Layout[]
  readonly chunks?: ShapePattern
  readonly maxshape?: ShapePattern
  readonly requiredFilters?: readonly number[]
  readonly allowedFilters?: readonly number[]
}

/** Text, and between it the expressions whose values are shown there. */
export type Template = readonly (string | Expression)[]

/** The entries that `{"$file": …}` gives. As one text, a million of them cost little to load and to send. */
export interface Vocabulary {
  readonly file: string
  /** Joined by line feeds. */
  readonly entries: string
}
