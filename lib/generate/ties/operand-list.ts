// A scope may pair thousands of subjects with hundreds of operands, and nearly all pairs fail at a glance.
import type { GroupProfile } from '../merge/profile.js'
import type { Visits } from '../merge/visits.js'
import type { Gap } from './agreement.js'
import { type Series, seriesOf } from './measures.js'
import type { Operand } from './operands.js'

const FILES_GLANCED_AT = 8
const ABSENT = -Infinity

/** A series, with its number in one visit of each of a few files. */
export interface Measured {
  readonly series: Series
  readonly glance: Float64Array
}

/** The operands of one scope. Each is measured once, when it is first compared. */
export class OperandList {
  readonly #visits: Visits
  readonly #glancedVisits: number[]
  readonly #measured: (Measured | undefined)[]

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
    this.#measured = operands.map(() => undefined)
  }

  measure(series: Series): Measured {
    const glance = new Float64Array(this.#glancedVisits.length)
    this.#glancedVisits.forEach((visit, at) => (glance[at] = series.get(visit) ?? ABSENT))
    return { series, glance }
  }

  measuredAt(place: number): Measured {
    const { column, datum } = this.operands[place] as Operand
    return (this.#measured[place] ??= this.measure(seriesOf(column, datum.depth, this.#visits)))
  }
}

/** False if two files show that the series do not agree, which `compare` takes longer to find. */
export function mayAgree({ glance: a }: Measured, { glance: b }: Measured, gapOf: Gap): boolean {
  let dissenters = 0
  for (let at = 0; at < a.length && dissenters < 2; at++) {
    const mine = a[at] as number
    const theirs = b[at] as number
    if (mine !== ABSENT && theirs !== ABSENT && !(gapOf(mine, theirs) >= 0)) dissenters++
  }
  return dissenters < 2
}
