import type { ValidationError } from '../types.js'

/** Browsers flatten elements nested some hundreds deep, so the rest of a longer path becomes one name. */
const DEEPEST_LEVEL = 32

export interface Fault {
  error: ValidationError
  severity: 'error' | 'warning'
  /** The number of its row in the table of rules. */
  item: number | undefined
}

export type Counts = Record<Fault['severity'], number>

/** An object that has faults, or a group on the way to one. */
export interface TreeNode {
  faults: Fault[]
  children: Map<string, TreeNode>
  /** Totals, with everything beneath. */
  counts: Counts
}

const emptyNode = (): TreeNode => ({ faults: [], children: new Map(), counts: { error: 0, warning: 0 } })

function levels(path: string): string[] {
  const names = path.split('/').filter(Boolean)
  const rest = names.splice(DEEPEST_LEVEL)
  return rest.length > 0 ? [...names, rest.join('/')] : names
}

export function faultTree(faults: readonly Fault[]): TreeNode {
  const root = emptyNode()
  for (const fault of faults) {
    let node = root
    node.counts[fault.severity]++
    for (const name of levels(fault.error.path)) {
      const child = node.children.get(name) ?? emptyNode()
      node.children.set(name, child)
      node = child
      node.counts[fault.severity]++
    }
    node.faults.push(fault)
  }
  return root
}
