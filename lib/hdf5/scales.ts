// Dimension scales: datasets that label the axes of others, by HDF5's convention of attributes.
import { knownShape, type Link, type ObjectId, type ObjectInfo, UnreadableError } from './model.js'
import type { Cell } from './values.js'

/** A file as it is stored, with nothing hidden. */
export interface StoredFile {
  readonly root: ObjectId
  object(id: ObjectId): ObjectInfo
  links(group: ObjectId): Link[]
  readValues(id: ObjectId, attribute: number): Cell[]
}

export interface Scale {
  readonly id: ObjectId
  readonly name: string
}

export interface Member {
  readonly group: ObjectId
  readonly name: string
  readonly object: ObjectInfo
}

/** The elements of an attribute; none if it is absent. */
export function attributeCells(file: StoredFile, object: ObjectInfo, name: string): Cell[] {
  const index = [...object.attributeNames, ...object.hiddenAttributeNames].indexOf(name)
  return index < 0 ? [] : file.readValues(object.id, index)
}

export function isScale(file: StoredFile, object: ObjectInfo): boolean {
  return object.kind === 'dataset' && attributeCells(file, object, 'CLASS')[0] === 'DIMENSION_SCALE'
}

const listIn = (cell: Cell | undefined): readonly Cell[] =>
  Array.isArray(cell) ? (cell as readonly Cell[]) : []

function targetIn(cell: Cell | undefined): { id: ObjectId; path: string } | undefined {
  if (typeof cell !== 'object' || cell === null) return undefined
  if ('unreadable' in cell) throw new UnreadableError(cell.unreadable, cell.reason)
  return 'id' in cell ? cell : undefined
}

/** Each object that hard links lead to, once, with the nearest groups first. */
export function* everyMember(file: StoredFile): Generator<Member> {
  const seen = new Set([file.root])
  const groups = [file.root]
  for (const group of groups) {
    for (const { name, kind, target } of file.links(group)) {
      if (kind !== 'hard' || seen.has(target)) continue
      seen.add(target)
      const object = file.object(target)
      if (object.kind === 'group') groups.push(target)
      yield { group, name, object }
    }
  }
}

/** Tells the scales of axes. A scale does not know its own name, so the file is searched for it, once. */
export class Scales {
  readonly #file: StoredFile
  #names: Map<ObjectId, string> | undefined
  #claims: Set<string> | undefined

  constructor(file: StoredFile) {
    this.#file = file
  }

  /** A one-dimensional scale is its own axis. */
  ofAxes(dataset: ObjectInfo): (Scale | undefined)[] {
    const isOwnAxis = dataset.data?.shape?.length === 1 && isScale(this.#file, dataset)
    return isOwnAxis ? [this.scale(dataset.id)] : this.#attachedTo(dataset)
  }

  scale(id: ObjectId): Scale | undefined {
    this.#names ??= this.#findNames()
    const name = this.#names.get(id)
    return name === undefined ? undefined : { id, name }
  }

  /** The first scale attached to each axis of a dataset. */
  #attachedTo(dataset: ObjectInfo): (Scale | undefined)[] {
    const shape = dataset.data && knownShape(dataset.data)
    const lists = attributeCells(this.#file, dataset, 'DIMENSION_LIST')
    return (shape ?? []).map((_, axis) => {
      const [first] = listIn(lists[axis])
      // A reference leads nowhere once its scale is deleted. But if the scale is there, the reference is damaged.
      if (first === null && (this.#claims ??= this.#findClaims()).has(`${dataset.id} ${axis}`))
        throw new UnreadableError(
          `the reference to the dimension scale of axis ${axis} is damaged`,
          'damaged',
        )
      const target = targetIn(first)
      if (target && this.#file.object(target.id).kind !== 'dataset')
        throw new UnreadableError(`the dimension scale of axis ${axis} is no dataset`, 'damaged')
      return target && { id: target.id, name: target.path.slice(target.path.lastIndexOf('/') + 1) }
    })
  }

  /** Each scale lists the datasets and axes that it is attached to. */
  #findClaims(): Set<string> {
    const claims = new Set<string>()
    for (const id of (this.#names ??= this.#findNames()).keys()) {
      for (const entry of attributeCells(this.#file, this.#file.object(id), 'REFERENCE_LIST')) {
        const [dataset, axis] = listIn(entry)
        if (typeof axis === 'number') claims.add(`${targetIn(dataset)?.id} ${axis}`)
      }
    }
    return claims
  }

  #findNames(): Map<ObjectId, string> {
    const names = new Map<ObjectId, string>()
    for (const { name, object } of everyMember(this.#file)) {
      if (isScale(this.#file, object)) names.set(object.id, name)
    }
    return names
  }
}
