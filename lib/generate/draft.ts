import type { Format } from '../hdf5/checks.js'
import type { Layout, LinkKind, ObjectKind } from '../hdf5/model.js'

export type Numeric = number | bigint
export type OneOrMany<Item> = Item | Item[]

export interface DraftField {
  name: string
  dtype: DraftDtype
}

export type DraftDtype =
  | OneOrMany<string>
  | DraftField[]
  | { formats: { name: string; format: DraftDtype; offset?: number }[]; itemsize?: number }
  | { vlen: DraftDtype }

export interface Computed {
  $expr: string
}

/** `-1` is any length, a string is a name or `"..."`, and `null` is an unlimited axis of a `maxshape`. */
export type Axis = number | string | null | { min?: number; max?: number; $expr?: string }

export interface DraftStorage {
  layout?: OneOrMany<Layout>
  chunks?: Axis[]
  maxshape?: Axis[]
  filters?: { required?: (string | number)[]; allowed?: (string | number)[] }
}

export interface DraftAttribute extends Draft {
  name?: string
  namePattern?: string
}

/** A schema being written: the part of the language that generated schemas use. */
export interface Draft {
  $id?: string
  title?: string
  view?: 'netcdf'
  $ref?: string
  $defs?: Record<string, Draft>
  type?: ObjectKind | 'object'
  link?: OneOrMany<LinkKind>

  members?: Record<string, Draft>
  patternMembers?: Record<string, Draft>
  memberRules?: { match: Draft; then?: Draft }[]
  /** Names on a group; a flag in an entry of `attrs`. */
  required?: string[] | boolean
  minMembers?: number
  additionalMembers?: Draft | boolean
  dims?: string[]
  attrs?: DraftAttribute[]
  additionalAttrs?: unknown

  dtype?: DraftDtype
  shape?: Axis[] | null
  storage?: DraftStorage
  fields?: Record<string, Draft>
  format?: Format
  enum?: unknown[]
  minimum?: Numeric
  maximum?: Numeric
  finite?: true

  exclusiveMaximum?: Computed
  missing?: Computed
  sorted?: 'increasing'
  refersTo?: Draft
  axes?: (string | null)[]
  assert?: OneOrMany<string>

  anyOf?: Draft[]
  oneOf?: Draft[]
  if?: Draft
  else?: Draft
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** An author may write an expression in place of many a keyword's operand. */
export function isComputed(operand: unknown): boolean {
  return isRecord(operand) && ('$expr' in operand || '$each' in operand)
}

export function listOf<Item>(value: OneOrMany<Item>): Item[] {
  return Array.isArray(value) ? value : [value]
}

/** The distinct items, sorted; a single one stands without brackets. */
export function oneOrMany<Item extends string>(items: Iterable<Item>): OneOrMany<Item> {
  const list = [...new Set(items)].sort()
  return list.length === 1 && list[0] !== undefined ? list[0] : list
}

export function sortedEntries<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  const entries = [...map]
  return entries.length > 1 ? entries.sort((a, b) => (a[0] < b[0] ? -1 : 1)) : entries
}

/** Names come from files, so one may be `constructor`. */
export function own<Value>(record: Record<string, Value> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined
}

/** Sets a key, even `__proto__`. */
export function define<Value>(record: Record<string, Value>, name: string, value: NoInfer<Value>): void {
  Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true })
}

/** Makes an identifier of `hint`, numbered if it is taken. */
export function freshName(hint: string, isTaken: (name: string) => boolean): string {
  const stem = hint.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/^_|_$/g, '') || 'item'
  let name = stem
  for (let number = 2; isTaken(name); number++) name = `${stem}_${number}`
  return name
}

/** JSON text that only has to tell schemas apart. */
export function fingerprint(body: Draft): string {
  try {
    return JSON.stringify(body)
  } catch {
    // A replacer is several times slower, and few schemas hold a bigint.
    return JSON.stringify(body, (_, value: unknown) =>
      typeof value === 'bigint' ? { big: String(value) } : value,
    )
  }
}
