import type { Limits } from '../limits.js'
import { StandardError } from './standard-error.js'

/** What one generated schema, or one entry of a list in it, counts as. */
const BYTES_PER_PART = 64

/** Holds an import to the limits on schemas. Inheritance can make a schema far larger than its definitions. */
export class Budget {
  #bytesLeft: number

  constructor(private readonly limits: Pick<Limits, 'maxSchemaBytes' | 'maxSchemaDepth'>) {
    this.#bytesLeft = limits.maxSchemaBytes
  }

  spendBytes(bytes: number): void {
    if ((this.#bytesLeft -= bytes) >= 0) return
    throw new StandardError('the definitions are larger than the limit that --max-schema-bytes sets', 'limit')
  }

  spendParts(count: number): void {
    this.spendBytes(count * BYTES_PER_PART)
  }

  /** For nesting and for inheritance. Both recurse, so there is a ceiling whatever the limit. */
  requireDepth(depth: number): void {
    if (depth <= Math.min(this.limits.maxSchemaDepth, 512)) return
    throw new StandardError(
      'the definitions nest or inherit deeper than the limit on schemas allows',
      'limit',
    )
  }
}
