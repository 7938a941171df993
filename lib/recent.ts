/** A cache of bounded weight, which forgets what has not been used for longest. */
export class Recent<Key, Value> {
  // Two generations cost less than keeping one in order.
  #young = new Map<Key, readonly [Value, number]>()
  #old = new Map<Key, readonly [Value, number]>()
  #weight = 0

  /** It holds about twice `capacity` at most, and always the last two values set. */
  constructor(private readonly capacity: number) {}

  get(key: Key): Value | undefined {
    const young = this.#young.get(key)
    if (young) return young[0]
    const old = this.#old.get(key)
    return old && this.set(key, ...old)
  }

  set(key: Key, value: Value, weight = 1): Value {
    if (this.#weight > this.capacity) {
      this.#old = this.#young
      this.#young = new Map()
      this.#weight = 0
    }
    this.#young.set(key, [value, weight])
    this.#weight += weight
    return value
  }
}
