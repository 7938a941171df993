// Files repeat a few small attributes on every object. Each is fetched from the core once.
import { cached } from '../cached.js'
import type { DataInfo, ObjectId } from './model.js'
import type { Cell } from './values.js'

const MOST_KEPT = 8192

function kept<Value>(known: Map<number, Value>, key: number, make: () => Value, most = MOST_KEPT): Value {
  if (known.size > most) known.clear()
  return cached(known, key, make)
}

export class RepeatedAttributes {
  /** Of how many objects the contents are kept. */
  mostOwners = 256
  readonly #contents = new Map<ObjectId, readonly number[]>()
  readonly #forms = new Map<number, DataInfo>()
  readonly #values = new Map<number, readonly Cell[]>()

  /** `numberAll` gives each attribute of an object a number that only equal ones share, or 0. */
  constructor(private readonly numberAll: (owner: ObjectId) => readonly number[]) {}

  contents(owner: ObjectId): readonly number[] {
    return kept(this.#contents, owner, () => this.numberAll(owner), this.mostOwners)
  }

  form(owner: ObjectId, index: number, read: () => DataInfo): DataInfo {
    const content = this.contents(owner)[index]
    return content ? kept(this.#forms, content, read) : read()
  }

  values(owner: ObjectId, index: number, read: () => Cell[]): Cell[] {
    const content = this.contents(owner)[index]
    return content ? [...kept(this.#values, content, read)] : read()
  }
}
