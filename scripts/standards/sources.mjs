// Reads the schemas of standards/. NAME.yaml may have parts in the folder NAME/, which may have parts in turn.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { parse } from 'yaml'

export function namesIn(folder) {
  const files = existsSync(folder) ? readdirSync(folder).sort() : []
  return files.filter((file) => file.endsWith('.yaml')).map((file) => basename(file, '.yaml'))
}

/** Where the part at `path` lies in the joined schema of `top`. Neither has its extension. */
function placeOf(path, top) {
  if (path !== top && !path.startsWith(top + sep)) throw new Error(`${path}.yaml is no part of ${top}.yaml`)
  const names = path === top ? [] : relative(top, path).split(sep)
  return names.map((name) => `/$defs/${name}`).join('')
}

/** Reads a file, with each `$ref` turned to where its target lies once the parts are joined. */
function read(path, top) {
  const revise = (key, value) => {
    const isExact = typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER
    if (!isExact) throw new Error(`${path}: JSON would not keep ${key}: ${value}`)
    if (key !== '$ref' || value.startsWith('h5schema:')) return value
    const [file, pointer = ''] = value.split('#')
    return `#${placeOf(file === '' ? path : join(dirname(path), file.replace(/\.yaml$/, '')), top)}${pointer}`
  }
  const schema = parse(readFileSync(`${path}.yaml`, 'utf8'), { merge: true, maxAliasCount: -1 })
  return JSON.parse(JSON.stringify(schema, revise))
}

/** A part that has `$include` is that file of shared/ and its own keys. The rules get the ids of their new standard. */
function withIncluded({ $include, ...own }, path, top) {
  if ($include === undefined) return own
  const shared = parse(readFileSync(join(dirname(path), $include), 'utf8'))
  const rename = (key, value) => (key === 'rule' ? value.replace(/^shared\//, `${basename(top)}/`) : value)
  return { ...JSON.parse(JSON.stringify(shared, rename)), ...own }
}

/** One schema, with each part among the `$defs` of its holder, whose `let` it thus sees. All share their functions. */
export function joined(path, top = path) {
  const schema = withIncluded(read(path, top), path, top)
  for (const name of namesIn(path)) {
    if (schema.$defs?.[name] !== undefined) throw new Error(`${path}.yaml has a "${name}" of its own`)
    const { functions = {}, ...part } = joined(join(path, name), top)
    for (const [signature, body] of Object.entries(functions)) {
      if (schema.functions?.[signature] !== undefined)
        throw new Error(`${path}: ${signature} is declared twice`)
      schema.functions = { ...schema.functions, [signature]: body }
    }
    schema.$defs = { ...schema.$defs, [name]: part }
  }
  return schema
}
