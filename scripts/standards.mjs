// Writes the schemas of standards/ to dist/standards/ as JSON, and compiled, so that no run has to do either.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ROOT } from './shell.mjs'
import { pageOf, rulesOf } from './standards/rules.mjs'
import { joined, namesIn } from './standards/sources.mjs'

const FOLDER = join(ROOT, 'standards')

function readStandards() {
  return namesIn(FOLDER).map((name) => {
    const schema = joined(join(FOLDER, name))
    const note = schema['x-standard']
    if (note?.name !== name) throw new Error(`${name}.yaml needs an x-standard of that name`)
    return { name, schema, note, rules: rulesOf(name, schema) }
  })
}

/** The text of each page of docs/rules/, by its name. */
export function rulePages() {
  const ruled = readStandards().filter(({ rules }) => rules.length > 0)
  return new Map(
    ruled.map(({ name, schema, note, rules }) => [
      `${name}.md`,
      pageOf({ ...note, description: schema.description }, rules),
    ]),
  )
}

export function writeStandards() {
  const folder = join(ROOT, 'dist/standards')
  const write = (name, text) => writeFileSync(join(folder, `${name}.json`), text)
  const standards = readStandards()
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { name, schema } of standards) write(name, JSON.stringify(schema))
  write('index', JSON.stringify(standards.map(({ note }) => note)))
  write('rules', JSON.stringify(standards.flatMap(({ rules }) => rules)))
  const { precompile } = createRequire(import.meta.url)('../dist/importers.js')
  for (const [name, text] of precompile()) write(name, text)
}
