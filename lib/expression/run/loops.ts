// Comprehensions.
import type { Loop } from '../syntax/tree.js'
import { truth } from './compare.js'
import type { Code, Program } from './compile.js'
import { fail, Failure } from './failure.js'
import type { Items } from './lazy-lists.js'
import type { Run } from './run.js'
import { admitLoop, earnFor, itemsOf } from './sequences.js'
import { streamRows } from './streaming/stream.js'
import type { Fold, Value, Visitor } from './values.js'

/** Many a search ends within its first turns, and is then not worth a scan. */
const TURNS_BEFORE_STREAMING = 16
/** So many turns cost about as much as to begin streaming. */
const FEWEST_TURNS_STREAMED = 2048

const isSmall = (value: Value): boolean =>
  typeof value === 'bigint'
    ? BigInt.asIntN(64, value) === value
    : value === null || typeof value === 'number' || typeof value === 'boolean'

/** The turn at which a loop was stopped. Its variables are left as they were then. */
export interface Stop {
  readonly items: Items
  readonly index: number
}

export class LoopCode {
  constructor(
    readonly node: Loop,
    readonly program: Program,
    private readonly over: Code,
    private readonly filters: readonly Code[],
    private readonly element: Code | LoopCode,
  ) {}

  list(run: Run): Value[] {
    const list: Value[] = []
    this.each(run, (item) => {
      run.hold(1)
      list.push(item)
    })
    return list
  }

  /** With a `fold`, the visitor keeps nothing, and is spared the items that cannot change what it makes of them. */
  each(run: Run, visit: Visitor, fold?: Fold): Stop | undefined {
    const items = itemsOf(run, this.over(run))
    const streams = fold !== undefined && items.length >= FEWEST_TURNS_STREAMED
    const streamsFrom = !streams ? -1 : fold === 'all' || fold === 'any' ? TURNS_BEFORE_STREAMING : 0
    if (!streams) admitLoop(run, items)
    for (let index = 0; index < items.length; index++) {
      if (fold && index === streamsFrom) {
        const skipped = streamRows(run, this, items, index, fold)
        if (skipped) earnFor(run, items)
        else admitLoop(run, items)
        if (skipped?.total !== undefined) visit(skipped.total)
        if ((index += skipped?.count ?? 0) === items.length) break
      }
      if (this.#turn(run, items, index, visit, fold)) return { items, index }
    }
    return undefined
  }

  variables(run: Run): [string, Value][] {
    return this.node.variables.map(({ name, slot }) => [name, run.slots[slot] ?? null])
  }

  #turn(run: Run, items: Items, index: number, visit: Visitor, fold: Fold | undefined): boolean {
    const { element } = this
    const held = run.items
    run.spend(1)
    this.#bind(run, items.at(index, run) ?? null)
    try {
      let isKept = true
      for (const filter of this.filters) if (!(isKept = truth(run, filter(run)))) break
      if (isKept && element instanceof LoopCode) {
        const isStopped = element.each(run, visit, fold) !== undefined
        if (fold) run.items = held
        return isStopped
      }
      const value = isKept ? (element as Code)(run) : null
      // What the turn made is dropped, unless it lives on in a list.
      if (fold || isSmall(value)) run.items = held
      const isStopped = isKept && visit(value) === true
      if (fold) run.items = held
      return isStopped
    } catch (error) {
      if (error instanceof Failure) error.variables.unshift(...this.variables(run))
      throw error
    }
  }

  #bind(run: Run, item: Value): void {
    const { variables } = this.node
    const [only] = variables
    if (only && variables.length === 1) return void (run.slots[only.slot] = item)
    const parts = itemsOf(run, item)
    if (parts.length !== variables.length)
      fail(`${parts.length} values cannot be given to ${variables.length} names`)
    variables.forEach(({ slot }, at) => (run.slots[slot] = parts.at(at, run) ?? null))
  }
}
