import type { OpenOptions } from '../hdf5/file.js'
import type { Schema } from '../schema/index.js'
import type { Assessment } from './assessment.js'
import { isRecord, sortedEntries } from './draft.js'
import { Evidence } from './evidence.js'
import type { Slot } from './merge/slot.js'
import { interestsOf } from './observe/interests.js'
import { areNetcdf } from './observe/netcdf.js'
import { observe, type ObserveSettings } from './observe/walk.js'
import type { InferenceOptions } from './options.js'
import { serializeSchema } from './serialize.js'
import { mergeSiblings } from './siblings.js'
import { standardOf } from './standard.js'
import { findTies } from './ties/index.js'
import { assessTrust } from './trust.js'
import { Writer } from './write/writer.js'

export interface Inference {
  schema: Schema
  /** What could not be read, and what an extension had to give up. One printable line each. */
  warnings: string[]
  /** Of a schema that was inferred afresh from merged files. Its `file`s are their paths. */
  assessment?: Assessment | undefined
}

const EXACT: Partial<InferenceOptions> = {
  patterns: false,
  dimensions: false,
  defs: false,
  formats: false,
  enums: false,
  ties: false,
}

function merged(paths: readonly string[], settings: ObserveSettings): Inference {
  const { options, open } = settings
  const view = options.ties && areNetcdf(paths, settings) ? 'netcdf' : undefined
  // Before the walk, so that what this reads does not add to the peak of memory.
  const standard = options.exact ? undefined : standardOf(paths, settings)
  const evidence = new Evidence(options, paths.length, options.exact)
  const { root: first, lineage, warnings } = observe(paths, { ...settings, open: { ...open, view } })
  const root = mergeSiblings(first, evidence)
  const brokenTies = findTies(root, lineage, evidence)
  const schema = {
    ...(view && { view }),
    ...new Writer(evidence, open.limits.maxSchemaDepth).document([root]),
  }
  const trust = options.exact ? undefined : assessTrust(root, paths, evidence, brokenTies)
  return {
    schema: schema as Schema,
    warnings,
    assessment: trust && { ...trust, ...(standard && { standard }) },
  }
}

function unmerged(paths: readonly string[], settings: ObserveSettings): Inference {
  // A file may match another's branch first, and only the first binds its dimensions.
  const options = { ...settings.options, dimensions: false, ties: false }
  const evidence = new Evidence(options, 1, true)
  const write = (roots: Slot[]): unknown =>
    new Writer(evidence, settings.open.limits.maxSchemaDepth).document(roots)
  const byText = new Map<string, Slot>()
  for (const path of paths) {
    const observed = observe([path], { ...settings, interests: interestsOf(options, 1) })
    if (observed.warnings.length > 0) {
      const { schema, warnings } = merged(paths, settings)
      warnings.push('the files were merged, since a branch for one may ask what another cannot answer')
      return { schema, warnings }
    }
    const root = mergeSiblings(observed.root, evidence)
    byText.set(serializeSchema(write([root]), 'json'), root)
  }
  return { schema: write(sortedEntries(byText).map(([, root]) => root)) as Schema, warnings: [] }
}

function infer(paths: readonly string[], settings: ObserveSettings): Inference {
  const { extend, merge } = settings.options
  if (extend === undefined) return (merge || paths.length === 1 ? merged : unmerged)(paths, settings)
  return (require('./extend/index.js') as typeof import('./extend/index.js')).extendSchema(paths, settings)
}

/**
 * Infers a schema that every file satisfies. It throws `UnreadableError`, naming the file, if one cannot be
 * opened. `onFile` is called each time the reading of a file starts.
 */
export function inferSchema(
  paths: readonly string[],
  given: InferenceOptions,
  open: OpenOptions,
  onFile?: (path: string) => void,
): Inference {
  const options = given.exact ? { ...given, ...EXACT } : given
  const { id, title } = options
  const files = [...new Set(paths)].sort()
  const { schema, ...rest } = infer(files, {
    options,
    // No schema can make up for damage, so it is not looked for.
    open: { ...open, integrity: false },
    onFile,
    interests: interestsOf(options, files.length),
  })
  const notes = { ...(id !== undefined && { $id: id }), ...(title !== undefined && { title }) }
  // The notes come first, and win over those of an extended schema.
  return { schema: isRecord(schema) ? { ...notes, ...schema, ...notes } : schema, ...rest }
}
