// Goes through the body of a loop once, with stand-ins for its variables, and so makes a formula of it.
import { childrenOf, type Loop, type Node, treeOf } from '../../syntax/tree.js'
import { truth } from '../compare.js'
import { freeSlots, type Program, programOf } from '../compile.js'
import { Failure } from '../failure.js'
import { strictOperation } from '../strict.js'
import type { Run } from '../run.js'
import type { Fold, Value } from '../values.js'
import type { Operations } from './operations.js'
import { CannotStream, Computed, giveUp } from './steps.js'
import { Cell } from './table.js'
import { Dependent, Failing, Known, type Traced } from './traced.js'
import { UnreadableError } from '../../../hdf5/model.js'

const FOLDS: ReadonlySet<string> = new Set<Fold>(['all', 'any', 'sum', 'min', 'max'])

function known(evaluate: () => Value): Known | Failing {
  try {
    return new Known(evaluate())
  } catch (error) {
    // A turn that does not need it must not run into it.
    if (error instanceof Failure || error instanceof UnreadableError) return new Failing()
    throw error
  }
}

/** What the turns of a loop give, and for which of them. */
export interface Body {
  readonly result: Computed
  readonly filter: Computed
}

/** Traces one expression, or the body of one function. */
export class Tracer {
  constructor(
    private readonly run: Run,
    private readonly program: Program,
    private readonly operations: Operations,
    /** The variables that differ from turn to turn. The others lie in the slots of the run. */
    private readonly variables = new Map<number, Traced>(),
  ) {}

