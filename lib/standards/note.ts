// Reads a file through the `x-standard` note of a schema.
import { builtInNotes, type StandardNote } from '../built-in-schemas.js'
import { type Context, evaluate, type Plain } from '../expression/index.js'
import { UnreadableError } from '../hdf5/model.js'
import type { StandardInfo } from '../report/types.js'
import { quote, shorten } from '../text/printable.js'
import { STANDARD_NAMES, type StandardName } from './names.js'
import { noteExpression } from './precompiled.js'
import { StandardError } from './standard-error.js'

/** Undefined where there is no expression, or it cannot be evaluated. */
function valueOf(source: string | undefined, context: Context): Plain | undefined {
  return source === undefined ? undefined : evaluate(noteExpression(source), context, 'plain').value
}

export function noteOf(name: StandardName): StandardNote {
  const note = builtInNotes().find((each) => each.name === name)
  if (!note) throw new StandardError(`this build has no schema for the standard ${quote(name)}`)
  return note
}

/** The first standard whose mark the object bears. With none, it throws if some mark could not be read. */
export function recognise(context: Context): StandardName | undefined {
  let obstacle: UnreadableError | undefined
  for (const name of STANDARD_NAMES) {
    const note = builtInNotes().find((each) => each.name === name)
    try {
      if (valueOf(note?.recognisedBy, context) === true) return name
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      obstacle ??= error
    }
  }
  if (obstacle)
    throw new UnreadableError(`the file's standard could not be told: ${obstacle.message}`, obstacle.reason)
  return undefined
}

export function unknownStandard(): StandardError {
  const marks = builtInNotes()
    .filter(({ name }) => name !== 'hdf5')
    .map(({ title, lookedFor }) => `${title} (${lookedFor})`)
  return new StandardError(
    'the file is of no known standard, and no schema was given. Name one with --standard (hdf5 checks only that the file ' +
      'can be read), or write a schema ' +
      `from this file with "h5schema-native generate". Looked for: ${marks.join('; ')}`,
  )
}

function versionOf(note: StandardNote, context: Context): string | undefined {
  const [value, ...others] = [valueOf(note.version, context)].flat()
  const isPlain = others.length === 0 && value !== undefined && typeof value !== 'object'
  return isPlain ? shorten(String(value)) : undefined
}

export function describeStandard(note: StandardNote, context: Context): StandardInfo {
  const version = versionOf(note, context)
  const notChecked = (note.notChecked ?? []).flatMap((entry) => {
    if (typeof entry === 'string') return [entry]
    return valueOf(entry.when, context) === true ? [entry.what] : []
  })
  return { name: note.name, ...(version !== undefined && { version }), notChecked }
}

export function requireCoveredVersion(note: StandardNote, context: Context): void {
  if (valueOf(note.covers, context) !== false) return
  const version = versionOf(note, context)
  const stated = version === undefined ? 'this version' : `version ${quote(version)}`
  throw new StandardError(
    `${stated} of ${note.title} is not covered (looked for: ${note.coveredVersions}). ` +
      'Give a schema, or write one from this file with "h5schema-native generate"',
  )
}
