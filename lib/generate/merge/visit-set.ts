const MODULUS = 2 ** 52

/** Spreads neighbouring numbers over 32 bits. */
function scramble(number: number, salt: number): number {
  let bits = number ^ salt
  for (const factor of [0x7feb352d, 0x846ca68b]) bits = Math.imul(bits ^ (bits >>> 16), factor)
  return (bits ^ (bits >>> 16)) >>> 0
}

/** Tells whether two things were found in the very same visits, in memory that does not grow with their number. */
export class VisitSet {
  /** A sum of hashes, so that the order of adding does not matter. */
  key = 0

  add(visit: number): void {
    this.#sum((scramble(visit, 0x9e3779b9) >>> 12) * 2 ** 32 + scramble(visit, 0x51ed270b))
  }

  absorb(other: VisitSet): void {
    this.#sum(other.key)
  }

  #sum(hash: number): void {
    this.key = (this.key + hash) % MODULUS
  }
}
