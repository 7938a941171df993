// Lengths that are equal wherever they meet get one name.
import { freshName } from '../draft.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Slot } from '../merge/slot.js'
import { lengthOf } from '../write/data.js'
import { bestOf, compare, countTries, EQUAL, isBeyondChance, MOST_RIVALS, type Search } from './chance.js'
import { haveNearerScope, type Measure, measuresIn, type Numbers, numbersOf } from './measures.js'

interface Dimension {
  readonly axes: [Measure, ...Measure[]]
  readonly lengths: Numbers
}

/** The name of the dimension scale that an axis always has. */
function scaleOf({ variant, at }: Measure): string | undefined {
  const names = variant.scales?.[at]
  return names?.size === 1 ? (names.keys().next().value ?? undefined) : undefined
}

/** Whether it belongs to a dataset in the scope itself, or to an attribute of either. */
const isLocal = ({ data }: Measure): boolean => data.steps.length <= (data.owner === data.slot.group ? 0 : 1)

const labelOf = ({ data }: Measure): string => data.attribute ?? data.steps.at(-1)?.label ?? ''

/** The members of a series may agree among themselves. */
function agreesWithItself(axis: Measure, lengths: Numbers, tries: number, search: Search): boolean {
  const { data, column, variant } = axis
  const isSeries = data.steps[0] && data.steps[0].keyword !== 'members' && data.attribute === undefined
  if (!isSeries || !column.varies || variant.count.samples < 2 * lengths.size) return false
  const agreement = compare(lengths, lengths, EQUAL, search.lineage)
  return !!agreement && isBeyondChance(agreement, tries) && !!bestOf([agreement], axis, search)
}

/** Has each axis join the dimension that it agrees with best, or begin one. */
function sortIntoDimensions(axes: readonly Measure[], tries: number, search: Search): Dimension[] {
  const dimensions: Dimension[] = []
  for (const axis of axes) {
    const lengths = numbersOf(axis, search.lineage)
    const fits = []
    for (const dimension of dimensions.slice(-MOST_RIVALS)) {
      // A length that never varies says nothing of one that is far away.
      const isNear = isLocal(axis) && dimension.axes.some(isLocal)
      const agreement = compare(lengths, dimension.lengths, EQUAL, search.lineage)
      if (!agreement) continue
      // Dimension scales say outright which axes are one.
      const [own, theirs] = [scaleOf(axis), scaleOf(dimension.axes[0])]
      const isTelling = (agreement.varies || isNear) && isBeyondChance(agreement, tries)
      if (own && theirs ? own === theirs : isTelling) fits.push({ ...agreement, dimension })
    }
    // Of two that fit as well, rows and columns take one each.
    const isTaken = ({ axes }: Dimension): number => Number(axes.some((it) => it.variant === axis.variant))
    fits.sort((a, b) => isTaken(a.dimension) - isTaken(b.dimension))
    const { dimension } = bestOf(fits, axis, search) ?? {}
    if ([...lengths.values()].includes(NaN)) {
      agreesWithItself(axis, lengths, tries, search)
      continue
    }
    if (!dimension) dimensions.push({ axes: [axis], lengths })
    dimension?.axes.push(axis)
    lengths.forEach((length, sample) => dimension?.lengths.set(sample, length))
  }
  return dimensions
}

/** Whether a name in this scope says more than the lengths, or a name further down, would. */
function isWorthNaming({ axes, lengths }: Dimension, tries: number, search: Search): boolean {
  const [first, ...others] = axes
  // A table whose lists have always been as long may grow, if all of them do.
  const mayChange = ({ variant, at }: Measure): boolean =>
    variant.rank === 1 || lengthOf(variant, at, search.evidence) === ANY_LENGTH
  if (others.some((it) => isLocal(it) || !haveNearerScope(it, first))) return axes.some(mayChange)
  return agreesWithItself(first, lengths, tries, search)
}

function dimensionsIn(scope: Slot, search: Search): Dimension[] {
  // Those that vary, and that most samples have, come first, and the others join them.
  const weightOf = ({ column, variant }: Measure): number =>
    (column.varies ? 2 ** 40 : 0) + variant.count.samples
  const axes = measuresIn(scope, 'group')
    .filter(({ kind, variant, at }) => kind === 'length' && variant.tiedAxes[at] === undefined)
    .sort((a, b) => weightOf(b) - weightOf(a))
  const tries = countTries(axes)
  return sortIntoDimensions(axes, tries, search).filter((it) => isWorthNaming(it, tries, search))
}

/** A dimension is called after its scale, or else after what lies along it. */
function hintFor({ axes }: Dimension): string {
  const lists = axes.filter(({ variant }) => variant.rank === 1).map(labelOf)
  const coordinate = lists.find((label) => /time|^([txyz]|id|_?index)$/i.test(label))
  return `n_${axes.map(scaleOf).find(Boolean) ?? coordinate ?? lists[0] ?? labelOf(axes[0])}`
}

/** Names each dimension in the widest scope where it holds. The slots come from the top down. */
export function nameDimensions(slots: readonly Slot[], search: Search): void {
  // A name in `dims` captures that name in the whole subtree, so it is used nowhere else.
  const wide = new Set<string>()
  const used = new Set<string>()
  for (const scope of slots) {
    const local = new Set<string>()
    for (const dimension of scope.group ? dimensionsIn(scope, search) : []) {
      const isWide = !dimension.axes.every(isLocal)
      const name = freshName(hintFor(dimension), (it) =>
        isWide ? used.has(it) : wide.has(it) || local.has(it),
      )
      for (const names of [used, isWide ? wide : local]) names.add(name)
      if (isWide && scope.group) (scope.group.dims ??= []).push(name)
      for (const { variant, at } of dimension.axes) variant.tiedAxes[at] = name
    }
  }
}
