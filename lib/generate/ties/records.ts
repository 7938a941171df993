// netCDF fills up a variable that stops short of its unlimited dimension, so no shape shows that a record is lost.
import type { Form } from '../merge/form.js'
import type { Weighing } from '../weigh/context.js'
import type { Place } from '../weigh/evidence.js'
import { addAssertion, IS_WRITTEN_WHOLE } from './operands.js'

/** Has a variable assert that it is written to the end, if it always was. */
export function tieRecords(form: Form, place: Place, { all, surprises }: Weighing): void {
  if (!form.clues.records) return
  const { whole, partial } = form.clues.records
  const file = partial.soleFile
  if (partial.samples === 0 && all.isRepeated(whole)) addAssertion(form, IS_WRITTEN_WHOLE)
  if (file !== undefined && all.without(file).isRepeated(whole)) surprises.note(file, place, 'the shape')
}
