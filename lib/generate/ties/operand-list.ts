// A scope may pair thousands of subjects with hundreds of operands, and nearly all pairs fail at a glance.
import { cached } from '../../cached.js'
import type { GroupProfile } from '../merge/profile.js'
import type { Visits } from '../merge/visits.js'
import { EQUAL, type Gap, ONE_MORE, WITHIN } from './agreement.js'
import { type Series, seriesOf } from './measures.js'
import type { Operand } from './operands.js'
import type { Subject } from './subjects.js'

const FILES_GLANCED_AT = 8
const ABSENT = -Infinity

type Role = Subject['role']

/** The ways in which a subject may agree with an operand. Equal lengths of two datasets are a dimension. */
export function gapsFor(role: Role, { isLength, column }: Operand): Gap[] {
  // A sorted list that ends at a stored value is more often ids that end at the highest so far.
  if (role === 'end') return isLength ? [EQUAL] : []
  // A number that never varies is evidence only where it is stored as the very length.
  if (!column.varies) return role === 'reach' || isLength ? [] : [EQUAL]
  // Indexes that count from 1, and the ends of ranges, reach the length itself.
  if (role === 'reach') return [WITHIN, ONE_MORE]
  return isLength ? [ONE_MORE] : [EQUAL, ONE_MORE]
}

/** An operand, and one way to agree with it. */
export interface Trial {
  readonly operand: Operand
  readonly series: Series
  readonly gap: Gap
}

/** For each trial and each of a few files, the least and the greatest number that would agree. */
interface Trials {
  readonly all: readonly Trial[]
  readonly bounds: Float64Array
}

function boundsOf(number: number | undefined, gap: Gap): [least: number, greatest: number] {
  // No number lies within these, nor outside them.
  if (number === undefined) return [NaN, NaN]
  if (gap === WITHIN) return [-Infinity, number]
  return gap === ONE_MORE ? [number + 1, number + 1] : [number, number]
}

/** The operands of one scope. Each is measured once, when a subject first needs it. */
export class OperandList {
  readonly #visits: Visits
  readonly #glancedVisits: number[]
  readonly #series = new Map<Operand, Series>()
  readonly #byRole = new Map<Role, Trials>()

  constructor(
    readonly operands: readonly Operand[],
    scope: GroupProfile,
    visits: Visits,
  ) {
    const byFile = new Map<number, number>()
    scope.sizes.forEach((visit) => {
      if (byFile.size < FILES_GLANCED_AT) byFile.set(visits.fileOf(visit), visit)
    })
    this.#visits = visits
    this.#glancedVisits = [...byFile.values()]
  }

  /** Leaves out the trials that fail in two files or hold nowhere, which `compare` takes longer to find. */
  trialsFor({ role }: Subject, series: Series): Trial[] {
    // All axes have the same trials.
    const { all, bounds } = cached(this.#byRole, typeof role === 'number' ? 0 : role, () =>
      this.#prepare(role),
    )
    const own = Float64Array.from(this.#glancedVisits, (visit) => series.get(visit) ?? ABSENT)
    const hasMoreVisits = series.size > own.filter((number) => number !== ABSENT).length
    const hopeful: Trial[] = []
    for (let place = 0; place < all.length; place++) {
      let dissenters = 0
      let mayHold = hasMoreVisits
      for (let file = 0, at = 2 * place * own.length; file < own.length && dissenters < 2; file++, at += 2) {
        const number = own[file] as number
        if (number === ABSENT) continue
        if (number < (bounds[at] as number) || number > (bounds[at + 1] as number)) dissenters++
        else mayHold ||= number <= (bounds[at + 1] as number)
      }
      if (mayHold && dissenters < 2) hopeful.push(all[place] as Trial)
    }
    return hopeful
  }

  #prepare(role: Role): Trials {
    const all = this.operands.flatMap((operand) => {
      const gaps = gapsFor(role, operand)
      if (gaps.length === 0) return []
      const series = cached(this.#series, operand, ({ column, datum }) =>
        seriesOf(column, datum.depth, this.#visits),
      )
      return gaps.map((gap) => ({ operand, series, gap }))
    })
    const bounds = new Float64Array(2 * all.length * this.#glancedVisits.length)
    let at = 0
    for (const { series, gap } of all) {
      for (const visit of this.#glancedVisits) bounds.set(boundsOf(series.get(visit), gap), 2 * at++)
    }
    return { all, bounds }
  }
}
