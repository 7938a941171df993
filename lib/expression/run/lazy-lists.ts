// Lists that hold nothing, and make each item when it is asked for. A loop over them can stream: see streaming/.
import type { Budget } from './budget.js'
import { elementAt, shapeOf } from './data.js'
import { chargeInteger } from './numbers.js'
import { product } from './store.js'
import { type Data, Sequence, type Value } from './values.js'

export interface Items {
  readonly length: number
  at(index: number, budget: Budget): Value | undefined
}

/** The parts of data along its first `axes` axes, in row-major order, from the one at `from` on. */
export class Rows extends Sequence {
  /** The lengths of those axes, and of the others. */
  readonly outerShape: readonly number[]
  readonly innerShape: readonly number[]
  readonly #rowSize: number

  constructor(
    readonly data: Data,
    axes: number,
    readonly from = 0,
    length?: number,
  ) {
    const shape = shapeOf(data)
    super(length ?? product(shape.slice(0, axes)))
    this.outerShape = shape.slice(0, axes)
    this.innerShape = shape.slice(axes)
    this.#rowSize = product(this.innerShape)
  }

  /** Iterating over scalar data sees its one value. */
  static of(data: Data): Rows {
    return new Rows(data, Math.min(1, shapeOf(data).length))
  }

  at(index: number, budget: Budget): Value {
    const { data } = this
    const position = data.start + (this.from + index) * this.#rowSize
    if (this.innerShape.length === 0) return elementAt(budget, data, position)
    return data.partAt(data.store, position, data.depth + this.outerShape.length)
  }

  slice(from: number, to: number): Rows {
    return new Rows(this.data, this.outerShape.length, this.from + from, to - from)
  }

  /** Where an item lies in the data. */
  coordinatesOf(index: number): number[] {
    let rest = this.from + index
    return this.outerShape.reduceRight((inner: number[], length) => {
      const coordinates = [rest % length, ...inner]
      rest = Math.floor(rest / length)
      return coordinates
    }, [])
  }
}

export class Range extends Sequence {
  constructor(
    readonly start: bigint,
    readonly step: bigint,
    length: number,
  ) {
    super(length)
  }

  at(index: number, budget: Budget): Value {
    const number = this.start + BigInt(index) * this.step
    chargeInteger(budget, number)
    return number
  }
}

export class Zipped extends Sequence {
  constructor(readonly columns: readonly Items[]) {
    super(columns.reduce((least, column) => Math.min(least, column.length), Infinity))
  }

  at(index: number, budget: Budget): Value {
    budget.hold(this.columns.length)
    return this.columns.map((column) => column.at(index, budget) ?? null)
  }
}

/** The data that a loop over these items goes through. */
export function rowsAmong(items: Items): Rows[] {
  if (items instanceof Zipped) return items.columns.flatMap(rowsAmong)
  return items instanceof Rows ? [items] : []
}
