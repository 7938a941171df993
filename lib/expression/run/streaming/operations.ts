// The operators and functions that the core can apply to each row.
import { cached } from '../../../cached.js'
import type { Predicate } from '../../../hdf5/checks.js'
import { UnreadableError } from '../../../hdf5/model.js'
import { patternProblem } from '../../../hdf5/runtime.js'
import type { Comparison, Node } from '../../syntax/tree.js'
import { truth } from '../compare.js'
import { isListLike, lengthOf, listOf, scalar, single } from '../data.js'
import { Failure } from '../failure.js'
import { Rows } from '../lazy-lists.js'
import type { Run } from '../run.js'
import { itemsOf } from '../sequences.js'
import { Data, Dictionary, type Value, ValueSet } from '../values.js'
import { Computed, giveUp, Steps, tableOf } from './steps.js'
import { Cell, type Table } from './table.js'
import { Counter, Dependent, Failing, isTracedList, Known, type Traced } from './traced.js'

/** A loop within the row is written out, if it has no more items than this. */
const MOST_ITEMS_WRITTEN_OUT = 256
const MOST_DISTINCT_VALUES = 2 ** 16
/** Doubles hold the powers of ten up to this one. */
const MOST_DIGITS = 22n
const NUMBER_KINDS = {
  integer: 'integer',
  bitfield: 'integer',
  enum: 'integer',
  bool: 'bool',
  float: 'float',
} as const

const isText = (traced: Traced | undefined): traced is Cell =>
  traced instanceof Cell && traced.isSingle && traced.type.kind === 'string' && !traced.mayBeMissing

const asDependent = (cell: Cell): Dependent => new Dependent(cell, cell.at)

const escaped = (text: string): string => text.replace(/[^\w\u0080-\uffff]/g, '\\$&')

export class Operations {
  readonly steps = new Steps()
  readonly #turnsByKey = new Map<string, ReadonlyMap<string, number>>()
  /** What may fail although the result does not depend on it. */
  readonly evaluated: Computed[] = []
  /** Where the table began when its positions were first used. */
  firstTurnCounted: number | undefined

  constructor(
    private readonly run: Run,
    private readonly table: Table,
  ) {}

  number(traced: Traced): Computed {
    const { steps, run } = this
    if (traced instanceof Computed) return traced
    if (traced instanceof Known) return steps.constant(single(run, traced.value))
    if (traced instanceof Failing) return steps.unknown()
    if (traced instanceof Dependent) return this.#lookUp(traced, (value) => single(run, value))
    if (traced instanceof Counter) {
      const first = (this.firstTurnCounted ??= this.table.from)
      return steps.arithmetic(
        '+',
        steps.add('position', 'integer'),
        steps.constant(BigInt(first + traced.shift)),
      )
    }
    if (!(traced instanceof Cell) || !traced.isSingle) giveUp()
    if (traced.mayBeMissing) return this.number(asDependent(traced))
    const kind = NUMBER_KINDS[traced.type.kind as keyof typeof NUMBER_KINDS] ?? giveUp()
    return steps.add('input', kind, [], { values: [traced.where] }, JSON.stringify(traced.where))
  }

  truth(traced: Traced): Computed {
    const { steps, run } = this
    if (traced instanceof Known) return steps.constant(truth(run, traced.value))
    if (isText(traced)) return this.#test(traced, { op: 'minLength', length: 1 })
    if (traced instanceof Dependent) return this.#lookUp(traced, (value) => truth(run, value))
    if (traced instanceof Cell && traced.mayBeMissing) return this.truth(asDependent(traced))
    return steps.truth(this.number(traced))
  }

  items(traced: Traced): readonly Traced[] {
    const { run } = this
    if (isTracedList(traced)) return traced
    const known = traced instanceof Known ? itemsOf(run, traced.value) : undefined
    const length = known?.length ?? (traced instanceof Cell ? traced.shape[0] : undefined) ?? giveUp()
    if (length > MOST_ITEMS_WRITTEN_OUT) giveUp()
    return Array.from({ length }, (_, at) =>
      known ? new Known(known.at(at, run) ?? null) : (traced as Cell).row(run, at),
    )
  }

