// From a schema graph to rules.
import { cached } from '../cached.js'
import type { Expression } from '../expression/types.js'
import { type Edge, isEdge, type NodeId, type SchemaGraph } from '../schema/graph.js'
import { namesOfRoot, standings } from './context.js'
import { labelOf } from './findings/label.js'
import { withDescents } from './keywords/types.js'
import { type GuardedNode, withGuards } from './keywords/when.js'
import { defined, makeRule, type Rule } from './rule.js'

const NO_RULES: readonly Rule[] = []

/** Puts what `follow` gives in the place of each edge: a keyword's value, an item of it, or part of such an item. */
function linked(value: unknown, follow: (edge: Edge) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (isEdge(value)) return follow(value)
  if (value instanceof Map) return new Map(Array.from(value, ([name, item]) => [name, linked(item, follow)]))
  if (!Array.isArray(value)) return value
  return value.map((item: unknown) => {
    if (isEdge(item)) return follow(item)
    if (typeof item !== 'object' || item === null || !Object.values(item).some(isEdge)) return item
    return Object.fromEntries(Object.entries(item).map(([key, part]) => [key, linked(part, follow)]))
  })
}

function expressionsOf(node: GuardedNode): Expression[] {
  const {
    when,
    select,
    sortedWithin,
    uniqueWithin,
    assert = [],
    found = [],
    computedAxes = [],
    computed,
    each,
    run,
  } = node
  return defined([
    ...[when, select, sortedWithin, uniqueWithin, ...assert],
    ...found.filter((part) => typeof part !== 'string'),
    ...computedAxes.map(({ expression }) => expression),
    ...[computed, each, run].flatMap((operands) => Object.values(operands ?? {})),
  ])
}

/** How many links at the end of the path to its subject the keywords of a node may look at. */
function ownLinksSeen(node: GuardedNode): number {
  if (node.refersTo) return Infinity
  return expressionsOf(node).reduce(
    (most, { linksSeen }) => Math.max(most, linksSeen === 'all' ? Infinity : linksSeen),
    0,
  )
}

interface Holder {
  readonly id: NodeId
  readonly keyword: string
  readonly isInPlace: boolean
}

/** For each node, those that have it as a subschema. */
function holdersOf(nodes: readonly GuardedNode[]): ReadonlyMap<NodeId, readonly Holder[]> {
  const holders = new Map<NodeId, Holder[]>()
  nodes.forEach((node, id) => {
    for (const [keyword, value] of Object.entries(node))
      linked(value, ({ nodeId, isInPlace = false }) =>
        cached(holders, nodeId, () => []).push({ id, keyword, isInPlace }),
      )
  })
  return holders
}

/** The subschemas of these speak of the subject's own values or names, so no link lies between. */
const ON_THE_SAME_PATH: ReadonlySet<string> = new Set([
  'fields',
  'items',
  'contains',
  'memberNames',
  'rows',
  'characters',
])

/** The nodes whose verdict on an object, or on anything beneath it, may depend on the path to that object. */
function nodesThatSeePaths(
  nodes: readonly GuardedNode[],
  holders: () => ReturnType<typeof holdersOf>,
): ReadonlySet<NodeId> {
  const seen = nodes.map(ownLinksSeen)
  const seeing = (): NodeId[] => [...seen.keys()].filter((id) => seen[id])
  const queue = seeing()
  for (const inner of queue) {
    for (const { id, keyword, isInPlace } of holders().get(inner) ?? []) {
      // The target of a reference has no path.
      if (keyword === 'target') continue
      const through = (seen[inner] ?? 0) - (isInPlace || ON_THE_SAME_PATH.has(keyword) ? 0 : 1)
      if (through <= (seen[id] ?? 0)) continue
      seen[id] = through
      queue.push(id)
    }
  }
  return new Set(seeing())
}

function nodesThatUseNames(
  nodes: readonly GuardedNode[],
  holders: () => ReturnType<typeof holdersOf>,
): ReadonlySet<NodeId> {
  const names = new Set(nodes.flatMap((node) => node.let ?? []))
  const usesOne = (node: GuardedNode): boolean =>
    expressionsOf(node).some(({ uses }) => uses?.some((used) => names.has(used)))
  const users = new Set(
    names.size === 0 ? [] : [...nodes.keys()].filter((id) => usesOne(nodes[id] as GuardedNode)),
  )
  for (const inner of users) for (const { id } of holders().get(inner) ?? []) users.add(id)
  return users
}

