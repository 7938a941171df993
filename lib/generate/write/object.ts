import type { ObjectKind } from '../../hdf5/model.js'
import { type Draft, type DraftAttribute, oneOrMany, sortedEntries } from '../draft.js'
import { BOOKKEEPING_PATTERN, isFileBookkeeping, mayBeBookkeeping } from '../keywords/bookkeeping.js'
import type { AttributeProfile, GroupProfile, Member, ObjectProfile, Slot } from '../merge/profile.js'
import { type Child, childrenOf, isListed } from '../merge/traverse.js'
import type { InferenceOptions } from '../options.js'
import { describeData } from './data.js'

/** Gives the schema of a member's objects. */
export type DescribeChild = (child: Child) => Draft

const KINDS: readonly ObjectKind[] = ['group', 'dataset', 'datatype']

export function kindsIn(slot: Slot): ObjectKind[] {
  return KINDS.filter((kind) => slot[kind])
}

export function describeAttribute(
  name: string,
  { forms, damaged }: AttributeProfile,
  required: boolean,
  options: InferenceOptions,
): DraftAttribute {
  return { name, ...(required && { required }), ...(!damaged && describeData(forms, options)) }
}

function describeAttributes(profile: ObjectProfile, areClosed: boolean, options: InferenceOptions): Draft {
  const entries = sortedEntries(profile.attributes).filter(
    ([name]) => !(profile.hasBookkeeping && mayBeBookkeeping(name)),
  )
  const attrs = entries.map(([name, attribute]) => {
    const required = options.required && attribute.isRequiredOf(profile) && !isFileBookkeeping(name)
    return describeAttribute(name, attribute, required, options)
  })
  if (profile.hasBookkeeping && areClosed) attrs.push({ namePattern: BOOKKEEPING_PATTERN })
  return attrs.length > 0 ? { attrs } : {}
}

function describeTiedAttributes({ attributes }: ObjectProfile): Draft {
  const attrs = sortedEntries(attributes).flatMap(([name, { forms }]) => {
    const ties = forms.only?.ties ?? {}
    return Object.keys(ties).length > 0 ? { name, ...ties } : []
  })
  return attrs.length > 0 ? { attrs } : {}
}

/** A link that could not be followed is only named, and its like is never opened. */
export function describeMember({ slot, unopened }: Member, objects: () => Draft): Draft {
  if (unopened.length === 0 || slot.damaged) return objects()
  const link = oneOrMany(unopened)
  return kindsIn(slot).length === 0 ? { link } : { if: { link }, else: objects() }
}

function describeOthers(
  { allows }: GroupProfile,
  children: readonly Child[],
  describeChild: DescribeChild,
): Draft | boolean {
  if (allows === 'anything') return true
  const child = children.find(({ isOthers, marks }) => isOthers && !marks)
  if (!child) return allows === 'groups' && { type: 'group' }
  if (allows !== 'groups') return describeMember(child.member, () => describeChild(child))
  const either = (): Draft => ({ anyOf: [{ type: 'group' }, describeChild(child)] })
  return describeMember(child.member, either)
}

function describeMembers(
  group: GroupProfile,
  children: readonly Child[],
  describeChild: DescribeChild,
  options: InferenceOptions,
): Draft {
  const listed = children.filter(isListed)
  const patterns = children.filter(({ pattern }) => pattern)
  const required = listed.filter(({ member }) => member.isRequiredOf(group)).map(({ label }) => label)
  for (const { folded = [] } of group.families.values())
    for (const [name, named] of folded) if (named.isRequiredOf(group)) required.push(name)
  const entries = (some: Child[]): Record<string, Draft> =>
    Object.fromEntries(
      some.map((child) => [
        child.pattern ?? child.label,
        describeMember(child.member, () => describeChild(child)),
      ]),
    )
  const memberRules = children.flatMap((child) =>
    child.marks
      ? { match: { type: 'group' as const, required: child.marks }, then: describeChild(child) }
      : [],
  )
  // A pattern cannot be required, but a group that has lost all its series can still be told by its size.
  const hasSeries = patterns.length > 0 && group.sizes.least > required.length
  const minMembers = group.minMembers ?? (hasSeries ? required.length + 1 : 0)
  const others = options.allowAdditional || describeOthers(group, children, describeChild)
  return {
    ...(options.required && required.length > 0 && { required: required.sort() }),
    ...(options.required && minMembers > 0 && { minMembers }),
    ...(group.assertions && { assert: oneOrMany(group.assertions) }),
    ...((listed.length > 0 || (patterns.length === 0 && !group.isOpen)) && { members: entries(listed) }),
    ...(patterns.length > 0 && { patternMembers: entries(patterns) }),
    ...(memberRules.length > 0 && { memberRules }),
    ...(others && { additionalMembers: others }),
  }
}

/** The schema of a slot's objects of one kind. */
export function describeKind(
  slot: Slot,
  type: ObjectKind,
  describeChild: DescribeChild,
  options: InferenceOptions,
): Draft {
  const profile = slot[type]
  if (!profile) return { type }
  const isOpen =
    type === 'dataset' && (options.allowAdditional || slot.dataset?.allowsOtherAttributes === true)
  const attrs = slot.isMixed
    ? describeTiedAttributes(profile)
    : describeAttributes(profile, type === 'dataset', options)
  if ('forms' in profile) {
    return {
      type,
      ...describeData(profile.forms, options),
      ...attrs,
      ...(isOpen && { additionalAttrs: true }),
    }
  }
  const members = !profile.damaged && describeMembers(profile, childrenOf(slot), describeChild, options)
  return { type, ...(profile.dims && { dims: profile.dims }), ...attrs, ...members }
}
