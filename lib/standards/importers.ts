// Makes and compiles the schemas of standards. Only the build, and a standard with definitions to read, load this.
import { statSync } from 'node:fs'
import { Hdf5File } from '../hdf5/file.js'
import type { Limits } from '../limits.js'
import type { SchemaGraph } from '../schema/graph.js'
import { compileSchema, type Schema, SchemaError } from '../schema/index.js'
import { builtIn, type Recipe, type Sources, type StandardSchema } from './importer.js'
import type { StandardName } from './names.js'
import { nexusRecipe } from './nexus/index.js'
import { noteOf } from './note.js'
import { nwbRecipe } from './nwb/index.js'
import { type OpenSettings, withRoot } from './open.js'
import { StandardError } from './standard-error.js'

export { precompile } from './precompile.js'

/** Finds a standard's definitions. It throws a `StandardError` if they are needed and absent. */
export function recipeFor(name: StandardName, sources: Sources): Recipe {
  if (name === 'nwb') return nwbRecipe(sources)
  if (name === 'nexus') return nexusRecipe(sources)
  return { contents: [], make: () => builtIn(name) }
}

export function compileImported(schema: StandardSchema, limits: Limits): SchemaGraph {
  try {
    return compileSchema(schema, { limits }).graph
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error
    const { message, schemaPath } = error.problems.find(({ severity }) => severity === 'error') ?? {}
    const { title } = schema['x-standard']
    throw new StandardError(`the definitions of ${title} cannot be used: ${message} (at ${schemaPath})`)
  }
}

/**
 * A standard's schema. `source` is a folder of definitions, or an NWB file that has them cached.
 * Throws a `StandardError` or an `UnreadableError`.
 */
export function importStandard(
  name: StandardName,
  source: string | undefined,
  settings: OpenSettings,
): Schema {
  const { limits } = settings
  const { title } = noteOf(name)
  const make = (sources: Sources): Schema => structuredClone(recipeFor(name, sources).make())
  if (source === undefined) return make({ folders: [], limits })
  if (name !== 'nwb' && name !== 'nexus') {
    throw new StandardError(`the schema of ${title} is built in, and is not imported from a file or folder`)
  }
  if (name === 'nexus' || statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
    return make({ folders: [source], limits })
  }
  return withRoot(Hdf5File, source, settings, ({ file }) => make({ file, folders: [], limits }))
}
