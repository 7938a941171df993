import type { RangeSource } from '../api/options.js'
import { bytesOf } from '../bytes.js'
import { shorten } from '../text/printable.js'
import { withoutSecrets } from './address.js'
import { type Ranges, SourceError } from './source.js'

/** What the caller's own code threw, as it may stand in a report. */
export function callersFault(what: string, error: unknown): SourceError {
  const message = error instanceof Error ? error.message : String(error)
  return new SourceError(`${what} failed: ${shorten(withoutSecrets(message), 200)}`)
}

export function rangesOf(source: RangeSource, signal: AbortSignal): Ranges {
  return {
    size: source.size,
    async read(offset, length, take) {
      for (const end = offset + length; offset < end;) {
        let given: unknown
        try {
          given = await source.read(offset, end - offset, signal)
        } catch (error) {
          throw callersFault('read()', error)
        }
        signal.throwIfAborted()
        const bytes = bytesOf(given)
        if (!bytes || bytes.length === 0 || bytes.length > end - offset) {
          const count = bytes?.length ?? 'no'
          throw new SourceError(`read() gave ${count} bytes when asked for ${end - offset} at ${offset}`)
        }
        offset += bytes.length
        take(bytes)
      }
    },
  }
}
