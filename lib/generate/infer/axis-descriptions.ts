// Numbered siblings such as `axis_0` and `axis_1` may each describe one axis of a dataset beside them.
import { cached, memoised } from '../../cached.js'
import { sortedEntries } from '../draft.js'
import type { Column } from '../merge/column.js'
import type { Form } from '../merge/form.js'
import type { GroupProfile, Member } from '../merge/profile.js'
import { profilesOf } from '../merge/traverse.js'

/** This keeps the time linear in a group of thousands. */
const MOST_DATASETS_TRIED = 32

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
  const axes = siblings.map((_, axis) => extentOf(forms.flatMap(({ lengths }) => lengths[axis] ?? [])))
  const matchInOrder = (members: readonly Member[]): boolean =>
    members.every((member, axis) => extentsIn(member).includes(axes[axis] ?? ''))
  const haveAllAxes = forms.some(({ lengths }) => lengths.length === siblings.length)
  return haveAllAxes && new Set(axes).size > 1 && [siblings, siblings.toReversed()].some(matchInOrder)
}

/** The forms of a group's datasets of several axes, by the number of axes in all their samples together. */
const datasetsByAxisCount = memoised(({ members }: GroupProfile) => {
  const datasets = new Map<number, Form[][]>()
  for (const [, { slot }] of sortedEntries(members)) {
    const forms = [...(slot.dataset?.forms.values() ?? [])]
    if (!forms.some(({ lengths }) => lengths.length > 1)) continue
    const axisCount = forms.reduce((sum, { support, lengths }) => sum + support.samples * lengths.length, 0)
    cached(datasets, axisCount, () => []).push(forms)
  }
  return datasets
})

/** Whether siblings, in the order of their names, hold the lengths of some dataset's axes. */
export function describeAxes(group: GroupProfile, siblings: readonly Member[]): boolean {
  const count = siblings.reduce((sum, it) => sum + it.count, 0)
  const datasets = datasetsByAxisCount(group).get(count) ?? []
  return datasets.slice(0, MOST_DATASETS_TRIED).some((forms) => areAxesOf(forms, siblings))
}
