// What a part of a loop stands for while the loop is turned into a formula.
import type { Value } from '../values.js'
import type { Computed } from './steps.js'
import type { Cell } from './table.js'

/** The same at every turn. */
export class Known {
  constructor(readonly value: Value) {}
}

/** It cannot be evaluated, so each turn that needs it is left to the interpreter. */
export class Failing {
  readonly fails = true
}

/** The number of the turn, plus `shift`. */
export class Counter {
  constructor(readonly shift: number) {}
}

/** Anything that follows from one value of the row. The interpreter works it out once for each distinct value. */
export class Dependent {
  constructor(
    readonly cell: Cell,
    readonly at: (turn: number) => Value,
  ) {}
}

export type Traced = Known | Failing | Counter | Computed | Cell | Dependent | readonly Traced[]

export const isTracedList = (traced: Traced): traced is readonly Traced[] => Array.isArray(traced)
