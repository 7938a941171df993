// Writes the schemas of standards/ to dist/standards/ as JSON, and compiled, so that no run has to do either.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { parse } from 'yaml'
import { ROOT } from './shell.mjs'

function namesIn(folder) {
  const files = existsSync(folder) ? readdirSync(folder).sort() : []
  return files.filter((file) => file.endsWith('.yaml')).map((file) => basename(file, '.yaml'))
}

/** Reads a file, with each `$ref` turned to where its target lies once the parts are joined. */
function read(path, place) {
  const revise = (key, value) => {
    const isExact = typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER
    if (!isExact) throw new Error(`${path}: JSON would not keep ${key}: ${value}`)
    if (key !== '$ref') return value
    const [file, pointer = ''] = value.split('#')
    return `#${file === '' ? place : `/$defs/${basename(file, '.yaml')}`}${pointer}`
  }
  const schema = parse(readFileSync(`${path}.yaml`, 'utf8'), { merge: true, maxAliasCount: -1 })
  return JSON.parse(JSON.stringify(schema, revise))
}

/** NAME.yaml, with each NAME/PART.yaml as `$defs/PART`. */
function joined(path) {
  const schema = read(path, '')
  for (const part of namesIn(path)) {
    if (schema.$defs?.[part] !== undefined) throw new Error(`${path}.yaml has a "${part}" of its own`)
    schema.$defs = { ...schema.$defs, [part]: read(join(path, part), `/$defs/${part}`) }
  }
  return schema
}

export function writeStandards() {
  const [from, to] = [join(ROOT, 'standards'), join(ROOT, 'dist/standards')]
  rmSync(to, { recursive: true, force: true })
  mkdirSync(to, { recursive: true })
  const notes = namesIn(from).map((name) => {
    const schema = joined(join(from, name))
    if (schema['x-standard']?.name !== name) throw new Error(`${name}.yaml needs an x-standard of that name`)
    writeFileSync(join(to, `${name}.json`), JSON.stringify(schema))
    return schema['x-standard']
  })
  writeFileSync(join(to, 'index.json'), JSON.stringify(notes))
  const { precompile } = createRequire(import.meta.url)('../dist/importers.js')
  for (const [name, text] of precompile()) writeFileSync(join(to, `${name}.json`), text)
}
