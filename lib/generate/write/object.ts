// What is claimed of an object's attributes and members.
import type { ObjectKind } from '../../hdf5/model.js'
import { type Draft, type DraftAttribute, oneOrMany, sortedEntries } from '../draft.js'
import type { Evidence } from '../evidence.js'
import { BOOKKEEPING_PATTERN, isFileBookkeeping, mayBeBookkeeping } from '../keywords/bookkeeping.js'
import { type Count, ENOUGH_FILES } from '../merge/count.js'
import { type Entry, entriesOf } from '../merge/entries.js'
import type { Attribute, Groups, Member, Objects, Slot } from '../merge/slot.js'
import { nameCountsOf } from '../siblings.js'
import { describeData } from './data.js'

/** Gives the schema of a member's objects. */
export type DescribeEntry = (entry: Entry) => Draft

export function isRequired(count: Count, owner: Objects, evidence: Evidence): boolean {
  return evidence.options.required && evidence.isAlways(count, owner.count) && evidence.isFirm(owner.count)
}

/** The one rule for names that no sample had: they are allowed unless every name so far is firm. */
export function isOpen(owner: Objects, names: readonly Count[], evidence: Evidence): boolean {
  if (evidence.options.allowAdditional || !evidence.isFirm(owner.count)) return true
  const seen = names.filter((count) => evidence.has(count))
  // A group that several files leave empty has not been filled yet.
  if (seen.length === 0) return 'members' in owner && evidence.files > 1 && !evidence.isLiteral
  return !seen.every((count) => evidence.isFirm(count))
}

/** Members whose names change cannot be required, but a group that has lost some can still be told by its size. */
export function minMembersOf(group: Groups, entries: readonly Entry[], evidence: Evidence): number {
  const { options, files, leftOut } = evidence
  if (!options.required || options.exact || !evidence.isFirm(group.count)) return 0
  const required = entries.filter(
    (it) => it.keyword === 'members' && isRequired(it.member.count, group, evidence),
  )
  if (group.sizes.least(leftOut) <= required.length) return 0
  return (files >= ENOUGH_FILES && group.sizes.agreed(leftOut)) || required.length + 1
}

export function describeAttribute({ variants, isDamaged }: Attribute, evidence: Evidence): Draft {
  return isDamaged ? {} : describeData(variants, evidence)
}

function describeAttributes(kind: ObjectKind, owner: Objects, evidence: Evidence): Draft {
  const attrs = sortedEntries(owner.attributes)
    .filter(([name]) => !(owner.hasBookkeeping && mayBeBookkeeping(name)))
    .map(([name, attribute]): DraftAttribute => {
      const required = isRequired(attribute.count, owner, evidence) && !isFileBookkeeping(name)
      return { name, ...(required && { required }), ...describeAttribute(attribute, evidence) }
    })
  if (kind !== 'dataset') return attrs.length > 0 ? { attrs } : {}
  if (owner.hasBookkeeping) attrs.push({ namePattern: BOOKKEEPING_PATTERN })
  const counts = [...owner.attributes.values()].map(({ count }) => count)
  return {
    ...(attrs.length > 0 && { attrs }),
    ...(isOpen(owner, counts, evidence) && { additionalAttrs: true }),
  }
}

/** A link that could not be followed is only named, and its like is never opened. */
export function describeMember({ slot, unopened }: Member, objects: () => Draft): Draft {
  if (unopened.length === 0 || slot.isDamaged) return objects()
  const link = oneOrMany(unopened)
  return slot.kinds.length === 0 ? { link } : { if: { link }, else: objects() }
}

function describeMembers(slot: Slot, group: Groups, describeEntry: DescribeEntry, evidence: Evidence): Draft {
  const entries = entriesOf(slot)
  const under = (keyword: Entry['keyword']): Entry[] => entries.filter((it) => it.keyword === keyword)
  const [listed, patterns, [others]] = [under('members'), under('patternMembers'), under('additionalMembers')]
  const describe = (entry: Entry): Draft => describeMember(entry.member, () => describeEntry(entry))
  const byKey = (some: Entry[]): Record<string, Draft> =>
    Object.fromEntries(some.map((it) => [it.key, describe(it)]))
  const required = listed
    .filter(({ member }) => isRequired(member.count, group, evidence))
    .map(({ key }) => key)
  const minMembers = minMembersOf(group, entries, evidence)
  const additionalMembers = others ? describe(others) : isOpen(group, nameCountsOf(group, evidence), evidence)
  // Even an empty `members` closes a group.
  const isPlainlyClosed = patterns.length === 0 && (!additionalMembers || evidence.isLiteral)
  return {
    ...(required.length > 0 && { required }),
    ...(minMembers > 0 && { minMembers }),
    ...((listed.length > 0 || isPlainlyClosed) && { members: byKey(listed) }),
    ...(patterns.length > 0 && { patternMembers: byKey(patterns) }),
    ...(additionalMembers && { additionalMembers }),
  }
}

/** The schema of a slot's objects of one kind. */
export function describeKind(
  slot: Slot,
  type: ObjectKind,
  describeEntry: DescribeEntry,
  evidence: Evidence,
): Draft {
  const objects = slot[type]
  if (!objects) return { type }
  const attrs = describeAttributes(type, objects, evidence)
  if ('variants' in objects) return { type, ...describeData(objects.variants, evidence), ...attrs }
  const members = !objects.isDamaged && describeMembers(slot, objects, describeEntry, evidence)
  return { type, ...(objects.dims && { dims: objects.dims }), ...attrs, ...members }
}
