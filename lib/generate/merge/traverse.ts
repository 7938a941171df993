import { sortedEntries } from '../draft.js'
import { stemOf } from '../keywords/name-pattern.js'
import type { Member, ObjectProfile, Slot } from './profile.js'

export interface Child {
  readonly member: Member
  /** The member's name, or the fixed text of its family's pattern. */
  readonly label: string
  readonly pattern?: string
  /** It stands for the others of an open group. */
  readonly isOthers?: true
  /** It stands for those of the others that hold these names. */
  readonly marks?: string[]
}

/** A group's listed members, its patterns and its others, in an order that does not depend on how they were found. */
export function childrenOf({ group, damaged }: Slot): Child[] {
  if (!group || group.damaged || damaged) return []
  const listed = sortedEntries(group.members).map(([label, member]) => ({ member, label }))
  const patterns = sortedEntries(group.families).flatMap(([pattern, { rest }]) =>
    rest ? [{ member: rest, label: stemOf(pattern), pattern }] : [],
  )
  const others: Child[] = group.others ? [{ member: group.others, label: 'member', isOthers: true }] : []
  const breeds = group.breeds.map((breed): Child => ({ ...breed, label: 'member', isOthers: true }))
  return [...listed, ...patterns, ...breeds, ...others]
}

export function isListed({ pattern, isOthers }: Child): boolean {
  return pattern === undefined && !isOthers
}

export function profilesOf({ group, dataset, datatype }: Slot): ObjectProfile[] {
  return [group, dataset, datatype].filter((profile) => profile !== undefined)
}

/** Each slot once, the nearest first. A slot's children are looked up after the caller has dealt with it. */
export function* topDown(root: Slot): Generator<Slot> {
  const queue = new Set([root])
  for (const queued of queue) {
    if (queued.mergedInto) {
      queue.add(queued.current)
      continue
    }
    yield queued
    for (const { member } of childrenOf(queued.current)) queue.add(member.slot)
  }
}
