// Imports NWB's specification: the types go into the frame that standards/nwb.yaml gives.
import type { Schema, SchemaObject } from '../../schema/index.js'
import { quote } from '../../text/printable.js'
import { Budget } from '../budget.js'
import { Defs } from '../defs.js'
import { definitionFiles, fingerprint } from '../folder.js'
import { builtIn, type Recipe, type Sources, type StandardSchema } from '../importer.js'
import { StandardError } from '../standard-error.js'
import { broken } from './entry.js'
import { Hierarchy } from './hierarchy.js'
import type { Namespace } from './model.js'
import { parseCached, readCache, readFolder } from './namespaces.js'
import { OWN_NAMESPACES, Writer } from './writer.js'

const REMEDY = 'name a checkout of nwb-schema, in the version of the file, with --definitions'

/** The folder supplies what the file lacks: everything, a namespace that another includes, or an extension. */
function chooseNamespaces(cached: readonly Namespace[], offered: readonly Namespace[]): Namespace[] {
  const hasCore = cached.some(({ name }) => name === 'core')
  const wanted = offered.filter(({ name }) => !hasCore || !OWN_NAMESPACES.includes(name))
  const chosen = new Map([...wanted, ...cached].map((namespace) => [namespace.name, namespace]))
  if (!chosen.has('core')) {
    throw new StandardError(`no NWB specification is cached in the file, or given: ${REMEDY}`)
  }
  for (const { name: user, includes } of chosen.values()) {
    for (const name of includes.filter((each) => !chosen.has(each))) {
      const found = offered.find((each) => each.name === name)
      if (!found) {
        const lack = `the NWB namespace ${quote(user)} includes ${quote(name)}, which is not cached or given`
        throw new StandardError(`${lack}: name a folder that has it with --definitions`)
      }
      chosen.set(name, found)
    }
  }
  return [...chosen.values()]
}

function schemaOf(
  namespaces: readonly Namespace[],
  writtenBy: string | undefined,
  budget: Budget,
): StandardSchema {
  const frame = builtIn('nwb')
  const given = frame.$defs ?? {}
  const hierarchy = new Hierarchy(namespaces, budget)
  const defs = new Defs(given)
  const writer = new Writer(hierarchy, defs, budget, given, writtenBy)
  if (hierarchy.named('NWBFile').length === 0) throw broken('core', 'there is no type "NWBFile"')

  const choose = (name: string): Schema => {
    const types = hierarchy.named(name)
    const selectDefault = writer.type(hierarchy.resolve({ name, usedIn: 'core' }, name))
    if (types.length === 1) return selectDefault
    const selectCases = Object.fromEntries(types.map((type) => [type.namespace, writer.type(type)]))
    return { select: "self.attrs.get('namespace')", selectCases, selectDefault }
  }
  const names = new Set(hierarchy.types.map(({ name }) => name))
  const selectCases = Object.fromEntries([...names].map((name) => [name, choose(name)]))
  defs.set('object', { ...(given.object as SchemaObject), selectCases })
  if (!namespaces.some(({ name, version }) => name === 'core' && version?.startsWith('2.0'))) {
    defs.set('typed', { ...(given.typed as SchemaObject), $ref: '#/$defs/identified' })
  }
  defs.set('namespace', { enum: namespaces.map(({ name }) => name) })
  for (const key of Object.keys(given).filter((each) => each.startsWith('a.'))) {
    const name = key.slice('a.'.length)
    if (names.has(name)) defs.set(key, writer.isA(hierarchy.resolve({ name, usedIn: 'core' }, name)))
  }

  const { needsDefinitions, ...note } = frame['x-standard']
  const title = `NWB: ${namespaces.map(({ name, version = '' }) => `${name} ${version}`.trim()).join(', ')}`
  return { title, ...frame, 'x-standard': note, $defs: defs.finish() }
}

export function nwbRecipe({ file, folders, limits }: Sources): Recipe {
  if (!file && folders.length === 0) {
    throw new StandardError("NWB's schema is imported: name an NWB file, or a checkout of nwb-schema")
  }
  const cached = file ? readCache(file, limits) : []
  const files = definitionFiles(folders)
  const writtenBy = cached.find(({ name, isUpdate }) => name === 'core' && !isUpdate)?.version
  return {
    contents: [cached, fingerprint(files)],
    make: () =>
      schemaOf(
        chooseNamespaces(cached.map(parseCached), readFolder(files, limits)),
        writtenBy,
        new Budget(limits),
      ),
  }
}
