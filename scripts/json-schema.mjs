// Writes the JSON Schemas of our language and of a configuration to dist/, which give editors completion.
// The forms come from the definitions of the keywords, and the descriptions from the comments on them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import { ROOT } from './shell.mjs'

const SOURCES = join(ROOT, 'lib/schema')
const SCHEMA = { $ref: '#' }
const COMMON_DTYPES =
  'float64 float32 int64 int32 uint8 bool string integer floating number compound reference'

// zod is bundled along, so that the converter and the definitions share one copy of it.
const contents = `
  export * from './keywords/index.ts'
  export * from './language/forms.ts'
  export { config } from '../policy/config.ts'
  export { globalRegistry, object, strictObject, toJSONSchema, union } from 'zod/mini'`
const { outputFiles } = buildSync({
  stdin: { contents, resolveDir: SOURCES },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  write: false,
})
const bundle = { exports: {} }
compileFunction(outputFiles[0].text, ['module', 'require', '__dirname'])(
  bundle,
  createRequire(import.meta.url),
  ROOT,
)
const language = bundle.exports

const sourceText = readdirSync(SOURCES, { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .concat('../policy/config.ts')
  .map((path) => readFileSync(join(SOURCES, path), 'utf8'))
  .join('\n')

/** Gives each property the comment that it has in the declarations whose names match `declared`. */
function described(properties, declared) {
  const bodies = sourceText
    .match(new RegExp(`^export (const|interface) ${declared} [^]*?^}`, 'gm'))
    .join('\n')
  const comments = new Map(
    Array.from(bodies.matchAll(/\/\*\* (.+) \*\/\s+([$\w]+)\??:/g), ([, text, key]) => [key, text]),
  )
  const entries = Object.entries(properties).map(([key, form]) => {
    if (!comments.has(key)) throw new Error(`${key} has no comment of one line`)
    // Draft 7 ignores whatever stands beside a `$ref`.
    return [key, { description: comments.get(key), ...(form.$ref ? { allOf: [form] } : form) }]
  })
  return Object.fromEntries(entries)
}

function override({ zodSchema, jsonSchema }) {
  if (zodSchema === language.subschema()) Object.assign(jsonSchema, SCHEMA)
  if (zodSchema === language.attributeEntry()) jsonSchema.$ref = '#/definitions/attribute'
  if (zodSchema._zod.def.type === 'bigint') Object.assign(jsonSchema, { type: 'integer', minimum: 2 ** 53 })
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum
}

function formOf({ form, operands = [] }) {
  const others = operands.map((operand) => language.strictObject({ [operand]: language.expression() }))
  return others.length > 0 ? language.union([form(), ...others]) : form()
}

function convert(table) {
  const shape = Object.fromEntries(
    Object.entries(table).map(([key, definition]) => [key, formOf(definition)]),
  )
  // Draft 7 is the one that editors know best.
  return language.toJSONSchema(language.object(shape), {
    target: 'draft-7',
    unrepresentable: 'any',
    override,
  })
}

language.globalRegistry.add(language.dtype(), { id: 'dtype', examples: COMMON_DTYPES.split(' ') })
language.globalRegistry.add(language.value(), { id: 'value' })

const { $schema, properties, definitions } = convert(language.KEYWORDS)
properties.storage.properties = described(properties.storage.properties, 'StorageSchema')
properties.memberRules.items.properties = described(
  properties.memberRules.items.properties,
  'MemberRuleSchema',
)
properties.members.properties = { required: { anyOf: [SCHEMA, properties.required] } }

const keywords = described(properties, '(?!ATTRIBUTE)[A-Z]+_KEYWORDS')
const attributeKeywords = described(convert(language.ATTRIBUTE_KEYWORDS).properties, 'ATTRIBUTE_KEYWORDS')
const closed = {
  patternProperties: { '^x-': { description: 'A note of your own.' } },
  additionalProperties: false,
}

const jsonSchema = {
  $schema,
  title: 'A schema for HDF5 files, as h5schema-native reads it',
  type: ['object', 'boolean'],
  properties: keywords,
  ...closed,
  definitions: {
    ...definitions,
    attribute: {
      type: 'object',
      properties: { ...keywords, ...attributeKeywords },
      oneOf: [{ required: ['name'] }, { required: ['namePattern'] }],
      ...closed,
    },
  },
}

const config = language.toJSONSchema(language.config(), { target: 'draft-7' })
const { items } = config.properties.overrides
items.properties = described(items.properties, 'ConfigOverride')
config.properties = described(config.properties, 'Config')

mkdirSync(join(ROOT, 'dist'), { recursive: true })
writeFileSync(join(ROOT, 'dist/config.schema.json'), `${JSON.stringify(config, null, 2)}\n`)
writeFileSync(join(ROOT, 'dist/h5schema.schema.json'), `${JSON.stringify(jsonSchema, null, 2)}\n`)