  /** The value of a node that needs all its operands, of which at least one differs from turn to turn. */
  apply(node: Node, operands: readonly Traced[]): Traced {
    const { steps } = this
    const [first = giveUp(), second] = operands
    if (node.kind === 'index' && second && operands.length === 2) return this.#index(first, second)
    if (node.kind === 'slice') {
      const bound = (part: Traced | undefined): number | undefined =>
        part === undefined ? part : this.#integer(part)
      return this.items(first).slice(node.from && bound(second), node.to && bound(operands.at(-1)))
    }
    if (node.kind === 'unary')
      return node.operator === '-' ? steps.signed('negate', this.number(first)) : giveUp()
    if (node.kind === 'arithmetic' && second && node.operator !== '|' && node.operator !== '&') {
      const isShift = first instanceof Counter && second instanceof Known && typeof second.value === 'bigint'
      if (isShift && (node.operator === '+' || node.operator === '-'))
        return new Counter(first.shift + this.#integer(second) * (node.operator === '+' ? 1 : -1))
      return steps.arithmetic(node.operator, this.number(first), this.number(second))
    }
    if (node.kind === 'method' && isText(first) && (node.name === 'startswith' || node.name === 'endswith')) {
      const part = escaped(this.#text(second))
      return this.#test(first, {
        op: 'pattern',
        text: node.name === 'startswith' ? part : `(?s).*${part}\\Z`,
      })
    }
    return node.kind === 'call' ? this.#call(node.name, operands) : giveUp()
  }

  compare(operator: Comparison, left: Traced, right: Traced): Computed {
    const { steps } = this
    if (operator === 'in' || operator === 'not in') {
      const isIn = this.#isIn(left, right)
      return operator === 'in' ? isIn : steps.not(isIn)
    }
    if (operator === 'is' || operator === 'is not') giveUp()
    if (isText(left) && isText(right)) {
      const order = steps.add('compareTexts', 'integer', [], { values: [left.where, right.where] })
      return steps.compare(operator, order, steps.constant(0n))
    }
    if (!isText(left) && !isText(right)) return steps.compare(operator, this.number(left), this.number(right))
    const [text, other] = isText(left) ? [left, right] : [right as Cell, left]
    const isEqual = this.#test(text, { op: 'in', values: [this.#text(other)] })
    return operator === '==' ? isEqual : operator === '!=' ? steps.not(isEqual) : giveUp()
  }

  /** `min` or `max`, as Python finds it: the first that no later one beats. */
  extreme(which: 'min' | 'max', numbers: readonly Computed[]): Computed {
    const { steps } = this
    const [first = steps.unknown(), ...others] = numbers
    return others.reduce(
      (best, next) => steps.choose(steps.compare(which === 'min' ? '<' : '>', next, best), next, best),
      first,
    )
  }

