// The rows of a table may be as many in every sample, and still be more in the next. A name in place of the number
// lets all columns grow together, and still catches one that is short.
import { cached } from '../../cached.js'
import type { Column } from '../merge/column.js'
import type { Slot } from '../merge/profile.js'
import type { Weighing } from '../weigh/context.js'
import { type Candidate, candidatesIn, type Dimension, groupOf, scaleOf } from './candidates.js'
import { seriesOf } from './measures.js'
import { checksScales } from './variables.js'

/** A shorter length that never varies is more likely part of the format. */
const FEWEST_ROWS = 32

const isUnlimited = ({ form }: Candidate): boolean => form.clues.writing !== undefined

/**
 * A name says nothing unless two datasets always have it, or their group checks them against their dimension scale.
 * Without a list among them, they are images.
 */
function areRows(candidates: readonly Candidate[], length: number, areScalesChecked: boolean): boolean {
  const datasets = candidates.filter(({ datum }) => datum.attribute === undefined)
  const lists = datasets.filter(({ form }) => form.lengths.length === 1)
  if (lists.length === 0 || (length < FEWEST_ROWS && !lists.some(isUnlimited))) return false
  if (areScalesChecked && datasets.length > 1 && datasets.every((it) => scaleOf(it) !== undefined))
    return true
  const alwaysThere = datasets.filter(({ datum: { steps }, form }) => {
    const step = steps.at(-1)
    return step && form.support.samples >= step.group.count
  })
  return new Set(alwaysThere.map(({ datum }) => datum.slot)).size > 1
}

/** The fixed lengths that the datasets of one group share. */
export function steadyDimensionsOf(scope: Slot, { visits }: Weighing): Dimension[] {
  const byLength = new Map<string, Dimension & { length: number }>()
  for (const candidate of candidatesIn(scope, 0)) {
    const { form, axis, column } = candidate
    if (form.axes[axis] !== undefined || (column.least < FEWEST_ROWS && !isUnlimited(candidate))) continue
    cached(byLength, `${column.least} ${scaleOf(candidate)}`, () => ({
      candidates: [],
      length: column.least,
      lengths: seriesOf(column, 0, visits),
      varies: false,
    })).candidates.push(candidate)
  }
  const areScalesChecked = !scope.shared && checksScales(scope.group)
  return [...byLength.values()].filter(({ candidates, length }) =>
    areRows(candidates, length, areScalesChecked),
  )
}

/** Whether an axis would keep a name if its dimension had only ever had this length. */
export function staysNamed(column: Column, { candidates }: Dimension, length: number): boolean {
  const own = candidates.find((it) => it.column === column)
  if (!own) return false
  const neighbours = candidates.filter((it) => groupOf(it) === groupOf(own))
  return areRows(neighbours, length, checksScales(own.datum.steps.at(-1)?.group))
}
