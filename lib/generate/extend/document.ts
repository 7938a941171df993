import { unescape } from 'node:querystring'
import { cached } from '../../cached.js'
import { textMatcher } from '../../hdf5/compiled.js'
import { pointerTo, stepsOf } from '../../schema/source/pointer.js'
import { valueAt } from '../../schema/source/values.js'
import { type Draft, isRecord } from '../draft.js'
import { excludeEachOther, widest } from '../keywords/alternatives.js'

/** Every object in a value, with its JSON Pointer. */
function* recordsIn(value: unknown, pointer = '#'): Generator<[Draft, string]> {
  if (isRecord(value)) yield [value, pointer]
  if (typeof value !== 'object' || value === null) return
  for (const [key, item] of Object.entries(value)) yield* recordsIn(item, pointerTo(pointer, key))
}

const axesIn = (records: readonly Draft[]): Set<unknown> => new Set(records.flatMap(({ shape }) => shape))

export function branchesOf(schema: Draft): Draft[] {
  return schema.anyOf ?? schema.oneOf ?? []
}

/** A schema that is being widened in place, with a record of what it has had to give up. */
export class Document {
  readonly root: Draft
  /** The place of each object of the schema as it was given. */
  readonly #pointers: Map<Draft, string>
  readonly #givenAxes: ReadonlySet<unknown>
  /** What has been given up, and where. */
  readonly losses = new Set<string>()
  readonly #widenedChoices = new Set<Draft>()
  readonly #matchers = new Map<string, ReturnType<typeof textMatcher>>()

  constructor(
    schema: unknown,
    private readonly maxPatternSteps: number,
  ) {
    this.root = structuredClone(schema) as Draft
    this.#pointers = new Map(recordsIn(this.root))
    this.#givenAxes = axesIn(this.records)
  }

  /** Every object in the schema as it was given. Not all are schemas: one may be the value of `members`. */
  get records(): Draft[] {
    return [...this.#pointers.keys()]
  }

  isGiven(schema: Draft): boolean {
    return this.#pointers.has(schema)
  }

  /** The value at a pointer into this document. */
  at(pointer: string): unknown {
    if (!pointer.startsWith('#')) return undefined
    return valueAt(this.root, stepsOf(unescape(pointer))) ?? valueAt(this.root, stepsOf(pointer))
  }

  /** What a schema's `$ref` leads to, or the schema itself if it has none within this document. */
  readonly resolve = (schema: Draft): Draft => {
    const target = schema.$ref === undefined ? undefined : this.at(schema.$ref)
    return isRecord(target) ? target : schema
  }

  matches(pattern: string, name: string): boolean {
    const matcher = cached(this.#matchers, pattern, () => textMatcher({ op: 'pattern', text: pattern }))
    return matcher(name, this.maxPatternSteps)
  }

  report(schema: Draft, loss: string): void {
    const pointer = this.#pointers.get(schema)
    if (pointer) this.losses.add(`${pointer}: ${loss}`)
  }

  /** Makes the keywords that `moves` picks one branch of a new `anyOf`, and `branch` the other. */
  split(schema: Draft, moves: (keyword: string) => boolean, branch: Draft): void {
    const entries = Object.entries(schema).filter(([keyword]) => moves(keyword))
    for (const [keyword] of entries) delete schema[keyword as keyof Draft]
    const first: Draft = Object.fromEntries(entries)
    const pointer = this.#pointers.get(schema)
    if (pointer) this.#pointers.set(first, pointer)
    schema.anyOf = [first, branch]
    this.touchChoice(schema)
  }

  /** Notes that a branch of this schema is about to be widened or added. */
  touchChoice(schema: Draft): void {
    this.#widenedChoices.add(schema)
  }

  /** A `oneOf` whose branches have come to overlap would fail what it used to pass. */
  relaxChoices(): void {
    for (const schema of this.#widenedChoices) {
      if (!schema.oneOf || schema.anyOf || excludeEachOther(schema.oneOf, this.resolve)) continue
      schema.anyOf = schema.oneOf
      delete schema.oneOf
      this.report(schema, '"oneOf" became "anyOf": its branches may now overlap')
    }
  }

  /** Takes out what widening has left with nothing to say: contained branches, and `dims` that no shape has. */
  tidy(): void {
    for (const schema of this.#widenedChoices)
      if (schema.anyOf) schema.anyOf = widest(schema.anyOf, this.resolve)
    const records = [...recordsIn(this.root)].map(([record]) => record)
    const inUse = axesIn(records)
    for (const schema of records) {
      if (!Array.isArray(schema.dims)) continue
      schema.dims = schema.dims.filter((name) => inUse.has(name) || !this.#givenAxes.has(name))
      if (schema.dims.length === 0) delete schema.dims
    }
  }
}
