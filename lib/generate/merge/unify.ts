// Merging is commutative and associative, which is why the order of the inputs cannot matter.
import { cached } from '../../cached.js'
import {
  AttributeProfile,
  DataProfile,
  type Family,
  type GroupProfile,
  Member,
  Named,
  type ObjectProfile,
  type Slot,
  withKinds,
} from './profile.js'
import { absorbTally, type Support } from './support.js'

/** A larger family is merged as it is read, so that memory does not grow with it. */
export const LARGEST_LISTED_FAMILY = 50

/** Pairs of slots still to be merged. Groups may nest too deep for recursion. */
type Pending = [Slot, Slot][]

function mergeObjects(into: ObjectProfile, from: ObjectProfile): void {
  into.support.absorb(from.support)
  into.hasBookkeeping ||= from.hasBookkeeping
  for (const [name, { support, damaged, forms }] of from.attributes) {
    const attribute = cached(into.attributes, name, () => new AttributeProfile())
    attribute.support.absorb(support)
    attribute.damaged ||= damaged
    attribute.forms.absorb(forms)
  }
}

function mergeData(into: DataProfile | undefined, from: DataProfile | undefined): DataProfile | undefined {
  if (!into || !from) return into ?? from
  mergeObjects(into, from)
  into.forms.absorb(from.forms)
  return into
}

function mergeMembers(into: Member | undefined, from: Member, pending: Pending): Member {
  if (!into) return from
  into.support.absorb(from.support)
  into.visits.absorb(from.visits)
  into.followed = withKinds(into.followed, from.followed)
  into.unopened = withKinds(into.unopened, from.unopened)
  pending.push([into.slot, from.slot])
  return into
}

/** Such a name is not required until that has been weighed. */
export function noteFolded(family: Family, name: string, support: Support): void {
  const named = cached((family.folded ??= new Map<string, Named>()), name, () => new Named())
  named.support.absorb(support)
  named.isDoubted = true
}

function foldNames(group: GroupProfile, family: Family, names: readonly string[], pending: Pending): void {
  for (const name of names) {
    const member = group.members.get(name)
    if (member) family.rest = mergeMembers(family.rest, member, pending)
    group.members.delete(name)
  }
  family.names = family.names.filter((name) => group.members.has(name))
}

/** Takes listed members, and families by their pattern, out of a group, and returns them. */
export function withdraw(
  group: GroupProfile,
  names: readonly string[],
  patterns: readonly string[],
): Member[] {
  const members = [
    ...names.map((name) => group.members.get(name)),
    ...patterns.map((pattern) => group.families.get(pattern)?.rest),
  ]
  for (const name of names) group.members.delete(name)
  for (const family of group.families.values())
    family.names = family.names.filter((it) => group.members.has(it))
  for (const pattern of patterns) delete group.families.get(pattern)?.rest
  return members.filter((member) => member !== undefined)
}

/** An open group has forgotten the names of its others, so only a name that both sides list is fully known. */
function mergeOpenGroups(into: GroupProfile, from: GroupProfile, pending: Pending): void {
  const unlisted = (group: GroupProfile, other: GroupProfile): Member[] =>
    withdraw(
      group,
      [...group.members.keys()].filter((name) => !other.members.has(name)),
      [...group.families.keys()],
    )
  for (const member of [
    ...unlisted(into, from),
    ...unlisted(from, into),
    ...(from.others ? [from.others] : []),
    ...[...into.breeds, ...from.breeds].map(({ member }) => member),
  ]) {
    into.others = mergeMembers(into.others, member, pending)
  }
  into.breeds = []
  into.isOpen = true
  if (into.allows !== 'anything') into.allows = from.allows ?? into.allows
}

function mergeGroups(into: GroupProfile, from: GroupProfile, pending: Pending): GroupProfile {
  if (into.isOpen || from.isOpen) mergeOpenGroups(into, from, pending)
  mergeObjects(into, from)
  into.sizes.absorb(from.sizes)
  if (from.brokenTies) absorbTally((into.brokenTies ??= new Map<string, Support>()), from.brokenTies)
  if (from.numbered) (into.numbered ??= new Named()).support.absorb(from.numbered.support)
  into.damaged ||= from.damaged
  for (const [name, member] of from.members) {
    into.members.set(name, mergeMembers(into.members.get(name), member, pending))
  }
  for (const [pattern, { names, rest, folded }] of from.families) {
    const family = cached(into.families, pattern, (): Family => ({ names: [] }))
    family.names = [...new Set([...family.names, ...names])]
    for (const [name, { support }] of folded ?? []) noteFolded(family, name, support)
    if (rest) family.rest = mergeMembers(family.rest, rest, pending)
    // A listed name may also be among the rest of the other side.
    if (family.rest || family.names.length > LARGEST_LISTED_FAMILY) {
      foldNames(into, family, family.names, pending)
    }
  }
  return into
}

function settle(pending: Pending): void {
  for (let pair; (pair = pending.pop());) {
    const [into, from] = [pair[0].current, pair[1].current]
    if (into === from) continue
    from.mergedInto = into
    into.shared ||= from.shared
    into.damaged ||= from.damaged
    into.dataset = mergeData(into.dataset, from.dataset)
    into.datatype = mergeData(into.datatype, from.datatype)
    if (from.group) into.group = into.group ? mergeGroups(into.group, from.group, pending) : from.group
    from.group = from.dataset = from.datatype = undefined
  }
}

/** Makes one schema serve two places, and so all that lies beneath them. A cycle becomes recursion. */
export function share(first: Slot, second: Slot): void {
  first.current.shared = true
  settle([[first, second]])
}

/** Merges the listed members with these names into the rest of their family. */
export function fold(group: GroupProfile, family: Family, names: readonly string[]): void {
  const pending: Pending = []
  foldNames(group, family, names, pending)
  settle(pending)
}

/** Merges members that have been withdrawn from an open group into its others, and into new breeds. */
export function foldIntoOthers(
  group: GroupProfile,
  others: readonly Member[],
  breeds: readonly { members: Member[]; marks: string[] }[],
): void {
  const pending: Pending = []
  for (const member of others) group.others = mergeMembers(group.others, member, pending)
  group.breeds = breeds.map(({ members, marks }) => ({
    member: members.reduce((into, from) => mergeMembers(into, from, pending)),
    marks,
  }))
  settle(pending)
}

/** Lets the others of an open group describe a listed dataset too. */
export function copyIntoOthers(others: Member, { support, forms, attributes }: DataProfile): void {
  const into = (others.slot.dataset ??= new DataProfile())
  into.support.absorb(support)
  into.forms.absorbCopies(forms)
  for (const [name, attribute] of attributes) {
    const twin = cached(into.attributes, name, () => new AttributeProfile())
    twin.support.absorb(attribute.support)
    twin.damaged ||= attribute.damaged
    twin.forms.absorbCopies(attribute.forms)
  }
}

/** Counts a link of a group, and returns the member that it belongs to. */
export function addLink(
  group: GroupProfile,
  name: string,
  pattern: string | undefined,
  { file, visit }: { file: number; visit: number },
): Member {
  const listed = group.members.get(name)
  const family =
    listed || pattern === undefined
      ? undefined
      : cached(group.families, pattern, (): Family => ({ names: [] }))
  const member = listed ?? family?.rest ?? new Member()
  member.support.add(file)
  member.visits.add(visit)
  if (listed || family?.rest) return member
  if (family && family.names.length === LARGEST_LISTED_FAMILY) {
    family.rest = member
    fold(group, family, family.names)
  } else {
    group.members.set(name, member)
    family?.names.push(name)
  }
  return member
}
