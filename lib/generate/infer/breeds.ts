// An open group may hold groups of several breeds under ever new names. The members that a breed always has tell it.
import { patternOf } from '../keywords/name-pattern.js'
import type { Slot } from '../merge/profile.js'
import { supportOf } from '../merge/support.js'
import type { Child } from '../merge/traverse.js'

const FEWEST_MARKS = 2
const MOST_MARKS = 8
const MOST_BREEDS = 8

export interface FoundBreed {
  readonly children: readonly Child[]
  readonly marks: string[]
}

/** Names with numbers are left out, since a pattern may have taken them elsewhere. */
function namesAlwaysIn({ group }: Slot): string[] {
  return [...(group?.members ?? [])]
    .filter(([name, it]) => it.count === group?.count && it.unopened.length === 0 && !patternOf(name))
    .map(([name]) => name)
}

function marksOf(children: readonly Child[]): string[] {
  const [first = [], ...others] = children.map(({ member }) => namesAlwaysIn(member.slot))
  const sets = others.map((names) => new Set(names))
  return first.filter((name) => sets.every((names) => names.has(name))).sort()
}

/** Whether one of a child's objects could be taken for the breed, or could not be asked. */
function mayBear(marks: readonly string[], { member: { slot, unopened } }: Child): boolean {
  const { group } = slot
  if (slot.damaged || unopened.length > 0) return true
  return !!group && (group.damaged || group.isOpen || marks.every((name) => group.members.has(name)))
}

/** The clusters that several files have, and whose marks no other child that loses its name could bear. */
export function breedsAmong(clusters: readonly Child[][], nameless: readonly Child[]): FoundBreed[] {
  const found = clusters
    .filter((children) => children.length > 1)
    .filter((children) => supportOf(children.map(({ member }) => member.support)).files > 1)
    .map((children) => ({ children, marks: marksOf(children).slice(0, MOST_MARKS) }))
    .filter(({ marks }) => marks.length >= FEWEST_MARKS)
    .slice(0, MOST_BREEDS)
  const rivals = [...nameless, ...found.flatMap(({ children }) => children)]
  return found.filter(({ children, marks }) => {
    const own = new Set(children)
    return rivals.every((child) => own.has(child) || !mayBear(marks, child))
  })
}
