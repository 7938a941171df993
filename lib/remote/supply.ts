import { setMaxListeners } from 'node:events'
import { join } from 'node:path'
import { onAbort } from '../api/abort.js'
import type { Content } from '../api/input.js'
import { timeoutCause } from '../pool/deadlines.js'
import { PrivateFolder } from '../private-folder.js'
import { isPrefix } from './address.js'
import { Cache } from './cache.js'
import { Client } from './client.js'
import { copyTo, diskFault, requireWithin } from './copy.js'
import { lend } from './counter.js'
import { HttpFile, openHttp } from './http-file.js'
import { rangesOf } from './own-source.js'
import { endpointOf } from './s3.js'
import { type FetchSettings, type Ranges, SourceError } from './source.js'

/** Asked for with the size. It is all of many a file, and holds the first structures of the others. */
const FIRST_BYTES = 256 * 1024
const URLS_AT_ONCE = 32

export interface SupplySettings extends FetchSettings {
  /** For getting one file ready, which may take a download. 0 is no limit, here and in the next. */
  readonly timeoutMs: number
  readonly maxStreamBytes: number
}

/** Gives a worker something to open for each file of one task. */
class Supply {
  readonly #controller = new AbortController()
  readonly #settings: SupplySettings
  readonly #cleanUps: (() => void)[] = []
  #folder: PrivateFolder | undefined

  constructor(settings: SupplySettings) {
    const { signal } = settings
    this.#settings = { ...settings, signal: this.#controller.signal }
    this.#cleanUps.push(onAbort(signal, () => this.#stop(signal.reason)))
    // Each request that pauses before a retry listens.
    setMaxListeners(0, this.#controller.signal)
  }

  /** Throws the first failure of any file, or the caller's reason for stopping. */
  requireSound(): void {
    this.#controller.signal.throwIfAborted()
  }

  async paths(contents: readonly Content[]): Promise<string[]> {
    const paths: string[] = []
    const prepare = async (content: Content, index: number): Promise<void> => {
      const { timeoutMs } = this.#settings
      const { message, reason } = timeoutCause(timeoutMs)
      const timer =
        timeoutMs > 0 && setTimeout(() => this.#fail(new SourceError(message, reason), index), timeoutMs)
      try {
        paths[index] = await this.#pathOf(content, index)
      } catch (error) {
        this.#fail(error, index)
      }
      if (timer) clearTimeout(timer)
    }
    // A stream is begun at once, since an error on one that nobody listens to ends the process.
    const others = contents.map((content, index) => content instanceof URL || prepare(content, index))
    const entries = contents.entries()
    const prepareUrls = async (): Promise<void> => {
      for (const [index, content] of entries) if (content instanceof URL) await prepare(content, index)
    }
    await Promise.all([...others, ...contents.slice(0, URLS_AT_ONCE).map(prepareUrls)])
    this.requireSound()
    return paths
  }

  async close(): Promise<void> {
    this.#stop(undefined)
    await this.#folder?.remove()
  }

  #fail(error: unknown, index: number): void {
    if (error instanceof SourceError && !this.#controller.signal.aborted) error.fileIndex = index
    this.#stop(error)
  }

  #stop(reason: unknown): void {
    this.#controller.abort(reason)
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp()
  }

  async #pathOf(content: Content, index: number): Promise<string> {
    const { signal, maxStreamBytes } = this.#settings
    this.requireSound()
    if (typeof content === 'string') return content
    if (content instanceof Error) throw content
    if (content instanceof URL) return this.#open(content, index)
    if (content instanceof Uint8Array) return copyTo(this.#temporaryPath(index), [content], 0, signal)
    if (Symbol.asyncIterator in content) return this.#copy(content, 0, index)
    if ('read' in content) return this.#lend(rangesOf(content, signal), [], index)
    requireWithin(maxStreamBytes, content.size)
    return this.#copy(content.stream(), 0, index)
  }

  async #open(url: URL, index: number): Promise<string> {
    if (isPrefix(url)) throw new SourceError('this is a prefix, not an HDF5 file', 'not-hdf5')
    const client = new Client(endpointOf(url), this.#settings)
    const file = await openHttp(client, FIRST_BYTES, (body, size) => this.#copy(body, size, index))
    return file instanceof HttpFile ? this.#lend(file, file.start.splice(0), index) : file
  }

  #copy(stream: AsyncIterable<unknown>, statedSize: number, index: number): Promise<string> {
    const { signal, maxStreamBytes } = this.#settings
    requireWithin(maxStreamBytes, statedSize)
    return copyTo(this.#temporaryPath(index), stream, maxStreamBytes, signal)
  }

  async #lend(ranges: Ranges, start: Uint8Array[], index: number): Promise<string> {
    const cache = new Cache(ranges, (error) => this.#fail(error, index))
    const loan = await lend(cache, index)
    this.#cleanUps.push(
      () => cache.close(),
      () => loan.end(),
    )
    this.requireSound()
    cache.begin(start)
    return loan.ticket
  }

  #temporaryPath(index: number): string {
    try {
      return join((this.#folder ??= new PrivateFolder()).path, `${index}.h5`)
    } catch (error) {
      throw diskFault(error as NodeJS.ErrnoException)
    }
  }
}

/**
 * Calls `use` with what a worker can open for each content, and ends every request when that is done.
 * If some bytes could not be had, it rejects with a `SourceError`, whatever the worker made of their lack.
 */
export async function withSupply<Result>(
  contents: readonly Content[],
  settings: SupplySettings,
  use: (paths: string[]) => Promise<Result>,
): Promise<Result> {
  settings.signal.throwIfAborted()
  const supply = new Supply(settings)
  try {
    return await use(await supply.paths(contents)).finally(() => supply.requireSound())
  } finally {
    await supply.close()
  }
}
