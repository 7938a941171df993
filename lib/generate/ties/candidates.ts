// The axes that may join a dimension.
import type { Column } from '../merge/column.js'
import type { Form } from '../merge/form.js'
import type { Slot } from '../merge/profile.js'
import { dataIn, type Datum, distinctForms, type Series } from './measures.js'

export interface Candidate {
  readonly datum: Datum
  readonly form: Form
  readonly axis: number
  readonly column: Column
}

/** Axes that agree wherever they meet, with their length in each visit of the scope. */
export interface Dimension {
  readonly candidates: Candidate[]
  readonly lengths: Series
  varies: boolean
}

/** The axes that have no name yet. Those that most files have come first, and the others join them. */
export function candidatesIn(scope: Slot, reach: number): Candidate[] {
  const all: Candidate[] = []
  for (const datum of dataIn(scope, reach)) {
    for (const form of distinctForms(datum.forms)) {
      form.lengths.forEach((column, axis) => {
        if (typeof form.axes[axis] !== 'string') all.push({ datum, form, axis, column })
      })
    }
  }
  const order = ({ column, form }: Candidate): number => (column.varies ? 1e9 : 0) + form.support.files
  return all.sort((a, b) => order(b) - order(a))
}

export const groupOf = ({ datum }: Candidate): unknown =>
  datum.depth > 0 ? datum.steps[datum.depth - 1]?.member : undefined

export const scaleOf = ({ form, axis }: Candidate): string | undefined => form.ties.axes?.[axis] ?? undefined
