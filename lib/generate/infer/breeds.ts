// An open group may hold groups of several breeds under ever new names. The members that a breed always has tell it.
import { cached } from '../../cached.js'
import { sortedEntries } from '../draft.js'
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

const filesOf = (children: readonly Child[]): number =>
  supportOf(children.map(({ member }) => member.support)).files

/** Of the names in these groups, the one that the most files have, and the groups that always hold it. */
function commonestIn(
  children: readonly Child[],
  except?: string,
): { name: string; holders: Child[] } | undefined {
  const byName = new Map<string, Child[]>()
  for (const child of children) {
    for (const name of namesAlwaysIn(child.member.slot))
      if (name !== except) cached(byName, name, () => []).push(child)
  }
  return sortedEntries(byName)
    .filter(([, holders]) => holders.length > 1)
    .map(([name, holders]) => ({ name, holders, files: filesOf(holders) }))
    .sort((a, b) => b.files - a.files || b.holders.length - a.holders.length)[0]
}

/** Sorts groups by a pair of names that they share, the commonest pair first. */
function sortByNames(groups: readonly Child[]): Child[][] {
  const sorts: Child[][] = []
  const left = new Set(groups)
  for (let first; sorts.length < MOST_BREEDS && (first = commonestIn([...left]));) {
    const { holders } = commonestIn(first.holders, first.name) ?? first
    for (const child of holders) left.delete(child)
    sorts.push(holders)
  }
  return sorts
}

/** The sorts that several files have, and whose marks no other child that loses its name could bear. */
function breedsOf(sorts: readonly Child[][], nameless: readonly Child[]): FoundBreed[] {
  const found = sorts
    .filter((children) => children.length > 1 && filesOf(children) > 1)
    .map((children) => ({ children, marks: marksOf(children).slice(0, MOST_MARKS) }))
    .filter(({ marks }) => marks.length >= FEWEST_MARKS)
    .slice(0, MOST_BREEDS)
  const rivals = [...nameless, ...found.flatMap(({ children }) => children)]
  return found.filter(({ children, marks }) => {
    const own = new Set(children)
    return rivals.every((child) => own.has(child) || !mayBear(marks, child))
  })
}

/** One stray group in a cluster can leave it with no marks, and then the names alone decide. */
export function breedsAmong(clusters: readonly Child[][], nameless: readonly Child[]): FoundBreed[] {
  const found = breedsOf(clusters, nameless)
  return found.length > 0 ? found : breedsOf(sortByNames(clusters.flat()), nameless)
}
