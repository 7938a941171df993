import { checkSchema, compile, generateSchema } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'

/** The errors of some files under a schema, one line each. Damage that no rule reads is not the schema's doing. */
export function errorsOf(schema, files, options = {}) {
  const validator = compile(schema)
  return [files]
    .flat()
    .flatMap((file) => validator.validateSync(file, { integrity: false, ...options }).errors)
    .map(({ path, keyword, message }) => `${keyword} ${path}: ${message}`)
}

/** The keywords that a file fails. */
export function failedKeywords(schema, file) {
  return compile(schema)
    .validateSync(file)
    .errors.map(({ keyword }) => keyword)
}

/** Generates a schema, and asserts that every input passes it and that it draws no warning. */
export async function lawful(t, files, options = {}) {
  const schema = await generateSchema(files, options)
  const { group, allowExternal, limits } = options
  const faults = [
    ...checkSchema(schema, { limits }).map(({ schemaPath, message }) => `${schemaPath}: ${message}`),
    ...errorsOf(schema, files, { group, allowExternal, limits }),
  ]
  t.strictSame(faults, [], 'the inputs pass a schema that draws no warning')
  return schema
}

/** The same, with the warnings of the generator. */
export async function lawfulWithWarnings(t, files, options = {}) {
  const warnings = []
  const schema = await lawful(t, files, { ...options, onWarning: (text) => warnings.push(text) })
  return { schema, warnings }
}

/** Asserts that the next file passes, that the faulty one fails `keyword` alone, and that extending takes it in. */
export async function expectTie(t, { samples, files: { unseen, faulty } }, keyword) {
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, unseen), [])
  t.strictSame(failedKeywords(schema, faulty), [keyword])
  t.strictSame(errorsOf(await generateSchema(samples, { ties: false }), faulty), [])
  t.match((await lawfulWithWarnings(t, faulty, { extend: schema })).warnings, [/no longer holds/])
  return schema
}

/** What the estimate of trust blames on each file. */
export async function whatVaried(files) {
  let varied
  await generateSchema(files, { onAssessment: (assessment) => ({ varied } = assessment) })
  return varied
}

export function attribute(schema, name) {
  return schema.attrs.find((entry) => entry.name === name)
}

const SHORTEN = `
    def shorten(name):
        values, attrs = f[name][:-1], dict(f[name].attrs); del f[name]
        f[name] = values; f[name].attrs.update(attrs)`

/**
 * Runs `recipe` with `i` from 0 for each of the `samples`. Each of the other `files` is the next of the family,
 * changed by its own line of Python.
 */
export function writeFamily(count, recipe, changes = {}) {
  const code = (i, change = '') =>
    `    i = ${i}${SHORTEN}\n    if True:\n${recipe.replace(/^/gm, '        ')}\n    ${change}`
  const names = Array.from({ length: count }, (_, i) => `sample${i}`)
  const written = writeFiles({
    ...Object.fromEntries(names.map((name, i) => [name, code(i)])),
    ...Object.fromEntries(Object.entries(changes).map(([name, change]) => [name, code(count, change)])),
  })
  return {
    samples: names.map((name) => written[name]),
    files: Object.fromEntries(Object.keys(changes).map((name) => [name, written[name]])),
  }
}
