import type { Context, Expression } from '../types.js'
import { Budget } from './budget.js'
import { Data, type Entity, entityAt, type Value } from './values.js'

/** The state of one evaluation. */
export class Run extends Budget {
  /** The parameters and loop variables, and after them the values that no turn of a loop can change. */
  slots: (Value | undefined)[] = []
  #self: Entity | undefined

  constructor(readonly context: Context) {
    super(context.limits)
  }

  /** Evaluates the body of a function, which has slots of its own. */
  inFunction<Result>(args: readonly (Value | undefined)[], evaluate: () => Result): Result {
    const { slots } = this
    this.slots = [...args]
    try {
      return evaluate()
    } finally {
      this.slots = slots
    }
  }

  definition(number: number): Expression {
    return this.context.definitions?.[number] as Expression
  }

  /** `self` itself, and not the same object by another way. */
  isSelf(value: Value): boolean {
    return value === this.#self
  }

  get self(): Entity {
    const { file, site, attribute } = this.context
    return (this.#self ??= attribute === undefined ? entityAt(file, site) : new Data(file, site, attribute))
  }
}
