import { cached, memoised } from '../cached.js'
import { Hdf5File } from './file.js'
import {
  haveSameAxes,
  type Link,
  type ObjectId,
  type ObjectInfo,
  type Shape,
  UnreadableError,
} from './model.js'
import { Dimensions, isBareDimension } from './netcdf-dimensions.js'
import type { Scale } from './scales.js'

/** What netCDF puts before the name of a variable that shares it with a dimension, but is not its coordinates. */
const NOT_COORDINATES = '_nc4_non_coord_'

const byName = (a: Link, b: Link): number => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name))

/** A file as netCDF shows it. The core hides the attributes; this hides members, and lengthens variables. */
export class NetcdfFile extends Hdf5File {
  readonly #dimensions = new Dimensions(this.stored, this.scales)
  readonly #links = new Map<ObjectId, Link[]>()
  readonly #shapes = new Map<ObjectId, Shape>()
  /** Of the variables that were lengthened, whose stored shape the core no longer tells. */
  readonly #shorterShapes = new Map<ObjectId, Shape>()
  readonly #areUnlimited = new Map<ObjectId, boolean>()
  readonly #scalesOf = memoised((dataset: ObjectInfo) => this.#dimensions.ofAxes(dataset))

  override locate(path: string): ObjectId | undefined {
    let id: ObjectId | undefined = this.root
    for (const name of path.split('/').filter((part) => part !== '' && part !== '.')) {
      if (id === undefined || super.object(id).kind !== 'group') return undefined
      const link: Link | undefined = this.links(id).find((each) => each.name === name)
      id = link && this.follow(link)
    }
    return id
  }

  override links(group: ObjectId): Link[] {
    return cached(this.#links, group, () => {
      const shown = super.links(group).filter((link) => !this.#isHidden(link))
      const names = new Set(shown.map(({ name }) => name))
      const rename = (link: Link): Link => {
        const name = link.name.startsWith(NOT_COORDINATES) ? link.name.slice(NOT_COORDINATES.length) : ''
        // Two members of one name would leave one of them unchecked.
        return name === '' || names.has(name) ? link : { ...link, name }
      }
      return shown.map(rename).sort(byName)
    })
  }

  override object(id: ObjectId): ObjectInfo {
    const object = super.object(id)
    const { data } = object
    if (!data?.shape?.length) return object
    const stored = data.shape
    return { ...object, data: { ...data, shape: cached(this.#shapes, id, () => this.#lengthen(id, stored)) } }
  }

  override axisScales(dataset: ObjectId): (Scale | undefined)[] {
    return this.#scalesOf(this.stored.object(dataset))
  }

  override storedShape(dataset: ObjectId): Shape | undefined {
    return this.#shorterShapes.get(dataset) ?? super.storedShape(dataset)
  }

  override mayBeLengthened(dataset: ObjectId): boolean {
    return this.#unlimitedScalesOf(dataset).some((scale) => scale !== undefined)
  }

  protected override scaleLength(scale: ObjectInfo): number | undefined {
    return this.#isUnlimited(scale.id) ? this.#dimensions.unlimitedLength(scale.id) : super.scaleLength(scale)
  }

  #isHidden({ kind, target }: Link): boolean {
    try {
      return kind === 'hard' && isBareDimension(this.stored, this.stored.object(target))
    } catch (error) {
      // It stays in sight, so that whoever needs it learns why it cannot be read.
      if (error instanceof UnreadableError) return false
      throw error
    }
  }

  #isUnlimited(scale: ObjectId): boolean {
    return cached(this.#areUnlimited, scale, () => this.storage(scale).maxshape?.[0] === null)
  }

  /** For each axis, its dimension scale if that is unlimited. */
  #unlimitedScalesOf(dataset: ObjectId): (ObjectId | undefined)[] {
    const scales = this.#scalesOf(this.stored.object(dataset))
    return scales.map((scale) => (scale && this.#isUnlimited(scale.id) ? scale.id : undefined))
  }

  /** Makes a variable as long as its unlimited dimensions. */
  #lengthen(id: ObjectId, stored: readonly number[]): Shape {
    const scales = this.#unlimitedScalesOf(id)
    const shape = stored.map((length, axis) => {
      const scale = scales[axis]
      return scale === undefined ? length : Math.max(length, this.#dimensions.unlimitedLength(scale))
    })
    if (haveSameAxes(shape, stored)) return shape
    this.#shorterShapes.set(id, stored)
    this.pad(id, shape)
    return shape
  }
}
