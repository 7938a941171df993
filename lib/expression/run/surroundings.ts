// The functions that ask about the file's standard, and about what lies beside the file.
import { cached, memoised } from '../../cached.js'
import type { Surroundings } from '../types.js'
import { typesOf } from '../object-types.js'
import { STEPS_PER_CALL } from './budget.js'
import { referenced, textOf } from './members.js'
import type { Run } from './run.js'
import { sitesBeneath } from './sites.js'
import { Data, Dictionary, Entity, entityAt, type Value } from './values.js'

type Builtin = (run: Run, args: readonly Value[]) => Value

/** An attribute stands for its target. */
export function objectIn(run: Run, value: Value): Entity | undefined {
  const isObject =
    value instanceof Entity && !(value instanceof Data && (value.attribute !== undefined || value.part))
  return isObject ? value : referenced(run, value)
}

const byTypeIn = new WeakMap<Surroundings, Map<string, Entity[]>>()

/** Every typed object that hard links lead to from the root, under each of its types. */
function objectsByType({ context: { file, root, surroundings } }: Run): Map<string, Entity[]> {
  const found = new Map<string, Entity[]>()
  for (const site of sitesBeneath(file, root))
    for (const type of typesOf(file, site, surroundings))
      cached(found, type, () => []).push(entityAt(file, site))
  return found
}

const asDictionary = memoised(
  (table: ReadonlyMap<string, string>) =>
    new Dictionary(new Map(Array.from(table, (entry) => [entry[0], entry]))),
)

export const SURROUNDING_FUNCTIONS = {
  is_a(run, [value = null, type = null]) {
    const { file, surroundings } = run.context
    const object = objectIn(run, value)
    run.spend(STEPS_PER_CALL)
    return !!object && typesOf(file, object.site, surroundings).includes(textOf(run, type, 'the type'))
  },
  objects(run, [type = null]) {
    const { surroundings } = run.context
    const byType = surroundings && cached(byTypeIn, surroundings, () => objectsByType(run))
    return byType?.get(textOf(run, type, 'the type')) ?? []
  },
  table(run, [name = null]) {
    const table = run.context.surroundings?.table(textOf(run, name, 'the name'))
    return table ? asDictionary(table) : null
  },
  outside_file(run, [path = null]) {
    run.spend(10 * STEPS_PER_CALL)
    return run.context.surroundings?.outsideFile(textOf(run, path, 'the path')) ?? null
  },
} satisfies Record<string, Builtin>
