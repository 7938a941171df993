// Writes the schemas of standards/ to dist/standards/ as JSON, and compiled, so that no run has to do either.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ROOT } from './shell.mjs'
import { pageOf, rulesOf } from './standards/rules.mjs'
import { joined, namesIn } from './standards/sources.mjs'

const FOLDER = join(ROOT, 'standards')

const USUAL_PRECEDENCE = 50

function readAll(folder, key) {
  return namesIn(folder).map((name) => {
    const schema = joined(join(folder, name))
    const note = schema[key]
    if (note?.name !== name) throw new Error(`${name}.yaml needs an ${key} of that name`)
    return { name, schema, note, rules: rulesOf(name, schema) }
  })
}

/** In the order in which a file is tried. */
function readStandards() {
  const precedenceOf = ({ note }) => note.precedence ?? USUAL_PRECEDENCE
  return readAll(FOLDER, 'x-standard').sort((one, other) => precedenceOf(one) - precedenceOf(other))
}

/** A profile may call the functions of the standards that it applies to. */
function readProfiles(standards) {
  return readAll(join(FOLDER, 'profiles'), 'x-profile').map(({ schema, note, ...rest }) => {
    const appliesTo = schema.appliesTo && [schema.appliesTo].flat()
    const inherited = standards
      .filter(({ name }) => appliesTo?.includes(name))
      .map((each) => each.schema.functions)
    const functions = Object.assign({}, ...inherited, schema.functions)
    return { ...rest, schema: { ...schema, functions }, note: { ...note, appliesTo } }
  })
}

/** The text of each page of docs/rules/, by its name. */
export function rulePages() {
  const standards = readStandards()
  const ruled = [...standards, ...readProfiles(standards)].filter(({ rules }) => rules.length > 0)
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
  const profiles = readProfiles(standards)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { name, schema } of [...standards, ...profiles]) write(name, JSON.stringify(schema))
  cpSync(join(FOLDER, 'released'), join(folder, 'released'), { recursive: true })
  write('index', JSON.stringify(standards.map(({ note }) => note)))
  write('profiles', JSON.stringify(profiles.map(({ note }) => note)))
  write('rules', JSON.stringify([...standards, ...profiles].flatMap(({ rules }) => rules)))
  const { precompile } = createRequire(import.meta.url)('../dist/importers.js')
  for (const [name, text] of precompile()) write(name, text)
}
