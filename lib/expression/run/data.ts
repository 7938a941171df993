// Reading data, and the rules by which it stands for its value.
import { type DataType, UnreadableError } from '../../hdf5/model.js'
import type { Cell, Target } from '../../hdf5/values.js'
import { quote } from '../../text/printable.js'
import type { Budget } from './budget.js'
import { fail } from './failure.js'
import { siteOf } from './sites.js'
import { Held, product } from './store.js'
import { Data, entityAt, isList, Sequence, type Value, type Visitor } from './values.js'

const ELEMENTS_AT_ONCE = 65_536

export function shapeOf(data: Data): readonly number[] {
  return data.shape ?? fail('data with a null dataspace has no value')
}

function targetOf(data: Data, target: Target | null): Value {
  if (target === null) fail('the reference is null, or leads nowhere')
  if ('unreadable' in target) throw new UnreadableError(target.unreadable, target.reason)
  const name = target.path.slice(target.path.lastIndexOf('/') + 1) || '/'
  return entityAt(data.file, siteOf(data.file, target.id, name), true)
}

function decode(data: Data, type: DataType, cell: Cell): Value {
  // A view may show a value as missing.
  if (cell === null && type.kind !== 'reference' && type.kind !== 'opaque') return null
  switch (type.kind) {
    case 'float':
      return Number(cell)
    case 'bool':
      return cell !== 0
    case 'string':
      return cell as string
    case 'reference':
      return targetOf(data, cell as Target | null)
    case 'array':
    case 'sequence': {
      const cells = cell as readonly Cell[]
      return data.partAt(new Held(type.base, 'dims' in type ? type.dims : [cells.length], cells), 0, 0)
    }
    case 'integer':
    case 'bitfield':
    case 'enum':
      return BigInt(cell as number | string)
    default:
      return fail('opaque data has no value')
  }
}

/** A number, string or reference comes out as its value. Anything else is data again. */
export function elementAt(budget: Budget, data: Data, position: number): Value {
  const { store } = data
  if ('fields' in store.type) return data.partAt(store, position, store.shape?.length ?? 0)
  const { start, cells } = store.page(budget, position, 1)
  return decode(data, store.type, cells[position - start] ?? null)
}

/** `index` lies within the first axis. */
export function rowAt(budget: Budget, data: Data, index: number): Value {
  const shape = shapeOf(data)
  if (shape.length === 1) return elementAt(budget, data, data.start + index)
  return data.partAt(data.store, data.start + index * product(shape.slice(1)), data.depth + 1)
}

export function fieldOf(budget: Budget, data: Data, name: string): Value {
  const { type } = data
  const fields = 'fields' in type ? type.fields : []
  const index = fields.findIndex((field) => field.name === name)
  const found = fields[index] ?? fail(`there is no field ${quote(name)}`)
  const field = data.partAt(data.store.field(index, name, found.type), data.start, data.depth)
  return data.shape?.length === 0 ? elementAt(budget, field, field.start) : field
}

/** Every element, whatever the rank, and the inner ones of arrays and sequences. It tells whether it was stopped. */
export function eachElement(budget: Budget, data: Data, visit: Visitor): boolean {
  const size = product(shapeOf(data))
  const isNested = 'base' in data.type
  if (!(data.store instanceof Held)) budget.earn(data.store)
  budget.foresee(size)
  for (let index = 0; index < size; index++) {
    budget.spend(1)
    const element = elementAt(budget, data, data.start + index)
    if (isNested ? eachElement(budget, element as Data, visit) : visit(element)) return true
  }
  return false
}

/** Where all the elements of data are wanted, a scalar reference stands for its target. */
export function throughReference(budget: Budget, value: Value): Value {
  const isReference = value instanceof Data && value.type.kind === 'reference' && value.shape?.length === 0
  return isReference ? elementAt(budget, value, value.start) : value
}

function unwrap(budget: Budget, value: Value, alsoOneElement: boolean): Value {
  for (let depth = 0; value instanceof Data; depth++) {
    budget.checkNesting(depth)
    const shape = shapeOf(value)
    const isOne = shape.length === 0 ? !('fields' in value.type) : alsoOneElement && isOneElement(value)
    if (!isOne) break
    value = elementAt(budget, value, value.start)
  }
  return value
}

export const isOneElement = (value: Value): boolean =>
  value instanceof Data && value.shape?.length === 1 && value.shape[0] === 1

/** Scalar data as its value. Other data is left unread. */
export const scalar = (budget: Budget, value: Value): Value => unwrap(budget, value, false)

/** As `scalar`, where data of shape (1,) stands for its element too. */
export const single = (budget: Budget, value: Value): Value => unwrap(budget, value, true)

/** Whether a result of `scalar` stands for a list. */
export const isListLike = (value: Value): value is readonly Value[] | Sequence | Data =>
  isList(value) || value instanceof Sequence || value instanceof Data

/** A compound element stands for the list of its fields. */
export function lengthOf(list: readonly Value[] | Sequence | Data): number {
  if (!(list instanceof Data)) return list.length
  return shapeOf(list)[0] ?? ('fields' in list.type ? list.type.fields.length : 1)
}

function valueOfCell(budget: Budget, data: Data, type: DataType, cell: Cell): Value {
  if (typeof cell === 'string') budget.holdText(cell.length)
  if (!Array.isArray(cell)) return decode(data, type, cell)
  if (!('fields' in type)) return listOf(budget, decode(data, type, cell) as Data)
  budget.hold(type.fields.length)
  return type.fields.map((field, index) =>
    valueOfCell(budget, data, field.type, (cell[index] ?? null) as Cell),
  )
}

/** The rows from `from` up to `to`, as nested lists. */
function readRows(
  budget: Budget,
  data: Data,
  first: number,
  shape: readonly number[],
  from: number,
  to: number,
): Value[] {
  const inner = shape.slice(1)
  const rowSize = product(inner)
  budget.admit((to - from) * rowSize)
  budget.hold(to - from)
  const rows: Value[] = []
  if (inner.length > 0) {
    for (let row = from; row < to; row++)
      rows.push(readRows(budget, data, first + row * rowSize, inner, 0, inner[0] ?? 0))
    return rows
  }
  for (let position = first + from; position < first + to;) {
    // Short rows are asked for by the element, so that the store reads ahead across them.
    const count = to - from < 64 ? 1 : Math.min(ELEMENTS_AT_ONCE, first + to - position)
    const { start, cells } = data.store.page(budget, position, count)
    for (const end = position + count; position < end; position++) {
      rows.push(valueOfCell(budget, data, data.type, cells[position - start] ?? null))
    }
  }
  return rows
}

/** All of a list, or the items from `from` up to `to`, which lie within it. Only those are read. */
export function listOf(
  budget: Budget,
  list: readonly Value[] | Sequence | Data,
  from = 0,
  to = lengthOf(list),
): readonly Value[] {
  if (isList(list) && to - from === list.length) return list
  if (list instanceof Data) {
    const shape = shapeOf(list)
    if (shape.length > 0) return readRows(budget, list, list.start, shape, from, to)
    const [element] = readRows(budget, list, list.start, [1], 0, 1)
    return (element as readonly Value[]).slice(from, to)
  }
  budget.hold(to - from)
  if (isList(list)) return list.slice(from, to)
  return Array.from({ length: to - from }, (_, index) => list.at(from + index, budget))
}
