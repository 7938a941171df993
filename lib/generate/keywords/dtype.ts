import type { DtypePattern } from '../../hdf5/checks.js'
import type { DataType, Field } from '../../hdf5/model.js'
import { dtypeNamed } from '../../schema/language/dtype-names.js'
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

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^([<>|][iu]\d|((un)?signed)?integer|enum)$/, 'integer'],
  [/^([<>]f\d+|bfloat16|floating)$/, 'floating'],
  [/^(S\d+|string)$/, 'string'],
  [/^bool$/, 'bool'],
  [/^reference$/, 'reference'],
  [/^(<c\d+|V\d*|[Mm]8.*|\(.*)$/, 'record'],
]

const kindOf = (name: string): string | undefined => KINDS.find(([pattern]) => pattern.test(name))?.[1]

/** The broad kinds of type that a spelling matches. No type is of two kinds; undefined if it is not known. */
export function kindsOf(dtype: DraftDtype): string[] | undefined {
  if (!isListable(dtype)) return ['vlen' in dtype ? 'sequence' : 'record']
  const kinds = listOf(dtype).map(kindOf)
  return kinds.every((kind) => kind !== undefined) ? kinds : undefined
}

/** Changes each list of names in a spelling, however deep it lies. */
function respell(dtype: DraftDtype, change: (names: string[]) => string[]): DraftDtype {
  if (isListable(dtype)) return oneOrMany(change(listOf(dtype)))
  if ('vlen' in dtype) return { vlen: respell(dtype.vlen, change) }
  return (fieldsOf(dtype) ?? []).map(({ name, dtype: inner }) => ({ name, dtype: respell(inner, change) }))
}

/** Leaves the widths of strings unsaid. */
export function withoutWidths(dtype: DraftDtype): DraftDtype {
  return respell(dtype, (names) => names.map((name) => name.replace(/S\d+$/, 'string')))
}

/** Leaves all sizes unsaid: `<f4` becomes `floating`, and an array or opaque type `V`. */
export function familyOf(dtype: DraftDtype): DraftDtype {
  return respell(dtype, (names) => {
    const families = names.map((name) => {
      const kind = kindOf(name)
      return /^[V(]/.test(name) ? 'V' : kind && kind !== 'record' ? kind : name
    })
    const isAnyNumber = families.includes('integer') && families.includes('floating')
    return isAnyNumber ? families.map((name) => name.replace(/^(integer|floating)$/, 'number')) : families
  })
}

function patternCovers(wide: DtypePattern | undefined, narrow: DtypePattern | undefined): boolean {
  if (narrow?.kind === 'any') return narrow.of.every((choice) => patternCovers(wide, choice))
  if (wide?.kind === 'any') return wide.of.some((choice) => patternCovers(choice, narrow))
  if (wide?.kind === 'void' && narrow?.kind === 'array') return wide.size === undefined
  if (!wide || wide.kind !== narrow?.kind) return false
  if (wide.kind === 'string' && narrow.kind === 'string')
    return (narrow.size ?? Infinity) <= (wide.size ?? Infinity)
  return Object.keys(wide).length === 1 || JSON.stringify(wide) === JSON.stringify(narrow)
}

function nameCovers(wide: string, narrow: string): boolean {
  // An enum counts as its integer, whatever size that has.
  const like = { enum: 'integer', bfloat16: 'floating' }[narrow] ?? narrow
  return wide === narrow || patternCovers(dtypeNamed(wide), dtypeNamed(like))
}

/** Whether every type that `narrow` matches is sure to match `wide`, which may be an author's `float64`. */
export function dtypeCovers(wide: DraftDtype, narrow: DraftDtype): boolean {
  if (isListable(wide)) {
    if (!isListable(narrow))
      return !('vlen' in narrow) && listOf(wide).some((it) => it === 'compound' || it === 'V')
    return listOf(narrow).every((name) => listOf(wide).some((known) => nameCovers(known, name)))
  }
  if ('vlen' in wide) return !isListable(narrow) && 'vlen' in narrow && dtypeCovers(wide.vlen, narrow.vlen)
  if (!Array.isArray(wide)) return JSON.stringify(wide) === JSON.stringify(narrow)
  const others = fieldsOf(narrow)
  return (
    wide.length === others?.length &&
    wide.every(({ name, dtype }, at) => others[at]?.name === name && dtypeCovers(dtype, others[at].dtype))
  )
}
