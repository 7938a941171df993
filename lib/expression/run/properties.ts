import type { DataType } from '../../hdf5/model.js'
import { kindLetter } from '../dtypes.js'
import type { PropertyName } from '../syntax/vocabulary.js'
import { STEPS_PER_CALL } from './budget.js'
import { keyOf } from './collections.js'
import { shapeOf } from './data.js'
import { Rows } from './lazy-lists.js'
import type { Run } from './run.js'
import { Attributes, Data, Dictionary, Dtype, Entity, entityAt, idOf, type Value } from './values.js'

/** It gives undefined for a value that lacks the property. */
type Property = (value: Value, run: Run) => Value | undefined

const attributeOf = (entity: Entity): number | undefined =>
  entity instanceof Data ? entity.attribute : undefined

const ofEntity =
  (read: (entity: Entity, run: Run) => Value | undefined): Property =>
  (value, run) =>
    value instanceof Entity ? read(value, run) : undefined

const ofData =
  (read: (data: Data, run: Run) => Value): Property =>
  (value, run) =>
    value instanceof Data ? read(value, run) : undefined

export function parentOf(entity: Entity, run: Run): Value {
  const site = attributeOf(entity) === undefined ? entity.site.parent : entity.site
  return site ? entityAt(run.context.file, site) : null
}

function axesOf(data: Data, run: Run): Value {
  const { shape, attribute, part, site } = data
  if (shape === null) return []
  // Only the axes of a dataset have scales, and not those inside its elements.
  if (attribute !== undefined || (part && !('whole' in part.store))) return shape.map(() => null)
  run.spend(STEPS_PER_CALL)
  site.notice?.('axes')
  return run.context.file.axes(site.open().id).slice(data.depth)
}

/** The `id` of each scale that `.axes` names. Two scales of one name differ in it. */
function axisIdsOf(data: Data, run: Run): Value {
  const names = axesOf(data, run) as readonly (string | null)[]
  if (names.every((name) => name === null)) return names
  data.site.notice?.('identity')
  const scales = run.context.file.axisScales(data.site.open().id).slice(data.depth)
  return scales.map((scale) => (scale ? BigInt(scale.id) : null))
}

/** Only a view can show a dataset as longer than it is, and a part of one is what the view shows. */
function storedShapeOf({ shape, attribute, part, site }: Data, run: Run): Value {
  const isDataset = attribute === undefined && !part
  const stored = isDataset ? run.context.file.storedShape(idOf(site)) : shape
  return stored?.map(BigInt) ?? null
}

const ofDtype =
  (read: (type: DataType, run: Run) => Value): Property =>
  (value, run) =>
    value instanceof Dtype ? read(value.type, run) : undefined

/** Only a whole dataset has one. */
function storedSizeOf({ attribute, part, site }: Data, run: Run): Value {
  if (attribute !== undefined || part) return null
  run.spend(STEPS_PER_CALL)
  site.notice?.('identity')
  return BigInt(run.context.file.storedBytes(idOf(site)))
}

function membersOf(type: DataType, run: Run): Value {
  if (type.kind !== 'enum') return null
  run.spend(type.names.length)
  return new Dictionary(
    new Map(type.names.map((name, place) => [keyOf(run, name), [name, BigInt(type.values[place] ?? 0)]])),
  )
}

export const PROPERTIES: Record<PropertyName, Property> = {
  attrs: ofEntity(
    (entity) =>
      new Attributes(entity.site, attributeOf(entity) === undefined ? entity.site.open().attributeNames : []),
  ),
  name: ofEntity((entity) => {
    const attribute = attributeOf(entity)
    return attribute === undefined ? entity.site.name : entity.site.open().attributeNames[attribute]
  }),
  parent: ofEntity(parentOf),
  kind(value) {
    if (value instanceof Dtype) return kindLetter(value.type)
    if (!(value instanceof Entity)) return undefined
    return attributeOf(value) === undefined ? value.site.open().kind : 'attribute'
  },
  shape: ofData(({ shape }) => shape && shape.map(BigInt)),
  stored_shape: ofData(storedShapeOf),
  ndim: ofData(({ shape }) => BigInt(shape?.length ?? 0)),
  size: ofData(({ shape }) => shape?.reduce((size, length) => size * BigInt(length), 1n) ?? 0n),
  dtype: ofEntity((entity) => {
    const type = entity instanceof Data ? entity.type : entity.site.open().data?.type
    return type && new Dtype(type)
  }),
  axes: ofData(axesOf),
  axis_ids: ofData(axisIdsOf),
  flat: ofData((data) => new Rows(data, shapeOf(data).length)),
  flat_rows: ofData((data) => new Rows(data, Math.max(0, shapeOf(data).length - 1))),
  filename: ofEntity((_entity, { context }) => context.surroundings?.filename ?? null),
  stored_size: ofData(storedSizeOf),
  itemsize: ofDtype(({ size }) => BigInt(size)),
  enum: ofDtype(membersOf),
  encoding: ofDtype((type) => (type.kind === 'string' ? type.encoding : null)),
}
