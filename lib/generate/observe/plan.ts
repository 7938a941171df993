import { cached } from '../../cached.js'
import type { Check } from '../../hdf5/checks.js'
import { compileProgram, type Program } from '../../hdf5/compiled.js'
import type { DataType, Shape } from '../../hdf5/model.js'
import type { DraftDtype } from '../draft.js'
import { buildOf, fieldsOf, spellDtype } from '../keywords/dtype.js'
import type { NumberKind } from '../keywords/range.js'
import { MOST_DISTINCT } from '../merge/values.js'
import type { Interests } from './interests.js'

/** The elements, or one field of them. One with no `kind` is not summarised. */
export interface Leaf {
  readonly path: readonly string[]
  readonly kind: 'text' | NumberKind | undefined
  readonly isWideNumber: boolean
}

export interface Spelling {
  readonly dtype: DraftDtype
  readonly json: string
}

/** What follows from a type alone. */
export interface Plan {
  readonly spelling: Spelling
  /** The spelling for one string, whose width is only the length of the sample. */
  readonly looseSpelling: Spelling
  readonly build: string
  /** By rank, as far as they have been asked for. */
  readonly formKeys: Map<number | null | undefined, string>
  readonly leaves: readonly Leaf[]
  readonly checks: readonly Check[]
  readonly program: Program | undefined
}

function isWideNumber(type: DataType): boolean {
  if ('base' in type) return isWideNumber(type.base)
  return (type.kind === 'integer' || type.kind === 'float') && type.size > 8
}

function kindOf(type: DataType, interests: Interests): Leaf['kind'] {
  const { formats, distinct, ranges, codeRanges } = interests
  if ('base' in type) return kindOf(type.base, interests)
  if (type.kind === 'string') return formats.length > 0 || distinct ? 'text' : undefined
  // A schema cannot hold the bounds of wider numbers.
  if (type.size > 8) return undefined
  if (type.kind === 'enum' || type.kind === 'bool') return codeRanges ? 'code' : undefined
  return ranges && (type.kind === 'integer' || type.kind === 'float') ? type.kind : undefined
}

/** Follows the spelling, so that types of one build have the same leaves. */
function leavesOf(
  type: DataType,
  dtype: DraftDtype | undefined,
  path: readonly string[],
  interests: Interests,
): Leaf[] {
  const spelt = fieldsOf(dtype)
  if (!spelt || !('fields' in type))
    return [{ path, kind: kindOf(type, interests), isWideNumber: isWideNumber(type) }]
  return type.fields.flatMap((field, index) =>
    leavesOf(field.type, spelt[index]?.dtype, [...path, field.name], interests),
  )
}

const spellingOf = (dtype: DraftDtype): Spelling => ({ dtype, json: JSON.stringify(dtype) })

export function planFor(type: DataType, interests: Interests): Plan {
  const { exact, formats, distinct } = interests
  const dtype = spellDtype(type, exact)
  const leaves = leavesOf(type, dtype, [], interests)
  const maxDistinct = distinct ? MOST_DISTINCT : 0
  const checks = leaves
    .filter(({ kind }) => kind)
    .map(({ path }): Check => ({ kind: 'summary', path, formats, maxDistinct }))
  return {
    spelling: spellingOf(dtype),
    looseSpelling: spellingOf(exact ? dtype : 'string'),
    build: buildOf(dtype),
    formKeys: new Map(),
    leaves,
    checks,
    program: checks.length > 0 ? compileProgram(checks) : undefined,
  }
}

/** Text that is equal for samples of one form, and sorts by rank. */
export function formKeyOf({ build, formKeys }: Plan, shape: Shape | undefined): string {
  return cached(formKeys, shape && shape.length, (rank) => `${String(rank).padStart(2)} ${build}`)
}
