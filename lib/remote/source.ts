import type { Reason } from '../hdf5/model.js'
import type { Failure } from '../report/failure.js'

/** A file that can be fetched in parts. */
export interface Ranges {
  readonly size: number
  /** Calls `take` with the bytes of the range, piece by piece. Rejects unless all of them came. */
  read(offset: number, length: number, take: (piece: Uint8Array) => void): Promise<void>
}

export interface FetchSettings {
  /** Ends every request. */
  readonly signal: AbortSignal
  /** How long a server may be silent before it is asked again. */
  readonly silenceMs: number
  readonly allowRedirect: ((url: URL) => boolean) | undefined
}

/** The bytes of a file could not be had. Its message holds no URL. */
export class SourceError extends Error implements Failure {
  /** Which of a call's files it is about. */
  fileIndex = 0

  constructor(
    message: string,
    readonly reason: Reason = 'io',
  ) {
    super(message)
  }
}

/** A fault that may well be gone at the next attempt. */
export class PassingError extends SourceError {
  constructor(
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message)
  }
}

export function changed(): SourceError {
  const message = 'the file changed while it was being read: check it again once it has been written'
  return new SourceError(message, 'changed')
}
