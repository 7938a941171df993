// Which names of a group mean something. Like members under the other names are described together.
import { sortedEntries } from './draft.js'
import type { Evidence } from './evidence.js'
import { hasIds, isDated, mayOverlap, patternOf } from './keywords/name-pattern.js'
import { Count } from './merge/count.js'
import { entriesOf, topDown } from './merge/entries.js'
import { gather, share } from './merge/merge.js'
import { type Groups, Member, type Slot, withKinds } from './merge/slot.js'

/** Past so many clusters, a member that fits none is left out, so that unlike members cost little time. */
const MOST_CLUSTERS = 64

/** Of data, its ranks and types. Of a group, the names of its attributes and members, numbers aside. */
function traitsOf({ slot: { group, dataset, datatype }, unopened }: Member): Set<string> {
  const traits = new Set<string>(unopened)
  for (const { rank, dtypes } of (dataset ?? datatype)?.variants.values() ?? [])
    for (const dtype of dtypes.keys()) traits.add(`${rank} ${dtype}`)
  if (!group) return traits
  for (const name of group.attributes.keys()) traits.add(`@${name}`)
  for (const name of group.members.keys()) traits.add(`/${patternOf(name) ?? name}`)
  for (const pattern of group.series.keys()) traits.add(`/${pattern}`)
  return traits.add('group')
}

/** The members that share half of their traits with one of them, if those are at least half of all. */
function mostAlike(members: readonly Member[]): Member[] {
  const clusters: { traits: Set<string>; members: Member[] }[] = []
  for (const member of members) {
    const own = traitsOf(member)
    const cluster = clusters.find(
      ({ traits }) => 4 * [...own].filter((it) => traits.has(it)).length >= own.size + traits.size,
    )
    if (cluster) cluster.members.push(member)
    else if (clusters.length < MOST_CLUSTERS) clusters.push({ traits: own, members: [member] })
  }
  return clusters.find((cluster) => 2 * cluster.members.length >= members.length)?.members ?? []
}

const memberOf = (group: Groups, name: string): Member => group.members.get(name) as Member

/** `x1` and `x2` may be two things. Three such names are a series, and so are two that change, or one that is bound to. */
function isSeries(group: Groups, pattern: string, all: readonly string[], evidence: Evidence): boolean {
  const names = all.filter((name) => evidence.has(memberOf(group, name).count))
  const changes = (name: string): boolean =>
    isDated(name) || !evidence.isAlways(memberOf(group, name).count, group.count)
  return names.length >= (hasIds(pattern) ? 1 : names.some(changes) ? 2 : 3)
}

/** The count of each name of a group, or of its series where it is in one. */
export function nameCountsOf(group: Groups, evidence: Evidence): Count[] {
  const members = new Set(group.members.values())
  for (const [pattern, { names, merged }] of group.series) {
    if (!merged || (names && !isSeries(group, pattern, names, evidence))) continue
    for (const name of names ?? [])
      if (memberOf(group, name).slot === merged.slot) members.delete(memberOf(group, name))
    members.add(merged)
  }
  return Array.from(members, ({ count }) => count)
}

function mergeSeries({ group }: Slot, pattern: string, evidence: Evidence): void {
  const series = group?.series.get(pattern)
  if (!group || !series?.names || series.merged || !isSeries(group, pattern, series.names, evidence)) return
  const alike = mostAlike(series.names.toSorted().map((name) => memberOf(group, name)))
  const names = series.names.filter((name) => alike.includes(memberOf(group, name)))
  if (isSeries(group, pattern, names, evidence)) gather((series.merged = new Member()), alike)
}

/** Like members whose names too few files have may be firm together. */
function mergeOthers(slot: Slot, evidence: Evidence): void {
  if (!slot.group || slot.group.others) return
  const alike = mostAlike(
    entriesOf(slot).flatMap(({ member }) => (evidence.isFirm(member.count) ? [] : member)),
  )
  const together = new Count()
  for (const { count } of alike) together.absorb(count)
  if (alike.length > 0 && evidence.isFirm(together)) gather((slot.group.others = new Member()), alike)
}

/** A name takes the schema of the pattern with the highest score, so patterns that overlap must agree. */
function shareOverlaps({ group }: Slot): void {
  const series = [...(group?.series ?? [])]
  for (const [pattern, { merged: a }] of series.filter(([pattern]) => hasIds(pattern))) {
    for (const [other, { merged: b }] of series) {
      if (!a || !b || !mayOverlap(pattern, other)) continue
      a.unopened = b.unopened = withKinds(a.unopened, b.unopened)
      share(a.slot, b.slot)
    }
  }
}

/** Returns the root. A merge that links back up can merge any slot into another, even the one in hand. */
export function mergeSiblings(root: Slot, evidence: Evidence): Slot {
  const { allowAdditional, extend } = evidence.options
  for (const slot of topDown(root)) {
    for (const [pattern] of sortedEntries(slot.group?.series ?? new Map()))
      mergeSeries(slot.current, pattern, evidence)
    if (!allowAdditional && extend === undefined) mergeOthers(slot.current, evidence)
  }
  for (const slot of topDown(root)) shareOverlaps(slot)
  return root.current
}
