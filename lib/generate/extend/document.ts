import { cached } from '../../cached.js'
import { textMatcher } from '../../hdf5/compiled.js'
import { type Draft, isRecord, own } from '../draft.js'
import { excludeEachOther } from '../keywords/alternatives.js'

/** Every object in a value, with its JSON Pointer. */
function* recordsIn(value: unknown, pointer = '#'): Generator<[Draft, string]> {
  if (isRecord(value)) yield [value, pointer]
  if (typeof value !== 'object' || value === null) return
  for (const [key, item] of Object.entries(value)) {
    yield* recordsIn(item, `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`)
  }
}

function decoded(step: string): string {
  try {
    return decodeURIComponent(step)
  } catch {
    return step
  }
}

export function branchesOf(schema: Draft): Draft[] {
  return schema.anyOf ?? schema.oneOf ?? []
}

/** A schema that is being widened in place, with a record of what it has had to give up. */
export class Document {
  readonly root: Draft
  /** The place of each object of the schema as it was given. */
  readonly #pointers: Map<Draft, string>
  readonly #losses = new Set<string>()
  readonly #widenedChoices = new Set<Draft>()
  readonly #matchers = new Map<string, ReturnType<typeof textMatcher>>()
  readonly #maxPatternSteps: number

  constructor(schema: unknown, maxPatternSteps: number) {
    this.root = structuredClone(schema) as Draft
    this.#pointers = new Map(recordsIn(this.root))
    this.#maxPatternSteps = maxPatternSteps
  }

  /** Every object in the schema as it was given. Not all are schemas: one may be the value of `members`. */
  get records(): Draft[] {
    return [...this.#pointers.keys()]
  }

  isGiven(schema: Draft): boolean {
    return this.#pointers.has(schema)
  }

  get losses(): string[] {
    return [...this.#losses]
  }

  /** The value at a pointer into this document. */
  at(pointer: string): unknown {
    if (!pointer.startsWith('#')) return undefined
    const steps = pointer.split('/').slice(1)
    return steps.reduce<unknown>((value, step) => {
      const [plain, escaped] = [step, decoded(step)].map((it) =>
        it.replaceAll('~1', '/').replaceAll('~0', '~'),
      )
      const record = typeof value === 'object' && value ? (value as Record<string, unknown>) : undefined
      return own(record, escaped ?? '') ?? own(record, plain ?? '')
    }, this.root)
  }

  /** What a schema's `$ref` leads to, or the schema itself if it has none within this document. */
  readonly resolve = (schema: Draft): Draft => {
    const target = schema.$ref === undefined ? undefined : this.at(schema.$ref)
    return isRecord(target) ? target : schema
  }

  matches(pattern: string, name: string): boolean {
    const matcher = cached(this.#matchers, pattern, () => textMatcher({ op: 'pattern', text: pattern }))
    return matcher(name, this.#maxPatternSteps)
  }

  /** Removes a keyword that can only be widened to "anything", and says so. */
  remove(schema: Draft, keyword: keyof Draft, reason: string): void {
    if (schema[keyword] === undefined) return
    delete schema[keyword]
    this.report(schema, `"${keyword}" was removed: ${reason}`)
  }

  report(schema: Draft, loss: string): void {
    const pointer = this.#pointers.get(schema)
    if (pointer) this.#losses.add(`${pointer}: ${loss}`)
  }

  /** Makes the keywords that `moves` picks one branch of a new `anyOf`, and `branch` the other. */
  split(schema: Draft, moves: (keyword: string) => boolean, branch: Draft): void {
    const entries = Object.entries(schema).filter(([keyword]) => moves(keyword))
    for (const [keyword] of entries) delete schema[keyword as keyof Draft]
    const first: Draft = Object.fromEntries(entries)
    const pointer = this.#pointers.get(schema)
    if (pointer) this.#pointers.set(first, pointer)
    schema.anyOf = [first, branch]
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
}
