import { sortedEntries } from '../draft.js'
import { countIds, isDated, mayOverlap } from '../keywords/name-pattern.js'
import { type Family, type GroupProfile, type Slot, withKinds } from '../merge/profile.js'
import { childrenOf, topDown } from '../merge/traverse.js'
import { fold, noteFolded, share } from '../merge/unify.js'
import { haveGaps } from '../ties/numbering.js'
import type { Evidence } from '../weigh/evidence.js'
import { describeAxes } from './axis-descriptions.js'
import { clustersOf } from './likeness.js'

const MOST_LABELS = 12
const FILES_FOR_LABELS = 3

interface Folding {
  readonly all: Evidence
  /** What `haveLists` says of the root. */
  readonly hasLists: () => boolean
}

/** Numbers with gaps, such as wavelengths, label datasets that come and go as a set. Listed, each can be missed. */
function areLabels(group: GroupProfile, names: readonly string[]): boolean {
  if (names.length > MOST_LABELS || names.some(isDated)) return false
  const members = names.flatMap((name) => group.members.get(name) ?? [])
  const [first] = members
  if (!first || first.count === group.count || first.support.files < FILES_FOR_LABELS) return false
  const numbers = names.map((name) => Number(name.replace(/\D/g, '')))
  return (
    haveGaps(numbers) && members.every(({ slot, visits }) => slot.dataset && visits.key === first.visits.key)
  )
}

/** `x1` and `x2` may be two things, but a name that changes from sample to sample, or is bound to, is a series. */
function isSeries(group: GroupProfile, pattern: string, names: readonly string[]): boolean {
  if (areLabels(group, names)) return false
  if (names.length >= 3) return true
  const isConstant = names.every((name) => group.members.get(name)?.count === group.count)
  if (countIds(pattern) > 0) return names.length === 2 || group.count === 1 || !isConstant
  return names.length === 2 && (!isConstant || names.every(isDated))
}

const isList = ({ numbered, count }: GroupProfile): boolean => numbered?.count === count

/** Whether the files store lists as groups of the members `0`, `1` and so on, and these differ in length. */
export function haveLists(root: Slot): boolean {
  for (const { group } of topDown(root))
    if (group && isList(group) && group.sizes.varies && group.sizes.greatest > 1) return true
  return false
}

/** A group that holds nothing but a numbered subgroup is a list of one, until several files agree on the number. */
function isListOfOne({ members, sizes, support }: GroupProfile, all: Evidence): boolean {
  const [only] = members.values()
  return members.size === 1 && sizes.greatest === 1 && !!only?.slot.group && !all.isSeveral(support)
}

function foldFamily(group: GroupProfile, pattern: string, family: Family, { all, hasLists }: Folding): void {
  const mayGrow = (names: readonly string[]): boolean =>
    isSeries(group, pattern, names) || (isList(group) && hasLists()) || isListOfOne(group, all)
  if (family.rest || !mayGrow(family.names)) return
  const siblings = family.names.toSorted().flatMap((name) => {
    const member = group.members.get(name)
    return member ? { name, member } : []
  })
  // A pattern could not tie each to its own axis.
  const members = siblings.map(({ member }) => member)
  if (group.support.files > 1 && describeAxes(group, members)) return
  const [cluster = []] = clustersOf(siblings, 'wholly')
  const alike = cluster.map(({ name }) => name)
  if (2 * alike.length < family.names.length || !mayGrow(alike)) return
  for (const { name, member } of cluster) if (member.slot.dataset) noteFolded(family, name, member.support)
  fold(group, family, alike)
}

/** A name takes the schema of the pattern with the highest score, so patterns that overlap must agree. */
export function shareOverlaps(slot: Slot): void {
  const patterns = childrenOf(slot).filter(({ pattern }) => pattern)
  for (const a of patterns.filter(({ pattern = '' }) => countIds(pattern) > 0)) {
    for (const b of patterns.filter(({ pattern = '' }) => mayOverlap(a.pattern ?? '', pattern))) {
      a.member.unopened = b.member.unopened = withKinds(a.member.unopened, b.member.unopened)
      share(a.member.slot, b.member.slot)
    }
  }
}

/** Turns siblings with like names and like structure into patterns. One that differs stays listed. */
export function foldFamilies(slot: Slot, folding: Folding): void {
  for (const [pattern] of sortedEntries(slot.group?.families ?? new Map())) {
    // Folding a family that links back up can merge this very group into another.
    const { group } = slot.current
    const family = group?.families.get(pattern)
    // An open group has forgotten some names, which a new pattern might take.
    if (group && family && !group.isOpen) foldFamily(group, pattern, family, folding)
  }
}
