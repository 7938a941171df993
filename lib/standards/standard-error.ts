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

  /** Each bundle has its own copy of the class, and must know the errors of the others. */
  static override [Symbol.hasInstance](value: unknown): value is StandardError {
    return value instanceof Error && value.name === 'StandardError'
  }
}
