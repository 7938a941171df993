// What cannot be read in parts goes to a temporary file.
import { createWriteStream, openSync, rmSync } from 'node:fs'
import { utimes } from 'node:fs/promises'
import { Readable, Transform } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { bytesOf } from '../bytes.js'
import { LONG_AGO } from '../private-folder.js'
import { callersFault } from './own-source.js'
import { SourceError } from './source.js'

export function requireWithin(mostBytes: number, size: number): void {
  if (mostBytes === 0 || !(size > mostBytes)) return
  const what = 'the file has to be copied before it can be read, and'
  throw new SourceError(`${what} is over the limit of ${mostBytes} bytes (--max-stream-bytes)`, 'limit')
}

function limiter(mostBytes: number): Transform {
  let size = 0
  return new Transform({
    writableObjectMode: true,
    writableHighWaterMark: 1,
    transform(piece, _encoding, done) {
      try {
        const bytes = bytesOf(piece)
        if (!bytes) throw new SourceError('the stream gives text or objects, not bytes')
        requireWithin(mostBytes, (size += bytes.length))
        done(null, bytes)
      } catch (error) {
        done(error as Error)
      }
    },
  })
}

function asReadable(stream: AsyncIterable<unknown> | Iterable<unknown>): Readable {
  if (stream instanceof Readable) return stream
  return 'getReader' in stream ? Readable.fromWeb(stream as ReadableStream) : Readable.from(stream)
}

export function diskFault({ code }: NodeJS.ErrnoException): SourceError {
  const cause = code === 'ENOSPC' ? 'the disk is full' : code
  return new SourceError(`the temporary folder (TMPDIR) cannot be written to: ${cause}`)
}

/** Resolves to `path`. 0 bytes is no limit. */
export async function copyTo(
  path: string,
  stream: AsyncIterable<unknown> | Iterable<unknown>,
  mostBytes: number,
  signal: AbortSignal,
): Promise<string> {
  let fault: SourceError | undefined
  try {
    const source = asReadable(stream)
    // An earlier attempt may still be writing to its file.
    rmSync(path, { force: true })
    // Opened at once, so that the file cannot appear after its folder has been removed.
    const file = createWriteStream(path, { fd: openSync(path, 'w', 0o600), highWaterMark: 2 ** 20 })
    // An error of one end reaches the other too, so the first tells whose it is.
    source.once('error', (error) => (fault ??= callersFault('the stream', error)))
    file.once('error', (error) => (fault ??= diskFault(error)))
    await pipeline(source, limiter(mostBytes), file, { signal })
    await utimes(path, LONG_AGO, LONG_AGO)
    return path
  } catch (error) {
    signal.throwIfAborted()
    if (error instanceof SourceError) throw error
    throw (error as NodeJS.ErrnoException).syscall && fault ? fault : callersFault('the stream', error)
  }
}
