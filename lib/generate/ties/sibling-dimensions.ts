// Like groups may each hold one dataset, as the channels of a recording do, and those may be all of one length.
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Slot } from '../merge/profile.js'
import { childrenOf, isListed } from '../merge/traverse.js'
import type { Weighing } from '../weigh/context.js'
import { type Candidate, candidatesIn, type Dimension } from './candidates.js'
import { type Series, seriesOf } from './measures.js'

const FEWEST_VISITS = 3

/** The lengths vary, and most visits of the scope had several of the groups to compare. */
function isTelling({ column, datum }: Candidate, lengths: Series): boolean {
  const compared = Math.min(column.rows, datum.steps[0]?.member.count ?? 0)
  return lengths.size >= FEWEST_VISITS && compared >= 2 * lengths.size && new Set(lengths.values()).size > 1
}

/** The axes in a scope's like groups that nothing else explains, and that are equal in all those groups. */
export function siblingDimensionsOf(
  scope: Slot,
  reach: number,
  { visits, surprises }: Weighing,
): Dimension[] {
  if (childrenOf(scope).every((child) => isListed(child) || !child.member.slot.group)) return []
  return candidatesIn(scope, reach).flatMap((candidate) => {
    const { datum, form, axis, column } = candidate
    const [step] = datum.steps
    const isInLikeGroups = step && !isListed(step) && datum.depth > 0 && datum.attribute === undefined
    if (!isInLikeGroups || form.axes[axis] !== ANY_LENGTH || !column.varies) return []
    const lengths = seriesOf(column, datum.depth, visits)
    const uneven = [...lengths].filter(([, length]) => Number.isNaN(length))
    const [dissenter, ...more] = new Set(uneven.map(([visit]) => visits.fileOf(visit)))
    if (dissenter === undefined)
      return isTelling(candidate, lengths) ? { candidates: [candidate], lengths, varies: true } : []
    const others = new Map([...lengths].filter(([visit]) => visits.fileOf(visit) !== dissenter))
    if (more.length === 0 && isTelling(candidate, others)) surprises.note(dissenter, datum, 'the shape')
    return []
  })
}
