// A whole schema, combinators included, as one question about an element.
import type { Predicate } from '../../hdf5/checks.js'
import { UnreadableError } from '../../hdf5/model.js'
import { closure, defined, type Rule, unconditional } from '../rule.js'
import { ALWAYS, elementTests, NEVER } from './elements.js'
import { FAILED, Operands } from './operands.js'

/** By default a schema with `severity: "warning"` counts as matched. */
export type Rigour = 'errorsOnly' | 'withWarnings'

// Shared `$ref`s are written out, so a small schema can stand for a huge predicate.
const MOST_SCHEMAS = 200_000
const MOST_LEVELS = 500

/** Whether a schema has `severity: "warning"` anywhere that is tested on the same element. */
export function hasWarnings(schema: Rule): boolean {
  const reached = new Set(closure(schema))
  for (const { fields, items } of reached)
    for (const inner of defined([items, ...(fields?.values() ?? [])]))
      for (const rule of closure(inner)) reached.add(rule)
  return [...reached].some(({ severity }) => severity === 'warning')
}

export class PredicateBuilder {
  #schemas = 0
  #level = 0
  #isCondition = false

  constructor(
    private readonly operands: Operands,
    private rigour: Rigour = 'errorsOnly',
  ) {}

  schema(rule: Rule | undefined): Predicate {
    if (!rule || (rule.severity && this.rigour === 'errorsOnly')) return ALWAYS
    // Under `contains`, a schema may have any keyword, but an element is no group.
    if (rule.never || (rule.type && rule.type !== 'dataset')) return NEVER
    if (++this.#schemas > MOST_SCHEMAS || ++this.#level > MOST_LEVELS) {
      throw new UnreadableError(
        `the schema at ${rule.location} is too intricate to test on each element`,
        'limit',
      )
    }
    const { operands } = this
    const dtype = rule.dtype ?? operands.get(rule.computed?.dtype, 'dtype')
    const parts = [
      ...elementTests(rule, operands).map(({ predicate }) => predicate),
      ...defined([...unconditional(rule), rule.items]).map((part) => this.schema(part)),
      ...Array.from(rule.fields ?? [], ([text, part]): Predicate => ({
        op: this.#isCondition ? 'filledField' : 'field',
        text,
        of: [this.schema(part)],
      })),
      ...defined<Predicate>([
        dtype === FAILED ? NEVER : dtype && { op: 'dtype', dtype: dtype.pattern },
        ...(['anyOf', 'oneOf', 'not', 'then', 'else'] as const).map((keyword) => this.keyword(rule, keyword)),
      ]),
    ]
    this.#level--
    if (operands.get(rule.computed?.missing, 'missing') === FAILED) return NEVER
    const all: Predicate = parts.length === 1 && parts[0] ? parts[0] : { op: 'all', of: parts }
    const values = operands.missing([rule])
    return values.length === 0 ? all : { op: 'any', of: [{ op: 'in', values }, all] }
  }

  keyword(rule: Rule, keyword: 'anyOf' | 'oneOf' | 'not' | 'then' | 'else'): Predicate | undefined {
    if (keyword === 'anyOf' || keyword === 'oneOf') {
      const of = rule[keyword]?.map((branch) => this.schema(branch))
      return of && { op: keyword === 'anyOf' ? 'any' : 'one', of }
    }
    if (keyword === 'not') return rule.not && { op: 'none', of: [this.#condition(rule.not)] }
    if (!rule.if || !rule[keyword]) return undefined
    const condition = this.#condition(rule.if)
    const isExempt: Predicate = keyword === 'then' ? { op: 'none', of: [condition] } : condition
    return { op: 'any', of: [isExempt, this.schema(rule[keyword])] }
  }

  /** What decides is never a warning, and is not met by a value that is missing. */
  #condition(rule: Rule): Predicate {
    const { rigour } = this
    const wasCondition = this.#isCondition
    this.#isCondition = true
    this.rigour = 'errorsOnly'
    const predicate = this.schema(rule)
    this.rigour = rigour
    this.#isCondition = wasCondition
    return predicate
  }
}

export function predicateOf(rule: Rule, rigour?: Rigour, operands = Operands.NONE): Predicate {
  return new PredicateBuilder(operands, rigour).schema(rule)
}
