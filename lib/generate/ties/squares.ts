// Like datasets may differ in size within one group, so that no dimension can name their axes, and yet each be square.
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Forms } from '../merge/form.js'
import type { Weighing } from '../weigh/context.js'
import type { Place } from '../weigh/evidence.js'
import { compare, EQUAL } from './agreement.js'
import { distinctForms, rowsOf } from './measures.js'
import { ownLength } from './operands.js'

/** Ties each axis that nothing else explains to the one before it, if they vary and are always equal. */
export function tieSquares(forms: Forms, place: Place, { visits, surprises }: Weighing): void {
  if (place.attribute !== undefined || place.slot.isMixed) return
  for (const form of distinctForms(forms)) {
    for (const [axis, column] of form.lengths.entries()) {
      const before = form.lengths[axis - 1]
      if (form.axes[axis] !== ANY_LENGTH || !column.varies || !before?.varies) continue
      const { series, fileOf } = rowsOf(column, visits)
      const agreement = compare(series, rowsOf(before, visits).series, EQUAL, fileOf)
      if (!agreement?.isInSeveralFiles) continue
      if ([...agreement.bitsByNumber.keys()].filter((length) => length > 1).length < 2) continue
      if (agreement.dissenter === undefined) form.axes[axis] = { $expr: ownLength(axis - 1) }
      else surprises.note(agreement.dissenter, place, 'the shape')
    }
  }
}
