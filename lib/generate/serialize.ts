import type * as Yaml from 'yaml'
import { printable } from '../text/printable.js'
import { isRecord } from './draft.js'

/** `json` is one line; `pretty` keeps on one line whatever fits there. */
export type SchemaStyle = 'json' | 'pretty' | 'yaml'

const WIDTH = 110
const INDENT = '  '

export function styleFor(outputPath: string | undefined, pretty: boolean): SchemaStyle {
  if (/\.ya?ml$/i.test(outputPath ?? '')) return 'yaml'
  return pretty ? 'pretty' : 'json'
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null
}

/** The escapes of `printable` are those of JSON, so the text is safe on a terminal and means the same. */
function scalar(value: unknown): string {
  return typeof value === 'bigint' ? String(value) : printable(JSON.stringify(value))
}

function compact(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(compact).join()}]`
  if (!isRecord(value)) return scalar(value)
  const entries = Object.entries(value).map(([key, item]) => `${scalar(key)}:${compact(item)}`)
  return `{${entries.join()}}`
}

/** The items of an array or object, each with the text that goes before it. */
function itemsOf(value: unknown): [label: string, item: unknown][] {
  if (Array.isArray(value)) return value.map((item) => ['', item])
  return Object.entries(value as object).map(([key, item]) => [`${scalar(key)}: `, item])
}

/** The value on one line, if that fits. */
function inline(value: unknown, room: number): string | undefined {
  if (room < 0) return undefined
  if (isScalar(value)) return scalar(value)
  let text = ''
  for (const [label, item] of itemsOf(value)) {
    text += text ? `, ${label}` : label
    const rest = inline(item, room - text.length - 2)
    if (rest === undefined) return undefined
    text += rest
  }
  text = Array.isArray(value) ? `[${text}]` : text ? `{ ${text} }` : '{}'
  return text.length <= room ? text : undefined
}

/** Fills lines with words, as in a paragraph. */
function fill(words: readonly string[], room: number): string[] {
  const lines: string[] = []
  for (const word of words) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length + 3 <= room) lines[lines.length - 1] += `, ${word}`
    else lines.push(word)
  }
  return lines
}

export function pretty(value: unknown, indent = '', labelWidth = 0, isTop = false): string {
  if (isScalar(value)) return scalar(value)
  const items = itemsOf(value)
  const isOpen = isTop && items.length > 0
  const line = isOpen ? undefined : inline(value, Math.max(2, WIDTH - indent.length - labelWidth - 1))
  if (line !== undefined) return line
  const inner = indent + INDENT
  const texts = items.map(([label, item]) => label + pretty(item, inner, label.length))
  const lines = Array.isArray(value) && value.every(isScalar) ? fill(texts, WIDTH - inner.length) : texts
  const body = `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`
  return Array.isArray(value) ? `[${body}]` : `{${body}}`
}

/** Puts lists of scalars on one line, and quotes what would not show or would be taken for a merge. */
export function styleYaml(top: Yaml.Node): Yaml.Node {
  const yaml = require('yaml') as typeof Yaml
  yaml.visit(top, {
    Seq(_, node) {
      node.flow = node.items.every(yaml.isScalar)
    },
    Scalar(_, node) {
      const { value } = node
      if (typeof value === 'string' && (printable(value) !== value || value === '<<'))
        node.type = 'QUOTE_DOUBLE'
    },
  })
  return top
}

export function yamlText(document: Yaml.Document): string {
  const text = document.toString({ lineWidth: 0, doubleQuotedAsJSON: true, flowCollectionPadding: false })
  return text.replace(/[^\n\t]+/g, printable)
}

function yaml(schema: unknown): string {
  const { Document } = require('yaml') as typeof Yaml
  // With `compat`, words such as `no` are quoted, so that readers of YAML 1.1 see the same schema.
  const document = new Document(schema, { aliasDuplicateObjects: false, compat: 'yaml-1.1' })
  styleYaml(document.contents as Yaml.Node)
  return yamlText(document)
}

/** A schema as the text of a file. Integers past 2^53 keep their digits. */
export function serializeSchema(schema: unknown, style: SchemaStyle): string {
  if (style === 'yaml') return yaml(schema)
  return `${style === 'pretty' ? pretty(schema, '', 0, true) : compact(schema)}\n`
}
