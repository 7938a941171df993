import { isDeepStrictEqual } from 'node:util'
import type { StandardNote } from '../built-in-schemas.js'
import type { Hdf5File } from '../hdf5/file.js'
import { UnreadableError } from '../hdf5/model.js'
import { failureReport } from '../report/failure.js'
import type { Report, StandardInfo } from '../report/types.js'
import type { SchemaGraph } from '../schema/graph.js'
import type * as Engine from '../validate/index.js'
import type { RunSettings } from '../validate/settings.js'
import type { Recipe, Sources } from './importer.js'
import { inStandardWords } from './messages.js'
import type { StandardName } from './names.js'
import { describeStandard, noteOf, recognise, requireCoveredVersion, unknownStandard } from './note.js'
import { rootIn } from './open.js'
import { isPrecompiled, precompiledGraph } from './precompiled.js'
import { StandardError } from './standard-error.js'

export interface StandardSettings extends RunSettings {
  /** Takes the place of the standard that the file's content tells. */
  standard?: StandardName | undefined
  /** A folder with the standard's own definitions. */
  definitions?: string | undefined
}

interface Prepared {
  /** All that the schema was made from. */
  readonly origin: unknown
  readonly note: StandardNote
  readonly evaluator: Engine.Evaluator
}

const MOST_SCHEMAS_KEPT = 16

/** A schema that has been found, but not yet made. */
interface Found {
  readonly contents: Recipe['contents']
  compile(): { note: StandardNote; graph: SchemaGraph }
}

function findSchema(name: StandardName, sources: Sources): Found {
  if (isPrecompiled(name, sources))
    return { contents: [], compile: () => ({ note: noteOf(name), graph: precompiledGraph(name) }) }
  const importers = require('../standards/importers.js') as typeof import('./importers.js')
  const recipe = importers.recipeFor(name, sources)
  return {
    contents: recipe.contents,
    compile() {
      const schema = recipe.make()
      return { note: schema['x-standard'], graph: importers.compileImported(schema, sources.limits) }
    },
  }
}

/** Checks each file against its standard. A schema is made once, and serves the files that would make the same. */
export class StandardChecker {
  /** The latest used comes first. */
  #kept: Prepared[] = []

  /** The caller's bundle has the engine already, so this one is spared a copy. */
  constructor(private readonly engine: typeof Engine) {}

  /** A file that cannot be opened, or has no schema to be checked against, gives a report too. */
  validate(path: string, settings: StandardSettings): Report {
    return this.engine.reportOn(path, settings, (file) => this.#check(file, path, settings))
  }

  #check(file: Hdf5File, path: string, settings: StandardSettings): Report {
    const { limits, definitions: folder } = settings
    let standard: StandardInfo | undefined
    try {
      const root = rootIn(file, settings)
      const name = settings.standard ?? recognise(root)
      if (!name) throw unknownStandard()
      standard = { ...describeStandard(noteOf(name), root), notChecked: [] }
      requireCoveredVersion(noteOf(name), root)
      const { note, evaluator } = this.#prepared(name, { file, folder, limits })
      standard = describeStandard(note, root)
      return { ...inStandardWords(evaluator.check(file, settings).report(path)), standard }
    } catch (error) {
      if (!(error instanceof UnreadableError || error instanceof StandardError)) throw error
      return { ...failureReport(path, error), ...(standard && { standard }) }
    }
  }

  #prepared(name: StandardName, sources: Sources): Prepared {
    const found = findSchema(name, sources)
    const origin = [name, found.contents, { ...sources.limits }]
    let prepared = this.#kept.find((each) => isDeepStrictEqual(each.origin, origin))
    if (!prepared) {
      const { note, graph } = found.compile()
      prepared = { origin, note, evaluator: new this.engine.Evaluator(graph) }
    }
    this.#kept = [prepared, ...this.#kept.filter((each) => each !== prepared)].slice(0, MOST_SCHEMAS_KEPT)
    return prepared
  }
}
