import type { Check } from '../../hdf5/checks.js'
import { compileProgram, type Program } from '../../hdf5/compiled.js'
import type { DataType } from '../../hdf5/model.js'
import type { DraftDtype } from '../draft.js'
import { buildOf, fieldsOf, spellDtype, withoutWidths } from '../keywords/dtype.js'
import { MOST_DISTINCT } from '../merge/values.js'
import type { Interests } from './interests.js'

/** The elements, or one field of them. One with no `kind` is not read. */
export interface Leaf {
  readonly path: readonly string[]
  readonly kind: 'string' | 'integer' | 'float' | undefined
}

/** What follows from a type alone. */
export interface Plan {
  /** As JSON. */
  readonly dtype: string
  /** For each rank that has been met, the key of the variant. */
  readonly keys: Map<number | null | undefined, string>
  readonly build: string
  readonly leaves: readonly Leaf[]
  /** A summary of each leaf that is read. */
  readonly checks: readonly Check[]
  readonly program: Program | undefined
}

function kindOf(type: DataType, interests: Interests): Leaf['kind'] {
  const { formats, distinct, ranges } = interests
  if ('base' in type) return kindOf(type.base, interests)
  if (type.kind === 'string') return formats.length > 0 || distinct ? type.kind : undefined
  if (ranges && interests.codes && (type.kind === 'enum' || type.kind === 'bool')) return 'integer'
  // A schema cannot hold the bounds of wider numbers.
  return ranges && (type.kind === 'integer' || type.kind === 'float') && type.size <= 8
    ? type.kind
    : undefined
}

/** Follows the spelling, so that the types of one variant have the same leaves. */
function leavesOf(
  type: DataType,
  dtype: DraftDtype | undefined,
  path: string[],
  interests: Interests,
): Leaf[] {
  const spelt = fieldsOf(dtype)
  if (!spelt || !('fields' in type)) return [{ path, kind: kindOf(type, interests) }]
  return type.fields.flatMap((field, index) =>
    leavesOf(field.type, spelt[index]?.dtype, [...path, field.name], interests),
  )
}

export function planFor(type: DataType, interests: Interests): Plan {
  const { exact, stringWidths, formats, distinct } = interests
  const dtype = spellDtype(type, exact)
  const leaves = leavesOf(type, dtype, [], interests)
  const maxDistinct = distinct ? MOST_DISTINCT : 0
  const checks = leaves
    .filter(({ kind }) => kind)
    .map(({ path }): Check => ({ kind: 'summary', path, formats, maxDistinct }))
  return {
    dtype: JSON.stringify(stringWidths ? dtype : withoutWidths(dtype)),
    keys: new Map(),
    build: buildOf(dtype),
    leaves,
    checks,
    program: checks.length > 0 ? compileProgram(checks) : undefined,
  }
}
