// In an open group, the names that few files have mean nothing, so what lies under them is described together.
import { countIds, mayOverlap } from '../keywords/name-pattern.js'
import type { GroupProfile, Member } from '../merge/profile.js'
import type { Child } from '../merge/traverse.js'
import { foldIntoOthers, withdraw } from '../merge/unify.js'
import { breedsAmong } from './breeds.js'
import { clustersOf } from './likeness.js'

/** A few unlike members are still worth checking when they come again. */
const MOST_LONE_LISTED = 12

const isPlainGroup = ({ member: { slot, unopened } }: Child): boolean =>
  slot.group !== undefined && !slot.dataset && !slot.datatype && !slot.damaged && unopened.length === 0

const isLone = ({ member }: Child): boolean => member.support.files === 1

function withdrawn(group: GroupProfile, children: readonly Child[]): Member[] {
  return withdraw(
    group,
    children.flatMap(({ label, pattern }) => (pattern === undefined ? label : [])),
    children.flatMap(({ pattern }) => pattern ?? []),
  )
}

/** A name that a pattern takes never reaches the others. */
function untaken(children: readonly Child[]): Child[] {
  const patterns = children.flatMap(({ pattern }) => pattern ?? [])
  // In a schema, `$` also matches before a final line break.
  const matchers = patterns.map((pattern) => new RegExp(`${pattern.slice(0, -1)}\n?$`))
  const overlapping = new Set(
    patterns
      .filter((pattern) => countIds(pattern) > 0)
      .flatMap((pattern) =>
        patterns.flatMap((other) => (mayOverlap(pattern, other) ? [pattern, other] : [])),
      ),
  )
  return children.filter(({ label, pattern }) =>
    pattern ? !overlapping.has(pattern) : !matchers.some((it) => it.test(label)),
  )
}

/** Groups that are one kind of thing under many names become the others. Those of several kinds become breeds. */
export function foldRareMembers(group: GroupProfile, children: readonly Child[]): void {
  // A group with several links may come here again, and marks hold only against the members that they were chosen for.
  if (group.breeds.length > 0) return
  const hasForgotten = group.allows !== undefined || group.others !== undefined
  const { files } = group.support
  const rare = untaken(children).filter(
    ({ member: { support } }) => support.files <= Math.max(2, files / 2) && support.files < files,
  )
  const loneData = rare.filter((child) => isLone(child) && !isPlainGroup(child))
  // Like data in a single file does not show that its names change.
  const areAlike =
    new Set(loneData.map(({ member }) => member.support.soleFile)).size > 1 &&
    clustersOf(loneData, 'wholly')[0]?.length === loneData.length
  const data = areAlike || loneData.length > MOST_LONE_LISTED ? loneData : []

  const groups = rare.filter(isPlainGroup)
  const loneGroups = groups.filter(isLone)
  const clusters = clustersOf(groups, 'mostly')
  const [alike = []] = clusters
  if (alike.length >= 2 && 3 * alike.filter(isLone).length >= 2 * loneGroups.length)
    return foldIntoOthers(group, withdrawn(group, [...data, ...alike]), [])

  const dropped = loneGroups.length > MOST_LONE_LISTED ? loneGroups : []
  const breeds = (hasForgotten ? [] : breedsAmong(clusters, [...data, ...dropped])).map(
    ({ children: some, marks }) => ({ members: withdrawn(group, some), marks }),
  )
  if (withdrawn(group, dropped).length > 0 || breeds.length > 0) group.allows ??= 'groups'
  foldIntoOthers(group, withdrawn(group, data), breeds)
}
