// Groups whose names keep changing from file to file: layers, samples, a user's columns.
import { type GroupProfile, Member, type Slot } from '../merge/profile.js'
import { childrenOf, profilesOf } from '../merge/traverse.js'
import { copyIntoOthers } from '../merge/unify.js'
import type { Evidence, Surprises } from '../weigh/evidence.js'
import { Habit } from '../weigh/habits.js'
import { Presence } from '../weigh/presence.js'
import { foldRareMembers } from './rare-members.js'

/** With so many optional members, one file that brings a name of its own is enough. */
const MANY_OPTIONAL = 3
/** With names that change in so many groups, change is the way of these files. */
const CHANGING_GROUPS = 3

/** How many files have a name that no other has is the best guide to whether the next one will. */
function isOpen(group: GroupProfile, names: readonly Presence[], evidence: Evidence): boolean {
  if (evidence.total === 1) return false
  const seen = names.filter(({ support }) => evidence.files(support) > 0)
  if (seen.length === 0 || !evidence.isSeveral(group.support)) return true
  const lone = seen.filter(({ support }) => evidence.files(support) === 1)
  const files = new Set(
    lone.map(({ support }) => [...support.counts().keys()].find((it) => it !== evidence.leftOut)),
  )
  const optional = seen.filter((it) => it.isOptional(evidence))
  const patterns = new Set(optional.map(({ support }) => support.key))
  if (files.size >= 2 || patterns.size >= MANY_OPTIONAL) return true
  if (patterns.size > 1 && optional.length === seen.length) return true
  return files.size === 1 && (optional.length >= MANY_OPTIONAL || optional.length === seen.length)
}

/** Decides which groups may have members that no sample had. */
export class Opener {
  readonly #all: Evidence
  readonly #changing = new Habit(CHANGING_GROUPS)
  readonly #groups: { slot: Slot; group: GroupProfile; names: Presence[]; loneFiles: Set<number> }[] = []

  constructor(all: Evidence) {
    this.#all = all
  }

  /** Opens the group at a slot if its names call for it, and merges the members whose names mean nothing. */
  consider(slot: Slot): void {
    const all = this.#all
    const { group } = slot
    if (!group || group.damaged || slot.damaged) return
    const children = childrenOf(slot).filter(({ isOthers }) => !isOthers)
    const names = children.map(({ member }) => new Presence(member, group))
    const loneFiles = new Set(names.flatMap(({ support }) => support.soleFile ?? []))
    this.#changing.weighNames(names, all)
    this.#groups.push({ slot, group, names, loneFiles })
    if (!isOpen(group, names, all) && loneFiles.size < 2) return
    group.isOpen = true
    if (all.isSeveral(group.support) || loneFiles.size > 1) foldRareMembers(group, children)
    else group.allows = 'anything'
  }

  /** Where names change in many groups, it takes only one such name to open another. */
  finish(surprises: Surprises): void {
    for (const { slot, group, names, loneFiles } of this.#groups) {
      const followsHabit = (evidence: Evidence): boolean =>
        this.#changing.holds(evidence) && names.some((it) => it.changes(evidence))
      if (slot.current.group === group && !group.isOpen && followsHabit(this.#all)) {
        group.isOpen = true
        group.allows = 'anything'
      }
      for (const file of loneFiles.size <= 2 && group.support.files > 1 ? loneFiles : []) {
        const others = this.#all.without(file)
        if (!followsHabit(others) && !isOpen(group, names, others))
          surprises.note(file, { slot }, 'the members')
      }
    }
  }
}

/** Once nothing is merged any more, decides what an open group says of the members that it does not list. */
export function describeOthers(slot: Slot, all: Evidence): void {
  const { group } = slot
  if (!group?.isOpen) return
  const children = childrenOf(slot).flatMap(({ member, isOthers }) => (isOthers ? [] : member))
  const optional = children.filter(({ support }) => support.files < group.support.files).map((it) => it.slot)
  const datasets = optional.flatMap(({ dataset, shared, damaged }) =>
    dataset && !shared && !damaged ? dataset : [],
  )
  // What a name or two have in many files says nothing of another name.
  const areFewNames = group.others === undefined && datasets.length < MANY_OPTIONAL
  const others = group.others ?? new Member()
  if (!others.slot.shared) for (const dataset of datasets) copyIntoOthers(others, dataset)

  const { group: inner, dataset } = others.slot
  const kinds = profilesOf(others.slot)
  const holds = (kind: 'group' | 'dataset'): boolean => children.some((it) => it.slot[kind])
  if (!inner && holds('group')) group.allows ??= 'groups'
  const isDescribed = kinds.length > 0 || others.count > 0
  // Of groups that only one file has, little is claimed but the types of the members that come again.
  const isSupported = (inner && !dataset) || kinds.some(({ support }) => all.isRepeated(support))
  const isKnown = isDescribed
    ? !areFewNames && isSupported && !(inner && group.allows)
    : group.allows === 'groups' && !holds('dataset')
  if (!isKnown) group.allows = 'anything'
  group.others = isDescribed && group.allows !== 'anything' ? others : undefined
  if (group.others && dataset && !inner) others.slot.isMixed = true
}
