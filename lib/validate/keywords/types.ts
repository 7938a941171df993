// `types`: schemas for the objects of the standard's types, wherever they lie.
import { typesOf } from '../../expression/object-types.js'
import type { Edge } from '../../schema/graph.js'
import { defined, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import type { GuardedNode } from './when.js'

/** Moves each `types` into a node of its own, which every member that has a hard link is handed in turn. */
export function withDescents(written: readonly GuardedNode[]): readonly GuardedNode[] {
  const nodes = [...written]
  written.forEach(({ types, ...rest }, id) => {
    if (!types) return
    const common = { location: rest.location, onlyAdds: true } as const
    const add = (node: Omit<GuardedNode, 'location'>): number => nodes.push({ ...common, ...node }) - 1
    const inPlace = (nodeId: number): Edge => ({ nodeId, isInPlace: true })
    const typed = add({})
    const member = add({ if: inPlace(add({ link: ['hard'] })), then: inPlace(typed) })
    nodes[typed] = { ...common, types, allOf: [inPlace(add({ additionalMembers: { nodeId: member } }))] }
    nodes[id] = { ...rest, allOf: [...(rest.allOf ?? []), inPlace(typed)] }
  })
  return nodes
}

/** Those for its own type, for each supertype, and for any type. */
export function schemasByType(schemas: ReadonlyMap<string, Rule>, { isObject, place }: Subject): Rule[] {
  const { file, surroundings } = place.source
  const types = isObject ? typesOf(file, place, surroundings) : []
  return types.length === 0 ? [] : defined([...types, '*'].map((name) => schemas.get(name)))
}
