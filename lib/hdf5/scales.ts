// Dimension scales: datasets that label the axes of others, by HDF5's convention of attributes.
import { type Link, type ObjectId, type ObjectInfo, UnreadableError } from './model.js'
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

/** The first scale attached to each axis of a dataset. */
export function attachedScales(file: StoredFile, dataset: ObjectInfo): (Scale | undefined)[] {
  if (dataset.data?.shapeProblem !== undefined)
    throw new UnreadableError(dataset.data.shapeProblem, dataset.data.shapeReason)
  const lists = attributeCells(file, dataset, 'DIMENSION_LIST')
  return (dataset.data?.shape ?? []).map((_, axis) => {
    const list = lists[axis]
    const first = Array.isArray(list) ? (list as readonly Cell[])[0] : undefined
    if (typeof first !== 'object' || first === null) return undefined
    if ('unreadable' in first) throw new UnreadableError(first.unreadable, first.reason)
    return 'id' in first
      ? { id: first.id, name: first.path.slice(first.path.lastIndexOf('/') + 1) }
      : undefined
  })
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

  constructor(file: StoredFile) {
    this.#file = file
  }

  /** A one-dimensional scale is its own axis. */
  ofAxes(dataset: ObjectInfo): (Scale | undefined)[] {
    const isOwnAxis = dataset.data?.shape?.length === 1 && isScale(this.#file, dataset)
    return isOwnAxis ? [this.scale(dataset.id)] : attachedScales(this.#file, dataset)
  }

  scale(id: ObjectId): Scale | undefined {
    this.#names ??= this.#findNames()
    const name = this.#names.get(id)
    return name === undefined ? undefined : { id, name }
  }

  #findNames(): Map<ObjectId, string> {
    const names = new Map<ObjectId, string>()
    for (const { name, object } of everyMember(this.#file)) {
      if (isScale(this.#file, object)) names.set(object.id, name)
    }
    return names
  }
}
