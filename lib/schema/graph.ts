import type { Expression, TypeSystem } from '../expression/types.js'
import type { StoredKeywords } from './keywords/index.js'
import type { ComputedAxisRule, Edge, Vocabulary } from './language/stored.js'

export type * from './language/stored.js'

/** A compiled schema: plain data that survives `structuredClone`. The root is node 0. */
export interface SchemaGraph {
  readonly nodes: readonly SchemaNode[]
  /** The expressions of `let` and `functions`, which other expressions name by their place here. */
  readonly definitions?: readonly Expression[]
  /** From the first of its files with an `x-standard` note that has types, as one that `import` wrote does. */
  readonly types?: TypeSystem
}

/** One schema, normalised: aliases are resolved, notes dropped, and `true` is a node with no keywords. */
export interface SchemaNode extends StoredKeywords {
  /** `#/members/x`, or `common.json#/$defs/x` in another file. */
  readonly location: string
  /** The schema `false`. */
  readonly never?: true
  /** `$ref`. No loop leads back to a node without passing into a member, attribute, field or target. */
  readonly ref?: Edge
  /** The keywords whose value is `{"$expr": …}`. Like those with the next two, they have no entry of their own. */
  readonly computed?: Operands
  /** `{"$each": …}`. */
  readonly each?: Operands
  /** `{"$run": …}`. */
  readonly run?: Operands
  readonly computedAxes?: readonly ComputedAxisRule[]
  /** An `enum` whose value is `{"$file": …}`. */
  readonly vocabulary?: Vocabulary
  /** The places of its names among the graph's definitions. */
  readonly let?: readonly number[]
}

export type Operands = { readonly [Name in keyof StoredKeywords]?: Expression }

/** The keys of a node or rule, with each computed keyword under its own name. */
export function keysOf(node: Pick<SchemaNode, 'computed'>): string[] {
  const keys = Object.keys(node).map((key) => (key === 'vocabulary' ? 'enum' : key))
  return node.computed ? [...keys.filter((key) => key !== 'computed'), ...Object.keys(node.computed)] : keys
}

export function isEdge(value: unknown): value is Edge {
  return typeof value === 'object' && value !== null && 'nodeId' in value
}