/** The fewest steps to a member, attribute or target on a way from the node that gives a name to the node `id`. */
function levelsBetween(
  nodes: readonly GuardedNode[],
  holders: ReturnType<typeof holdersOf>,
  id: NodeId,
  definition: number,
): number {
  const reached = new Set<NodeId>()
  for (let [levels, level] = [0, [id]]; level.length > 0; levels++) {
    const above: NodeId[] = []
    for (const inner of level) {
      if (nodes[inner]?.let?.includes(definition)) return levels
      if (reached.has(inner)) continue
      reached.add(inner)
      for (const holder of holders.get(inner) ?? [])
        (holder.isInPlace || ON_THE_SAME_PATH.has(holder.keyword) ? level : above).push(holder.id)
    }
    level = above
  }
  return 0
}

function noteStandings(
  nodes: readonly GuardedNode[],
  definitions: readonly Expression[],
  holders: () => ReturnType<typeof holdersOf>,
): void {
  const ofFunctions = { definitions, levelsBeneath: () => 0 }
  for (const definition of definitions) standings.set(definition, ofFunctions)
  nodes.forEach((node, id) => {
    const expressions = [
      ...expressionsOf(node),
      ...defined(node.let?.map((place) => definitions[place]) ?? []),
    ]
    const known: number[] = []
    const levelsBeneath = (definition: number): number =>
      (known[definition] ??= levelsBetween(nodes, holders(), id, definition))
    for (const expression of expressions) standings.set(expression, { definitions, levelsBeneath })
  })
}

/** Whether no subject but the root is ever entered with that node, or led to it. */
function isOnlyOfRoot(id: NodeId, holders: ReturnType<typeof holdersOf>): boolean {
  const above = new Set([id])
  for (const inner of above) {
    for (const holder of holders.get(inner) ?? []) {
      if (!holder.isInPlace) return false
      above.add(holder.id)
    }
  }
  return true
}

/**
 * Links a whole graph, and returns its root. A node beneath `missing` becomes a rule of its own for each list of
 * such keywords above it, so that what a rule asks never depends on how it was reached.
 */
export function linkRules(graph: SchemaGraph, profile?: number): Rule {
  const nodes = withGuards(withDescents(graph.nodes))
  const { definitions = [] } = graph
  let known: ReturnType<typeof holdersOf> | undefined
  const holders = (): ReturnType<typeof holdersOf> => (known ??= holdersOf(nodes))
  const [seePaths, useNames] = [nodesThatSeePaths(nodes, holders), nodesThatUseNames(nodes, holders)]
  if (definitions.length > 0) noteStandings(nodes, definitions, holders)
  nodes.forEach((node, id) => {
    if (node.let && isOnlyOfRoot(id, holders()))
      for (const place of node.let) namesOfRoot.add(definitions[place] as Expression)
  })
  const rules = new Map<NodeId | string, Rule>()
  const unfilled: { rule: Rule; node: GuardedNode; above: readonly Rule[] }[] = []
  const ruleFor = (id: NodeId, above: readonly Rule[]): Rule =>
    cached(rules, above[0] ? `${id} ${above.at(-1)?.id}` : id, () => {
      const node = nodes[id] as GuardedNode
      const rule = makeRule({
        location: node.location,
        ...(profile && { onlyAdds: true, profile }),
        ...(seePaths.has(id) && { seesPaths: true }),
        ...(useNames.has(id) && { usesNames: true }),
      })
      unfilled.push({ rule, node, above })
      return rule
    })

  const root = ruleFor(0, NO_RULES)
  for (const { rule, node, above } of unfilled) {
    const missingFrom = (node.missing ?? node.computed?.missing) ? [...above, rule] : above
    const follow = ({ nodeId, isInPlace }: Edge): Rule => ruleFor(nodeId, isInPlace ? missingFrom : NO_RULES)
    for (const [key, value] of Object.entries(node)) Reflect.set(rule, key, linked(value, follow))
    if (missingFrom.length > 0) Object.assign(rule, { missingFrom })
    if (node.let) Object.assign(rule, { let: node.let.map((place) => definitions[place]) })
    const label = labelOf(rule)
    if (label) Object.assign(rule, { label })
  }
  if (profile) Object.assign(root, { label: { ...root.label, isOfProfile: true } })
  return root
}
