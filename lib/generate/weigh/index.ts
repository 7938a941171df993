// Weighing turns what the samples show into what can be claimed of the next file.
import { sortedEntries } from '../draft.js'
import type { Column } from '../merge/column.js'
import type { Forms } from '../merge/form.js'
import type { Slot } from '../merge/profile.js'
import { profilesOf, topDown } from '../merge/traverse.js'
import type { Dimension } from '../ties/candidates.js'
import { tieCompanions } from '../ties/companions.js'
import { inferDimensions } from '../ties/dimensions.js'
import { tieEmptyTypes } from '../ties/empty-types.js'
import { tieLengthSets } from '../ties/length-sets.js'
import { tieAxes, tieNames, tieNamesOfMixed } from '../ties/names.js'
import { tieNumbering } from '../ties/numbering.js'
import { NumberTies } from '../ties/numbers.js'
import { tieSquares } from '../ties/squares.js'
import { staysNamed } from '../ties/steady-dimensions.js'
import { tieVariables } from '../ties/variables.js'
import { tieWrittenWhole } from '../ties/written-whole.js'
import { weighAttributes } from './attributes.js'
import type { Weighing } from './context.js'
import type { Place } from './evidence.js'
import { Habits } from './habits.js'
import { doubtLengths, weighLengths } from './lengths.js'
import { weighMembers } from './members.js'
import { weighRanks, weighTypes } from './types.js'
import { weighValues } from './values.js'

interface Data {
  readonly forms: Forms
  readonly place: Place
  readonly isOfGroup: boolean
}

function dataAt(slot: Slot): Data[] {
  return profilesOf(slot).flatMap((profile) => {
    const isOfGroup = profile === slot.group
    const attributes = slot.isMixed
      ? []
      : sortedEntries(profile.attributes).filter(([, { damaged }]) => !damaged)
    return [
      ...('forms' in profile ? [{ forms: profile.forms as Forms, place: { slot }, isOfGroup }] : []),
      ...attributes.map(([attribute, { forms }]) => ({ forms, place: { slot, attribute }, isOfGroup })),
    ]
  })
}

function weighKinds(slot: Slot, { surprises }: Weighing): void {
  const profiles = profilesOf(slot)
  for (const { support } of profiles.length > 1 && !slot.isMixed ? profiles : []) {
    const file = support.soleFile
    const isKnownElsewhere = profiles.some((it) => it.support.soleFile !== file)
    if (file !== undefined && isKnownElsewhere) surprises.note(file, { slot }, 'the kind')
  }
}

function weighData({ forms, place, isOfGroup }: Data, weighing: Weighing): void {
  weighTypes(forms, place, weighing)
  if (weighing.options.dimensions && !place.slot.isMixed) forms.joinLooseRecords()
  weighRanks(forms, place, weighing)
  weighLengths(forms, place, weighing)
  const isOfDataset = place.attribute !== undefined && !isOfGroup
  if (forms.only) tieNames(forms.only, place, isOfDataset, weighing)
  for (const form of forms.values()) {
    weighValues(form, place, weighing)
    // A list of axes would fix the rank after all.
    if (!forms.isAnyShape) tieAxes(form, place, weighing)
  }
}

export function weigh(root: Slot, given: Omit<Weighing, 'habits'>): void {
  const slots = [...topDown(root)].filter(({ damaged }) => !damaged)
  const weighing = { ...given, habits: new Habits(slots, given.all) }
  const data = slots.flatMap(dataAt)
  for (const slot of slots) {
    weighKinds(slot, weighing)
    if (slot.group && !slot.group.damaged) weighMembers(slot, slot.group, weighing)
    for (const profile of profilesOf(slot)) weighAttributes(slot, profile, weighing)
  }
  for (const each of data) weighData(each, weighing)

  const dimensions = given.options.dimensions
    ? inferDimensions(slots, weighing)
    : new Map<Column, Dimension>()
  const ties = new NumberTies(dimensions, weighing)
  if (given.options.ties) {
    for (const scope of slots.toReversed()) ties.infer(scope, scope === root && !root.shared)
    for (const slot of slots) {
      if (slot.isMixed) tieNamesOfMixed(slot, weighing)
      if (!slot.group) continue
      if (given.options.required) {
        tieCompanions(slot, slot.group, weighing)
        tieNumbering(slot, slot.group, weighing)
      }
      tieVariables(slot, slot.group, weighing)
    }
    for (const { forms, place } of data) {
      tieSquares(forms, place, weighing)
      tieLengthSets(forms, place, weighing)
      tieWrittenWhole(forms, place, weighing)
      for (const form of forms.values()) tieEmptyTypes(form, place, weighing)
    }
  }
  const isNamedWithout = (column: Column, file: number): boolean => {
    const dimension = dimensions.get(column)
    if (!dimension) return false
    const elsewhere = [...dimension.lengths].filter(([visit]) => given.visits.fileOf(visit) !== file)
    const [length = 0, ...more] = new Set(elsewhere.map(([, it]) => it))
    return more.length > 0 || staysNamed(column, dimension, length)
  }
  for (const { forms, place } of data) doubtLengths(forms, place, weighing, isNamedWithout)
}
