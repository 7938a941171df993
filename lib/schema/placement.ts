import type { Compiled } from './compiler.js'
import { keywordsOf, reachedByElements, reachedInPlace } from './edges.js'
import type { Edge } from './graph.js'
import type { Restriction } from './keywords/definition.js'
import { keywordsWhere } from './keywords/index.js'

function restrict(under: Restriction, schemas: readonly Compiled[]): void {
  if (schemas.length === 0) return
  const allowed = keywordsWhere((traits) => traits.under?.includes(under))
  for (const { node, site } of schemas) {
    for (const keyword of keywordsOf(node).filter((key) => !allowed.includes(key))) {
      site.at(keyword).remark({
        message: `"${keyword}" cannot be used under "${under}"`,
        suggestion: `It takes combinators, "$ref", and: ${allowed.join(', ')}.`,
        atKey: true,
      })
    }
    if (under === 'memberNames' && node.encoding === 'utf-8') {
      site.at('encoding').error('under "memberNames", "encoding" can only be "ascii"')
    }
    if (under === 'fields') continue
    for (const keyword of Object.keys({ ...node.each, ...node.run })) {
      site
        .at(keyword)
        .error(
          `"${keyword}" cannot be compared with other data under "${under}"`,
          'Only "$expr" can stand here.',
        )
    }
  }
}

/** Reports the keywords that would be ignored where they stand, also behind a `$ref`. */
export function checkPlacement(compiled: readonly Compiled[]): void {
  const fields: Edge[] = []
  const names: Edge[] = []
  const items: Edge[] = []
  for (const { node } of compiled) {
    node.fields?.forEach((edge) => fields.push(edge))
    if (node.memberNames) names.push(node.memberNames)
    if (node.items) items.push(node.items)
    if (node.rows) items.push(node.rows)
  }
  restrict('fields', reachedInPlace(compiled, fields))
  restrict('memberNames', reachedInPlace(compiled, names))
  restrict('items', reachedByElements(compiled, items))
}
