// Ties by name: strings that name objects, and the dimension scales of axes.
import type { Form } from '../merge/form.js'
import type { Slot } from '../merge/profile.js'
import type { Weighing } from '../weigh/context.js'
import { type Evidence, loneFiles, type Place } from '../weigh/evidence.js'
import { namesMembers } from './name-lists.js'

const FEWEST_FILES_FOR_ONE_NAME = 3

export function tieNames(form: Form, place: Place, isOfDataset: boolean, weighing: Weighing): void {
  const { all, habits, surprises } = weighing
  const { names } = form.clues
  // A path starts from the group that an object was reached through.
  if (!names || form.unreadable || (place.slot.shared && (isOfDataset || place.attribute === undefined)))
    return
  const meaning = place.attribute === undefined ? undefined : habits.attributeMeanings.get(place.attribute)
  // A label such as a unit may happen to be the name of a member.
  if (meaning && meaning.balance <= 0 && names.examples.size < 2) return
  const isTold = (evidence: Evidence): boolean =>
    evidence.files(names.found) >= (names.examples.size > 1 ? 1 : FEWEST_FILES_FOR_ONE_NAME)
  const dissenter = names.missed.soleFile
  if (dissenter !== undefined && isTold(all.without(dissenter)))
    surprises.note(dissenter, place, 'the strings')
  if (names.missed.samples > 0 || !isTold(all)) return
  // One name is a list of one, if such attributes list several elsewhere.
  const list = names.lists.find((it) => !names.areWhole || meaning?.lists.has(it))
  if (list) form.ties.assert = namesMembers(list, isOfDataset)
  else if (names.areWhole) form.ties.refersTo = {}
}

/** Of the attributes of datasets that have only their group in common, nothing is said but which name members. */
export function tieNamesOfMixed(slot: Slot, weighing: Weighing): void {
  for (const [attribute, { damaged, forms, support }] of slot.dataset?.attributes ?? []) {
    if (!damaged && forms.only && weighing.all.isSeveral(support))
      tieNames(forms.only, { slot, attribute }, true, weighing)
  }
}

export function tieAxes(form: Form, place: Place, { all, surprises }: Weighing): void {
  const { scales = [] } = form.clues
  if (place.slot.shared) return
  const nameOf = (names: (string | null)[], evidence: Evidence): string | null =>
    names.length === 1 && evidence.isRepeated(form.support) ? (names[0] ?? null) : null
  const axes = scales.map((names) => nameOf([...names.keys()], all))
  if (axes.some((name) => name !== null)) form.ties.axes = axes
  for (const names of scales.filter(({ size }) => size > 1)) {
    for (const file of loneFiles(names)) {
      const others = all.without(file)
      if (nameOf(others.values(names), others) !== null) surprises.note(file, place, 'the axes')
    }
  }
}
