// Reads a folder of conformance cases, for running them through the library.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

const FLAGS = {
  group: { type: 'string', short: 'g' },
  standard: { type: 'string' },
  definitions: { type: 'string', multiple: true },
  'allow-external': { type: 'string', multiple: true },
  'allow-additional': { type: 'boolean' },
  'allow-unknown-keywords': { type: 'boolean' },
  swmr: { type: 'boolean' },
  'no-integrity': { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
}

/** Keeps each number as it is written, which JSON.parse would round. */
export function readCases(folder) {
  const text = readFileSync(join(folder, 'cases.json'), 'utf8')
  const quoteNumber = (token) => (token.startsWith('"') ? token : `"\\u0000${token}"`)
  return JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?(?:\d[\d.eE+-]*|Infinity)|NaN/g, quoteNumber))
}

export const fileOf = ({ file, name }) => file ?? `${name}.h5`

/** The case's own schema is written to the folder `scratch`. Throws the library's `SchemaError`. */
export function validatorFor(library, folder, { schema, args = [] }, scratch) {
  const words = args.map((word) => word.replace('{}', folder))
  const { values, positionals } = parseArgs({ args: words, options: FLAGS, allowPositionals: true })
  const { quiet: _quiet, 'no-integrity': isPartial, ...rest } = values
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  const options = Object.fromEntries(Object.entries(rest).map(([name, value]) => [camelCase(name), value]))
  options.integrity = !isPartial
  const named = positionals.find((path) => /\.(json[c5]?|ya?ml)$/.test(path))
  if (named !== undefined) return library.compile(named, options)
  if (schema === undefined) return library.compileStandard(options)
  const path = join(scratch, 'schema.json')
  writeFileSync(path, JSON.stringify(schema).replace(/"\\u0000(-?(?:\d[\d.eE+-]*|Infinity)|NaN)"/g, '$1'))
  return library.compile(path, options)
}
