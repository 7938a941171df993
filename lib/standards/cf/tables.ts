// CF's own XML tables of standard names, area types and regions.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs'
import { StandardError } from '../standard-error.js'

export interface Table {
  /** What `table()` in an expression calls it. */
  readonly name: string
  readonly title: string
  readonly version: string | undefined
  readonly path: string
  /** Reads the file when first called. A standard name or alias leads to its canonical units, and all else to ''. */
  entries(): ReadonlyMap<string, string>
}

/** By the root element of the file, since people rename what they download. */
const KINDS = new Map([
  ['standard_name_table', { name: 'standard_names', title: 'standard name table' }],
  ['area_type_table', { name: 'area_types', title: 'area type table' }],
  ['standardized_region_list', { name: 'regions', title: 'standardized region list' }],
])

const HEAD_BYTES = 16_384
const COMMENT = /<!--[^]*?(?:-->|$)/g
// One search for the few tags that matter takes a tenth of the time of an XML parser.
const TAG =
  /<(?:!--[^]*?(?:-->|$)|(entry|alias)\s+id\s*=\s*["']([^"'<]*)|(canonical_units|entry_id)\s*>([^<]*))/g

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw new StandardError(`the definitions "${path}" cannot be read: ${(error as Error).message}`, 'io')
  }
}

function headOf(path: string): string {
  const descriptor = openSync(path, 'r')
  try {
    const head = Buffer.alloc(HEAD_BYTES)
    return head.toString('latin1', 0, readSync(descriptor, head)).replace(COMMENT, '')
  } finally {
    closeSync(descriptor)
  }
}

function entriesOf(path: string, element: string): Map<string, string> {
  // Names and units are ASCII, and Latin-1 needs no decoding.
  const text = reading(path, () => readFileSync(path, 'latin1'))
  if (text.lastIndexOf(`</${element}`) < 0)
    throw new StandardError(`the table "${path}" is cut short: download it again`)
  const entries = new Map<string, string>()
  const aliases = new Map<string, string>()
  let current = ''
  for (const [, kind, id = '', field, value = ''] of text.matchAll(TAG)) {
    if (kind) current = id.trim()
    if (kind === 'entry') entries.set(current, '')
    if (field) (field === 'entry_id' ? aliases : entries).set(current, value.trim())
  }
  if (entries.size === 0) throw new StandardError(`the table "${path}" has no entries`)
  for (const [alias, entry] of aliases) if (!entries.has(alias)) entries.set(alias, entries.get(entry) ?? '')
  return entries
}

function tableIn(path: string): Table | undefined {
  const head = reading(path, () => headOf(path))
  const element = /<(\w+)/.exec(head)?.[1] ?? ''
  const kind = KINDS.get(element)
  if (!kind) return undefined
  let entries: Map<string, string> | undefined
  const version = /<version_number\s*>\s*(\d{1,9})/.exec(head)?.[1]
  return { ...kind, version, path, entries: () => (entries ??= entriesOf(path, element)) }
}

/** The tables among these files, of each the latest version. Only the head of each XML file is read. */
export function findTables(files: readonly string[]): Table[] {
  const tables = files
    .filter((path) => /(?<!\.nxdl)\.xml$/.test(path))
    .flatMap((path) => tableIn(path) ?? [])
    .sort((a, b) => Number(b.version ?? 0) - Number(a.version ?? 0))
  return [...KINDS.values()].flatMap(({ name }) => tables.find((table) => table.name === name) ?? [])
}
