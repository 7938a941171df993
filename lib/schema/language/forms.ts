// The forms that the values of keywords take. An `error` here completes the sentence "… must be".
// Each form is built on first use, since building them all would slow every start.
import * as z from 'zod/mini'
import { FILTER_IDS } from '../../hdf5/model.js'
import type {
  Axis,
  ComputedAxis,
  Dtype,
  MemberRuleSchema,
  Nested,
  NestedAttribute,
  SchemaValue,
  StorageSchema,
} from './types.js'

type Lazy<Value> = () => z.ZodMiniType<Value>

export function once<Type>(build: () => Type): () => Type {
  let built: Type | undefined
  return () => (built ??= build())
}

const wholeFrom = (least: number, error: string) => z.int(error).check(z.gte(least, error))
export const oneOrMany = <Item extends z.ZodMiniType>(item: Item) =>
  z.union([item, z.array(item).check(z.minLength(1, 'an array that is not empty'))])

/** Stands for a nested schema. The compiler checks each in its own turn, so nesting never recurses. */
export const subschema = once(() => z.unknown() as z.ZodMiniType<Nested>)
/** Likewise for an entry of `attrs`. */
export const attributeEntry = once(() => z.unknown() as z.ZodMiniType<NestedAttribute>)

export const note = once(() => z.unknown())
export const text = once(() => z.string('a string'))
export const expression = once(() => z.string('an expression in a string'))
export const flag = once(() => z.boolean('true or false'))
export const count = once(() => wholeFrom(0, 'a whole number, 0 or more'))
export const numeric = once(() => z.union([z.number(), z.bigint()], 'a finite number'))
export const namedSchemas = once(() =>
  z.record(text(), subschema(), 'an object that gives each name a schema'),
)
export const namedExpressions = once(() =>
  z.record(text(), expression(), 'an object that gives each name an expression'),
)
export const schemaList = once(() =>
  z.array(subschema(), 'an array of schemas').check(z.minLength(1, 'an array of at least one schema')),
)
export const names = once(() => z.array(text(), 'an array of names'))

export const value: Lazy<SchemaValue> = once(() =>
  z.union(
    [text(), numeric(), flag(), z.array(z.lazy(value))],
    'a finite number, a string, true, false or an array of such',
  ),
)

export const dtype: Lazy<Dtype> = once(() =>
  z.union([text(), z.lazy(composedDtype)], 'a string such as "<f8", an array or an object'),
)

function composedDtype(): z.ZodMiniType<Dtype> {
  const field = { name: text(), offset: z.optional(count()), description: z.optional(text()) }
  const filled = <Item extends z.ZodMiniType>(item: Item) =>
    z.array(item, 'an array of fields').check(z.minLength(1, 'an array that is not empty'))
  return z.union([
    filled(z.strictObject({ ...field, dtype: dtype() }, 'an object with "name" and "dtype"')),
    filled(dtype()),
    z.strictObject({
      formats: filled(z.strictObject({ ...field, format: dtype() }, 'an object with "name" and "format"')),
      itemsize: z.optional(count()),
    }),
    z.strictObject({ vlen: dtype() }),
  ])
}

const AXIS = 'a length, -1 for any length, {"min", "max"}, "..." or the name of a dimension'
const range = () => z.strictObject({ min: z.optional(count()), max: z.optional(count()) })
const axis = once(() => z.union([wholeFrom(-1, AXIS), text(), z.lazy(range)], AXIS))
export const axes: Lazy<Axis[]> = once(() => z.array(axis(), 'an array with an entry for each axis'))

export const shape: Lazy<(Axis | ComputedAxis)[] | null> = once(() => {
  const computed = z.lazy(() => z.strictObject({ $expr: expression() }))
  const entry = z.union([wholeFrom(-1, AXIS), text(), z.lazy(range), computed], AXIS)
  return z.nullable(z.array(entry, 'an array with an entry for each axis'))
})

export const memberRules: Lazy<MemberRuleSchema[]> = once(() => {
  const rule = {
    match: subschema(),
    then: z.optional(subschema()),
    minCount: z.optional(count()),
    maxCount: z.optional(count()),
    title: z.optional(text()),
  }
  return z.array(z.strictObject(rule, 'an object with "match"'), 'an array of rules such as {"match": …}')
})

export const storage: Lazy<StorageSchema> = once(() => {
  const filterNames = Object.keys(FILTER_IDS) as (keyof typeof FILTER_IDS)[]
  const filter = z.union([z.enum(filterNames), wholeFrom(1, 'the name or id of a filter')])
  const filters = z.optional(z.array(filter, 'an array of filters'))
  return z.strictObject(
    {
      layout: z.optional(oneOrMany(z.enum(['compact', 'contiguous', 'chunked', 'virtual']))),
      chunks: z.optional(axes()),
      maxshape: z.optional(z.array(z.nullable(axis()), 'an array with an entry for each axis')),
      filters: z.optional(
        z.strictObject({ required: filters, allowed: filters }, 'an object with "required" or "allowed"'),
      ),
    },
    'an object with "layout", "chunks", "maxshape" or "filters"',
  )
})

/** One of these words. */
export const choice = <const Word extends string>(...words: Word[]): Lazy<Word> => once(() => z.enum(words))

/** The keys of an `x-standard` note that expressions and `types` go by. */
export const typeSystem = once(() =>
  z.object({
    typeAttribute: z.optional(text()),
    supertypes: z.optional(z.record(text(), names())),
    tables: z.optional(z.record(text(), z.record(text(), text()))),
  }),
)
