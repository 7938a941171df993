import { cached, memoised } from '../../cached.js'
import { Recent } from '../../recent.js'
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

/** Leaves the widths of these types unsaid, but for those of one kind. */
export function looseExcept(dtype: string | string[], kind: string): DraftDtype {
  return oneOrMany(
    listOf(dtype).map((name) => (kindsOf(name)?.[0] === kind ? name : looseName(name, 'kind'))),
  )
}

/** The shape of an array type, such as `(3,)`. */
export function arrayShapeOf(dtype: DraftDtype): string | undefined {
  return typeof dtype === 'string' ? /^\(.*\)/.exec(dtype)?.[0] : undefined
}

/** Leaves the shape and the elements of array types unsaid. */
export function withAnyArrays(dtype: DraftDtype): DraftDtype {
  return isListable(dtype) ? oneOrMany(listOf(dtype).map((name) => (arrayShapeOf(name) ? 'V' : name))) : dtype
}

/** Text that is equal for types that differ only in byte order. */
export function spellInOneOrder(dtype: DraftDtype): string {
  return JSON.stringify(dtype).replaceAll('">', '"<')
}

const typeCountsOf = memoised<readonly DraftDtype[], Map<Looseness, number>>(() => new Map())

/** How many types are left of these, with so much unsaid. Byte order never counts. */
export function countTypes(dtypes: readonly DraftDtype[], looseness: Looseness): number {
  const spell = (dtype: DraftDtype): string => spellInOneOrder(looseDtype(dtype, looseness))
  return cached(typeCountsOf(dtypes), looseness, () => new Set(dtypes.map(spell)).size)
}

/** How many of text, numbers, records and so on there are among these types. */
export function countKinds(dtypes: readonly DraftDtype[]): number {
  return new Set(dtypes.map((dtype) => kindsOf(dtype)?.[0]?.replace(/integer|float|bool/, 'number'))).size
}

export const parseSpelling = (json: string): DraftDtype => JSON.parse(json) as DraftDtype

const typesBySpellings = new Recent<string, readonly DraftDtype[]>(256)

/** Thousands of objects have the same few types. They get one list, so that what follows from it is worked out once. */
export function parseSpellings(spellings: readonly string[]): readonly DraftDtype[] {
  const sorted = spellings.toSorted()
  return cached(typesBySpellings, sorted.join(), () => sorted.map(parseSpelling))
}