  body(loop: Loop, item: Traced, fold: Fold): Body {
    const { operations } = this
    this.#unpack(loop, item)
    const filter = operations.steps.all(loop.filters.map((each) => this.#truth(each)))
    const { element } = loop
    if (loop.isOuter) return { filter, result: this.#fold(fold, element as Loop) }
    return {
      filter,
      result:
        fold === 'all' || fold === 'any' ? this.#truth(element) : operations.number(this.#trace(element)),
    }
  }

  #unpack({ variables }: Loop, item: Traced): void {
    const parts = variables.length === 1 ? [item] : this.operations.items(item)
    if (parts.length !== variables.length) giveUp()
    variables.forEach(({ slot }, at) => this.#bind(slot, parts[at] as Traced))
  }

  #bind(slot: number, traced: Traced): void {
    if (traced instanceof Known) {
      this.variables.delete(slot)
      this.run.slots[slot] = traced.value
    } else this.variables.set(slot, traced)
  }

  #isKnown(node: Node): boolean {
    return !freeSlots(node).some((slot) => this.variables.has(slot))
  }

  #truth(node: Node): Computed {
    const { steps } = this.operations
    if (this.#isKnown(node))
      return this.operations.truth(known(() => truth(this.run, this.program.code(node)(this.run))))
    if (node.kind === 'and' || node.kind === 'or')
      return steps[node.kind === 'and' ? 'all' : 'any'](node.operands.map((operand) => this.#truth(operand)))
    if (node.kind === 'choice')
      return steps.choose(this.#truth(node.test), this.#truth(node.yes), this.#truth(node.no))
    if (node.kind === 'apply') return this.#inFunction(node, (inner, tree) => inner.#truth(tree))
    return this.operations.truth(this.#trace(node))
  }

  #trace(node: Node): Traced {
    const { operations, run } = this
    const { steps } = operations
    if (this.#isKnown(node)) return known(() => this.program.code(node)(run))
    switch (node.kind) {
      case 'name':
        return this.variables.get(node.slot as number) as Traced
      case 'apply':
        return this.#inFunction(node, (inner, tree) => inner.#trace(tree))
      case 'choice':
        return steps.choose(this.#truth(node.test), this.#number(node.yes), this.#number(node.no))
      case 'and':
      case 'or':
        return node.operands
          .map((operand) => this.#number(operand))
          .reduceRight((rest, value) =>
            node.kind === 'and'
              ? steps.choose(steps.truth(value), rest, value)
              : steps.choose(steps.truth(value), value, rest),
          )
      case 'compare': {
        const operands = node.operands.map((operand) => this.#trace(operand))
        const links = node.operators.map((operator, at) => {
          const pair = operands.slice(at, at + 2) as [Traced, Traced]
          return this.#applied({ ...node, operators: [operator] }, pair, () =>
            operations.compare(operator, ...pair),
          )
        })
        return steps.all(links.map((link) => operations.truth(link)))
      }
      case 'loop':
        return this.#list(node)
      default: {
        if (node.kind === 'unary' && node.operator === 'not') return steps.not(this.#truth(node.of))
        const [only, other] = childrenOf(node)
        if (node.kind === 'call' && FOLDS.has(node.name) && only?.kind === 'loop' && only.isLazy && !other)
          return this.#fold(node.name as Fold, only)
        const operands = childrenOf(node).map((child) => this.#trace(child))
        if (node.kind === 'list') return operands.map((item) => this.#eager(item))
        return this.#applied(node, operands, () => operations.apply(node, operands))
      }
    }
  }

  /** Python evaluates the items of a list and the arguments of a function, even those that are not used after. */
  #eager(traced: Traced): Traced {
    const { operations } = this
    if (traced instanceof Computed || traced instanceof Failing || traced instanceof Dependent)
      operations.evaluated.push(operations.truth(traced))
    return traced
  }

  #number(node: Node): Computed {
    return this.operations.number(this.#trace(node))
  }

  /** What the core cannot do is left to the interpreter, if it follows from one value of the row. */
  #applied(node: Node, operands: readonly Traced[], natively: () => Traced): Traced {
    const { run } = this
    if (operands.some((operand) => operand instanceof Failing)) return new Failing()
    const varying = operands.filter((operand) => !(operand instanceof Known))
    const valuesAt = (turn: number): Value[] =>
      operands.map((each) => (each instanceof Known ? each.value : (each as Cell | Dependent).at(turn)))
    const apply = (turn: number): Value => strictOperation(node)(run, valuesAt(turn))
    if (varying.length === 0) return known(() => apply(0))
    const cells = varying.map((each) => (each instanceof Dependent ? each.cell : each))
    const [cell] = cells
    const dependent =
      cell instanceof Cell && cell.isSingle && cells.every((each) => each === cell)
        ? new Dependent(cell, apply)
        : undefined
    if (dependent && (dependent.cell.mayBeMissing || varying.some((each) => each instanceof Dependent)))
      return dependent
    try {
      return natively()
    } catch (error) {
      if (error instanceof Failure) return dependent ?? giveUp()
      if (dependent && error instanceof CannotStream) return dependent
      throw error
    }
  }

  #list(loop: Loop): Traced[] {
    if (loop.filters.length > 0 || loop.isOuter) giveUp()
    return this.operations.items(this.#trace(loop.over)).map((item) => {
      this.#unpack(loop, item)
      return this.#eager(this.#trace(loop.element))
    })
  }

  /** A loop within the row, written out. */
  #fold(fold: Fold, loop: Loop): Computed {
    const { operations } = this
    const { steps } = operations
    const bodies = operations.items(this.#trace(loop.over)).map((item) => this.body(loop, item, fold))
    const results = (otherwise: Value): Computed[] =>
      bodies.map(({ filter, result }) =>
        loop.filters.length === 0 ? result : steps.choose(filter, result, steps.constant(otherwise)),
      )
    if (fold === 'all' || fold === 'any') return steps[fold](results(fold === 'all'))
    if (fold === 'sum')
      return results(0n).reduce((total, next) => steps.arithmetic('+', total, next), steps.constant(0n))
    return loop.filters.length > 0 ? giveUp() : operations.extreme(fold, results(null))
  }

  #inFunction<Result>(call: Node & { kind: 'apply' }, trace: (inner: Tracer, tree: Node) => Result): Result {
    const args = call.args.map((arg) => this.#eager(this.#trace(arg)))
    const body = this.run.definition(call.definition)
    const inner = new Tracer(this.run, programOf(body), this.operations)
    return this.run.inFunction([], () => {
      args.forEach((arg, slot) => inner.#bind(slot, arg))
      return trace(inner, treeOf(body))
    })
  }
}
