import type { GroupProfile, Slot } from '../merge/profile.js'
import { childrenOf, isListed } from '../merge/traverse.js'
import type { Weighing } from './context.js'
import type { Evidence } from './evidence.js'
import { tallyOf } from './lengths.js'
import { Presence } from './presence.js'
import { weighSeries } from './series.js'

/** So many files must agree on the size of a group to fix it; more, if its names keep changing. */
const FILES_FOR_SIZE = 4
const FILES_FOR_OPEN_SIZE = 8

/** Members whose names change cannot be required, but a group that has lost them can still be told by its size. */
function weighSize(slot: Slot, group: GroupProfile, listed: readonly Presence[], weighing: Weighing): void {
  const { all, visits, surprises } = weighing
  const requiredBy = (evidence: Evidence): number => listed.filter((it) => it.isEverywhere(evidence)).length
  if (!group.sizes.varies && group.sizes.least <= requiredBy(all)) return
  const sizes = tallyOf(group.sizes, visits)
  const leastSize = (evidence: Evidence): number => {
    const seen = evidence.values(sizes)
    const fewest = Math.min(...seen)
    const required = requiredBy(evidence)
    if (fewest <= required || !evidence.isFirm(group.support)) return 0
    const files = evidence.files(group.support)
    if (seen.length === 1 && files >= (group.isOpen ? FILES_FOR_OPEN_SIZE : FILES_FOR_SIZE)) return fewest
    // A number that varies, and has been one, may well be none. But many files show that a group is never empty.
    const mayBeNone = group.isOpen && seen.length > 1 && fewest === required + 1
    return mayBeNone && (required > 0 || files < FILES_FOR_OPEN_SIZE) ? 0 : required + 1
  }
  group.minMembers = leastSize(all)
  const file = sizes.get(group.sizes.least)?.soleFile
  if (file !== undefined && leastSize(all.without(file)) > group.sizes.least) {
    surprises.note(file, { slot }, 'the number of members')
  }
}

/** Decides which members are required. */
export function weighMembers(slot: Slot, group: GroupProfile, weighing: Weighing): void {
  const { all, options, surprises } = weighing
  group.minMembers = 0
  if (!options.required) return
  const listed: Presence[] = []
  for (const { member } of childrenOf(slot).filter(isListed)) {
    // A subgroup is more often a feature that comes and goes than a dataset is.
    const requires = (evidence: Evidence): boolean =>
      member.slot.group ? evidence.isFirm(group.support) : evidence.isRepeated(group.support)
    const presence = new Presence(member, group)
    const file = presence.lackedOnlyBy
    member.isDoubted = !requires(all)
    if (file !== undefined && requires(all.without(file))) surprises.note(file, { slot }, 'the members')
    listed.push(presence)
  }
  weighSeries(slot, group, weighing)
  weighSize(slot, group, listed, weighing)
}