  #call(name: string, args: readonly Traced[]): Traced {
    const { steps, run } = this
    const [first = giveUp(), second] = args
    switch (name) {
      case 'abs':
        return steps.signed('abs', this.number(first))
      case 'float':
        return steps.arithmetic('*', this.number(first), steps.constant(1))
      case 'int': {
        const number = this.number(first)
        return number.isFloat
          ? steps.add('toInteger', 'integer', [number])
          : steps.arithmetic('+', number, steps.constant(0n))
      }
      case 'round': {
        const [number, digits] = [this.number(first), BigInt(second ? this.#integer(second) : 0)]
        if (number.kind !== 'float' || digits < 0n || digits > MOST_DIGITS) giveUp()
        const rounded = steps.add('round', 'float', [number, steps.constant(Number(10n ** digits))])
        return second ? rounded : steps.add('toInteger', 'integer', [rounded])
      }
      case 'len':
        return isText(first)
          ? steps.add('length', 'integer', [], { values: [first.where] })
          : new Known(BigInt(this.items(first).length))
      case 'matches':
        return isText(second) ? this.#test(second, { op: 'pattern', text: this.#pattern(first) }) : giveUp()
      case 'zip': {
        const columns = args.map((arg) => this.items(arg))
        const length = Math.min(...columns.map((column) => column.length))
        return Array.from({ length }, (_, at) => columns.map((column) => column[at] as Traced))
      }
      case 'enumerate':
        return this.items(first).map((item, at) => [
          new Known(BigInt(at + (second ? this.#integer(second) : 0))),
          item,
        ])
      case 'bisect': {
        const sorted = first instanceof Known && isListLike(first.value) ? listOf(run, first.value) : giveUp()
        const value = this.number(second ?? giveUp())
        const { numbers } = tableOf(sorted, value.isFloat)
        const sought = numbers instanceof Float64Array ? steps.asFloat(value, 'toExactFloat') : value
        return steps.add('bisect', 'integer', [sought], { numbers })
      }
      case 'min':
      case 'max': {
        if (second)
          return this.extreme(
            name,
            args.map((arg) => this.number(arg)),
          )
        const numbers = this.items(first).map((item) => this.number(item))
        const best = this.extreme(name, numbers)
        // Among the elements of data, a NaN spoils the result.
        const spoil = (rest: Computed, next: Computed): Computed =>
          steps.choose(steps.compare('==', next, next), rest, next)
        return first instanceof Cell && best.isFloat ? numbers.reduce(spoil, best) : best
      }
      case 'sum':
        return this.items(first).reduce<Computed>(
          (total, item) => steps.arithmetic('+', total, this.number(item)),
          this.number(second ?? new Known(0n)),
        )
      case 'all':
      case 'any':
        return steps[name](this.items(first).map((item) => this.truth(item)))
      default:
        return giveUp()
    }
  }

  #index(of: Traced, key: Traced): Traced {
    const { run, steps } = this
    if (of instanceof Known) {
      const list = scalar(run, of.value)
      if (!isListLike(list) || lengthOf(list) === 1) giveUp()
      const rows = list instanceof Data && list.shape?.length ? Rows.of(list) : list
      if (key instanceof Counter && rows instanceof Rows && rows.length >= this.table.to - 1)
        return this.table.cell(rows, key.shift)
      const place = this.number(key)
      const { kind, numbers } = tableOf(listOf(run, list))
      return place.isFloat ? giveUp() : steps.add('index', kind, [place], { numbers })
    }
    const name = key instanceof Known ? single(run, key.value) : giveUp()
    if (of instanceof Cell && 'fields' in of.type && typeof name === 'string')
      return of.field(run, name) ?? new Failing()
    return this.items(of).at(this.#integer(key)) ?? new Failing()
  }

  #isIn(item: Traced, holder: Traced): Computed {
    const { run, steps } = this
    const list = holder instanceof Known ? holder.value : undefined
    const isCollection = list instanceof ValueSet || list instanceof Dictionary
    if (list !== undefined && !isCollection && !isListLike(list)) giveUp()
    if (isText(item) && list !== undefined) {
      const items = itemsOf(run, list)
      run.admit(items.length)
      const values = Array.from({ length: items.length }, (_, at) =>
        this.#text(new Known(items.at(at, run) ?? null)),
      )
      return this.#test(item, { op: 'in', values })
    }
    const sought = this.number(item)
    // A set finds a NaN, which equals nothing.
    if (isCollection && sought.isFloat) giveUp()
    return steps.any(this.items(holder).map((other) => steps.compare('==', sought, this.number(other))))
  }

  #test(cell: Cell, test: Predicate): Computed {
    return this.steps.add('test', 'bool', [], { values: [cell.where], test })
  }

  #text(traced: Traced | undefined): string {
    const value = traced instanceof Known ? single(this.run, traced.value) : undefined
    return typeof value === 'string' && !value.includes('\0') ? value : giveUp()
  }

  #pattern(traced: Traced): string {
    const pattern = this.#text(traced)
    return patternProblem(pattern) === undefined ? pattern : giveUp()
  }

  #integer(traced: Traced): number {
    const value = traced instanceof Known ? single(this.run, traced.value) : undefined
    return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : giveUp()
  }

  #lookUp({ cell, at }: Dependent, convert: (value: Value) => Value): Computed {
    const found = new Map<string, Value>()
    const { run } = this
    const held = run.items
    for (const [key, turn] of this.#firstTurns(cell)) {
      try {
        found.set(key, convert(at(turn)))
      } catch (error) {
        // Whichever turn needs it runs into that by itself.
        if (!(error instanceof Failure || error instanceof UnreadableError)) throw error
      }
      run.items = held
    }
    const { kind, numbers } = tableOf([...found.values()])
    return this.steps.add('lookUp', kind, [], { values: [cell.where], keys: [...found.keys()], numbers })
  }

  /** For each distinct value of a cell, the first turn that has it. */
  #firstTurns({ where }: Cell): ReadonlyMap<string, number> {
    return cached(this.#turnsByKey, JSON.stringify(where), () => {
      const steps = [{ op: 'lookUp', isFloat: false, values: [where] } as const]
      const formula = { steps, fold: 'all', result: 0, filter: 0 } as const
      const { failures, texts = [] } = this.table.scan({
        kind: 'distinct',
        path: [],
        formula,
        maxDistinct: MOST_DISTINCT_VALUES,
      })
      return failures > 0
        ? giveUp()
        : new Map(texts.map(({ text, index }) => [text, this.table.turnAt(index)]))
    })
  }
}
