// How much of the path to `self` an expression can see. It may say too much, but never too little.
import { childrenOf, type Node } from './tree.js'

/** The height of what is not reached from `self`, and is therefore the same for every path. */
const UNRELATED = -Infinity

export function linksSeen(tree: Node): number | 'all' {
  let seen = 0
  const variables = new Map<number, number>()
  const see = (height: number): number => {
    seen = Math.max(seen, height)
    return height
  }

  function follow(height: number, path: Node | undefined): number {
    if (height === UNRELATED) return height
    if (path?.kind !== 'string') return path && isNumber(path) ? height : see(Infinity)
    // In a dictionary, such a key may lead to anything that was put there.
    if (path.text.startsWith('/')) return hasDictionary(tree) ? height : UNRELATED
    // A name is not counted as a step down, since on data it is a field, which has the name and parent of the whole.
    return see(height + path.text.split('/').filter((part) => part === '..').length)
  }

  function lookUp(of: Node, path: Node | undefined): number {
    const height = heightOf(of)
    // An attribute may hold a reference, but the target of that is the same for every path.
    return of.kind === 'property' && of.name === 'attrs' ? height - 1 : follow(height, path)
  }

  const highest = (nodes: readonly Node[]): number =>
    nodes.reduce((most, node) => Math.max(most, heightOf(node)), UNRELATED)

  /** The most levels above `self` that an object in the node's value can lie. */
  function heightOf(node: Node): number {
    switch (node.kind) {
      case 'name':
        if (node.slot !== undefined) return variables.get(node.slot) ?? UNRELATED
        return node.name === 'root' ? UNRELATED : see(node.name === 'self' ? 0 : 1)
      case 'property': {
        const height = heightOf(node.of)
        if (node.name === 'parent') return see(height + 1)
        // A scale is its own axis, under the name that reached it.
        if (node.name === 'name' || node.name === 'axes') see(height + 1)
        return ['attrs', 'flat', 'flat_rows'].includes(node.name) ? height : UNRELATED
      }
      case 'index':
        return Math.max(lookUp(node.of, node.indexes[0]), highest(node.indexes))
      case 'method': {
        const inArguments = highest(node.args)
        if (node.name === 'get') return Math.max(lookUp(node.of, node.args[0]), inArguments)
        const height = heightOf(node.of)
        if (['keys', 'values', 'items', 'walk'].includes(node.name)) return height
        return node.name === 'find' || node.name === 'dimension' ? follow(height, undefined) : UNRELATED
      }
      case 'compare':
        node.operands.forEach((operand, index) => {
          if (node.operators[index - 1]?.endsWith('in')) lookUp(operand, node.operands[index - 1])
          else heightOf(operand)
        })
        return UNRELATED
      case 'loop': {
        const height = heightOf(node.over)
        for (const { slot } of node.variables) variables.set(slot, height)
        highest(node.filters)
        return heightOf(node.element)
      }
      default:
        return highest(childrenOf(node))
    }
  }

  heightOf(tree)
  return seen === Infinity ? 'all' : seen
}

function isNumber(node: Node): boolean {
  if (node.kind === 'arithmetic') return node.operator !== '+' || isNumber(node.left) || isNumber(node.right)
  return node.kind === 'integer' || node.kind === 'float' || node.kind === 'unary'
}

function hasDictionary(node: Node): boolean {
  return (node.kind === 'call' && node.name === 'dict') || childrenOf(node).some(hasDictionary)
}
