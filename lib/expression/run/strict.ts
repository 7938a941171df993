// The operations that need the values of all their operands.
import type { Node } from '../syntax/tree.js'
import { truth } from './compare.js'
import { fail } from './failure.js'
import { FUNCTIONS } from './functions.js'
import { METHODS } from './methods.js'
import { arithmetic, COMPARISONS, numberOf } from './operators.js'
import { PROPERTIES } from './properties.js'
import type { Run } from './run.js'
import { index, indexAxes, slice } from './sequences.js'
import { kindOf, type Value } from './values.js'

/** It is given the values of the node's children. */
export type Operation = (run: Run, operands: Value[]) => Value

/** Of a chain of comparisons, it makes the first. */
export function strictOperation(node: Node): Operation {
  switch (node.kind) {
    case 'property': {
      const property = PROPERTIES[node.name]
      return (run, operands) => {
        const value = operands[0] ?? null
        const result = property(value, run)
        return result === undefined ? fail(`${kindOf(value)} has no .${node.name}`) : result
      }
    }
    case 'method': {
      const method = METHODS[node.name]
      return (run, operands) => method(run, operands[0] ?? null, operands.slice(1))
    }
    case 'call':
      return FUNCTIONS[node.name]
    case 'index':
      return node.indexes.length === 1
        ? (run, operands) => index(run, operands[0] ?? null, operands[1] ?? null)
        : (run, operands) => indexAxes(run, operands[0] ?? null, operands.slice(1))
    case 'slice':
      return (run, operands) =>
        slice(
          run,
          operands[0] ?? null,
          node.from ? (operands[1] ?? null) : null,
          node.to ? (operands.at(-1) ?? null) : null,
        )
    case 'unary':
      if (node.operator === 'not') return (run, operands) => !truth(run, operands[0] ?? null)
      return (run, operands) =>
        node.operator === '-' ? -numberOf(run, operands[0] ?? null) : numberOf(run, operands[0] ?? null)
    case 'arithmetic':
      return (run, operands) => arithmetic(run, node.operator, operands[0] ?? null, operands[1] ?? null)
    case 'compare':
      return (run, operands) =>
        COMPARISONS[node.operators[0] ?? '=='](run, operands[0] ?? null, operands[1] ?? null)
    default:
      return (run, operands) => (run.hold(operands.length), operands)
  }
}
