// The options that decide what is checked, compiled into a plan.
import { isDeepStrictEqual } from 'node:util'
import { builtInNotes } from '../built-in-schemas.js'
import type * as Compiler from '../policy/compile.js'
import type { Policy, PolicyRequest } from '../policy/compile.js'
import type { SchemaGraph } from '../schema/graph.js'
import { oneOf } from './check-options.js'
import type { CompileOptions, StandardOptions } from './options.js'
import { pathOf } from './paths.js'

const MOST_KEPT = 16

const withoutUrl = <Given>(given: Given | URL): Given | string =>
  given instanceof URL ? pathOf(given) : given

function requestOf({
  config,
  profiles = [],
  ignore = [],
  exclude = [],
  strict,
}: CompileOptions): PolicyRequest {
  return { config: withoutUrl(config), profiles: profiles.map(withoutUrl), ignore, exclude, strict }
}

/** Compiles the policy of each call with one schema. Equal options are compiled once. */
export class Policies {
  /** The first is that of the defaults, which stays. */
  readonly #known: { request: PolicyRequest; policy: Policy }[] = []

  constructor(private readonly schema: SchemaGraph | undefined) {}

  of(options: CompileOptions & StandardOptions): Policy {
    const request = requestOf(options)
    let known = this.#known.find((each) => isDeepStrictEqual(each.request, request))
    if (!known) {
      known = { request, policy: this.#compile(request, options) }
      this.#known.splice(1, 0, known)
      this.#known.splice(MOST_KEPT)
    }
    if (options.standard !== undefined) {
      const own = known.policy.plan.standards?.map(({ note }) => note) ?? []
      oneOf(...[...own, ...builtInNotes()].map(({ name }) => name))(options.standard, 'standard')
    }
    return known.policy
  }

  #compile(request: PolicyRequest, { allowUnknownKeywords, schemas, limits }: CompileOptions): Policy {
    const { schema } = this
    const { config, profiles, ignore, exclude, strict } = request
    if (config === undefined && profiles.length + ignore.length + exclude.length === 0)
      return { plan: { schema, strict }, warnings: [], excludes: () => false }
    const { compilePolicy } = require('../policy/compile.js') as typeof Compiler
    return compilePolicy(request, schema, { allowUnknownKeywords, schemas, limits })
  }
}
