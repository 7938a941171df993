import { type DraftDtype, listOf, oneOrMany } from '../draft.js'
import { fieldsOf, isListable, kindsOf } from './dtype.js'

/**
 * How much of a type is left unsaid: nothing; the width of strings; also that of numbers and opaque bytes; also
 * whether numbers are integers or floats.
 */
export type Looseness = 'exact' | 'strings' | 'kind' | 'number'

const FAMILIES: Record<string, string> = { integer: 'integer', float: 'floating' }

function looseName(name: string, looseness: Looseness): string {
  if (looseness === 'exact') return name
  const [kind = ''] = kindsOf(name) ?? []
  if (kind === 'string') return kind
  if (looseness === 'strings') return name
  if (/^V\d+$/.test(name)) return 'V'
  const family = FAMILIES[kind]
  if (!family) return name
  return looseness === 'number' ? 'number' : family
}

export function looseDtype(dtype: DraftDtype, looseness: Looseness): DraftDtype {
  if (!isListable(dtype)) {
    if ('vlen' in dtype) return { vlen: looseDtype(dtype.vlen, looseness) }
    return (fieldsOf(dtype) ?? []).map(({ name, dtype: inner }) => ({
      name,
      dtype: looseDtype(inner, looseness),
    }))
  }
  const names = listOf(dtype).map((name) => looseName(name, looseness))
  const isAnyNumber = names.includes('integer') && names.includes('floating')
  return oneOrMany(isAnyNumber ? names.map((name) => looseName(name, 'number')) : names)
}

/** The shape of an array type, such as `(3,)`. */
export function arrayShapeOf(dtype: DraftDtype): string | undefined {
  return typeof dtype === 'string' ? /^\(.*\)/.exec(dtype)?.[0] : undefined
}

/** Leaves the shape and the elements of array types unsaid. */
export function withAnyArrays(dtype: DraftDtype): DraftDtype {
  return isListable(dtype) ? oneOrMany(listOf(dtype).map((name) => (arrayShapeOf(name) ? 'V' : name))) : dtype
}

/** How many types are left of these, with so much unsaid. Byte order never counts. */
export function countTypes(dtypes: readonly DraftDtype[], looseness: Looseness): number {
  return new Set(dtypes.map((dtype) => JSON.stringify(looseDtype(dtype, looseness)).replaceAll('">', '"<')))
    .size
}

/** How many of text, numbers, records and so on there are among these types. */
export function countKinds(dtypes: readonly DraftDtype[]): number {
  return new Set(dtypes.map((dtype) => kindsOf(dtype)?.[0]?.replace(/integer|float|bool/, 'number'))).size
}

export const parseSpelling = (json: string): DraftDtype => JSON.parse(json) as DraftDtype

export function parseSpellings(spellings: readonly string[]): DraftDtype[] {
  return spellings.toSorted().map(parseSpelling)
}
