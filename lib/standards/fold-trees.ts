import type { SchemaGraph } from '../schema/graph.js'

function fold(value: unknown): void {
  if (typeof value !== 'object' || value === null) return
  if ('tree' in value && typeof value.tree === 'object') value.tree = JSON.stringify(value.tree)
  else for (const part of value instanceof Map ? value.values() : Object.values(value)) fold(part)
}

/** Makes JSON of the tree of each expression, so that a run parses only those that it uses. */
export function withFoldedTrees(graph: SchemaGraph): SchemaGraph {
  fold(graph)
  return graph
}
