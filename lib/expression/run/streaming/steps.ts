// The steps of a formula, with the kinds that Python would give their numbers.
import type { Formula, Op, Step } from '../../../hdf5/formula.js'
import type { Arithmetic } from '../../syntax/tree.js'
import type { Value } from '../values.js'

/** A part of a loop that the core cannot work out. The interpreter then goes through the rows. */
export class CannotStream {}

export function giveUp(): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  throw new CannotStream()
}

/** A `mixed` number is an integer in some rows, and is held as a float. */
export type NumberKind = 'bool' | 'integer' | 'float' | 'mixed'

/** A number for each row. */
export class Computed {
  constructor(
    readonly step: number,
    readonly kind: NumberKind,
  ) {}

  get isFloat(): boolean {
    return this.kind === 'float' || this.kind === 'mixed'
  }
}

/** Each takes 5 KiB on each thread. */
const MOST_STEPS = 4096

function kindOf(value: Value): NumberKind {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? 'integer' : giveUp()
  return typeof value === 'boolean' ? 'bool' : typeof value === 'number' ? 'float' : giveUp()
}

function commonKind(kinds: ReadonlySet<NumberKind>): NumberKind {
  const [only = 'integer'] = kinds
  if (kinds.size <= 1) return only
  return kinds.has('float') || kinds.has('mixed') ? 'mixed' : 'integer'
}

/** Values as the core takes them. */
export function tableOf(
  values: readonly Value[],
  asFloats = false,
): { kind: NumberKind; numbers: Float64Array | BigInt64Array } {
  const kind = commonKind(new Set(values.map(kindOf)))
  if (!asFloats && (kind === 'bool' || kind === 'integer'))
    return { kind, numbers: BigInt64Array.from(values as readonly bigint[], BigInt) }
  const exactly = (value: Value): number =>
    typeof value === 'bigint' && BigInt(Number(value)) !== value ? giveUp() : Number(value)
  return { kind, numbers: Float64Array.from(values, exactly) }
}

export class Steps {
  readonly #list: Step[] = []
  /** The steps that are told apart by their operands alone, so that none is made twice. */
  readonly #known = new Map<string, Computed>()

  add(
    op: Op,
    kind: NumberKind,
    args: readonly Computed[] = [],
    more: Partial<Step> = {},
    key?: string,
  ): Computed {
    const steps = args.map(({ step }) => step)
    const name =
      key === undefined && Object.keys(more).length > 0 ? undefined : `${op} ${kind} ${steps.join()} ${key}`
    const known = name === undefined ? undefined : this.#known.get(name)
    if (known) return known
    if (this.#list.length >= MOST_STEPS) giveUp()
    const made = new Computed(this.#list.length, kind)
    this.#list.push({ op, isFloat: made.isFloat, args: steps, ...more })
    if (name !== undefined) this.#known.set(name, made)
    return made
  }

  constant(value: Value): Computed {
    const { kind, numbers } = tableOf([value])
    return this.add('constant', kind, [], { numbers }, Object.is(value, -0) ? '-0' : String(numbers[0]))
  }

  unknown(): Computed {
    return this.add('unknown', 'bool')
  }

  not(value: Computed): Computed {
    return this.add('isZero', 'bool', [value])
  }

  truth(value: Computed): Computed {
    return value.kind === 'bool' ? value : this.not(this.not(value))
  }

  choose(test: Computed, yes: Computed, no: Computed): Computed {
    const kind = commonKind(new Set([yes.kind, no.kind]))
    return this.add('choose', kind, [test, ...this.#alike(yes, no, 'toExactFloat')])
  }

  /** As Python's `and`, on truths. */
  all(truths: readonly Computed[]): Computed {
    const [last = this.constant(true), ...others] = truths.toReversed()
    return others.reduce((rest, truth) => this.choose(truth, rest, truth), last)
  }

  any(truths: readonly Computed[]): Computed {
    const [last = this.constant(false), ...others] = truths.toReversed()
    return others.reduce((rest, truth) => this.choose(truth, truth, rest), last)
  }

  compare(operator: '<' | '<=' | '==' | '!=' | '>' | '>=', left: Computed, right: Computed): Computed {
    if (operator === '!=') return this.not(this.compare('==', left, right))
    if (operator === '>' || operator === '>=') return this.compare(operator === '>' ? '<' : '<=', right, left)
    return this.add(operator, 'bool', this.#alike(left, right, 'toExactFloat'))
  }

  arithmetic(operator: Arithmetic, left: Computed, right: Computed): Computed {
    if (left.kind === 'float' || right.kind === 'float')
      return this.add(operator, 'float', this.#alike(left, right, 'toFloat'))
    if (operator === '/')
      return this.add(
        '/',
        'float',
        [left, right].map((each) => this.asFloat(each, 'toExactFloat')),
      )
    return left.isFloat || right.isFloat ? giveUp() : this.add(operator, 'integer', [left, right])
  }

  /** The sign of an integer's zero is none, unlike that of a float's. */
  signed(op: 'negate' | 'abs', value: Computed): Computed {
    return value.kind === 'mixed' && op === 'negate'
      ? giveUp()
      : this.add(op, value.kind === 'bool' ? 'integer' : value.kind, [value])
  }

  asFloat(value: Computed, conversion: 'toFloat' | 'toExactFloat'): Computed {
    return value.isFloat ? value : this.add(conversion, 'float', [value])
  }

  /** The same truth, but in doubt wherever one of the others is. */
  after(others: readonly Computed[], truth: Computed): Computed {
    return others.reduce((rest, other) => this.choose(this.truth(other), rest, rest), truth)
  }

  formula(fold: Formula['fold'], result: Computed, filter: Computed): Formula {
    return { steps: this.#list, fold, result: result.step, filter: filter.step }
  }

  #alike(left: Computed, right: Computed, conversion: 'toFloat' | 'toExactFloat'): Computed[] {
    return left.isFloat || right.isFloat
      ? [left, right].map((each) => this.asFloat(each, conversion))
      : [left, right]
  }
}
