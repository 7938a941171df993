// Turns a tree into closures, once for each expression. Names are looked up only in this folder's own tables.
import { cached, memoised } from '../../cached.js'
import { childrenOf, type Loop, type Node, treeOf } from '../syntax/tree.js'
import type { Context, Expression } from '../types.js'
import { truth } from './compare.js'
import { fail, Failure } from './failure.js'
import { FUNCTIONS } from './functions.js'
import { LoopCode } from './loops.js'
import { COMPARISONS } from './operators.js'
import { parentOf } from './properties.js'
import { Run } from './run.js'
import { strictOperation } from './strict.js'
import { entityAt, Generator, type Value } from './values.js'

export type Code = (run: Run) => Value
/** These take their items one at a time. Where the brackets would change nothing, they are not kept either. */
const TAKE_GENERATORS = new Set(['all', 'any', 'set', 'dict'])
const IGNORE_BRACKETS = new Set(['min', 'max', 'sum'])
/** On literals, these give the same every time. */
const CONSTRUCTORS = new Set(['set', 'dict', 'version'])
const NONE: Code = () => null

const evaluateAll = (run: Run, codes: readonly Code[]): Value[] => codes.map((code) => code(run))

/** The slots of the loop variables that a node uses but does not bind. */
export function freeSlots(node: Node): number[] {
  if (node.kind === 'name') return node.slot === undefined ? [] : [node.slot]
  const inner = [...new Set(childrenOf(node).flatMap(freeSlots))]
  return node.kind === 'loop'
    ? inner.filter((used) => !node.variables.some(({ slot }) => slot === used))
    : inner
}

export const isLiteral = (node: Node): boolean =>
  node.kind !== 'name' &&
  node.kind !== 'apply' &&
  (node.kind !== 'call' || CONSTRUCTORS.has(node.name)) &&
  childrenOf(node).every(isLiteral)

export const programOf = memoised((expression: Expression) => new Program(expression))

/** A failure within a definition is told of the part that uses it. */
function within(run: Run, { main }: Program): Value | Failure {
  try {
    return main(run)
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    return error
  }
}

function valueOrFailure(outcome: Value | Failure, part: Node): Value {
  return outcome instanceof Failure ? fail(outcome.reason, part) : outcome
}

function named(run: Run, definition: number, node: Node): Value {
  const compute = (context: Context): Value | Failure =>
    within(new Run(context), programOf(run.definition(definition)))
  const outcome = run.context.recall?.(definition, compute)
  return outcome === undefined ? fail('the name has no value here', node) : valueOrFailure(outcome, node)
}

export class Program {
  readonly main: Code
  readonly #codes = new Map<Node, Code>()
  readonly #loops = new Map<Loop, LoopCode>()
  #nextSlot: number
  #isInLoop = false

  constructor(expression: Expression) {
    const { slots } = expression
    this.#nextSlot = slots
    this.main = this.code(treeOf(expression))
  }

  code(node: Node): Code {
    return cached(this.#codes, node, () => {
      if (childrenOf(node).length === 0) return this.#operation(node)
      if ((node.kind === 'list' || node.kind === 'call') && isLiteral(node)) return this.#constant(node)
      return this.#isInLoop && freeSlots(node).length === 0 ? this.#once(node) : this.#counted(node)
    })
  }

  loop(node: Loop): LoopCode {
    return cached(this.#loops, node, () => {
      const over = this.code(node.over)
      const wasInLoop = this.#isInLoop
      this.#isInLoop = true
      const filters = this.#all(node.filters)
      const element = node.isOuter ? this.loop(node.element as Loop) : this.code(node.element)
      this.#isInLoop = wasInLoop
      return new LoopCode(node, this, over, filters, element)
    })
  }

  /** A table that a schema spells out is built once, and not for each object. */
  #constant(node: Node): Code {
    const wasInLoop = this.#isInLoop
    this.#isInLoop = false
    const code = this.#counted(node)
    this.#isInLoop = wasInLoop
    let value: Value | undefined
    return (run) => (value ??= code(new Run(run.context)))
  }

  /** A part of a loop that no turn can change is evaluated at its first use only. */
  #once(node: Node): Code {
    const slot = this.#nextSlot++
    this.#isInLoop = false
    const code = this.#counted(node)
    this.#isInLoop = true
    return (run) => {
      const known = run.slots[slot]
      return known === undefined ? (run.slots[slot] = code(run)) : known
    }
  }

  #counted(node: Node): Code {
    const operation = this.#operation(node)
    const steps = childrenOf(node).length
    return (run) => {
      run.spend(steps)
      try {
        return operation(run)
      } catch (error) {
        if (error instanceof Failure) error.part ??= node
        throw error
      }
    }
  }

  #all(nodes: readonly Node[]): Code[] {
    return nodes.map((node) => this.code(node))
  }

  #operation(node: Node): Code {
    switch (node.kind) {
      case 'integer':
      case 'float':
      case 'string': {
        const value = { integer: BigInt, float: Number, string: String }[node.kind](node.text)
        return () => value
      }
      case 'constant':
        return () => node.value
      case 'name': {
        const { slot, name, definition } = node
        if (definition !== undefined) return (run) => named(run, definition, node)
        if (slot !== undefined) return (run) => run.slots[slot] ?? null
        if (name === 'root') return ({ context }) => entityAt(context.file, context.root)
        return name === 'self' ? (run) => run.self : (run) => parentOf(run.self, run)
      }
      case 'apply': {
        const args = this.#all(node.args)
        return (run) => {
          const body = programOf(run.definition(node.definition))
          return valueOrFailure(
            run.inFunction(evaluateAll(run, args), () => within(run, body)),
            node,
          )
        }
      }
      case 'call': {
        const [first] = node.args
        const call = FUNCTIONS[node.name]
        const isOnlyLoop = first?.kind === 'loop' && node.args.length === 1
        if (
          isOnlyLoop &&
          (IGNORE_BRACKETS.has(node.name) || (first.isLazy && TAKE_GENERATORS.has(node.name)))
        ) {
          const loop = this.loop(first)
          return (run) =>
            call(run, [new Generator((visit, fold) => loop.each(run, visit, fold) !== undefined)])
        }
        return this.#strict(node)
      }
      case 'compare': {
        const [first = NONE, ...others] = this.#all(node.operands)
        const links = node.operators.map((operator, at) => ({
          holds: COMPARISONS[operator],
          next: others[at] ?? NONE,
        }))
        return (run) => {
          let left = first(run)
          for (const { holds, next } of links) if (!holds(run, left, (left = next(run)))) return false
          return true
        }
      }
      case 'and':
      case 'or': {
        const operands = this.#all(node.operands)
        const last = operands.pop() ?? NONE
        const deciding = node.kind === 'or'
        return (run) => {
          for (const operand of operands) {
            const value = operand(run)
            if (truth(run, value) === deciding) return value
          }
          return last(run)
        }
      }
      case 'choice': {
        const [test, yes, no] = [this.code(node.test), this.code(node.yes), this.code(node.no)]
        return (run) => (truth(run, test(run)) ? yes(run) : no(run))
      }
      case 'loop': {
        const loop = this.loop(node)
        return (run) => loop.list(run)
      }
      default:
        return this.#strict(node)
    }
  }

  #strict(node: Node): Code {
    const operation = strictOperation(node)
    const operands = this.#all(childrenOf(node))
    const [first = NONE, second = NONE] = operands
    if (operands.length === 1) return (run) => operation(run, [first(run)])
    if (operands.length === 2) return (run) => operation(run, [first(run), second(run)])
    return (run) => operation(run, evaluateAll(run, operands))
  }
}
