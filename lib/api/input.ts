import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { describe, isPath, isRecord } from './check-options.js'
import { absolutePath, pathOf } from './paths.js'
import type { Input } from './options.js'

/** A file to read: its name in reports, and its absolute path or its content. */
export interface Source {
  name: string
  content: string | Uint8Array
  /** What the rules and the configuration know it as, unless that is its path. */
  knownAs?: string
}

const NAME_OF_BYTES = '<bytes>'
// Windows keeps a file locked for a moment after its reader is killed.
const REMOVAL = { recursive: true, force: true, maxRetries: 10 }

/** A file that has just been written is waited for, in case more is on its way. These are finished. */
const LONG_AGO = 0

const liveFolders = new Set<string>()

function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined
}

export function sourceOf(input: Input): Source {
  if (isPath(input)) return { name: pathOf(input), content: absolutePath(input) }
  const content = bytesOf(input)
  if (content) return { name: NAME_OF_BYTES, content, knownAs: NAME_OF_BYTES }
  if (isRecord(input) && typeof input.name === 'string' && 'source' in input) {
    return { ...sourceOf(input.source), name: input.name, knownAs: input.name }
  }
  throw new TypeError(`a file must be a path, a file: URL, bytes or { name, source }, not ${describe(input)}`)
}

function removeLiveFolders(): void {
  for (const folder of liveFolders) rmSync(folder, REMOVAL)
}

/** A folder that only this user can enter, and that goes even if the process exits in mid-work. */
function privateFolder(): string {
  const folder = mkdtempSync(resolve(tmpdir(), 'h5schema-'))
  if (liveFolders.size === 0) process.on('exit', removeLiveFolders)
  liveFolders.add(folder)
  return folder
}

function forget(folder: string): void {
  liveFolders.delete(folder)
  if (liveFolders.size === 0) process.off('exit', removeLiveFolders)
}

/** Calls `use` with a path for the source. Bytes lie in a temporary file for as long as it runs. */
export function withPathSync<Result>({ content }: Source, use: (path: string) => Result): Result {
  if (typeof content === 'string') return use(content)
  const folder = privateFolder()
  try {
    const path = join(folder, '0.h5')
    writeFileSync(path, content, { mode: 0o600 })
    utimesSync(path, LONG_AGO, LONG_AGO)
    return use(path)
  } finally {
    rmSync(folder, REMOVAL)
    forget(folder)
  }
}

/** As `withPathSync`, for several sources and without blocking. */
export async function withPaths<Result>(
  sources: readonly Source[],
  signal: AbortSignal | undefined,
  use: (paths: string[]) => Promise<Result>,
): Promise<Result> {
  const contents = sources.map(({ content }) => content)
  if (contents.every((content) => typeof content === 'string')) return use(contents)
  const { rm, utimes, writeFile } = require('node:fs/promises') as typeof import('node:fs/promises')
  const folder = privateFolder()
  try {
    const paths: string[] = []
    for (const content of contents) {
      const path = typeof content === 'string' ? content : join(folder, `${paths.length}.h5`)
      paths.push(path)
      if (path === content) continue
      await writeFile(path, content, { mode: 0o600, signal })
      await utimes(path, LONG_AGO, LONG_AGO)
    }
    return await use(paths)
  } catch (error) {
    throw signal?.aborted ? signal.reason : error
  } finally {
    await rm(folder, REMOVAL)
    forget(folder)
  }
}
