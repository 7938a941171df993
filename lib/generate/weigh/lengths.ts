import { ANY_LENGTH } from '../keywords/shape.js'
import type { Column } from '../merge/column.js'
import type { Form, Forms } from '../merge/form.js'
import { tally, type Tally } from '../merge/support.js'
import type { Visits } from '../merge/visits.js'
import type { Weighing } from './context.js'
import { type Evidence, loneFiles, type Place } from './evidence.js'

/** Lengths up to this are mostly part of a format: a pair, a point in space. */
export const SMALL_LENGTH = 4
/** So many files fix a longer one, even if most lack the data. */
const FILES_FOR_LENGTH = 4

/** The support of each number in a column. The rarest are left out where there are very many. */
export function tallyOf(column: Column, visits: Visits): Tally<number> {
  const numbers: Tally<number> = new Map()
  column.forEach((visit, number) => {
    if (numbers.size < 64 || number === column.least || numbers.has(number))
      tally(numbers, number, visits.fileOf(visit))
  })
  return numbers
}

/** Whether the one length that some files have had is the one that the next will have. */
function isFixed(
  length: number,
  axis: number,
  { dtype, support, lengths }: Form,
  place: Place,
  evidence: Evidence,
): boolean {
  if (place.slot.isMixed && length <= SMALL_LENGTH) return false
  // What is empty has not been written yet, and its other axes are only a writer's default.
  if (length === 0 || lengths.some(({ greatest }) => greatest === 0)) return false
  // A long list of names in an attribute grows and shrinks with what it describes.
  if (place.attribute !== undefined && dtype === 'string' && length > SMALL_LENGTH) return false
  if (length <= SMALL_LENGTH && axis > 0) return evidence.isRepeated(support)
  // A list of one is the usual start of a longer list.
  if (length === 1) return evidence.isFirm(support)
  if (length <= SMALL_LENGTH) return evidence.isSeveral(support)
  return evidence.files(support) >= FILES_FOR_LENGTH || (evidence.total > 1 && evidence.isFirm(support))
}

/** Frees each length that too few files agree on. */
export function weighLengths(forms: Forms, place: Place, { all }: Weighing): void {
  for (const form of forms.values()) {
    for (const [axis, { varies, least }] of form.lengths.entries()) {
      if (varies || !isFixed(least, axis, form, place, all)) form.axes[axis] = ANY_LENGTH
    }
  }
}

/** Notes the files that alone make a length vary which the others would have fixed. */
export function doubtLengths(
  forms: Forms,
  place: Place,
  { all, visits, surprises }: Weighing,
  isTied: (column: Column, file: number) => boolean,
): void {
  for (const form of forms.isAnyShape ? [] : forms.values()) {
    for (const [axis, column] of form.lengths.entries()) {
      if (!column.varies || form.support.files < 2) continue
      const lengths = tallyOf(column, visits)
      const common = [...lengths.values()].filter(({ soleFile }) => soleFile === undefined).length
      const lone = loneFiles(lengths)
      for (const file of common + lone.size <= 2 ? lone : []) {
        const others = all.without(file)
        const [length = 0, ...more] = others.values(lengths)
        const isRefused = more.length === 0 && isFixed(length, axis, form, place, others)
        if (isRefused && !isTied(column, file)) surprises.note(file, place, 'the shape')
      }
    }
  }
}
