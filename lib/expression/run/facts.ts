// Why an assertion is false. It is evaluated again, part by part, to find the values that mattered.
import { UnreadableError } from '../../hdf5/model.js'
import { childrenOf, type Comparison, type Loop, type Node, treeOf } from '../syntax/tree.js'
import type { Expression } from '../types.js'
import { truth } from './compare.js'
import { isLiteral, programOf } from './compile.js'
import { Failure } from './failure.js'
import { rowsAmong } from './lazy-lists.js'
import { COMPARISONS } from './operators.js'
import { sum } from './reductions.js'
import { Run } from './run.js'
import { Attributes, Entity, Generator, isGroup, type Value } from './values.js'

/** A part of an expression, and its value. */
export interface Term {
  readonly node: Node
  readonly source: string
  readonly value: Value
  /** The object that the value is, or tells of, and then which of its properties or functions gave it. */
  readonly origin: { readonly entity: Entity; readonly aspect?: string } | undefined
}

export type Fact =
  | {
      readonly kind: 'presence'
      readonly of: 'attribute' | 'member'
      readonly name: Value
      readonly isThere: boolean
    }
  | { readonly kind: 'value'; readonly term: Term }
  /** `operator` is given if the comparison does not hold. */
  | { readonly kind: 'comparison'; readonly left: Term; readonly right: Term; readonly operator?: Comparison }

export interface Facts {
  readonly list: Fact[]
  /** Of the loops that one turn decided. */
  readonly variables: [name: string, value: Value][]
  /** For a loop over data: the row that decided, and how many would have. */
  index?: number[]
  count?: number | undefined
}

/** A message must not fail for a value that it only wanted to show. */
export function unlessUnknown<Result>(find: () => Result): Result | undefined {
  try {
    return find()
  } catch (error) {
    if (error instanceof Failure || error instanceof UnreadableError) return undefined
    throw error
  }
}

/** Looks into one expression, or into the body of a function or name that it uses. */
class Inquiry {
  constructor(
    private readonly facts: Facts,
    private readonly run: Run,
    private readonly expression: Expression,
  ) {}

