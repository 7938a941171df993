// The pieces that messages are made of.
import type { AxisPattern, Place, Value } from '../../hdf5/checks.js'
import type { DataType } from '../../hdf5/model.js'
import type { JsonValue } from '../../report/types.js'
import type { Literal } from '../../schema/graph.js'
import { quote, shorten } from '../../text/printable.js'
import type { Subject } from '../subject.js'

const LONGEST_PATH = 200
const MOST_LISTED = 8
const MOST_IN_A_FIELD = 100

/** The end of a long path says more than its start. */
export function showPath(path: string): string {
  return path.length <= LONGEST_PATH ? path : `…${path.slice(-LONGEST_PATH).replace(/^[\udc00-\udfff]/, '')}`
}

/** The field and attribute that a subject is, or nothing for an object. */
export function partName({ attributeName, fieldPath }: Subject): string {
  const field = fieldPath.length > 0 ? [`field ${quote(fieldPath.join('.'))}`] : []
  return [...field, ...(attributeName === undefined ? [] : [`attribute ${quote(attributeName)}`])].join(
    ' of ',
  )
}

export function nameOf(subject: Subject): string {
  const [part, { path }] = [partName(subject), subject.place]
  return `${part && `${part} of `}${path === '/' ? 'the root group' : showPath(path)}`
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function listOf<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const rest = items.length > MOST_LISTED ? [`… ${items.length - MOST_LISTED} more`] : []
  return [...items.slice(0, MOST_LISTED).map(show), ...rest].join(', ')
}

export function showLiteral(literal: Literal): string {
  if (typeof literal === 'object') return shorten(`[${listOf(literal, showLiteral)}]`, 200)
  return typeof literal === 'string' ? quote(literal) : shorten(String(literal))
}

/** Long lists are cut, since every error carries its own copy. */
export function literalToJson(literal: Literal): JsonValue {
  if (typeof literal === 'object') return literal.slice(0, MOST_IN_A_FIELD).map(literalToJson)
  return typeof literal === 'bigint' || typeof literal === 'number' ? numberToJson(String(literal)) : literal
}

function numberToJson(digits: string): JsonValue {
  const number = Number(digits)
  const isExact = /^-?\d+$/.test(digits) ? Number.isSafeInteger(number) : Number.isFinite(number)
  // JSON has no -0.
  return isExact ? number + 0 : digits
}

export function showValue(value: Value): string {
  if ('text' in value) return quote(value.text)
  if ('other' in value) return `the ${value.other} value`
  return value.name === undefined ? value.number : `${value.number} (${shorten(value.name)})`
}

export function valueToJson(value: Value): JsonValue {
  if ('text' in value) return shorten(value.text, 200)
  return 'other' in value ? value.other : numberToJson(value.number)
}

export function indexOf({ index, inner }: Place): number[] {
  return inner === undefined ? index : [...index, inner]
}

/** As the schema would write it. */
export function axisToJson(axis: AxisPattern): JsonValue {
  if (typeof axis === 'string') return axis === 'rest' ? '...' : null
  const { min, max, name } = axis
  return (
    name ??
    (min === max ? (min ?? -1) : { ...(min !== undefined && { min }), ...(max !== undefined && { max }) })
  )
}

function plainAxis(axis: JsonValue): string {
  if (typeof axis !== 'object' || axis === null) return axis === -1 || axis === null ? 'any' : String(axis)
  const { min, max } = axis as { min?: number; max?: number }
  return min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `${min} to ${max}`
}

export function showShape(shape: readonly JsonValue[] | null, isPlain = false): string {
  const show = (axis: JsonValue): string => (isPlain ? plainAxis(axis) : JSON.stringify(axis))
  return shape === null ? 'null' : shorten(`[${shape.map(show).join(', ')}]`, 200)
}

/** Close to NumPy's spelling. */
export function showType(type: DataType): string {
  const order = type.size === 1 ? '|' : 'order' in type && type.order === 'big' ? '>' : '<'
  switch (type.kind) {
    case 'integer':
      return `${order}${type.signed ? 'i' : 'u'}${type.size}`
    case 'enum':
      return `enum of ${showType({ ...type, kind: 'integer' })}`
    case 'bitfield':
      return `bitfield of ${order}u${type.size}`
    case 'float':
      if (type.layout === 'unusual') return `float of ${counted(type.size, 'byte')} in an unusual layout`
      return type.layout ?? `${order}f${type.size}`
    case 'complex':
      return `c${type.size}`
    case 'string':
      return type.variable ? 'variable-length string' : `S${type.size}`
    case 'compound': {
      const fields = listOf(
        type.fields,
        ({ name, type, offset }) => `${name}: ${showType(type)} at ${offset}`,
      )
      return shorten(`{${fields}} of ${counted(type.size, 'byte')}`, 300)
    }
    case 'array':
      return `(${type.dims.join(',')}${type.dims.length === 1 ? ',' : ''})${showType(type.base)}`
    case 'sequence':
      return `vlen of ${showType(type.base)}`
    case 'opaque':
      return `opaque V${type.size}${type.tag && ` ${quote(type.tag)}`}`
    case 'bool':
    case 'reference':
      return type.kind
  }
}
