// Schemas that mean less than they seem to. Unlike the other doubts, these are shown whenever a schema is compiled.
import { quote } from '../../text/printable.js'
import type { Compiled } from '../compiler.js'
import { keywordsOf, reachedByElements, reachedInPlace } from '../edges.js'
import type { Edge, SchemaNode } from '../graph.js'
import { type Keyword, KEYWORDS } from '../keywords/index.js'
import type { Doubt } from './subject.js'

const LOOKS_LIKE_ARITHMETIC = /\w\s*[+*/%]\s*[\w(/]|\w\s*-\s*\d+$|\w\s+-\s+\w|^\w-\w$|^len\(/

/** What the native test of one element knows, beside the element keywords. */
const OF_ONE_ELEMENT: readonly Keyword[] = ['fields', 'dtype', 'type']

function isElementKeyword(node: SchemaNode, keyword: Keyword): boolean {
  if (!KEYWORDS[keyword].isElementKeyword || keyword in { ...node.each, ...node.run }) return false
  const values = keyword === 'enum' ? node.enum : keyword === 'const' ? [node.const] : undefined
  return !values?.some((value) => typeof value === 'object')
}

/** Each keyword of these schemas, with the schema that has it. */
function usesIn(schemas: readonly Compiled[]): { node: SchemaNode; keyword: Keyword }[] {
  return schemas.flatMap(({ node }) => keywordsOf(node).map((keyword) => ({ node, keyword })))
}

function* wholeFields(node: SchemaNode, reach: Reach): Generator<Doubt> {
  for (const combinator of ['not', 'if', 'anyOf', 'oneOf'] as const) {
    const operand = node[combinator]
    // A branch that also states a `dtype` and a `shape` is plainly about the whole dataset.
    const isAboutRows = ({ node: part }: Compiled): boolean =>
      part.fields !== undefined && (part.dtype === undefined || part.shape === undefined)
    if (!operand || !reach([operand].flat()).some(isAboutRows)) continue
    yield {
      at: [combinator],
      message: `"fields" beneath "${combinator}" is decided once for the dataset, not for each row`,
      suggestion: `For a rule on each row, put the "${combinator}" under "items".`,
    }
  }
}

function* mixedNot(node: SchemaNode, reach: Reach): Generator<Doubt> {
  const uses = node.not ? usesIn(reach([node.not])) : []
  // On a group, `const` and `enum` test its name.
  if (node.type === 'group' || uses.some((use) => use.node.type === 'group')) return
  const ofElements = uses.find((use) => isElementKeyword(use.node, use.keyword))?.keyword
  const other = uses.find((use) => !isElementKeyword(use.node, use.keyword))?.keyword
  if (!ofElements || !other) return
  yield {
    at: ['not'],
    message: `this "not" mixes "${ofElements}" with "${other}", so it fails only if every element matches`,
    suggestion: `To forbid each such element, keep only element keywords under "not".`,
  }
}

function* arithmeticNames({ shape, storage }: SchemaNode): Generator<Doubt> {
  const shapes = [
    { at: ['shape'], axes: shape },
    { at: ['storage', 'chunks'], axes: storage?.chunks },
    { at: ['storage', 'maxshape'], axes: storage?.maxshape },
  ]
  for (const { at, axes } of shapes) {
    for (const [index, axis] of (axes ?? []).entries()) {
      if (typeof axis !== 'object' || !axis.name || !LOOKS_LIKE_ARITHMETIC.test(axis.name)) continue
      yield {
        at: [...at, index],
        message: `${quote(axis.name)} is only the name of a dimension; nothing is computed`,
        suggestion: `To compute a length of "shape", write {"$expr": "len(parent['x']) + 1"}.`,
      }
    }
  }
}

function* lonelyCounts(node: SchemaNode): Generator<Doubt> {
  for (const keyword of ['minContains', 'maxContains']) {
    if (node.contains || !(keyword in node)) continue
    const message = `"${keyword}" has no effect without "contains"`
    yield { at: [keyword], message, suggestion: 'Add "contains" beside it.' }
  }
}

/** On a group, `contains` tests members, and takes any keyword. */
function countsElements({ node, isAttribute }: Compiled, parts: readonly Compiled[]): boolean {
  const kindsOf = (keyword: Keyword): readonly string[] => KEYWORDS[keyword].about ?? []
  if (isAttribute || node.type) return isAttribute || node.type === 'dataset'
  if (keywordsOf(node).some((keyword) => !kindsOf(keyword).includes('group'))) return true
  if (keywordsOf(node).some((keyword) => !kindsOf(keyword).includes('dataset'))) return false
  return usesIn(parts).every(
    ({ keyword }) => keyword !== 'type' && keyword !== 'contains' && kindsOf(keyword).includes('attribute'),
  )
}

function* idleUnderContains(holder: Compiled, compiled: readonly Compiled[]): Generator<Doubt> {
  const { contains } = holder.node
  if (!contains || !countsElements(holder, reachedInPlace(compiled, [contains]))) return
  const idle = usesIn(reachedByElements(compiled, [contains])).filter(
    ({ node, keyword }) => !isElementKeyword(node, keyword) && !OF_ONE_ELEMENT.includes(keyword),
  )
  for (const keyword of new Set(idle.map((use) => use.keyword))) {
    yield {
      at: ['contains'],
      message: `"${keyword}" under "contains" says nothing of an element`,
      suggestion: 'Move it beside "contains"; or, if members are counted, add "type": "group".',
    }
  }
}

type Reach = (starts: readonly Edge[]) => Compiled[]

/** Far enough for what people write, and short enough to keep a long chain of `$ref`s linear. */
const MOST_SCHEMAS_REACHED = 64

export function* meansLess(compiled: readonly Compiled[]): Generator<[Compiled, Doubt]> {
  const reach: Reach = (starts) => reachedInPlace(compiled, starts, MOST_SCHEMAS_REACHED)
  const starts = compiled.flatMap(({ node: { items, rows, contains } }) =>
    [items ?? [], rows ?? [], contains ?? []].flat(),
  )
  const perElement = new Set(reachedByElements(compiled, starts))
  for (const schema of compiled) {
    const { node, inPlace } = schema
    const doubts: Doubt[] = []
    if (inPlace.length > 0 && !perElement.has(schema))
      doubts.push(...wholeFields(node, reach), ...mixedNot(node, reach))
    if (node.shape ?? node.storage) doubts.push(...arithmeticNames(node))
    if (node.contains) doubts.push(...idleUnderContains(schema, compiled))
    else if ((node.minContains ?? node.maxContains) !== undefined) doubts.push(...lonelyCounts(node))
    for (const doubt of doubts) yield [schema, doubt]
  }
}
