// A length may vary and yet keep to a few values, such as the hours and half hours of a year, or to whole blocks.
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Forms } from '../merge/form.js'
import type { Support, Tally } from '../merge/support.js'
import type { Weighing } from '../weigh/context.js'
import { type Evidence, loneFiles, type Place } from '../weigh/evidence.js'
import { tallyOf } from '../weigh/lengths.js'
import { distinctForms } from './measures.js'
import { haveGaps } from './numbering.js'
import { addAssertion, ownLength } from './operands.js'

const MOST_LENGTHS = 12
/** A length that fewer files have is a sign that the next will bring another. */
const FEWEST_FILES = 4
/** Fewer lengths may all be an even number of blocks by chance, or the round numbers that people choose. */
const FEWEST_FOR_BLOCKS = 6
/** Unrelated lengths would have so large a divisor less than once in 2^this times. */
const BITS_FOR_BLOCKS = 16

function isSettled(lengths: Tally<number>, evidence: Evidence): boolean {
  const seen = evidence.values(lengths)
  const isRare = (support: Support): boolean =>
    evidence.files(support) > 0 && evidence.files(support) < FEWEST_FILES
  // Lengths that follow one another count something, and the next file may have one more.
  return seen.length <= MOST_LENGTHS && haveGaps(seen) && ![...lengths.values()].some(isRare)
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b))

/** Whether lengths that all have this divisor show data to be written in blocks of that size. */
function isBlock(divisor: number, lengths: readonly number[], files: number): boolean {
  const witnesses = Math.min(lengths.filter((length) => length > 0).length, files)
  return witnesses >= FEWEST_FOR_BLOCKS && (witnesses - 1) * Math.log2(divisor) >= BITS_FOR_BLOCKS
}

/** Says which lengths each axis may have that nothing else explains, if the files show that. */
export function tieLengthSets(forms: Forms, place: Place, { all, visits, surprises }: Weighing): void {
  if (place.attribute !== undefined) return
  for (const form of distinctForms(forms)) {
    for (const [axis, column] of form.lengths.entries()) {
      const { files } = form.support
      if (form.axes[axis] !== ANY_LENGTH || !column.varies || files < FEWEST_FILES) continue
      const lengths = tallyOf(column, visits)
      const seen = [...lengths.keys()].sort((a, b) => a - b)
      // The tally may lack some.
      let divisor = 0
      column.forEach((_, length) => (divisor = commonDivisor(length, divisor)))
      if (isSettled(lengths, all)) addAssertion(form, `${ownLength(axis)} in [${seen.join(', ')}]`)
      else if (isBlock(divisor, seen, files)) addAssertion(form, `${ownLength(axis)} % ${divisor} == 0`)

      for (const file of loneFiles(lengths)) {
        const others = all.without(file)
        const theirs = others.values(lengths)
        const theirDivisor = theirs.reduce(commonDivisor, 0)
        const breaksBlock = theirDivisor > divisor && isBlock(theirDivisor, theirs, files - 1)
        if (breaksBlock || isSettled(lengths, others)) surprises.note(file, place, 'the shape')
      }
    }
  }
}
