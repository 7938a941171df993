import type { Reason } from '../hdf5/model.js'

/** A standard's schema cannot be had: its definitions are absent or broken, or the file is of no known standard. */
export class StandardError extends Error {
  override readonly name = 'StandardError'

  constructor(
    message: string,
    readonly reason: Reason = 'unknown-standard',
    readonly remedy?: string,
  ) {
    super(message)
  }
}
