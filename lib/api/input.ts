import { utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bytesOf } from '../bytes.js'
import { TaskFailure } from '../pool/task.js'
import { LONG_AGO, PrivateFolder } from '../private-folder.js'
import { isPrefix, isRemote, nameOf } from '../remote/address.js'
import type { SourceError } from '../remote/source.js'
import { describe, isPath, isRecord } from './check-options.js'
import type { IsolatedCall } from './isolated-call.js'
import type { Input, RangeSource } from './options.js'
import { absolutePath, pathOf } from './paths.js'
import { remote, supplySettings } from './remote.js'

/** An absolute path, a URL that is not `file:`, some way to the bytes, or why a search found none. */
export type Content = string | URL | Uint8Array | Blob | AsyncIterable<unknown> | RangeSource | SourceError

/** A file to read, and its name in reports. */
export interface Source {
  name: string
  content: Content
  /** What the rules and the configuration know it as, unless that is its path. */
  knownAs?: string
}

const named = (name: string, content: Content): Source => ({ name, content, knownAs: name })

/** A worker thread holds libhdf5's lock while it waits for bytes, which only this thread can give it. */
let threadsBeingFed = 0

function isRangeSource(value: unknown): boolean {
  const { size, read } = isRecord(value) ? value : {}
  return typeof read === 'function' && Number.isSafeInteger(size) && (size as number) >= 0
}

export function sourceOf(input: Input): Source {
  if (input instanceof URL && isRemote(input)) return named(nameOf(input), new URL(input))
  if (isPath(input)) return { name: pathOf(input), content: absolutePath(input) }
  const content = bytesOf(input)
  if (content) return named('<bytes>', content)
  const given: unknown = input
  if (isRecord(given)) {
    const { name } = given
    if (Symbol.asyncIterator in given) return named('<stream>', input as AsyncIterable<unknown>)
    if (typeof name === 'string' && 'source' in given)
      return named(name, sourceOf(given.source as Input).content)
    if (isRangeSource(given)) return named('<source>', input as RangeSource)
    if (given instanceof Blob) return named(typeof name === 'string' ? name : '<blob>', given)
  }
  throw new TypeError(
    `a file must be a path, a URL, bytes, a stream, a Blob, { size, read } or { name, source }, not ${describe(input)}`,
  )
}

/** The source of each input, but for an S3 prefix those of the files beneath it. */
export async function* sourcesOf(
  inputs: Iterable<Input> | AsyncIterable<Input>,
  call: IsolatedCall,
  exclude?: (name: string) => boolean,
): AsyncGenerator<Source> {
  for await (const input of inputs) {
    if (!(input instanceof URL && isPrefix(input))) {
      yield sourceOf(input)
      continue
    }
    const settings = supplySettings(call.options, call.signal)
    for await (const { name, content } of remote().searchPrefix(input, settings, exclude))
      yield named(name, content)
  }
}

/** Calls `use` with a path for the source. Bytes lie in a temporary file for as long as it runs. */
export function withPathSync<Result>({ content }: Source, use: (path: string) => Result): Result {
  if (threadsBeingFed > 0)
    throw new Error('a synchronous check cannot run while a worker thread is reading a remote file')
  if (typeof content === 'string') return use(content)
  if (!(content instanceof Uint8Array))
    throw new TypeError('only a path or bytes can be checked synchronously; await validate() instead')
  const folder = new PrivateFolder()
  try {
    const path = join(folder.path, '0.h5')
    writeFileSync(path, content, { mode: 0o600 })
    utimesSync(path, LONG_AGO, LONG_AGO)
    return use(path)
  } finally {
    folder.removeSync()
  }
}

/** Calls `use` with what a worker can open for each source. Rejects with a `TaskFailure` if bytes cannot be had. */
export async function withPaths<Result>(
  sources: readonly Source[],
  call: IsolatedCall,
  use: (paths: string[]) => Promise<Result>,
): Promise<Result> {
  const contents = sources.map(({ content }) => content)
  if (contents.every((content) => typeof content === 'string')) return use(contents)
  const { SourceError, withSupply } = remote()
  const isLent = (content: Content): boolean => content instanceof URL || isRangeSource(content)
  const threads = Number(call.options.isolation === 'thread' && contents.some(isLent))
  threadsBeingFed += threads
  try {
    return await withSupply(contents, supplySettings(call.options, call.signal), use)
  } catch (error) {
    throw error instanceof SourceError ? new TaskFailure(error, error.fileIndex) : error
  } finally {
    threadsBeingFed -= threads
  }
}
