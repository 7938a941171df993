// The least, the greatest and the sum of all the elements of data, which the native core streams.
import { cached, memoised } from '../cached.js'
import type { Check, Constant, Reduction } from './checks.js'
import { compileProgram, type Program, releaseProgram } from './compiled.js'
import type { Hdf5File } from './file.js'
import { Lookahead } from './lookahead.js'
import { type ObjectId, requireAnswers } from './model.js'

/** A dataset, one of an object's attributes, or the field of either that `path` leads to. */
export interface DataRef {
  readonly id: ObjectId
  readonly attribute: number | undefined
  readonly path: readonly string[]
  /** Given if the members that follow it there may be asked the same. */
  readonly group?: ObjectId | undefined
}

/** Integers, bools and enums are bigints. */
export type Exact = bigint | number | string

const MOST_PROGRAMS_KEPT = 256
const programs = new Map<string, Program>()
const lookaheadOf = memoised((file: Hdf5File) => new Lookahead(file))

/** Text that differs where the constants do. */
export function keyOf(constants: readonly Constant[]): string {
  return constants.map((value) => (typeof value === 'string' ? JSON.stringify(value) : String(value))).join()
}

function reduce(
  file: Hdf5File,
  { id, attribute, path, group }: DataRef,
  kind: 'extremes' | 'sum',
  missing: readonly Constant[],
): Reduction | undefined {
  if (programs.size > MOST_PROGRAMS_KEPT) {
    programs.forEach(releaseProgram)
    programs.clear()
  }
  const check: Check = { kind, path, missing }
  const program = cached(programs, `${kind} ${keyOf(path)} ${keyOf(missing)}`, () => compileProgram([check]))
  const results =
    group === undefined ? file.scan(id, attribute, program) : lookaheadOf(file).scan(group, id, program)
  requireAnswers(results)
  return results[0]?.reduction
}

const parseNumber = (text: string, { of }: Reduction): bigint | number =>
  of === 'integer' ? BigInt(text) : Number(text)

/** Strings compare by code point. A NaN makes both NaN. */
export function extremesOf(
  file: Hdf5File,
  data: DataRef,
  missing: readonly Constant[] = [],
): { min: Exact; max: Exact } | 'empty' | 'wrongKind' {
  const found = reduce(file, data, 'extremes', missing)
  if (!found) return 'wrongKind'
  const { min, max } = found
  if (min === undefined || max === undefined) return 'empty'
  return found.of === 'string' ? { min, max } : { min: parseNumber(min, found), max: parseNumber(max, found) }
}

/** That of floats is the exact sum rounded once, as `math.fsum` gives it. */
export function sumOf(
  file: Hdf5File,
  data: DataRef,
  missing: readonly Constant[] = [],
): bigint | number | 'wrongKind' {
  const found = reduce(file, data, 'sum', missing)
  return found?.sum === undefined ? 'wrongKind' : parseNumber(found.sum, found)
}
