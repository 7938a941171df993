import type { Numeric } from '../draft.js'

const lesser = <Value extends Numeric>(a: Value, b: Value): Value => (b < a ? b : a)

/** The least of some numbers, which can also tell what it would be without any one file. */
class Least<Value extends Numeric> {
  #value: Value | number = Infinity
  file = -1
  /** The least in all the other files. */
  #next: Value | number = Infinity

  add(value: Value | number, file: number, next: Value | number = Infinity): void {
    const isLess = value < this.#value
    this.#next = isLess
      ? lesser(next, this.without(file))
      : lesser(this.#next, file === this.file ? next : value)
    if (!isLess) return
    this.#value = value
    this.file = file
  }

  absorb(other: Least<Value>): void {
    this.add(other.#value, other.file, other.#next)
  }

  without(file: number | undefined): Value | number {
    return file === this.file ? this.#next : this.#value
  }
}

/** The least and the greatest of some numbers. With none, the least is infinite. */
export class Bounds<Value extends Numeric = number> {
  readonly #least = new Least<Value>()
  readonly #leastNegated = new Least<Value>()

  include(value: Value, file: number): void {
    this.#least.add(value, file)
    this.#leastNegated.add(-value, file)
  }

  absorbBounds(other: Bounds<Value>): void {
    this.#least.absorb(other.#least)
    this.#leastNegated.absorb(other.#leastNegated)
  }

  least(leftOut?: number): Value | number {
    return this.#least.without(leftOut)
  }

  greatest(leftOut?: number): Value | number {
    return -this.#leastNegated.without(leftOut)
  }

  /** The number, if all are the same. */
  agreed(leftOut?: number): Value | number | undefined {
    return this.least(leftOut) === this.greatest(leftOut) ? this.least(leftOut) : undefined
  }

  get varies(): boolean {
    return this.least() < this.greatest()
  }

  /** A file that has the least, and one that has the greatest. */
  get outliers(): number[] {
    return this.varies ? [this.#least.file, this.#leastNegated.file] : []
  }
}
