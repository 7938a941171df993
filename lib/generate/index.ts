import type { OpenOptions } from '../hdf5/file.js'
import type { Schema } from '../schema/index.js'
import type { Assessment } from './assessment.js'
import { type Draft, isRecord, sortedEntries } from './draft.js'
import { inferFormat } from './infer/index.js'
import type { Slot } from './merge/profile.js'
import { interestsOf } from './observe/interests.js'
import { areNetcdf } from './observe/netcdf.js'
import type { ObserveSettings } from './observe/walk.js'
import type { InferenceOptions } from './options.js'
import { serializeSchema } from './serialize.js'
import { standardOf } from './standard.js'
import { assessTrust } from './trust.js'
import { Writer } from './write/writer.js'

export interface Inference {
  schema: Schema
  /** What could not be read, and what an extension had to give up. One printable line each. */
  warnings: string[]
  /** Of a schema that was inferred afresh from merged files. Its `file`s are their paths. */
  assessment?: Assessment | undefined
}

type Drafted = [draft: Draft, warnings: string[], assessment?: Assessment]

const EXACT: Partial<InferenceOptions> = {
  patterns: false,
  dimensions: false,
  defs: false,
  formats: false,
  enums: false,
  ties: false,
}

function merged(paths: readonly string[], options: InferenceOptions, settings: ObserveSettings): Drafted {
  const isNetcdf = options.ties && areNetcdf(paths, settings.open, settings.onFile)
  const open: OpenOptions = isNetcdf ? { ...settings.open, view: 'netcdf' } : settings.open
  // Before the walk, so that what this reads does not add to the peak of memory.
  const standard = options.exact ? undefined : standardOf(paths, settings)
  const inferred = inferFormat(paths, { ...settings, open }, options, options.exact ? 'literal' : 'open')
  const body = new Writer(options, open.limits.maxSchemaDepth).document([inferred.root])
  const draft = { ...(open.view && { view: open.view }), ...body }
  if (options.exact) return [draft, inferred.warnings]
  return [
    draft,
    inferred.warnings,
    { ...assessTrust(inferred, paths, settings.group), ...(standard && { standard }) },
  ]
}

function unmerged(paths: readonly string[], options: InferenceOptions, settings: ObserveSettings): Drafted {
  const write = (roots: Slot[]): Draft =>
    new Writer(options, settings.open.limits.maxSchemaDepth).document(roots)
  // A file may match another's branch first, and only the first binds its dimensions.
  const alone = {
    ...settings,
    interests: { ...settings.interests, lengths: false, ties: false, fills: false },
  }
  const byText = new Map<string, Slot>()
  for (const path of paths) {
    const { root, warnings } = inferFormat([path], alone, options, 'literal')
    if (warnings.length > 0) {
      const [draft, causes] = merged(paths, options, settings)
      return [
        draft,
        [...causes, 'the files were merged, since a branch for one may ask what another cannot answer'],
      ]
    }
    byText.set(serializeSchema(write([root]), 'json'), root)
  }
  return [write(sortedEntries(byText).map(([, root]) => root)), []]
}

function draftFor(paths: readonly string[], options: InferenceOptions, settings: ObserveSettings): Drafted {
  if (options.extend !== undefined) {
    const { extendSchema } = require('./extend/index.js') as typeof import('./extend/index.js')
    return extendSchema(paths, options, settings)
  }
  return options.merge || paths.length === 1
    ? merged(paths, options, settings)
    : unmerged(paths, options, settings)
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
  const { group, id, title } = options
  const files = [...new Set(paths)].sort()
  const settings = { group, open, onFile, interests: interestsOf(options, files.length) }
  const [draft, warnings, assessment] = draftFor(files, options, settings)
  const notes = { ...(id !== undefined && { $id: id }), ...(title !== undefined && { title }) }
  // The notes come first, and win over those of an extended schema.
  return {
    schema: (isRecord(draft) ? { ...notes, ...draft, ...notes } : draft) as Schema,
    warnings,
    assessment,
  }
}
