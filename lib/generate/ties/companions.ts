// Optional datasets that come and go together, such as the coordinates x, y and z.
import { cached } from '../../cached.js'
import type { GroupProfile, Member, Slot } from '../merge/profile.js'
import type { Support } from '../merge/support.js'
import { childrenOf } from '../merge/traverse.js'
import type { Weighing } from '../weigh/context.js'
import { isPlainStep } from './operands.js'

const FEWEST_FILES = 4
/** Fewer files will do where they have no other optional dataset in the group, so that chance had nothing to pair. */
const FEWEST_FILES_UNRIVALLED = 2
/** One file fewer will do for so many names, which chance seldom brings together. */
const MANY_NAMES = 6
const MOST_NAMES = 100
/** Of the group's having such a set by chance alone. */
const HIGHEST_CHANCE = 0.2

/** Datasets that were in the very same samples of their group. */
interface Companions {
  readonly names: string[]
  readonly support: Support
  /** A bit for each file that has them. */
  readonly files: bigint
  /** Each of those files has them in all its samples of the group. */
  readonly fillTheirFiles: boolean
}

function newCompanions({ support }: Member, groupCounts: ReadonlyMap<number, number>): Companions {
  const counts = [...support.counts()]
  return {
    names: [],
    support,
    files: counts.reduce((bits, [file]) => bits | (1n << BigInt(file)), 0n),
    fillTheirFiles: counts.every(([file, count]) => count === groupCounts.get(file)),
  }
}

/** How likely a dataset is to be in just these of so many files, if nothing is known of how common it is. */
function chanceOfFiles(having: number, total: number): number {
  let chance = 1 / (total + 1)
  for (let at = 0; at < having; at++) chance *= (at + 1) / (total - at)
  return chance
}

/** A group with most of the names has lost the rest. One with only a few is another kind of group. */
function comeTogether(names: readonly string[]): string {
  const quoted = names.map((name) => `'${name}'`)
  if (names.length === 2) return quoted.map((name) => `(${name} in self)`).join(' == ')
  const each = `name in self for name in [${quoted.join(', ')}]`
  return `all(${each}) or sum(${each}) <= ${Math.floor(names.length / 2)}`
}

/** Has a group assert that it does not lack a few of such datasets. */
export function tieCompanions(slot: Slot, group: GroupProfile, { surprises }: Weighing): void {
  const optional = childrenOf(slot).filter(
    (child) =>
      child.member.count < group.count && child.member.slot.dataset && isPlainStep({ ...child, group }),
  )
  if (optional.length < 2 || slot.shared) return

  const groupCounts = group.support.counts()
  const byVisits = new Map<number, Companions>()
  for (const { member, label } of optional)
    cached(byVisits, member.visits.key, () => newCompanions(member, groupCounts)).names.push(label)
  const byFiles = new Map([...byVisits.values()].map((it) => [it.files, it]))

  // Where many datasets come and go freely, some will happen to do so together.
  const isChance = ({ support }: Companions, size: number, total: number): boolean => {
    const rivals = byVisits.size - 1
    return rivals * (rivals * chanceOfFiles(support.files, total)) ** (size - 1) > HIGHEST_CHANCE
  }
  const isTelling = (companions: Companions, size: number, leftOut = 0n): boolean => {
    const { files, support, fillTheirFiles } = companions
    const total = group.support.files - Number(leftOut !== 0n)
    const fewestFiles = FEWEST_FILES - Number(fillTheirFiles && size >= MANY_NAMES)
    if (support.files >= fewestFiles) return !fillTheirFiles || !isChance(companions, size, total)
    const isRival = (other: bigint): boolean => (other & ~leftOut) !== files && (other & files) !== 0n
    return fillTheirFiles && support.files >= FEWEST_FILES_UNRIVALLED && ![...byFiles.keys()].some(isRival)
  }
  for (const companions of byVisits.values()) {
    const { names, files, support } = companions
    if (names.length > 1 && names.length <= MOST_NAMES && isTelling(companions, names.length))
      (group.assertions ??= []).push(comeTogether(names))
    for (const file of support.counts().keys()) {
      const bit = 1n << BigInt(file)
      // Without this file, the two sets would have been one.
      const fewer = byFiles.get(files ^ bit)
      const differOnlyThere = fewer?.support.samples === support.samples - support.countIn(file)
      if (!fewer || !differOnlyThere) continue
      const size = names.length + fewer.names.length
      if ((size === 2 || 2 * names.length > size) && isTelling(fewer, size, bit))
        surprises.note(file, { slot }, 'the members')
    }
  }
}
