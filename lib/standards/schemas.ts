// The schemas of the built-in standards and profiles. Each is made once, and serves the files that would make the same.
import { isDeepStrictEqual } from 'node:util'
import type { StandardNote } from '../built-in-schemas.js'
import { cached } from '../cached.js'
import type { SchemaGraph } from '../schema/graph.js'
import type { Sources } from './importer.js'
import type { StandardName } from './names.js'
import { noteOf } from './note.js'
import { isPrecompiled, precompiledGraph } from './precompiled.js'

export interface Standard {
  readonly note: StandardNote
  readonly graph: SchemaGraph
}

const MOST_IMPORTS_KEPT = 16

const precompiled = new Map<string, SchemaGraph>()
/** The latest used comes first. `origin` is all that the schema was made from. */
let imports: (Standard & { readonly origin: unknown })[] = []

export function builtInGraph(name: string): SchemaGraph {
  return cached(precompiled, name, precompiledGraph)
}

export function standardNamed(name: StandardName, sources: Sources): Standard {
  if (isPrecompiled(name, sources)) return { note: noteOf(name), graph: builtInGraph(name) }
  const importers = require('../standards/importers.js') as typeof import('./importers.js')
  const recipe = importers.recipeFor(name, sources)
  const origin = [name, recipe.contents, { ...sources.limits }]
  let imported = imports.find((each) => isDeepStrictEqual(each.origin, origin))
  if (!imported) {
    const schema = recipe.make()
    imported = {
      origin,
      note: schema['x-standard'],
      graph: importers.compileImported(schema, sources.limits),
    }
  }
  imports = [imported, ...imports.filter((each) => each !== imported)].slice(0, MOST_IMPORTS_KEPT)
  return imported
}
