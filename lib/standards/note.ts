// Reads a file through the `x-standard` note of a schema.
import { builtInNotes, type StandardNote } from '../built-in-schemas.js'
import { type Context, evaluate, type Plain } from '../expression/index.js'
import { UnreadableError } from '../hdf5/model.js'
import type { StandardInfo } from '../report/types.js'
import { quote, shorten } from '../text/printable.js'
import type { StandardName } from './names.js'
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
export function recognise(context: Context, notes = builtInNotes()): StandardName | undefined {
  let obstacle: UnreadableError | undefined
  for (const note of notes) {
    try {
      if (valueOf(note.recognisedBy, context) === true) return note.name
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      obstacle ??= error
    }
  }
  if (obstacle)
    throw new UnreadableError(`the file's standard could not be told: ${obstacle.message}`, obstacle.reason)
  return undefined
}

/** The attributes in which formats tend to name themselves. */
const CLAIMS = /^(?:conventions?|(?:file_?)?format(?:[-_ ]?(?:name|url))?|file_?type|encoding-type)$/i

export function unknownStandard({ file, site }: Context): StandardError {
  const { id, attributeNames } = site.open()
  const claims = attributeNames.flatMap((name, index) => {
    const [value] = CLAIMS.test(name) ? file.readValues(id, index) : []
    return typeof value === 'string' ? `${name} = ${quote(value)}` : []
  })
  return new StandardError(
    `the file is of no known standard${claims.length > 0 ? ` (it has ${claims.slice(0, 2).join(', ')})` : ''}`,
    'unknown-standard',
    'Name one with --standard (hdf5 checks only that a file can be read), or give a schema, which ' +
      '"h5schema-native generate" can write from such files.',
  )
}

function versionOf(note: StandardNote, context: Context): string | undefined {
  const [value, ...others] = [valueOf(note.version, context)].flat()
  const isPlain = others.length === 0 && value !== undefined && typeof value !== 'object'
  return isPlain ? shorten(String(value)) : undefined
}

export function notCheckedBy(
  { notChecked = [] }: Pick<StandardNote, 'notChecked'>,
  context: Context,
): string[] {
  return notChecked.flatMap((entry) => {
    if (typeof entry === 'string') return [entry]
    return valueOf(entry.when, context) === true ? [entry.what] : []
  })
}

export function nameAndVersion(note: StandardNote, context: Context): Omit<StandardInfo, 'notChecked'> {
  const version = versionOf(note, context)
  return { name: note.name, ...(version !== undefined && { version }) }
}

export function requireCoveredVersion(note: StandardNote, context: Context): void {
  if (valueOf(note.covers, context) !== false) return
  const version = versionOf(note, context)
  const stated = version === undefined ? 'this version' : `version ${quote(version)}`
  const covered = note.coveredVersions === undefined ? '' : ` (looked for: ${note.coveredVersions})`
  throw new StandardError(
    `${stated} of ${note.title} is not covered${covered}. ` +
      'Give a schema, or write one from this file with "h5schema-native generate"',
  )
}