  /** Notes why a node is true or false, as `outcome` says it is. */
  gather(node: Node, outcome: boolean): void {
    if (node.kind === 'unary' && node.operator === 'not') return this.gather(node.of, !outcome)
    if (node.kind === 'choice') return this.gather(this.#isTrue(node.test) ? node.yes : node.no, outcome)
    if (node.kind === 'and' || node.kind === 'or') {
      const oneDecides = outcome === (node.kind === 'or')
      const deciding = oneDecides ? node.operands.find((each) => this.#isTrue(each) === outcome) : undefined
      for (const operand of deciding ? [deciding] : node.operands) this.gather(operand, outcome)
    } else if (node.kind === 'compare') {
      this.#comparison(node)
    } else if (node.kind === 'call' && (node.name === 'all' || node.name === 'any')) {
      const [items = node] = node.args
      if (items.kind === 'loop') this.#quantifier(node, items, outcome, outcome === (node.name === 'any'))
      else this.#note(items)
    } else if (typeof this.#value(node) !== 'boolean') {
      this.#note(node)
    } else if (!this.#intoDefinition(node, (inner, tree) => (inner.gather(tree, outcome), true))) {
      for (const part of node.kind === 'method' || node.kind === 'call' ? childrenOf(node) : [node])
        this.#note(part)
    }
  }

  /** Nothing unless the node is a name from `let`, or calls one of the schema's functions. */
  #intoDefinition<Result>(node: Node, look: (inner: Inquiry, tree: Node) => Result): Result | undefined {
    if ((node.kind !== 'name' && node.kind !== 'apply') || node.definition === undefined) return undefined
    const { run, facts } = this
    const body = run.definition(node.definition)
    if (node.kind === 'apply') {
      const args = node.args.map((arg) => this.#value(arg))
      return run.inFunction(args, () => look(new Inquiry(facts, run, body), treeOf(body)))
    }
    const context = run.context.contextOf?.(node.definition)
    return context && look(new Inquiry(facts, new Run(context), body), treeOf(body))
  }

  #comparison({ operators, operands }: Node & { kind: 'compare' }): void {
    const holds = (operator: Comparison, at: number): boolean => {
      const [left = null, right = null] = operands.slice(at, at + 2).map((operand) => this.#value(operand))
      return COMPARISONS[operator](this.run, left, right)
    }
    const failing = operators.findIndex((operator, at) => !holds(operator, at))
    operators.forEach((operator, at) => {
      if (failing >= 0 && at !== failing) return
      const [left, right] = operands.slice(at, at + 2).map((operand) => this.#term(operand)) as [Term, Term]
      if (operator.endsWith('in') && (right.value instanceof Attributes || isGroup(right.value))) {
        const of = right.value instanceof Attributes ? 'attribute' : 'member'
        const isThere = COMPARISONS.in(this.run, left.value, right.value)
        this.facts.list.push({ kind: 'presence', of, name: left.value, isThere })
      } else {
        this.facts.list.push({ kind: 'comparison', left, right, ...(failing >= 0 && { operator }) })
      }
    })
  }

  #quantifier(call: Node, loop: Node & Loop, outcome: boolean, oneDecides: boolean): void {
    if (!oneDecides) {
      this.#note(loop.over)
      if (isLiteral(loop.over)) this.#note(call)
      return
    }
    const { run, facts } = this
    const code = programOf(this.expression).loop(loop)
    const stop = code.each(run, (item) => truth(run, item) === outcome, outcome ? 'any' : 'all')
    if (!stop) return
    facts.variables.push(...code.variables(run))
    const [rows] = facts.index ? [] : rowsAmong(stop.items)
    if (rows) facts.index = rows.coordinatesOf(stop.index)
    const { element } = loop
    if (loop.isOuter && element.kind === 'loop') this.#quantifier(call, element, outcome, true)
    else this.gather(element, outcome)
    if (rows && !loop.isOuter) facts.count = unlessUnknown(() => this.#count(loop, outcome))
  }

  /** How many turns of a loop have that outcome. */
  #count(loop: Node & Loop, outcome: boolean): number {
    const not = (of: Node): Node => ({ ...of, kind: 'unary', operator: 'not', of })
    const element = outcome ? not(not(loop.element)) : not(loop.element)
    // A program of its own, since the one of the expression would keep the code of this loop for good.
    const code = programOf({ ...this.expression }).loop({ ...loop, element })
    const { run } = this
    const turns = new Generator((visit, fold) => code.each(run, visit, fold) !== undefined)
    return Number(run.inFunction(run.slots.slice(0, this.expression.slots), () => sum(run, turns, 0n)))
  }

  #note(node: Node): void {
    this.facts.list.push({ kind: 'value', term: this.#term(node) })
  }

  #term(node: Node): Term {
    const value = this.#value(node)
    const origin = value instanceof Entity ? { entity: value } : this.#origin(node)
    return { node, source: this.expression.source, value, origin }
  }

  #origin(node: Node): Term['origin'] {
    if (node.kind !== 'property' && node.kind !== 'call')
      return this.#intoDefinition(node, (inner, tree) => inner.#origin(tree))
    const [of, other] = childrenOf(node)
    const entity = of && !other && of.kind !== 'loop' ? this.#value(of) : null
    return entity instanceof Entity ? { entity, aspect: node.name } : undefined
  }

  #value(node: Node): Value {
    return programOf(this.expression).code(node)(this.run)
  }

  #isTrue(node: Node): boolean {
    return truth(this.run, this.#value(node))
  }
}

/** `run` is a fresh one. */
export function factsAgainst(run: Run, expression: Expression): Facts {
  const facts: Facts = { list: [], variables: [] }
  unlessUnknown(() => new Inquiry(facts, run, expression).gather(treeOf(expression), false))
  return facts
}
