// The data that a loop reads, as one table with a row for each turn.
import { scanOnce } from '../../../hdf5/compiled.js'
import type { Check, CheckResult } from '../../../hdf5/checks.js'
import type { DerivedInput } from '../../../hdf5/derived.js'
import type { RowValue } from '../../../hdf5/formula.js'
import { type DataType, haveSameAxes } from '../../../hdf5/model.js'
import { fieldOf, rowAt } from '../data.js'
import type { Rows } from '../lazy-lists.js'
import { partOf } from '../results.js'
import type { Run } from '../run.js'
import { product, Stored } from '../store.js'
import type { Data, Value } from '../values.js'
import { giveUp } from './steps.js'

/** The same part of each row: a value, an array of them, or a compound. */
export class Cell {
  constructor(
    readonly where: RowValue,
    readonly type: DataType,
    readonly shape: readonly number[],
    /** What the interpreter makes of it at one turn. */
    readonly at: (turn: number) => Value,
    readonly mayBeMissing = false,
  ) {}

  get isSingle(): boolean {
    return this.shape.length === 0 && !('fields' in this.type) && !('base' in this.type)
  }

  row(run: Run, index: number): Cell {
    const [, ...shape] = this.shape
    const where = { ...this.where, inner: this.where.inner + index * product(shape) }
    return new Cell(
      where,
      this.type,
      shape,
      (turn) => rowAt(run, this.at(turn) as Data, index),
      this.mayBeMissing,
    )
  }

  field(run: Run, name: string): Cell | undefined {
    const type =
      'fields' in this.type ? this.type.fields.find((field) => field.name === name)?.type : undefined
    const where = { ...this.where, path: [...this.where.path, name] }
    return type && new Cell(where, type, this.shape, (turn) => fieldOf(run, this.at(turn) as Data, name))
  }
}

/** Rows of data that lie `shift` places on from the turn. */
interface Column {
  readonly key: string
  readonly rows: Rows
  readonly shift: number
}

export class Table {
  readonly #columns: Column[] = []
  /** Of the data, where a loop goes through several of its axes. Then the table has all the turns. */
  #shape: readonly number[] | undefined

  /** `from` and `to` bound the turns that are wanted. They close in on those that every column has. */
  constructor(
    private readonly run: Run,
    public from: number,
    public to: number,
  ) {}

  get isEmpty(): boolean {
    return this.#columns.length === 0
  }

  /** For each turn, the item of `rows` that lies `shift` places on. */
  cell(rows: Rows, shift = 0): Cell {
    const { run } = this
    const { data, outerShape, innerShape } = rows
    if (!(data.store instanceof Stored)) giveUp()
    if (outerShape.length === 1 && !this.#shape) {
      this.from = Math.max(this.from, -shift)
      this.to = Math.min(this.to, rows.length - shift)
    } else {
      const isWhole = shift === 0 && rows.length === product(outerShape) && rows.length === this.to
      if (!isWhole || !(this.isEmpty || haveSameAxes(this.#shape, outerShape))) giveUp()
      this.#shape = outerShape
      this.from = 0
    }
    const { id, attribute, index, fields, type, whole } = partOf(run, data)
    const key = JSON.stringify([id, attribute, index, rows.from + shift])
    if (!this.#columns.some((column) => column.key === key)) this.#columns.push({ key, rows, shift })
    const where = { path: [key, ...fields], inner: 0, count: product(innerShape) }
    return new Cell(where, type, innerShape, (turn) => rows.at(turn + shift, run), whole.mayBeMissing)
  }

  scan(check: Check): CheckResult {
    const { file } = this.run.context
    const inputs = this.#columns.map(({ key, rows, shift }): DerivedInput => {
      const { id, attribute, index } = partOf(this.run, rows.data)
      return { name: key, part: { id, attribute, index, path: [] }, from: rows.from + shift + this.from }
    })
    if (this.to <= this.from) giveUp()
    const id = file.derive({ form: 'table', shape: this.#shape ?? [this.to - this.from], inputs })
    return scanOnce(file, id, undefined, [check])[0] as CheckResult
  }

  /** The turn of a row that a scan has told of. */
  turnAt(index: readonly number[]): number {
    return this.from + index.reduce((position, at, axis) => position * (this.#shape?.[axis] ?? 0) + at, 0)
  }
}
