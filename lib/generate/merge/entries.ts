// The members of a group, as its schema has them.
import { sortedEntries } from '../draft.js'
import { mayMatch, patternOf, stemOf } from '../keywords/name-pattern.js'
import type { Member, Slot } from './slot.js'

export interface Entry {
  readonly keyword: 'members' | 'patternMembers' | 'additionalMembers'
  /** The name or the pattern. */
  readonly key: string
  /** A word to call it by. */
  readonly label: string
  readonly member: Member
}

function standsFor(merged: Member | undefined, { slot, unopened }: Member): boolean {
  return merged?.slot === slot && unopened.every((kind) => merged.unopened.includes(kind))
}

/**
 * In an order that does not depend on how they were found. A name or pattern is left out only if the entry that would
 * then take it stands for its member, so every sample keeps its schema, whatever has been merged.
 */
export function entriesOf({ group, isDamaged }: Slot): Entry[] {
  if (!group || group.isDamaged || isDamaged) return []
  const { members, series, others } = group
  const patterns = sortedEntries(series).flatMap(([key, { merged }]): Entry[] =>
    merged ? [{ keyword: 'patternMembers', key, label: stemOf(key), member: merged }] : [],
  )
  const kept = patterns.filter(({ member }) => !standsFor(others, member))
  const entries: Entry[] = []
  for (const [key, member] of sortedEntries(members)) {
    const own = patterns.length > 0 ? series.get(patternOf(key) ?? '') : undefined
    const isInSeries = standsFor(own?.merged, member) && own?.names?.includes(key)
    const isOther = standsFor(others, member) && !kept.some((pattern) => mayMatch(pattern.key, key))
    if (!isInSeries && !isOther) entries.push({ keyword: 'members', key, label: key, member })
  }
  if (others) kept.push({ keyword: 'additionalMembers', key: '*', label: 'member', member: others })
  return entries.concat(kept)
}

/** Each slot once, the nearest first. A slot's entries are looked up after the caller has dealt with it. */
export function* topDown(root: Slot): Generator<Slot> {
  const queue = new Set([root])
  for (const slot of queue) {
    if (slot.mergedInto) {
      queue.add(slot.current)
      continue
    }
    yield slot
    for (const { member } of entriesOf(slot.current)) queue.add(member.slot)
  }
}
