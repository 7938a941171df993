import { refuseName } from './mistakes.js'
import { childrenOf, type Node, type Variable } from './tree.js'
import { NAMES } from './vocabulary.js'

/**
 * Tells each name what it stands for. The parser cannot, since a variable is used before its `for`.
 * `named` gives the definition of each name from `let`.
 */
export function bindNames(node: Node, scope: readonly Variable[], named: ReadonlyMap<string, number>): void {
  if (node.kind === 'name') {
    const variable = scope.findLast(({ name }) => name === node.name)
    if (variable) node.slot = variable.slot
    else if (named.has(node.name)) node.definition = named.get(node.name)
    else if (!NAMES.some((name) => name === node.name)) {
      refuseName(node, node.name, [...new Set([...NAMES, ...named.keys(), ...scope.map(({ name }) => name)])])
    }
  } else if (node.kind === 'loop') {
    const inner = [...scope, ...node.variables]
    for (const child of childrenOf(node)) bindNames(child, child === node.over ? scope : inner, named)
  } else {
    for (const child of childrenOf(node)) bindNames(child, scope, named)
  }
}

/** The definitions that a tree uses itself: names from `let`, and functions. */
export function definitionsIn(node: Node): number[] {
  const own = node.kind === 'name' || node.kind === 'apply' ? node.definition : undefined
  return [...(own === undefined ? [] : [own]), ...childrenOf(node).flatMap(definitionsIn)]
}
