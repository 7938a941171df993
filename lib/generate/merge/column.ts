const MORE = 128
const NO_BYTES = new Uint8Array(0)

/**
 * A whole number, not negative, for each sample, with the visit that the sample belongs to. This is what grows with the
 * objects in the files, so each number takes only as many bytes as it needs, seven bits to a byte.
 */
export class Column {
  rows = 0
  least = Infinity
  greatest = -Infinity
  #bytes = NO_BYTES
  #end = 0
  #lastVisit = 0
  /** Most columns have one row, which needs no bytes. */
  #firstVisit = 0
  #firstValue = 0

  get varies(): boolean {
    return this.least < this.greatest
  }

  add(visit: number, value: number): void {
    if (this.rows === 0) {
      this.#firstVisit = visit
      this.#firstValue = value
    } else {
      const step = visit - this.#lastVisit
      this.#write(step < 0 ? -2 * step - 1 : 2 * step)
      this.#write(value)
    }
    this.#lastVisit = visit
    this.rows++
    this.least = Math.min(this.least, value)
    this.greatest = Math.max(this.greatest, value)
  }

  /** Appends, so that two columns that have a row for each of the same samples stay in step. */
  absorb(other: Column): this {
    other.forEach((visit, value) => this.add(visit, value))
    return this
  }

  forEach(take: (visit: number, value: number, row: number) => void): void {
    let at = 0
    const read = (): number => {
      for (let number = 0, unit = 1; ; unit *= MORE) {
        const byte = this.#bytes[at++] ?? 0
        number += (byte % MORE) * unit
        if (byte < MORE) return number
      }
    }
    if (this.rows > 0) take(this.#firstVisit, this.#firstValue, 0)
    for (let row = 1, visit = this.#firstVisit; row < this.rows; row++) {
      const step = read()
      visit += step % 2 === 1 ? -(step + 1) / 2 : step / 2
      take(visit, read(), row)
    }
  }

  #write(number: number): void {
    if (this.#end + 10 > this.#bytes.length) {
      const bytes = new Uint8Array(2 * this.#end + 24)
      bytes.set(this.#bytes)
      this.#bytes = bytes
    }
    for (; number >= MORE; number = Math.floor(number / MORE))
      this.#bytes[this.#end++] = MORE + (number % MORE)
    this.#bytes[this.#end++] = number
  }
}
