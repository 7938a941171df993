// A list of objects is often stored as the members `0`, `1`, `2` and so on, so a gap is an item lost.
import type { Link } from '../../hdf5/model.js'
import type { GroupProfile, Slot } from '../merge/profile.js'
import type { Weighing } from '../weigh/context.js'
import type { Evidence } from '../weigh/evidence.js'
import { Presence } from '../weigh/presence.js'

export const HAS_NO_GAPS = 'all(str(number) in self for number in range(len(self)))'

const FEWEST_ITEMS = 3
const NUMERAL = /^(0|[1-9]\d*)$/

export function areNumbered(links: readonly Link[]): boolean {
  return links.every(({ kind, name }) => kind === 'hard' && NUMERAL.test(name) && Number(name) < links.length)
}

/** A group that always has as many members needs no such tie: `required` or `minMembers` says it all. */
export function tieNumbering(slot: Slot, group: GroupProfile, { all, surprises }: Weighing): void {
  const { numbered, sizes } = group
  if (!numbered || group.damaged || !sizes.varies || sizes.greatest < FEWEST_ITEMS) return
  const presence = new Presence(numbered, group)
  const holds = (evidence: Evidence): boolean =>
    evidence.total > 1 && presence.isEverywhere(evidence) && evidence.isSeveral(numbered.support)
  const file = presence.lackedOnlyBy
  if (holds(all)) (group.assertions ??= []).push(HAS_NO_GAPS)
  else if (file !== undefined && holds(all.without(file))) surprises.note(file, { slot }, 'the members')
}

/** Whether distinct whole numbers leave out one between them. */
export function haveGaps(numbers: readonly number[]): boolean {
  return Math.max(...numbers) - Math.min(...numbers) >= numbers.length
}
