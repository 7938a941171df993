// The values of the language. An integer is a bigint and a float a number, so that the two are never confused.
import type { Hdf5File } from '../../hdf5/file.js'
import type { ObjectId } from '../../hdf5/model.js'
import { type DataInfo, type DataType, knownShape, type Shape } from '../../hdf5/model.js'
import type { Site } from '../types.js'
import type { Budget } from './budget.js'
import { product, type Store, Stored } from './store.js'

export type Value =
  | null
  | boolean
  | bigint
  | number
  | string
  | readonly Value[]
  | Sequence
  | Generator
  | Dictionary
  | ValueSet
  | Entity
  | Attributes
  | Dtype

/** A list whose items are made when asked for. */
export abstract class Sequence {
  constructor(readonly length: number) {}

  abstract at(index: number, budget: Budget): Value
}

/** Equal for values that are equal. */
export type Key = string | bigint | number | null

export class Dictionary {
  constructor(readonly entries: ReadonlyMap<Key, readonly [key: Value, value: Value]>) {}
}

export class ValueSet {
  constructor(readonly items: ReadonlyMap<Key, Value>) {}
}

/** What a function makes of a comprehension's items, where they need not all be handed to it. */
export type Fold = 'all' | 'any' | 'sum' | 'min' | 'max'

/** Given each item in turn. It returns true to stop. */
export type Visitor = (item: Value) => boolean | void

/** A comprehension without brackets. `each` tells whether it was stopped. */
export class Generator {
  constructor(readonly each: (visit: Visitor, fold?: Fold) => boolean) {}
}

/** Something in a file. Unless it is `Data`, it is a group or a committed type. */
export class Entity {
  constructor(
    readonly site: Site,
    /** It came out of a reference. */
    readonly isTarget = false,
  ) {}

  get isGroup(): boolean {
    return !(this instanceof Data) && this.site.open().kind === 'group'
  }
}

/** A row, a field or an element: the elements of `store` from `start` on, without its first `depth` axes. */
export interface Part {
  readonly store: Store
  readonly start: number
  readonly depth: number
}

/** A dataset, an attribute of the object at `site`, or a part of either. */
export class Data extends Entity {
  #info: DataInfo | undefined
  #store: Store | undefined
  #shape: Shape | undefined

  constructor(
    readonly file: Hdf5File,
    site: Site,
    readonly attribute: number | undefined,
    isTarget = false,
    readonly part?: Part,
  ) {
    super(site, isTarget)
  }

  get store(): Store {
    this.site.notice?.(this.attribute ?? 'identity')
    return (this.#store ??=
      this.part?.store ?? Stored.of(this.file, this.site.open().id, this.attribute, this.#form))
  }

  get start(): number {
    return this.part?.start ?? 0
  }

  get depth(): number {
    return this.part?.depth ?? 0
  }

  get type(): DataType {
    return (this.part?.store ?? this.#form).type
  }

  get shape(): Shape {
    if (this.part) return (this.#shape ??= this.part.store.shape?.slice(this.part.depth) ?? null)
    return knownShape(this.#form)
  }

  get size(): number {
    const { shape } = this
    return shape === null || shape.includes(0) ? 0 : product(shape)
  }

  partAt(store: Store, start: number, depth: number): Data {
    return new Data(this.file, this.site, this.attribute, false, { store, start, depth })
  }

  get #form(): DataInfo {
    if (this.attribute !== undefined) this.site.notice?.(this.attribute)
    if (this.#info) return this.#info
    const { id, data } = this.site.open()
    const info =
      this.attribute === undefined ? (data as DataInfo) : Stored.formOf(this.file, id, this.attribute)
    this.#info = info
    return info
  }
}

export class Attributes {
  constructor(
    readonly site: Site,
    readonly names: readonly string[],
  ) {}
}

export class Dtype {
  constructor(readonly type: DataType) {}
}

export function entityAt(file: Hdf5File, site: Site, isTarget = false): Entity {
  return site.open().kind === 'dataset'
    ? new Data(file, site, undefined, isTarget)
    : new Entity(site, isTarget)
}

/** Which object it is. */
export function idOf(site: Site): ObjectId {
  site.notice?.('identity')
  return site.open().id
}

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value)
export const isGroup = (value: Value): value is Entity => value instanceof Entity && value.isGroup

/** What a value is, as a message says it. */
export function kindOf(value: Value): string {
  if (value === null) return 'None'
  if (typeof value === 'boolean') return 'a bool'
  if (typeof value === 'bigint') return 'an integer'
  if (typeof value === 'number') return 'a float'
  if (typeof value === 'string') return 'a string'
  if (value instanceof Data) {
    if (value.shape === null) return 'data with a null dataspace'
    if (value.shape.length > 0) return `data of shape [${value.shape.join(', ')}]`
    return 'fields' in value.type ? 'a compound element' : 'scalar data'
  }
  if (value instanceof Entity) return value.isGroup ? 'a group' : 'a committed type'
  if (value instanceof Attributes) return 'a set of attributes'
  if (value instanceof Dictionary) return 'a dictionary'
  if (value instanceof ValueSet) return 'a set'
  return value instanceof Dtype ? 'a dtype' : 'a list'
}
