import { haveSameAxes } from '../../hdf5/model.js'
import { freshName } from '../draft.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Column } from '../merge/column.js'
import type { Slot } from '../merge/profile.js'
import type { Tally } from '../merge/support.js'
import { isListed } from '../merge/traverse.js'
import type { Weighing } from '../weigh/context.js'
import { SMALL_LENGTH } from '../weigh/lengths.js'
import { type Agreement, compare, EQUAL } from './agreement.js'
import { type Candidate, candidatesIn, type Dimension, groupOf, scaleOf } from './candidates.js'
import { DimensionList } from './dimension-list.js'
import { areInOneSubgroup, areLeftToSubgroup, seriesOf } from './measures.js'
import { siblingDimensionsOf } from './sibling-dimensions.js'
import { steadyDimensionsOf } from './steady-dimensions.js'

const FEWEST_SAMPLES = 3
/** How many groups beneath its scope a dimension is looked for. */
const REACH = 6

const isFree = ({ form, axis }: Candidate): boolean => form.axes[axis] === ANY_LENGTH

/** The names of an axis's dimension scales, if it has one in every sample. */
function scalesOf({ form, axis }: Candidate): Tally<string | null> | undefined {
  const names = form.clues.scales?.[axis]
  return names?.has(null) ? undefined : names
}

/** Axes that the files themselves tell apart are not one, however their lengths agree. */
function hasOtherScales(candidate: Candidate, { candidates }: Dimension): boolean {
  const own = scalesOf(candidate)
  if (!own) return false
  for (const other of candidates) {
    const theirs = scalesOf(other)
    if (theirs) return ![...theirs.keys()].some((name) => own.has(name))
  }
  return false
}

/**
 * Two axes that met at only one length may still be one: if they have one dimension scale, if that length is too long
 * for chance, if their data is of one shape in several files, or if they are columns.
 */
function joinsAtOneLength(candidate: Candidate, { candidates, varies }: Dimension): boolean {
  const { column, axis, form } = candidate
  const scale = scaleOf(candidate)
  if (scale !== undefined && candidates.some((it) => scaleOf(it) !== undefined))
    return candidates.some((it) => scaleOf(it) === scale)
  // An attribute's few items, such as the headings of columns, say nothing of the rows beside them.
  const isNote = (candidate.datum.attribute ?? candidates[0]?.datum.attribute) !== undefined
  if (isNote && column.least <= 2 * SMALL_LENGTH) return false
  if (column.varies || column.least < 2 || (axis > 0 && candidate.datum.slot.isMixed && varies)) return false
  if (varies && column.least > 2 * SMALL_LENGTH) return true
  const group = groupOf(candidate)
  const isColumn =
    axis === 0 && candidates.some((it) => it.axis === 0 && it.form !== form && groupOf(it) === group)
  const isLong = column.least > SMALL_LENGTH
  if (varies) return isColumn && (isLong || isFree(candidate))
  const isTwin = (it: Candidate): boolean =>
    it.form !== form && it.axis === axis && haveSameAxes(it.form.shape, form.shape)
  if (isLong && form.support.files > 1 && candidates.some(isTwin)) return true
  return isColumn && isFree(candidate) && candidates.every(isFree)
}

function joins(candidate: Candidate, dimension: Dimension, agreement: Agreement): boolean {
  if (hasOtherScales(candidate, dimension)) return false
  if (agreement.bitsByNumber.size < 2) return joinsAtOneLength(candidate, dimension)
  return agreement.visits >= FEWEST_SAMPLES || agreement.isConvincing
}

/** Two short lists are often of one length by chance, and three seldom. */
function isChance({ candidates, varies }: Dimension): boolean {
  const isShortList = (it: Candidate): boolean => it.column.least <= SMALL_LENGTH && scaleOf(it) === undefined
  return !varies && candidates.length === 2 && candidates.every(isShortList)
}

/** The axes of a dimension scale get no name for that alone, if each of them has a fixed length. */
function isFixedScale({ candidates, varies }: Dimension): boolean {
  return !varies && !candidates.some(isFree) && candidates.every((it) => scaleOf(it) !== undefined)
}

/** Axes that all lie within one subgroup are left to that subgroup. */
function belongsToScope({ candidates: [first, ...others], lengths }: Dimension): boolean {
  if (!first) return false
  if (others.length > 0) return others.some(({ datum }) => !areInOneSubgroup(datum, first.datum))
  // A family of datasets can vary together with no other axis.
  const [step] = first.datum.steps
  const isFamily = step && !isListed(step) && first.datum.depth === 0 && first.datum.attribute === undefined
  const isTelling = lengths.size >= FEWEST_SAMPLES || first.column.least > SMALL_LENGTH
  return isFamily === true && isFree(first) && isTelling && first.column.rows >= 2 * lengths.size
}

