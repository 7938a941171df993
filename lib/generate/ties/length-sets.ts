// A length may vary and yet keep to a few values: those of the layers of a model, or the hours and half hours of a year.
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Forms } from '../merge/form.js'
import type { Support } from '../merge/support.js'
import type { Weighing } from '../weigh/context.js'
import { type Evidence, loneFiles, type Place } from '../weigh/evidence.js'
import { tallyOf } from '../weigh/lengths.js'
import { formsOfOwnRank } from './measures.js'
import { addAssertion, ownLength } from './operands.js'

const MOST_LENGTHS = 12
/** A length that fewer files have is a sign that the next will bring another. */
const FEWEST_FILES = 4

/** Lists the lengths of each axis that nothing else explains, if several files have each of them. */
export function tieLengthSets(forms: Forms, place: Place, { all, visits, surprises }: Weighing): void {
  if (forms.isAnyShape || place.attribute !== undefined) return
  for (const form of formsOfOwnRank(forms)) {
    for (const [axis, column] of form.lengths.entries()) {
      if (form.axes[axis] !== ANY_LENGTH || !column.varies || form.support.files < FEWEST_FILES) continue
      const lengths = tallyOf(column, visits)
      const isSettled = (evidence: Evidence): boolean => {
        const seen = evidence.values(lengths)
        // Lengths that follow one another count something, and the next file may have one more.
        const hasGaps = Math.max(...seen) - Math.min(...seen) >= seen.length
        const isRare = (support: Support): boolean =>
          evidence.files(support) > 0 && evidence.files(support) < FEWEST_FILES
        return hasGaps && seen.length <= MOST_LENGTHS && ![...lengths.values()].some(isRare)
      }
      if (isSettled(all)) {
        addAssertion(form, `${ownLength(axis)} in [${[...lengths.keys()].sort((a, b) => a - b).join(', ')}]`)
      }
      for (const file of loneFiles(lengths)) {
        if (isSettled(all.without(file))) surprises.note(file, place, 'the shape')
      }
    }
  }
}
