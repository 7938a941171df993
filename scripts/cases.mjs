// Reads a folder of conformance cases, for running them through the library.
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

const FLAGS = {
  group: { type: 'string', short: 'g' },
  standard: { type: 'string' },
  definitions: { type: 'string', multiple: true },
  'allow-external': { type: 'string', multiple: true },
  'allow-additional': { type: 'boolean' },
  'allow-unknown-keywords': { type: 'boolean' },
  profile: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
  config: { type: 'string' },
  strict: { type: 'boolean' },
  swmr: { type: 'boolean' },
  'no-integrity': { type: 'boolean' },
}

/** Keeps each number as it is written, which JSON.parse would round. */
export function readCases(folder) {
  const text = readFileSync(join(folder, 'cases.json'), 'utf8')
  const quoteNumber = (token) => (token.startsWith('"') ? token : `"\\u0000${token}"`)
  return JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?(?:\d[\d.eE+-]*|Infinity)|NaN/g, quoteNumber))
}

export const fileOf = ({ file, name }) => file ?? `${name}.h5`

/** The JSON of a part of a case, with its numbers as they were written. */
export const jsonOf = (value) =>
  JSON.stringify(value).replace(/"\\u0000(-?(?:\d[\d.eE+-]*|Infinity)|NaN)"/g, '$1')

const isSchema = (path) => /\.(json[c5]?|ya?ml)$/.test(path)

function argumentsOf(folder, { args = [] }) {
  return parseArgs({ args: args.map((word) => word.replaceAll('{}', folder)), options: FLAGS, strict: false })
}

/** Whether a case is about the command line itself: it has a folder, a second file, or a flag that is not known here. */
export function needsCommandLine(folder, each) {
  const { values, positionals } = argumentsOf(folder, each)
  const isFolder = statSync(join(folder, fileOf(each)), { throwIfNoEntry: false })?.isDirectory()
  return (
    isFolder ||
    !positionals.every(isSchema) ||
    !Object.keys(values).every((flag) => Object.hasOwn(FLAGS, flag))
  )
}

/** The case's own schema is written to the folder `scratch`. Throws the library's `SchemaError`. */
export function validatorFor(library, folder, each, scratch) {
  const { values, positionals } = argumentsOf(folder, each)
  const { profile, 'no-integrity': isPartial, ...rest } = values
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  const options = Object.fromEntries(Object.entries(rest).map(([name, value]) => [camelCase(name), value]))
  Object.assign(options, { integrity: !isPartial }, profile && { profiles: profile })
  const named = positionals.find(isSchema)
  if (named !== undefined) return library.compile(named, options)
  if (each.schema === undefined) return library.compileStandard(options)
  const path = join(scratch, 'schema.json')
  writeFileSync(path, jsonOf(each.schema))
  return library.compile(path, options)
}
