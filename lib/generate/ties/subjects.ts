// The numbers that a tie can explain, and the keywords that do so.
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Column } from '../merge/column.js'
import type { Form } from '../merge/form.js'
import { isListed } from '../merge/traverse.js'
import { type Datum, distinctForms } from './measures.js'
import { addAssertion, ownLength, type Phrase } from './operands.js'

/** A number of a dataset that is to be explained. */
export interface Subject {
  readonly datum: Datum
  readonly form: Form
  readonly column: Column
  /** An axis, the last of some offsets, or the greatest of some indexes. */
  readonly role: number | 'end' | 'reach'
}

export function subjectsOf(datum: Datum): Subject[] {
  if (datum.attribute !== undefined) return []
  const axes = distinctForms(datum.forms).flatMap((form) =>
    form.lengths.flatMap((column, role) =>
      column.varies || (form.axes[role] === ANY_LENGTH && form.support.files > 1)
        ? { datum, form, column, role }
        : [],
    ),
  )
  const form = datum.forms.only
  const { ends, reach } = form?.clues.positions ?? {}
  // One number or two are as likely a count or a stored shape as they are offsets or indexes.
  const areFew = form?.lengths.length === 1 && form.lengths.every(({ greatest }) => greatest <= 2)
  if (!form || form.unreadable || areFew) return axes
  const end: Subject[] = ends && ends.greatest > 0 ? [{ datum, form, column: ends, role: 'end' }] : []
  return [...axes, ...end, ...(reach?.varies ? [{ datum, form, column: reach, role: 'reach' } as const] : [])]
}

/** A dimension's tie is written on one axis: the one that a file is likeliest to have. */
export function weightOf({ form, datum }: Subject): number {
  return 2 * form.support.files + Number(datum.steps.every(isListed))
}

export function writeTie({ form, role }: Subject, { number, guard }: Phrase, plusOne: boolean): void {
  const least = form.clues.positions?.least ?? 0
  // The next sample may be the first to use the last of indexes that are counted from 1.
  const value = plusOne || (role === 'reach' && least === 1) ? `${number} + 1` : number
  const computed = { $expr: guard ? `${value} if ${guard} else None` : value }
  const assert = (own: string): void =>
    addAssertion(form, `${own} == ${value}${guard ? ` if ${guard} else True` : ''}`)
  if (role === 'reach') {
    // A bound of the samples' own says more.
    if (!form.values[0]?.range) form.ties.minimum = Math.min(least, 0)
    form.ties.exclusiveMaximum = computed
  } else if (role === 'end') {
    // The end says more than a bound that a nearer scope gave.
    delete form.ties.minimum
    delete form.ties.exclusiveMaximum
    form.ties.sorted = 'increasing'
    assert('self[-1]')
  } else if (form.axes[role] === ANY_LENGTH) form.axes[role] = computed
  else assert(ownLength(role))
}
