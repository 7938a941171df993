import { UnreadableError } from '../../hdf5/model.js'
import type { Limits } from '../../limits.js'
import type { Store } from './store.js'
import { product } from './store.js'

/** A call into the addon takes about as long as this many steps. */
export const STEPS_PER_CALL = 50
const CHARACTERS_PER_ITEM = 8
const STEPS_PER_ELEMENT = 500
/** A small file can claim any number of elements that were never written. */
const MOST_ELEMENTS_EARNING = 2 ** 32

/** What one evaluation may still spend. A step takes some tens of nanoseconds, and an item some tens of bytes. */
export class Budget {
  /** How many items the values in use hold. A loop sets it back once a turn's values are dropped. */
  items = 0
  #steps = 0
  #paidFor: Set<Store> | undefined

  constructor(readonly limits: Limits) {}

  spend(steps: number): void {
    if ((this.#steps += steps) <= this.limits.maxExpressionSteps) return
    throw new UnreadableError(
      `the expression takes more than the limit of ${this.limits.maxExpressionSteps} steps (--max-expression-steps)`,
      'limit',
    )
  }

  /** The first loop over some data earns steps for each element, so that only loops within loops meet the limit. */
  earn(store: Store): void {
    if ((this.#paidFor ??= new Set()).has(store)) return
    this.#paidFor.add(store)
    const size = product(store.shape ?? [])
    if (size <= MOST_ELEMENTS_EARNING) this.#steps -= STEPS_PER_ELEMENT * size
  }

  /** Refuses at once work that is sure to take too many steps. */
  foresee(steps: number): void {
    if (this.#steps + steps > this.limits.maxExpressionSteps) this.spend(steps)
  }

  /** Refuses a sequence that is too long, before any work is done on it. */
  admit(count: number | bigint): void {
    const { maxExpressionItems } = this.limits
    if (count <= maxExpressionItems) return
    throw new UnreadableError(
      `the expression needs more than the limit of ${maxExpressionItems} items (--max-expression-items)`,
      'limit',
    )
  }

  /** Call it before making a value of that many items. */
  hold(count: number): void {
    this.admit((this.items += count))
    this.spend(count)
  }

  holdText(length: number): void {
    this.hold(Math.ceil(length / CHARACTERS_PER_ITEM))
  }

  scanText(length: number): void {
    this.spend(Math.floor(length / CHARACTERS_PER_ITEM))
  }

  /** References can lead round in a circle, so that data holds itself. */
  checkNesting(depth: number): void {
    const { maxExpressionDepth } = this.limits
    if (depth <= maxExpressionDepth) return
    throw new UnreadableError(
      `a value nests deeper than the limit of ${maxExpressionDepth} levels (--max-expression-depth)`,
      'limit',
    )
  }
}
