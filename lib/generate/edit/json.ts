// Changes JSON with comments as text, so that all else stays as it was typed.
import { isDeepStrictEqual } from 'node:util'
import type * as Jsonc from 'jsonc-parser'
import { pretty } from '../serialize.js'
import { itemAt, keysOf, successorsOf } from './changes.js'

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|(\/\/[^\n]*|\/\*[^]*?\*\/)/g
const COMMENT_OR_COMMA = /(\/\/[^\n]*|\/\*[^]*?\*\/)|,/g

const endOf = ({ offset, length }: Jsonc.Node): number => offset + length

export function commentsIn(json: string): string[] {
  return [...json.matchAll(STRING_OR_COMMENT)].flatMap(([, comment]) => comment ?? [])
}

export function editJson(text: string, before: unknown, after: unknown): string {
  const { parseTree } = require('jsonc-parser') as typeof Jsonc
  const sourceOf = (node: Jsonc.Node): string => text.slice(node.offset, endOf(node))
  const indentOf = ({ offset }: Jsonc.Node): string =>
    text.slice(text.lastIndexOf('\n', offset) + 1, offset).replace(/\S.*/s, '')
  const commentsOf = (gone: Jsonc.Node): string =>
    commentsIn(sourceOf(gone)).reduce((all, it) => `${all}${it}\n${indentOf(gone)}`, '')

  function edit(node: Jsonc.Node, was: unknown, now: unknown): string {
    if (isDeepStrictEqual(was, now)) return sourceOf(node)
    const successors = successorsOf(was, now)
    if (!successors) return commentsOf(node) + pretty(now, indentOf(node))
    const { children = [] } = node
    const unwritten = new Set(keysOf(now))
    const comma = (): string => (unwritten.size > 0 ? ',' : '')
    // Before each item, and before the closing bracket: blanks and comments.
    const gaps = [...children.map(({ offset }) => offset), endOf(node) - 1].map((end, index) => {
      const previous = children[index - 1]
      return text.slice(previous ? endOf(previous) : node.offset + 1, end).replace(COMMENT_OR_COMMA, '$1')
    })
    let edited = text.charAt(node.offset) + gaps[0]
    for (const [index, child] of children.entries()) {
      const [name, value = child] = child.type === 'property' ? (child.children ?? []) : []
      const key = name ? String(name.value) : index
      const [successor, gap = ''] = [successors.get(key), gaps[index + 1]]
      if (successor === undefined) edited += commentsOf(child)
      else {
        unwritten.delete(successor)
        edited +=
          text.slice(child.offset, value.offset) +
          edit(value, itemAt(was, key), itemAt(now, successor)) +
          comma()
      }
      // An item that has gone leaves no empty line, and no second blank.
      edited =
        successor === undefined && gap.startsWith('\n')
          ? edited.trimEnd() + gap
          : edited + (successor === undefined ? gap.replace(/^ +/, '') : gap)
    }
    const closing = edited.slice(edited.trimEnd().length) + text.charAt(endOf(node) - 1)
    const indent = indentOf(children.at(-1) ?? node)
    edited = edited.trimEnd()
    for (const key of unwritten) {
      const label = typeof key === 'string' ? `${pretty(key)}: ` : ''
      unwritten.delete(key)
      edited += `${closing.includes('\n') ? `\n${indent}` : ' '}${label}${pretty(itemAt(now, key), indent, label.length)}${comma()}`
    }
    return edited + closing
  }

  const root = parseTree(text, [], { allowTrailingComma: true }) as Jsonc.Node
  return text.slice(0, root.offset) + edit(root, before, after) + text.slice(endOf(root))
}
