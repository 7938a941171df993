import { type Draft, isComputed, own } from '../draft.js'
import type { InferenceOptions } from '../options.js'
import { contains, type Resolve } from './contains.js'
import { fieldsOf, kindsOf } from './dtype.js'

/** How far below two branches a difference is looked for. */
const DEEPEST_DIFFERENCE = 4

function requiredMembers({ required }: Draft): string[] {
  return Array.isArray(required) ? required : []
}

function shapesDiffer({ shape: a }: Draft, { shape: b }: Draft): boolean {
  if (a === undefined || b === undefined || [a, b].some(isComputed)) return false
  if (a === null || b === null) return a !== b
  if (a.includes('...') || b.includes('...')) return false
  const isFixed = (axis: unknown): boolean => typeof axis === 'number' && axis >= 0
  return a.length !== b.length || a.some((axis, i) => isFixed(axis) && isFixed(b[i]) && axis !== b[i])
}

function dtypesDiffer({ dtype: a }: Draft, { dtype: b }: Draft): boolean {
  if (a === undefined || b === undefined || [a, b].some(isComputed)) return false
  const [left, right] = [a, b].map((dtype) => JSON.stringify(fieldsOf(dtype)?.map(({ name }) => name)))
  if (left && right) return left !== right
  const others = kindsOf(b)
  return others !== undefined && kindsOf(a)?.every((kind) => !others.includes(kind)) === true
}

/** Whether `schema` surely fails every object that `other` was inferred from. */
function rejects(schema: Draft, other: Draft, resolve: Resolve, depth: number): boolean {
  if (schema.type && other.type && schema.type !== other.type) return true
  if (shapesDiffer(schema, other) || dtypesDiffer(schema, other)) return true
  if (depth === DEEPEST_DIFFERENCE || !other.members) return false
  const mine = requiredMembers(schema)
  const isListed = !other.patternMembers && !other.additionalMembers
  if (isListed && mine.some((name) => !own(other.members, name))) return true
  return requiredMembers(other).some((name) => {
    const [a, b] = [own(schema.members, name), own(other.members, name)]
    return a && b && rejects(resolve(a), resolve(b), resolve, depth + 1)
  })
}

/** A `oneOf` branch that names members or attributes matches only an object that has one of them. */
function mayFailByAbsence(branch: Draft): boolean {
  const attrs = branch.attrs ?? []
  const names = attrs.length + Object.keys({ ...branch.members, ...branch.patternMembers }).length
  return names > 0 && requiredMembers(branch).length === 0 && !attrs.some(({ required }) => required)
}

export function excludeEachOther(branches: readonly Draft[], resolve: Resolve): boolean {
  const bodies = branches.map(resolve)
  return bodies.every(
    (a, i) => !mayFailByAbsence(a) && bodies.every((b, j) => i === j || rejects(a, b, resolve, 0)),
  )
}

/** The branches that no other contains. */
export function widest(all: readonly Draft[], resolve: Resolve): Draft[] {
  let kept: Draft[] = []
  for (const branch of all) {
    if (!kept.some((other) => contains(other, branch, resolve)))
      kept = [...kept.filter((other) => !contains(branch, other, resolve)), branch]
  }
  return kept
}

/** One schema for what any of these allows. */
export function alternatives(
  all: Draft[],
  { baseOf, exact }: InferenceOptions,
  resolve: Resolve = (entry) => entry,
): Draft {
  const branches = exact || all.length === 1 ? all : widest(all, resolve)
  if (branches.length <= 1) return branches[0] ?? {}
  return baseOf === 'oneOf' && excludeEachOther(branches, resolve) ? { oneOf: branches } : { anyOf: branches }
}
