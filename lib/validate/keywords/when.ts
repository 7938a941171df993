// `when`: a condition on the rest of its schema.
import type { Edge, SchemaNode } from '../../schema/graph.js'
import { evaluateFor } from '../expressions.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'

export type GuardedNode = SchemaNode & { readonly guarded?: Edge; readonly onlyAdds?: true }

/** The walker checks these in one step, before which it can test the condition. The others take a decision. */
// prettier-ignore
const OF_ONE_STEP: ReadonlySet<string> = new Set([
  'location', 'when', 'let', 'rule', 'source', 'errorMessage', 'found', 'remedy', 'severity',
  'assert', 'dtype', 'shape', 'computedAxes', 'minItems', 'maxItems', 'storage', 'computed', 'each', 'run', 'vocabulary',
  'const', 'enum', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'finite', 'minLength', 'maxLength',
  'pattern', 'format', 'encoding', 'missing', 'sorted', 'sortedWithin', 'uniqueItems', 'uniqueWithin',
])

/** Moves what a `when` guards into a node of its own, unless that is checked in one step. */
export function withGuards(written: readonly GuardedNode[]): readonly GuardedNode[] {
  const nodes: GuardedNode[] = [...written]
  written.forEach((node, id) => {
    if (!node.when || Object.keys(node).every((key) => OF_ONE_STEP.has(key))) return
    const { when, ...rest } = node
    const guarded: Edge = { nodeId: nodes.push(rest) - 1, isInPlace: true }
    nodes[id] = { location: node.location, when, guarded, ...(node.severity && { severity: node.severity }) }
  })
  return nodes
}

/** A condition that cannot be evaluated does not hold, as under `if`. */
export function applies(rule: Rule, subject: Subject): boolean {
  return !rule.when || evaluateFor(rule.when, 'truth', rule, subject).value === true
}
