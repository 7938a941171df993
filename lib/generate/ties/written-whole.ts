// netCDF fills up a variable that stops short of its unlimited dimension, so no shape shows that a record is lost.
import type { Form, Forms } from '../merge/form.js'
import { supportOf } from '../merge/support.js'
import type { Weighing } from '../weigh/context.js'
import type { Place } from '../weigh/evidence.js'
import { addAssertion, IS_WRITTEN_WHOLE } from './operands.js'

function tieTogether(forms: readonly Form[], place: Place, { all, surprises }: Weighing): void {
  const writings = forms.flatMap(({ clues }) => clues.writing ?? [])
  if (writings.length === 0 || forms.some(({ shape }) => shape === undefined)) return
  const whole = supportOf(writings.map((it) => it.whole))
  const partial = supportOf(writings.map((it) => it.partial))
  const file = partial.soleFile
  if (partial.samples === 0 && all.isRepeated(whole))
    for (const form of forms) addAssertion(form, IS_WRITTEN_WHOLE)
  if (file !== undefined && all.without(file).isRepeated(whole)) surprises.note(file, place, 'the shape')
}

/** Has a variable assert that it is written to the end, if it always was. */
export function tieWrittenWhole(forms: Forms, place: Place, weighing: Weighing): void {
  // With no ranks to tell the branches apart, one without the tie would let every variable pass.
  if (forms.isAnyShape) tieTogether(forms.sorted, place, weighing)
  else for (const form of forms.values()) tieTogether([form], place, weighing)
}
