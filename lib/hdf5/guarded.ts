import { type Reason, UnreadableError } from './model.js'

/** Runs a call into the addon, turning its read failures into `UnreadableError`. */
export function guarded<Result>(call: () => Result): Result {
  try {
    return call()
  } catch (error) {
    const { code, message, reason } = error as NodeJS.ErrnoException & { reason: Reason }
    throw code === 'H5_UNREADABLE' ? new UnreadableError(message, reason) : error
  }
}
