// The type and shape of a subject's values.
import type { DtypeMatch } from '../../hdf5/file.js'
import { type Shape, UnreadableError } from '../../hdf5/model.js'
import type { DtypeRule } from '../../schema/language/dtype.js'
import type { Subject } from '../subject.js'

export function matchDtype(
  dtype: DtypeRule | undefined,
  { file, data, fieldPath, attribute }: Subject,
): DtypeMatch {
  return dtype && data ? file.matchDtype(dtype.pattern, data, fieldPath, attribute !== undefined) : 'yes'
}

/** Of a subject that has values. */
export function shapeOf({ data }: Subject): Shape {
  if (data?.shape === undefined) throw data?.shapeProblem ?? new UnreadableError('it has no shape', 'damaged')
  return data.shape
}

export function elementCount(subject: Subject): number {
  const shape = shapeOf(subject)
  return shape === null || shape.includes(0) ? 0 : shape.reduce((count, length) => count * length, 1)
}