function dimensionsOf(scope: Slot, { visits, surprises }: Weighing): Dimension[] {
  const dimensions = new DimensionList()
  const candidates = candidatesIn(scope, REACH)
  if (!candidates.some(isFree) || areLeftToSubgroup(candidates.map(({ datum }) => datum))) return []
  const fileOf = (visit: number): number => visits.fileOf(visit)
  for (const candidate of candidates) {
    const { column, datum } = candidate
    if (!isFree(candidate) && column.least <= SMALL_LENGTH && scaleOf(candidate) === undefined) continue
    const lengths = seriesOf(column, datum.depth, visits)
    const numbers = new Set(lengths.values())
    const isEven = !numbers.has(NaN)
    const fits: { dimension: Dimension; agreement: Agreement }[] = []
    for (const dimension of dimensions.sharing(numbers)) {
      // Most axes have one length, which many others share by chance; this is the cheaper test.
      if (!column.varies && !joinsAtOneLength(candidate, dimension)) continue
      const agreement = compare(lengths, dimension.lengths, EQUAL, fileOf)
      if (agreement && joins(candidate, dimension, agreement)) fits.push({ dimension, agreement })
    }
    // Data that was square in its few samples fits the rows as well as the columns of other data.
    const isSameAxis = ({ candidates: [first] }: Dimension): number => Number(first?.axis === candidate.axis)
    const [best] = fits
      .filter(({ agreement }) => agreement.dissenter === undefined)
      .sort(
        (a, b) => b.agreement.bits - a.agreement.bits || isSameAxis(b.dimension) - isSameAxis(a.dimension),
      )
    if (best && isEven) {
      dimensions.join(best.dimension, candidate, lengths)
      continue
    }
    const dissenter = fits.find(({ agreement }) => agreement.bitsByNumber.size > 1)?.agreement.dissenter
    if (dissenter !== undefined) surprises.note(dissenter, datum, 'the shape')
    if (isEven) dimensions.begin(candidate, lengths)
  }
  return dimensions.all.filter((it) => belongsToScope(it) && !isChance(it) && !isFixedScale(it))
}

/** The steady ones are sought among the axes that the caller has not named by then. */
function* allDimensionsOf(scope: Slot, weighing: Weighing): Generator<Dimension> {
  yield* dimensionsOf(scope, weighing)
  yield* steadyDimensionsOf(scope, weighing)
}

/** A dimension is called after its scale, or else after what lies along it. */
function hintFor({ candidates }: Dimension): string {
  const along = candidates.filter(({ form }) => form.shape?.length === 1)
  const called = (name: RegExp): Candidate | undefined => along.find(({ datum }) => name.test(datum.label))
  const [first] = [...along, ...candidates]
  // The columns of a table in a subgroup are its rows.
  const table = first && first.datum.depth > 0 ? first.datum.steps[0]?.label : undefined
  const scale = candidates.map(scaleOf).find((name) => name !== undefined)
  const named = called(/time/i) ?? called(/^([txyz]|id|_?index)$/i)
  return `n_${scale ?? named?.datum.label ?? table ?? first?.datum.label}`
}

/** Names the lengths that vary together, each in the widest scope where they do. Returns the dimension of each. */
export function inferDimensions(slots: readonly Slot[], weighing: Weighing): Map<Column, Dimension> {
  const named = new Map<Column, Dimension>()
  // A name in `dims` captures that name in the whole subtree, so it is used nowhere else.
  const wide = new Set<string>()
  const used = new Set<string>()
  const nameAll = ({ group }: Slot, dimensions: Iterable<Dimension>): void => {
    const local = new Set<string>()
    for (const dimension of dimensions) {
      const isWide = dimension.candidates.some(({ datum }) => datum.depth > 0)
      const name = freshName(hintFor(dimension), (it) =>
        isWide ? used.has(it) : wide.has(it) || local.has(it),
      )
      for (const names of [used, isWide ? wide : local]) names.add(name)
      if (isWide && group) (group.dims ??= []).push(name)
      for (const { form, axis, column } of dimension.candidates) {
        form.axes[axis] = name
        named.set(column, dimension)
      }
    }
  }
  const scopes = slots.filter(({ group }) => group)
  for (const scope of scopes) nameAll(scope, allDimensionsOf(scope, weighing))
  // These come last, since a neighbour of the same length says more.
  for (const scope of scopes) nameAll(scope, siblingDimensionsOf(scope, REACH, weighing))
  return named
}
