// Where the elements of data come from. A position counts elements in row-major order.
import { cached, memoised } from '../../cached.js'
import type { Hdf5File } from '../../hdf5/file.js'
import {
  type DataInfo,
  type DataType,
  knownShape,
  type ObjectId,
  type Shape,
  UnreadableError,
} from '../../hdf5/model.js'
import type { Box, Cell } from '../../hdf5/values.js'
import { Recent } from '../../recent.js'
import { type Budget, STEPS_PER_CALL } from './budget.js'

const FIRST_PAGE_BYTES = 4096
const LARGEST_PAGE_BYTES = 512 * 1024
const PAGE_GROWTH = 8
const GUESSED_VARIABLE_BYTES = 64
const KEPT_PAGE_BYTES = 32 * 2 ** 20
const MOST_STORES_KEPT = 32

export const product = (lengths: readonly number[]): number =>
  lengths.reduce((all, length) => all * length, 1)

/** Cells that lie next to each other, from the position `start` on. */
export interface Page {
  readonly start: number
  readonly cells: readonly Cell[]
}

export interface Store {
  readonly type: DataType
  readonly shape: Shape
  /** A page that has these positions. They are whole rows of one axis, within one row of the axis before it. */
  page(budget: Budget, start: number, count: number): Page
  field(index: number, name: string, type: DataType): Store
}

/** The contents of an element of an array or sequence type, which have been read already. */
export class Held implements Store {
  readonly start = 0

  constructor(
    readonly type: DataType,
    readonly shape: readonly number[],
    readonly cells: readonly Cell[],
  ) {}

  page(): Page {
    return this
  }

  field(index: number, _name: string, type: DataType): Store {
    const cells = this.cells.map((cell) => (cell as readonly Cell[])[index] ?? null)
    return new Held(type, this.shape, cells)
  }
}

const keptOf = memoised((_file: Hdf5File) => ({
  stores: new Recent<string, Stored>(MOST_STORES_KEPT),
  pages: new Recent<string, Page>(KEPT_PAGE_BYTES),
}))

/** About the memory that a cell takes. */
export function weightOf(cell: Cell): number {
  if (typeof cell === 'string') return 16 + cell.length
  if (Array.isArray(cell))
    return (cell as readonly Cell[]).reduce((sum: number, part) => sum + weightOf(part), 16)
  return typeof cell === 'number' ? 8 : 64
}

function guessedBytes(type: DataType): number {
  if (type.kind === 'string' && type.variable) return GUESSED_VARIABLE_BYTES
  if (type.kind === 'sequence' || type.kind === 'reference') return 16 * GUESSED_VARIABLE_BYTES
  if (type.kind === 'array') return product(type.dims) * guessedBytes(type.base)
  if ('fields' in type) return type.fields.reduce((sum, field) => sum + guessedBytes(field.type), 8)
  return Math.max(8, type.size)
}

const keyOfData = (id: ObjectId, attribute: number | undefined): string => `${id} ${attribute}`

/** A dataset or attribute, or a field of one. It reads what is asked, and ever more around it as a loop goes on. */
export class Stored implements Store {
  readonly shape: Shape
  #last: Page | undefined
  #pageBytes = FIRST_PAGE_BYTES
  #reads = 0
  #fields: Map<string, Stored> | undefined

  private constructor(
    private readonly key: string,
    readonly file: Hdf5File,
    readonly id: ObjectId,
    readonly attribute: number | undefined,
    readonly whole: DataInfo,
    readonly fields: readonly string[],
    readonly type: DataType,
  ) {
    this.shape = knownShape(whole)
  }

  static of(file: Hdf5File, id: ObjectId, attribute: number | undefined, whole: DataInfo): Stored {
    const { stores } = keptOf(file)
    const key = keyOfData(id, attribute)
    return stores.get(key) ?? stores.set(key, new Stored(key, file, id, attribute, whole, [], whole.type))
  }

  /** Spares opening the owner again, where each member of a group looks at one of its attributes. */
  static formOf(file: Hdf5File, id: ObjectId, attribute: number): DataInfo {
    return keptOf(file).stores.get(keyOfData(id, attribute))?.whole ?? file.attribute(id, attribute)
  }

  field(index: number, name: string, type: DataType): Store {
    const { key, file, id, attribute, whole, fields } = this
    const make = (): Stored =>
      new Stored(`${key} ${index}`, file, id, attribute, whole, [...fields, name], type)
    return cached((this.#fields ??= new Map<string, Stored>()), name, make)
  }

  page(budget: Budget, start: number, count: number): Page {
    const last = this.#last
    if (last && start >= last.start && start + count <= last.start + last.cells.length) return last
    const [first, length] = this.#around(start)
    if (start + count > first + length || length === 1) return this.#read(budget, start, count)
    try {
      return (this.#last = this.#keptPage(budget, first, length))
    } catch (error) {
      // The fault may lie in an element that nobody asked for.
      if (!(error instanceof UnreadableError)) throw error
      this.#pageBytes = 0
      return this.#read(budget, start, count)
    }
  }

  /** The first position and the length of the page that has `position`. */
  #around(position: number): [number, number] {
    // libhdf5 reads an attribute only as a whole, so small pages would save nothing.
    const bytes = this.attribute === undefined ? this.#pageBytes : this.#pageBytes && LARGEST_PAGE_BYTES
    const most = Math.max(1, Math.floor(bytes / guessedBytes(this.whole.type)))
    let rowSize = 1
    for (const length of (this.shape ?? []).toReversed()) {
      const outerSize = rowSize * length
      if (outerSize > most) {
        const size = Math.floor(most / rowSize) * rowSize
        const offset = position % outerSize
        const first = offset - (offset % size)
        return [position - offset + first, Math.min(size, outerSize - first)]
      }
      rowSize = outerSize
    }
    return [0, rowSize]
  }

  #keptPage(budget: Budget, start: number, count: number): Page {
    if (count === product(this.shape ?? [])) return this.#read(budget, start, count)
    const { pages } = keptOf(this.file)
    const key = `${this.key}: ${start} ${count}`
    const known = pages.get(key)
    if (known) return known
    const page = this.#read(budget, start, count)
    if (++this.#reads > 1) this.#pageBytes = Math.min(LARGEST_PAGE_BYTES, this.#pageBytes * PAGE_GROWTH)
    return pages.set(key, page, weightOf(page.cells))
  }

  #read(budget: Budget, start: number, count: number): Page {
    // What is read ahead is not charged by the element, so that a verdict does not depend on what was kept.
    budget.spend(STEPS_PER_CALL)
    return {
      start,
      cells: this.file.readValues(this.id, this.attribute, this.#box(start, count), this.fields),
    }
  }

  #box(start: number, count: number): Box | undefined {
    const shape = this.shape ?? []
    const size = product(shape)
    if (count === size) return undefined
    if (size > Number.MAX_SAFE_INTEGER)
      throw new UnreadableError('the data has too many elements to be indexed', 'limit')
    const origin: number[] = []
    const extent: number[] = []
    for (const length of shape.toReversed()) {
      origin.unshift(start % length)
      extent.unshift(Math.min(count, length))
      start = Math.floor(start / length)
      count = Math.ceil(count / length)
    }
    return { origin, extent }
  }
}
