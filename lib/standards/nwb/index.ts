// Imports NWB's specification, from a file's cache and from folders.
import { quote } from '../../text/printable.js'
import { Budget } from '../budget.js'
import { definitionFiles, fingerprint } from '../folder.js'
import type { Recipe, Sources } from '../importer.js'
import { StandardError } from '../standard-error.js'
import { schemaOf } from './frame.js'
import { type Namespace, OWN_NAMESPACES } from './model.js'
import { parseCached, readCache, readFolder } from './namespaces.js'
import { typesUsedIn } from './used.js'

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

export function nwbRecipe({ file, folders, limits, isForFileAlone }: Sources): Recipe {
  if (!file && folders.length === 0) {
    throw new StandardError("NWB's schema is imported: name an NWB file, or a checkout of nwb-schema")
  }
  const cached = file ? readCache(file, limits) : []
  const files = definitionFiles(folders)
  const writtenBy = cached.find(({ name, isUpdate }) => name === 'core' && !isUpdate)?.version
  const used = file && isForFileAlone ? typesUsedIn(file) : undefined
  return {
    contents: [used, cached, fingerprint(files)],
    make: () =>
      schemaOf(
        chooseNamespaces(cached.map(parseCached), readFolder(files, limits)),
        { writtenBy, used },
        new Budget(limits),
      ),
  }
}
