import type { Reason } from '../hdf5/model.js'
import { isUtf8 } from 'node:buffer'
import { readdirSync, statSync } from 'node:fs'
import { sep } from 'node:path'
import { isNamedAsHdf5 } from '../hdf5/file-names.js'
import { remote, supplySettings } from '../api/remote.js'
import type { Input } from '../index.js'
import { isAddress, isPrefix, nameOf, parseAddress, withoutSecrets } from '../remote/address.js'
import { causeOf, UsageError } from './exit.js'
import { hasSignature, identity, statsOf } from './sniff.js'

export const STANDARD_INPUT = '-'
const ENTRIES_BETWEEN_PAUSES = 256

export type Found =
  /** `path` is its name in reports. */
  | { kind: 'file'; path: string; input: Input }
  /** It may be, or hold, an HDF5 file, so the run cannot succeed. */
  | { kind: 'unreadable'; path: string; cause: string; reason: Reason }
  /** Not HDF5. `isSuspect` if its name says that it is. */
  | { kind: 'other'; path: string; isSuspect: boolean }

/** Says whether a search leaves out what it has found. A folder is asked about with a separator at its end too. */
export type Exclude = (path: string) => boolean

type Paths = Iterable<string> | AsyncIterable<string>

interface Walk {
  readonly exclude: Exclude | undefined
  readonly visited: Set<string | undefined>
}

// Paths are bytes here, so that a name which is not UTF-8 is reported and not lost.
function* visit(bytes: Buffer, walk: Walk, isNamed = false): Generator<Found, void> {
  const path = bytes.toString()
  const exclude = isNamed ? undefined : walk.exclude
  if (exclude?.(path)) return
  try {
    const stats = statSync(bytes)
    if (stats.isDirectory()) return exclude?.(path + sep) ? undefined : yield* visitFolder(bytes, walk)
    const isHdf5 = hasSignature(bytes, stats)
    if (!isHdf5 && !isNamedAsHdf5(path)) yield { kind: 'other', path, isSuspect: false }
    else if (isUtf8(bytes))
      yield isHdf5 ? { kind: 'file', path, input: path } : { kind: 'other', path, isSuspect: true }
    else
      yield {
        kind: 'unreadable',
        path,
        cause: 'the path is not valid UTF-8, so the file cannot be opened',
        reason: 'unsupported',
      }
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'not-found' : 'io'
    yield { kind: 'unreadable', path, cause: `cannot be read: ${causeOf(error)}`, reason }
  }
}

function* visitFolder(folder: Buffer, walk: Walk): Generator<Found, void> {
  const id = identity(folder)
  if (walk.visited.has(id)) return
  walk.visited.add(id)
  const prefix = /[/\\]$/.test(folder.toString()) ? folder : Buffer.concat([folder, Buffer.from(sep)])
  // Latin-1 keeps each byte, sorts as bytes do, and takes far less memory than a Buffer for each name.
  for (const name of readdirSync(folder, 'latin1').sort()) {
    yield* visit(Buffer.concat([prefix, Buffer.from(name, 'latin1')]), walk)
  }
}

async function* searchFolder(folder: string, exclude: Exclude | undefined): AsyncGenerator<Found> {
  let entries = 0
  let isEmpty = true
  for (const found of visit(Buffer.from(folder), { exclude, visited: new Set() }, true)) {
    isEmpty &&= found.kind === 'other' && !found.isSuspect
    yield found
    // Synchronous calls are several times quicker, but workers and Ctrl-C need the event loop now and then.
    if (++entries % ENTRIES_BETWEEN_PAUSES === 0) await new Promise(setImmediate)
  }
  if (isEmpty)
    yield {
      kind: 'unreadable',
      path: folder,
      cause: 'there is no HDF5 file in this folder',
      reason: 'not-found',
    }
}

async function* searchAddress(text: string, exclude: Exclude | undefined): AsyncGenerator<Found, void, void> {
  const url = parseAddress(text)
  if (!url) {
    const path = withoutSecrets(text.replace(/\?.*/s, ''))
    return yield { kind: 'unreadable', path, cause: 'this is not a valid URL', reason: 'not-found' }
  }
  if (!isPrefix(url)) return yield { kind: 'file', path: nameOf(url), input: url }
  for await (const { name: path, content } of remote().searchPrefix(url, supplySettings({}), exclude)) {
    if (content instanceof URL) yield { kind: 'file', path, input: content }
    else yield { kind: 'unreadable', path, cause: content.message, reason: content.reason }
  }
}

export function checkStandardInput(paths: readonly string[], list: string | undefined): void {
  if (!paths.includes(STANDARD_INPUT)) return
  if ([...paths, list].filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError('standard input (-) can be read only once')
  if (process.stdin.isTTY)
    throw new UsageError('- reads an HDF5 file from standard input, which is a terminal')
}

/** Each path or URL as it is, but a folder as everything beneath it, in the order of the names' bytes. */
export async function* search(paths: Paths, exclude?: Exclude): AsyncGenerator<Found> {
  for await (const path of paths) {
    if (path === STANDARD_INPUT)
      yield { kind: 'file', path, input: { name: '<stdin>', source: process.stdin } }
    else if (isAddress(path)) yield* searchAddress(path, exclude)
    else if (statsOf(path)?.isDirectory()) yield* searchFolder(path, exclude)
    else yield { kind: 'file', path, input: path }
  }
}

export async function* discover(...sources: Paths[]): AsyncGenerator<Found> {
  for (const paths of sources) yield* search(paths)
}

export function skippedNote(path: string): string {
  return `skipped ${path}, which is not an HDF5 file in spite of its name`
}
