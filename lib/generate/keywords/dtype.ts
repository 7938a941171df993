import { cached } from '../../cached.js'
import type { DataType, Field } from '../../hdf5/model.js'
import { Recent } from '../../recent.js'
import { type DraftDtype, type DraftField, listOf, oneOrMany } from '../draft.js'

/** Deeper types are named by their family, so that the schema stays shallow. */
const DEEPEST_TYPE = 8
const INTEGER_SIZES = [1, 2, 4, 8]
const FLOAT_SIZES = [2, 4, 8, 12, 16]
const NUMPY_TIME = /^NUMPY:[<>=|]?([Mm]8(?:\[\d*(?:[YMWDhms]|[munpfa]s)\])?)$/

type NumberType = Extract<DataType, { order: unknown }>

function spellNumber(type: NumberType): string {
  const { size } = type
  const order = size === 1 ? '|' : type.order === 'big' ? '>' : '<'
  if (type.kind === 'float' && type.layout) return type.layout === 'bfloat16' ? 'bfloat16' : 'floating'
  if (type.kind === 'float') return FLOAT_SIZES.includes(size) ? `${order}f${size}` : 'floating'
  const signed = 'signed' in type && type.signed
  if (INTEGER_SIZES.includes(size)) return `${order}${signed ? 'i' : 'u'}${size}`
  return signed ? 'signedinteger' : 'unsignedinteger'
}

function spellCompound(fields: readonly Field[], size: number, exact: boolean, depth: number): DraftDtype {
  if (depth >= DEEPEST_TYPE || fields.length === 0) return `V${size}`
  const spell = (type: DataType): DraftDtype => spellDtype(type, exact, depth + 1)
  if (!exact) return fields.map(({ name, type }) => ({ name, dtype: spell(type) }))
  const formats = fields.map(({ name, type, offset }) => ({ name, format: spell(type), offset }))
  return { formats, itemsize: size }
}

/** `exact` adds the offsets of fields, and spells an enum as its integer. */
export function spellDtype(type: DataType, exact: boolean, depth = 0): DraftDtype {
  switch (type.kind) {
    case 'integer':
    case 'bitfield':
    case 'float':
      return spellNumber(type)
    case 'enum':
      return exact ? spellNumber(type) : 'enum'
    case 'bool':
    case 'reference':
      return type.kind
    case 'string':
      return type.variable ? 'string' : `S${type.size}`
    case 'opaque':
      return NUMPY_TIME.exec(type.tag)?.[1] ?? `V${type.size}`
    case 'complex':
      if (type.size === 8 || type.size === 16) return `<c${type.size}`
      return spellCompound(type.fields, type.size, exact, depth)
    case 'compound':
      return spellCompound(type.fields, type.size, exact, depth)
    case 'sequence':
      return depth < DEEPEST_TYPE ? { vlen: spellDtype(type.base, exact, depth + 1) } : 'O'
    case 'array': {
      if (depth >= DEEPEST_TYPE) return `V${type.size}`
      const base = spellDtype(type.base, exact, depth + 1)
      const dims = type.dims.length === 1 ? `${type.dims[0]},` : type.dims.join(',')
      return `(${dims})${typeof base === 'string' ? base : 'vlen' in base ? 'O' : 'compound'}`
    }
  }
}

/** Whether a spelling is a name or a list of names: only those can stand together in a list. */
export function isListable(dtype: DraftDtype): dtype is string | string[] {
  return listOf<unknown>(dtype).every((item) => typeof item === 'string')
}

export function fieldsOf(dtype: DraftDtype | undefined): DraftField[] | undefined {
  if (dtype === undefined || isListable(dtype) || 'vlen' in dtype) return undefined
  return Array.isArray(dtype) ? dtype : dtype.formats.map(({ name, format }) => ({ name, dtype: format }))
}

function looseName(name: string): string {
  return name.replace('>', '<').replace(/S\d+$/, 'string')
}

function joinNames(names: readonly string[]): string | string[] {
  const byLooseName = new Map<string, string>()
  for (const name of names) {
    const loose = looseName(name)
    byLooseName.set(loose, (byLooseName.get(loose) ?? name) === name ? name : loose)
  }
  return oneOrMany(byLooseName.values())
}

function joinFields(a: readonly DraftField[], b: readonly DraftField[]): DraftField[] | undefined {
  const joined: DraftField[] = []
  for (const [index, { name, dtype }] of a.entries()) {
    const other = b[index]
    const both = other?.name === name ? joinDtypes(dtype, other.dtype) : undefined
    if (both === undefined) return undefined
    joined.push({ name, dtype: both })
  }
  return a.length === b.length ? joined : undefined
}

/** One spelling that matches all that either does, if the two are built alike. */
export function joinDtypes(a: DraftDtype, b: DraftDtype): DraftDtype | undefined {
  if (a === b || JSON.stringify(a) === JSON.stringify(b)) return a
  if (isListable(a) || isListable(b)) {
    return isListable(a) && isListable(b) ? joinNames([a, b].flat()) : undefined
  }
  if ('vlen' in a && 'vlen' in b) {
    const vlen = joinDtypes(a.vlen, b.vlen)
    return vlen === undefined ? undefined : { vlen }
  }
  const [left, right] = [fieldsOf(a), fieldsOf(b)]
  return left && right && joinFields(left, right)
}

/** Text that is equal for two spellings exactly when they can be joined. */
export function buildOf(dtype: DraftDtype): string {
  if (isListable(dtype)) return ''
  if ('vlen' in dtype) return `(${buildOf(dtype.vlen)})`
  const fields = fieldsOf(dtype)?.map(({ name, dtype: inner }) => JSON.stringify(name) + buildOf(inner))
  return `{${fields?.join()}}`
}

/** The spellings that a dtype allows, without byte order or string width. */
export function looseSpellings(dtype: DraftDtype): string[] {
  return isListable(dtype) ? listOf(dtype).map(looseName) : [buildOf(dtype)]
}

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^([<>|][iu]\d|((un)?signed)?integer|enum)$/, 'integer'],
  [/^([<>]f\d+|bfloat16|floating)$/, 'float'],
  [/^(S\d+|string)$/, 'string'],
  [/^bool$/, 'bool'],
  [/^reference$/, 'reference'],
  [/^(<c\d+|V\d*|[Mm]8.*|\(.*)$/, 'record'],
]

const kindsByName = new Recent<string, string | null>(1024)
const findKind = (name: string): string | null => KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? null

/** The broad kinds of type that a spelling matches. No type is of two kinds; undefined if it is not known. */
export function kindsOf(dtype: DraftDtype): string[] | undefined {
  if (!isListable(dtype)) return ['vlen' in dtype ? 'sequence' : 'record']
  const kinds = listOf(dtype).map((name) => cached(kindsByName, name, findKind))
  return kinds.every((kind) => kind !== null) ? kinds : undefined
}
