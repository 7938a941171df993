// Optional datasets that come and go together, such as the coordinates x, y and z.
import { cached } from '../../cached.js'
import type { GroupProfile, Member, Slot } from '../merge/profile.js'
import { childrenOf } from '../merge/traverse.js'
import type { Weighing } from '../weigh/context.js'
import { isPlainStep } from './operands.js'

const FEWEST_FILES = 4
/** Fewer files will do where they have no other optional dataset in the group, so that chance had nothing to pair. */
const FEWEST_FILES_UNRIVALLED = 2
const MOST_NAMES = 12

/** A bit for each file that has the member. Nothing if some file has it in only a part of its groups. */
function filesWith({ support }: Member, groupCounts: ReadonlyMap<number, number>): bigint | undefined {
  let files = 0n
  for (const [file, count] of support.counts()) {
    if (count !== groupCounts.get(file)) return undefined
    files |= 1n << BigInt(file)
  }
  return files
}

/** Has a group assert that it holds all of such datasets, or none. */
export function tieCompanions(slot: Slot, group: GroupProfile, { surprises }: Weighing): void {
  const optional = childrenOf(slot).filter(
    (child) =>
      child.member.support.files < group.support.files &&
      child.member.slot.dataset &&
      isPlainStep({ ...child, group }),
  )
  if (optional.length < 2 || slot.shared) return

  const groupCounts = group.support.counts()
  const sets = new Map<bigint, { member: Member; names: string[] }>()
  for (const { member, label } of optional) {
    const files = filesWith(member, groupCounts)
    if (files !== undefined) cached(sets, files, () => ({ member, names: [] })).names.push(label)
  }
  const isTelling = (files: bigint, count: number, leftOut = 0n): boolean => {
    const isRival = (other: bigint): boolean => (other & ~leftOut) !== files && (other & files) !== 0n
    return count >= FEWEST_FILES || (count >= FEWEST_FILES_UNRIVALLED && ![...sets.keys()].some(isRival))
  }
  for (const [files, { member, names }] of sets) {
    const { support } = member
    if (names.length > 1 && names.length <= MOST_NAMES && isTelling(files, support.files))
      (group.assertions ??= []).push(names.map((name) => `('${name}' in self)`).join(' == '))
    for (const file of support.counts().keys()) {
      const bit = 1n << BigInt(file)
      if (sets.has(files ^ bit) && isTelling(files ^ bit, support.files - 1, bit))
        surprises.note(file, { slot }, 'the members')
    }
  }
}
