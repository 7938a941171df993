// The numbers that a scope can see: the lengths of data, and the values that could be lengths.
import { memoised } from '../../cached.js'
import { type Draft, sortedEntries } from '../draft.js'
import { dtypesDiffer } from '../keywords/alternatives.js'
import type { Column } from '../merge/column.js'
import type { Form, Forms } from '../merge/form.js'
import type { AttributeProfile, GroupProfile, ObjectProfile, Slot } from '../merge/profile.js'
import { type Child, childrenOf } from '../merge/traverse.js'
import type { Visits } from '../merge/visits.js'
import type { Place } from '../weigh/evidence.js'

/** A member, with the group that it is in. */
export interface Step extends Child {
  readonly group: GroupProfile
}

/** A dataset or attribute, seen from a group at or above it: the scope. */
export interface Datum extends Place {
  readonly label: string
  readonly forms: Forms
  /** From the scope to the dataset, or to the attribute's owner. */
  readonly steps: readonly Step[]
  /** How many groups lie between the scope and the visits in which it was measured. */
  readonly depth: number
  readonly profile?: AttributeProfile
  readonly isOfGroup: boolean
}

// Every scope above a slot looks at it, and by now nothing is merged any more.
const stepsFrom = memoised((slot: Slot): Step[] => {
  const { group } = slot
  return group ? childrenOf(slot).map((child) => Object.assign(child, { group })) : []
})
const measuredAttributesOf = memoised(({ attributes }: ObjectProfile) =>
  sortedEntries(attributes).filter(([, { damaged }]) => !damaged),
)

export function attributesOf(slot: Slot, kind: 'group' | 'dataset', steps: readonly Step[]): Datum[] {
  const isOfGroup = kind === 'group'
  const depth = isOfGroup ? steps.length : steps.length - 1
  const owner = slot[kind]
  if (!owner || slot.isMixed) return []
  return measuredAttributesOf(owner).map(([label, profile]) => ({
    slot,
    attribute: label,
    label,
    forms: profile.forms,
    steps,
    depth,
    profile,
    isOfGroup,
  }))
}

/** A shared object was measured in only one of the groups that link to it, so nothing is claimed of it. */
export function dataIn(
  holder: Slot,
  reach: number,
  steps: readonly Step[] = [],
  found: Datum[] = [],
): Datum[] {
  if (!holder.group) return found
  for (const child of stepsFrom(holder)) {
    const { slot } = child.member
    if (slot.shared || slot.damaged) continue
    const path = [...steps, child]
    if (slot.dataset && !slot.dataset.forms.isAnyShape) {
      found.push({
        slot,
        label: child.label,
        forms: slot.dataset.forms,
        steps: path,
        depth: steps.length,
        isOfGroup: false,
      })
    }
    for (const datum of attributesOf(slot, 'dataset', path)) found.push(datum)
    if (steps.length < reach) dataIn(slot, reach, path, found)
  }
  for (const datum of attributesOf(holder, 'group', steps)) found.push(datum)
  return found
}

const typeOf = ({ dtype, looseDtype = dtype }: Form): Draft =>
  looseDtype === null ? {} : { dtype: looseDtype }

/** Only the first branch that matches binds a name, so a form must differ from every other in rank or in type. */
export function distinctForms(forms: Forms): Form[] {
  const { only, isAnyShape } = forms
  if (isAnyShape) return []
  if (only) return only.shape?.length ? [only] : []
  const all = forms.sorted
  const isRival = (form: Form, other: Form): boolean =>
    other !== form &&
    (other.shape === undefined || other.shape?.length === form.shape?.length) &&
    !dtypesDiffer(typeOf(form), typeOf(other))
  return all.filter((form) => form.shape?.length && !all.some((other) => isRival(form, other)))
}

/** Whether two data lie within one subgroup, to which they are left. */
export function areInOneSubgroup(a: Datum, b: Datum): boolean {
  return a.depth > 0 && b.depth > 0 && a.steps[0]?.member === b.steps[0]?.member
}

export function areLeftToSubgroup(data: readonly Datum[]): boolean {
  return data.every((datum) => areInOneSubgroup(datum, data[0] ?? datum))
}

/** A number for each visit of a scope. `NaN` stands for several in one visit. */
export type Series = Map<number, number>

export function seriesOf(
  column: Column,
  depth: number,
  visits: Visits,
  join: (a: number, b: number) => number = () => NaN,
): Series {
  const series: Series = new Map()
  column.forEach((inner, number) => {
    const visit = visits.above(inner, depth)
    const known = series.get(visit) ?? number
    series.set(visit, known === number ? number : join(known, number))
  })
  return series
}

/** A number for each sample, by which two columns of one dataset are compared, and the file of each. */
export function rowsOf(column: Column, visits: Visits): { series: Series; fileOf: (row: number) => number } {
  const series: Series = new Map()
  const visitOfRow: number[] = []
  column.forEach((visit, number, row) => {
    series.set(row, number)
    visitOfRow.push(visit)
  })
  return { series, fileOf: (row) => visits.fileOf(visitOfRow[row] ?? 0) }
}
