// Merging is commutative and associative, which is why the order of the files cannot matter.
import { cached } from '../../cached.js'
import { type Datasets, type Groups, Member, type Objects, Series, type Slot, withKinds } from './slot.js'

/** A longer series is merged as it is read, so that memory does not grow with it. */
const MOST_NAMES = 50

/** Pairs of slots still to be merged. Groups may nest too deep for recursion. */
type Pending = [Slot, Slot][]

function mergeObjects(into: Objects, from: Objects): void {
  into.count.absorb(from.count)
  into.hasBookkeeping ||= from.hasBookkeeping
  for (const [name, attribute] of from.attributes) {
    const known = cached(into.attributes, name, () => attribute)
    if (known === attribute) continue
    known.count.absorb(attribute.count)
    known.variants.absorb(attribute.variants)
    known.isDamaged ||= attribute.isDamaged
  }
}

function mergeDatasets(into: Datasets | undefined, from: Datasets | undefined): Datasets | undefined {
  if (!into || !from) return into ?? from
  mergeObjects(into, from)
  into.variants.absorb(from.variants)
  return into
}

function mergeMembers(into: Member | undefined, from: Member, pending: Pending): Member {
  if (!into) return from
  into.count.absorb(from.count)
  into.unopened = withKinds(into.unopened, from.unopened)
  pending.push([into.slot, from.slot])
  return into
}

/** Merges all the members of a series, alike or not, and forgets their names. */
function forgetNames(group: Groups, series: Series, pending: Pending): void {
  for (const name of series.names ?? []) {
    const member = group.members.get(name)
    if (member) series.merged = mergeMembers(series.merged, member, pending)
    group.members.delete(name)
  }
  series.names = undefined
}

function mergeGroups(into: Groups, from: Groups, pending: Pending): Groups {
  mergeObjects(into, from)
  into.sizes.absorbBounds(from.sizes)
  into.isDamaged ||= from.isDamaged
  for (const [name, member] of from.members)
    into.members.set(name, mergeMembers(into.members.get(name), member, pending))
  for (const [pattern, { names, merged }] of from.series) {
    const series = cached(into.series, pattern, () => new Series())
    const areAllKnown = series.names && names
    series.names = [...new Set([...(series.names ?? []), ...(names ?? [])])]
    if (merged) series.merged = mergeMembers(series.merged, merged, pending)
    if (!areAllKnown || series.names.length > MOST_NAMES) forgetNames(into, series, pending)
  }
  if (from.others) into.others = mergeMembers(into.others, from.others, pending)
  return into
}

function settle(pending: Pending): void {
  for (let pair; (pair = pending.pop());) {
    const [into, from] = [pair[0].current, pair[1].current]
    if (into === from) continue
    from.mergedInto = into
    into.isShared ||= from.isShared
    into.isDamaged ||= from.isDamaged
    into.dataset = mergeDatasets(into.dataset, from.dataset)
    into.datatype = mergeDatasets(into.datatype, from.datatype)
    if (from.group) into.group = into.group ? mergeGroups(into.group, from.group, pending) : from.group
    from.group = from.dataset = from.datatype = undefined
  }
}

/** Makes one schema serve two slots, and so all that lies beneath them. A cycle becomes recursion. */
export function share(first: Slot, second: Slot): void {
  first.current.isShared = true
  settle([[first, second]])
}

/** Has one member stand for some others, which keep their own counts. */
export function gather(into: Member, members: readonly Member[]): void {
  const pending: Pending = []
  for (const member of members) mergeMembers(into, member, pending)
  settle(pending)
}

/** The member that a link of this name belongs to. */
export function memberFor(group: Groups, name: string, pattern: string | undefined): Member {
  const series = pattern === undefined ? undefined : cached(group.series, pattern, () => new Series())
  if (series?.merged) return series.merged
  const known = group.members.get(name)
  if (known) return known
  const member = new Member()
  if (series?.names?.length === MOST_NAMES) {
    const pending: Pending = []
    series.merged = member
    forgetNames(group, series, pending)
    settle(pending)
  } else {
    group.members.set(name, member)
    series?.names?.push(name)
  }
  return member
}
