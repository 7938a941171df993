// Changes a YAML document node by node, so that comments, quotes and anchors stay.
import { isDeepStrictEqual } from 'node:util'
import type * as Yaml from 'yaml'
import { styleYaml, yamlText } from '../serialize.js'
import { itemAt, keysOf, successorsOf } from './changes.js'

type Item = Yaml.Node | Yaml.Pair<Yaml.Scalar<string>, Yaml.Node>

export function editYaml(text: string, before: unknown, after: unknown): string {
  const { isAlias, isCollection, isNode, isPair, parseDocument, visit } = require('yaml') as typeof Yaml
  const document = parseDocument<Yaml.Node>(text, {
    intAsBigInt: true,
    stringKeys: true,
    schema: 'core',
    compat: 'yaml-1.1',
  })
  const create = (value: unknown): Yaml.Node => styleYaml(document.createNode(value))
  /** Whether each anchor so far still has its value. An alias of any other is written out. */
  const anchors = new Map<string | undefined, boolean>()
  const isStale = (node: unknown): boolean =>
    isAlias(node) ? !anchors.get(node.source) : isCollection(node) && node.items.some(isStale)

  function bequeathComments(gone: Item, heir: Yaml.Node): void {
    const comments = [heir.commentBefore]
    visit(
      gone as Yaml.Node,
      (_, node) => void (isNode(node) && comments.push(node.commentBefore, node.comment)),
    )
    heir.commentBefore = comments.filter(Boolean).join('\n') || undefined
  }

  function edit(node: Yaml.Node, was: unknown, now: unknown): Yaml.Node {
    const isSame = isDeepStrictEqual(was, now)
    const successors = isCollection(node) && successorsOf(was, now)
    anchors.set(node.anchor, isSame)
    if (!successors) {
      if (isSame && !isStale(node)) return node
      const fresh = Object.assign(create(now), { comment: node.comment })
      node.comment = undefined
      bequeathComments(node, fresh)
      return fresh
    }
    const items: Item[] = []
    const unwritten = new Set(keysOf(now))
    for (const [index, item] of (node.items as Item[]).entries()) {
      const [key, value] = isPair(item) ? [item.key.value, item.value as Yaml.Node] : [index, item]
      const isMerge = isPair(item) && key === '<<' && item.key.type === 'PLAIN'
      const successor = isMerge ? undefined : successors.get(key)
      if (successor !== undefined) {
        const edited = edit(value, itemAt(was, key), itemAt(now, successor))
        items.push(isPair(item) ? Object.assign(item, { value: edited }) : edited)
        unwritten.delete(successor)
      } else if (isMerge && isSame && !isStale(value)) {
        items.push(item)
        unwritten.clear()
      } else bequeathComments(item, node)
    }
    for (const key of unwritten) {
      const value = create(itemAt(now, key))
      items.push(typeof key === 'string' ? document.createPair(create(key), value) : value)
    }
    return Object.assign(node, { items })
  }

  document.contents = edit(document.contents as Yaml.Node, before, after)
  return yamlText(document)
}
