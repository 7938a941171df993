// A scope may pair thousands of subjects with hundreds of operands, and nearly all pairs fail at a glance.
import type { GroupProfile } from '../merge/profile.js'
import type { Visits } from '../merge/visits.js'
import { type Series, seriesOf } from './measures.js'
import type { Operand } from './operands.js'

const FILES_GLANCED_AT = 8
const ABSENT = -Infinity

export interface MeasuredOperand {
  readonly operand: Operand
  readonly series: Series
  /** Its number in one visit of each of a few files. */
  readonly glance: readonly number[]
}

/** The operands of one scope. They are measured once, when the first subject asks. */
export class OperandList {
  readonly #visits: Visits
  readonly #glancedVisits: number[]
  #measured: MeasuredOperand[] | undefined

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

  /** Leaves out the operands that, in two files, a series exceeds by more than one or misses by more than `slack`. */
  near(series: Series, slack: number): MeasuredOperand[] {
    const own = this.#glanceAt(series)
    this.#measured ??= this.operands.map((operand) => {
      const series = seriesOf(operand.column, operand.datum.depth, this.#visits)
      return { operand, series, glance: this.#glanceAt(series) }
    })
    return this.#measured.filter(({ glance }) => {
      let dissenters = 0
      for (let at = 0; at < own.length && dissenters < 2; at++) {
        const mine = own[at] as number
        const theirs = glance[at] as number
        if (mine !== ABSENT && theirs !== ABSENT && !(mine <= theirs + 1 && mine >= theirs - slack))
          dissenters++
      }
      return dissenters < 2
    })
  }

  #glanceAt(series: Series): number[] {
    return this.#glancedVisits.map((visit) => series.get(visit) ?? ABSENT)
  }
}
