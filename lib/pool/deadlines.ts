import type { Failure } from '../report/failure.js'
import type { Allowance } from './task.js'

// Counted in ticks, so that a suspended machine or a stopped job does not look like a stall.
const STALL_TICKS = 8

function seconds(milliseconds: number): string {
  return `${milliseconds / 1000} s`
}

export function timeoutCause(timeoutMs: number): Failure {
  return { message: `the check timed out after ${seconds(timeoutMs)} (--timeout)`, reason: 'timeout' }
}

/** The time limits on the file that a worker has in hand. */
export class Deadlines {
  readonly #timeout: NodeJS.Timeout | undefined
  readonly #stall: NodeJS.Timeout | undefined
  readonly #onExpiry: (cause: Failure) => void
  #pendingExpiry: NodeJS.Immediate | undefined
  #silentTicks = 0

  constructor({ timeoutMs, stallTimeoutMs }: Allowance, onExpiry: (cause: Failure) => void) {
    this.#onExpiry = onExpiry
    if (timeoutMs > 0) this.#timeout = setTimeout(() => this.#expire(timeoutCause(timeoutMs)), timeoutMs)
    if (stallTimeoutMs > 0) {
      const message = `the check timed out: it made no progress for ${seconds(stallTimeoutMs)} (--timeout sets another limit)`
      this.#stall = setInterval(() => {
        if (++this.#silentTicks > STALL_TICKS) this.#expire({ message, reason: 'timeout' })
      }, stallTimeoutMs / STALL_TICKS)
    }
  }

  progressed(): void {
    this.#silentTicks = 0
  }

  nextFile(): void {
    this.progressed()
    this.#timeout?.refresh()
    clearImmediate(this.#pendingExpiry)
  }

  clear(): void {
    clearTimeout(this.#timeout)
    clearInterval(this.#stall)
    clearImmediate(this.#pendingExpiry)
  }

  /** Waits a turn: if this thread was busy, the answer may be lying unread. */
  #expire(cause: Failure): void {
    clearImmediate(this.#pendingExpiry)
    this.#pendingExpiry = setImmediate(() => this.#onExpiry(cause))
  }
}
