// Numbered siblings such as `axis_0` and `axis_1` may each describe one axis of a dataset beside them.
import type { Column } from '../merge/column.js'
import type { Form } from '../merge/form.js'
import type { GroupProfile, Member } from '../merge/profile.js'
import { profilesOf } from '../merge/traverse.js'

/** The least and the greatest number in some columns, as text. */
function extentOf(columns: readonly Column[]): string {
  return `${Math.min(...columns.map((it) => it.least))} ${Math.max(...columns.map((it) => it.greatest))}`
}

/** The numbers of a member that could be an axis's length: its own length, and the counts in its attributes. */
function extentsIn({ slot }: Member): string[] {
  const own = [...(slot.dataset?.forms.values() ?? [])].flatMap(({ lengths }) => lengths.slice(0, 1))
  const counts = profilesOf(slot)
    .flatMap(({ attributes }) => [...attributes.values()])
    .flatMap(({ forms }) => forms.only?.clues.counts ?? [])
  return [extentOf(own), ...counts.map((column) => extentOf([column]))]
}

function areAxesOf(forms: readonly Form[], siblings: readonly Member[]): boolean {
  const axisCount = forms.reduce((sum, { support, lengths }) => sum + support.samples * lengths.length, 0)
  if (axisCount !== siblings.reduce((sum, { count }) => sum + count, 0)) return false
  const axes = siblings.map((_, axis) => extentOf(forms.flatMap(({ lengths }) => lengths[axis] ?? [])))
  const matchInOrder = (members: readonly Member[]): boolean =>
    members.every((member, axis) => extentsIn(member).includes(axes[axis] ?? ''))
  const haveAllAxes = forms.some(({ lengths }) => lengths.length === siblings.length)
  return haveAllAxes && new Set(axes).size > 1 && [siblings, siblings.toReversed()].some(matchInOrder)
}

/** Whether siblings, in the order of their names, hold the lengths of some dataset's axes. */
export function describeAxes(group: GroupProfile, siblings: readonly Member[]): boolean {
  // Siblings of one length are a series, which spares most groups the search.
  if (new Set(siblings.map((it) => extentsIn(it).join())).size < 2) return false
  return [...group.members.values()].some(
    ({ slot: { dataset } }) => dataset && areAxesOf([...dataset.forms.values()], siblings),
  )
}
