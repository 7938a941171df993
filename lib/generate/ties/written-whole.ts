// netCDF fills up a variable that stops short of its unlimited dimension, so no shape shows that a record is lost.
import type { Form } from '../merge/form.js'
import type { Weighing } from '../weigh/context.js'
import type { Place } from '../weigh/evidence.js'
import { addAssertion, IS_WRITTEN_WHOLE } from './operands.js'

/** Has a variable assert that it is written to the end, if it always was. */
export function tieWrittenWhole(form: Form, place: Place, { all, surprises }: Weighing): void {
  if (!form.clues.writing) return
  const { whole, partial } = form.clues.writing
  const file = partial.soleFile
  if (partial.samples === 0 && all.isRepeated(whole)) addAssertion(form, IS_WRITTEN_WHOLE)
  if (file !== undefined && all.without(file).isRepeated(whole)) surprises.note(file, place, 'the shape')
}
