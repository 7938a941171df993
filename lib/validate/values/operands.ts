// The operands that expressions give, and their values on one subject.
import { memoised } from '../../cached.js'
import type { DataPart, Expression, Outcome } from '../../expression/index.js'
import type { Constant, Runs, StoredPart } from '../../hdf5/checks.js'
import type { DataType } from '../../hdf5/model.js'
import { keyOf } from '../../hdf5/reductions.js'
import type { DtypeRule } from '../../schema/language/dtype.js'
import { evaluateFor, evaluateOnce, failing } from '../expressions.js'
import { showShape, showType } from '../findings/words.js'
import { defined, type Rule, unconditional } from '../rule.js'
import type { Subject } from '../subject.js'
import { computedDtype } from './computed-dtype.js'
import { shapeOf } from './form.js'
import { BOUNDS, COMBINATORS, isPerElement, subschemasOf } from './per-element.js'

interface Values {
  bound: number | bigint
  const: Constant
  enum: readonly Constant[]
  missing: readonly Constant[]
  dtype: DtypeRule
  each: StoredPart
  runs: Runs
}

export type Use = keyof Values
export type Operand = readonly [Expression, Use]

/** An expression has no value that its keyword could take. */
export const FAILED = Symbol('failed')

/** Each operand's value on one subject. Subjects with equal keys can share questions and programs. */
export class Operands {
  static readonly NONE = new Operands([], [])

  readonly key: string
  readonly #values: ReadonlyMap<Expression, unknown>

  constructor(operands: readonly Operand[], outcomes: readonly Outcome<Values[Use] | undefined>[]) {
    const values = outcomes.map(({ value, failure }) => (failure ? FAILED : value))
    this.#values = new Map(operands.map(([expression], index) => [expression, values[index]]))
    this.key = values.map(spell).join(';')
  }

  /** Undefined where the keyword says nothing. */
  get<As extends Use>(expression: Expression | undefined, _use: As): Values[As] | typeof FAILED | undefined {
    return (expression && this.#values.get(expression)) as Values[As] | typeof FAILED | undefined
  }

  /** The values of the `missing` of some rules. One that fails is reported by itself, and skips nothing. */
  missing(rules: readonly Rule[] = []): Constant[] {
    return rules.flatMap(({ missing, computed }) => {
      const values = missing ?? this.get(computed?.missing, 'missing')
      return values === FAILED ? [] : (values ?? [])
    })
  }
}

function spell(value: Values[Use] | typeof FAILED | undefined): string {
  if (value === undefined || value === FAILED) return value ? '!' : '?'
  if (typeof value !== 'object') return keyOf([value])
  return 'length' in value ? `[${keyOf(value)}]` : JSON.stringify(value)
}

function ownOperands({ computed = {} }: Rule): Operand[] {
  return defined<Operand>([
    ...BOUNDS.map((bound): Operand | undefined => computed[bound] && [computed[bound], 'bound']),
    ...(['const', 'enum', 'missing', 'dtype'] as const).map(
      (keyword): Operand | undefined => computed[keyword] && [computed[keyword], keyword],
    ),
  ])
}

/** The operands within schemas that are tested on each element. */
export function operandsWithin(schemas: readonly Rule[]): Operand[] {
  const reached = new Set(schemas)
  for (const rule of reached) {
    const branches = COMBINATORS.flatMap((combinator) => subschemasOf(rule, combinator))
    for (const next of [...unconditional(rule), ...branches, ...(rule.fields?.values() ?? []), rule.items])
      if (next) reached.add(next)
  }
  return [...reached].flatMap(ownOperands)
}

/** All that a rule's questions depend on. */
export const operandsOf = memoised((rule: Rule): readonly Operand[] => {
  const { missingFrom = [], each = {}, run = {}, sortedWithin, uniqueWithin, items, contains } = rule
  const branches = COMBINATORS.flatMap((name) => (isPerElement(rule, name) ? subschemasOf(rule, name) : []))
  const inherited = missingFrom.filter((other) => other !== rule).map(({ computed }) => computed?.missing)
  return [
    ...ownOperands(rule),
    ...operandsWithin([...branches, ...defined([items, contains])]),
    ...defined(inherited).map((expression): Operand => [expression, 'missing']),
    ...Object.values(each).map((expression): Operand => [expression, 'each']),
    ...defined([sortedWithin, uniqueWithin, ...Object.values(run)]).map((expression): Operand => [
      expression,
      'runs',
    ]),
  ]
})

export function evaluateOperands(operands: readonly Operand[], rule: Rule, subject: Subject): Operands {
  return new Operands(
    operands,
    operands.map((operand) => evaluateOperand(operand, rule, subject)),
  )
}

export function evaluateOperand(
  [expression, use]: Operand,
  rule: Rule,
  subject: Subject,
): Outcome<Values[Use] | undefined> {
  if (use === 'dtype') return computedDtype(expression, rule, subject)
  if (use === 'each') return otherData(expression, rule, subject)
  if (use === 'runs') return runs(expression, rule, subject)
  const outcome = evaluateFor(expression, use, rule, subject)
  const { value } = outcome
  if (value === undefined) return outcome
  return { value: typeof value === 'object' ? value.map(withAllDigits) : withAllDigits(value) }
}

/** The core reads a number from its digits, and JavaScript spells a large double with too few. */
function withAllDigits(value: Constant): Constant {
  const isLarge = typeof value === 'number' && Number.isInteger(value) && !Number.isSafeInteger(value)
  return isLarge && Math.abs(value) <= 2 ** 64 ? BigInt(value) : value
}

const stored = ({ id, attribute, index, fields }: DataPart): StoredPart => ({
  id,
  attribute,
  index,
  path: fields,
})

function innerShape(type: DataType | undefined): string {
  return type && 'base' in type ? `(${'dims' in type ? type.dims.join() : '*'})${innerShape(type.base)}` : ''
}

function otherData(expression: Expression, rule: Rule, subject: Subject): Outcome<StoredPart | undefined> {
  const outcome = evaluateFor(expression, 'each', rule, subject)
  const other = outcome.value
  if (!other) return outcome.failure ? outcome : { value: undefined }
  const shape = shapeOf(subject)
  const unlike = (ours: string, theirs: string): Outcome<never> =>
    failing(`data of ${ours} cannot be compared element by element with data of ${theirs}`, expression)
  if (JSON.stringify(shape) !== JSON.stringify(other.shape))
    return unlike(`shape ${showShape(shape)}`, `shape ${showShape(other.shape)}`)
  if (subject.type && innerShape(subject.type) !== innerShape(other.type))
    return unlike(`dtype ${showType(subject.type)}`, `dtype ${showType(other.type)}`)
  return { value: stored(other) }
}

function runs(expression: Expression, rule: Rule, subject: Subject): Outcome<Runs | undefined> {
  const { value: offsets } = evaluateFor(expression, 'each', rule, subject)
  if (offsets?.shape?.length) return { value: stored(offsets) }
  const length = evaluateOnce(expression, 'count', rule, subject)
  return length.value === 0 ? failing('a run cannot have the length 0', expression) : length
}
