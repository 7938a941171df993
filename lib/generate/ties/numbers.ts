// Ties a target (a length, or the reach of offsets or indexes) to a source (a length, or a stored number).
import { memoised } from '../../cached.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Column, Lineage } from '../merge/column.js'
import type { Slot } from '../merge/slot.js'
import { lengthOf } from '../write/data.js'
import { bestOf, compare, countTries, EQUAL, isBeyondChance, MOST_RIVALS } from './chance.js'
import type { Gap, Search } from './chance.js'
import { canBeReferredTo, writeTie } from './expressions.js'
import { haveNearerScope, type Measure, measuresIn, type Numbers, numbersOf } from './measures.js'

const ONE_MORE: Gap = (a, b) => (a === b + 1 ? 0 : -1)
const WITHIN: Gap = (a, b) => b - a

function isTarget({ kind, at, variant, data }: Measure, { evidence }: Search): boolean {
  if (data.attribute !== undefined || kind === 'stored') return false
  if (kind === 'length') return lengthOf(variant, at, evidence) === ANY_LENGTH
  // One number or two are as likely a count or a stored shape as they are offsets or indexes.
  return variant.lengths.some((column) => column.greatest() > 2)
}

/** The ways in which a target may agree with a source. */
function gapsFor(target: Measure, source: Measure): Gap[] {
  // Equal lengths are a dimension.
  if (target.kind === 'length') return source.kind === 'length' ? [ONE_MORE] : [EQUAL, ONE_MORE]
  // Offsets, and indexes that count from 1, reach one past the length. Small numbers stay below any constant.
  return target.column.varies ? [ONE_MORE, WITHIN] : [ONE_MORE]
}

/** Rows that are numbered from 0 or 1 reach their own length, and so that of every column beside them. */
function numbersItsRows(target: Measure, reach: Numbers, lineage: Lineage): boolean {
  if (target.kind !== 'reach') return false
  const rows = numbersOf({ ...target, column: target.variant.lengths[0] as Column }, lineage)
  return [...reach].every(([sample, number]) => [number, number - 1].includes(rows.get(sample) ?? NaN))
}

function tieWithin(measures: Measure[], isRoot: boolean, tied: Set<Column>, search: Search): void {
  const { lineage, evidence } = search
  const targets = measures.filter((it) => isTarget(it, search) && !tied.has(it.column))
  const sources = measures
    .filter((it) => targets.length > 0 && it.column.greatest() > 1 && canBeReferredTo(it))
    .sort((a, b) => a.data.steps.length - b.data.steps.length)
    .slice(0, MOST_RIVALS)
  const tries = countTries(targets) * countTries(sources)
  const numbersIn = memoised((it: Measure) => numbersOf(it, lineage))
  // One axis carries the tie of its dimension: the one that most samples have.
  const dimensions = new Set<unknown>()
  for (const target of targets.sort((a, b) => b.variant.count.samples - a.variant.count.samples)) {
    const dimension = (target.kind === 'length' && target.variant.tiedAxes[target.at]) || target
    const rivals = sources.filter((it) => it.data !== target.data && !haveNearerScope(it, target))
    if (rivals.length === 0 || dimensions.has(dimension)) continue
    const numbers = numbersOf(target, lineage)
    const fits = []
    for (const source of numbersItsRows(target, numbers, lineage) ? [] : rivals) {
      for (const gap of gapsFor(target, source)) {
        const agreement = compare(numbers, numbersIn(source), gap, lineage)
        if (agreement && isBeyondChance(agreement, tries)) fits.push({ ...agreement, source, gap })
      }
    }
    const best = bestOf(fits, target, search)
    if (!best) continue
    writeTie({ target, source: best.source, isOneMore: best.gap === ONE_MORE }, isRoot, evidence)
    tied.add(target.column)
    dimensions.add(dimension)
  }
}

/** The slots come from the top down. The search goes the other way, so that the nearest source explains a number. */
export function tieNumbers(slots: readonly Slot[], search: Search): void {
  const tied = new Set<Column>()
  for (const scope of slots.toReversed()) {
    if (scope.dataset?.attributes.size) tieWithin(measuresIn(scope, 'dataset'), false, tied, search)
    if (scope.group)
      tieWithin(measuresIn(scope, 'group'), scope === slots[0] && !scope.isShared, tied, search)
  }
}
