// What a plan's overrides mean for one file.
import { cached } from '../cached.js'
import type { ValidationError } from '../report/types.js'
import { FileIndex, type FileName, fileName, globTest, ruleTest, type Test } from './globs.js'
import type { Level, Override, Plan } from './plan.js'

export interface Levels {
  /** How a finding counts, where its schema has given it the level `written`. */
  of(finding: ValidationError, written: Level): Level
}

interface Tested {
  readonly override: Override
  readonly paths: readonly Test[] | undefined
  readonly levels: readonly (readonly [Test, Level])[]
}

/** Its lists have the last override first. */
export class Overrides {
  readonly #ofSchemas: FileIndex<Tested> | undefined
  readonly #ofLevels: FileIndex<Tested> | undefined

  constructor(private readonly plan: Plan) {
    const ruleTests = new Map<string, Test>()
    const all = (plan.overrides ?? []).toReversed().map((override) => ({
      override,
      paths: override.paths?.map(globTest),
      levels: (override.levels ?? [])
        .toReversed()
        .map(([glob, level]) => [cached(ruleTests, glob, ruleTest), level] as const),
    }))
    const indexed = (some: Tested[]): FileIndex<Tested> | undefined =>
      some.length > 0 ? new FileIndex(some, ({ override }) => override.files) : undefined
    this.#ofSchemas = indexed(all.filter(({ override }) => override.schema ?? override.standard))
    this.#ofLevels = indexed(all.filter(({ levels }) => levels.length > 0))
  }

  /** The override that gives the file a schema or standard, if one does. */
  choiceFor(file: string): Override | undefined {
    return this.#ofSchemas?.matching(this.#nameOf(file))[0]?.override
  }

  levelsFor(file: string): Levels {
    // Most files have no finding, and need no glob tried.
    let admitted: readonly Tested[] | undefined
    const given = (rule: string, path: string): Level | undefined => {
      for (const { paths, levels } of (admitted ??= this.#ofLevels?.matching(this.#nameOf(file)) ?? [])) {
        const level = levels.find(([test]) => test(rule))?.[1]
        if (level && (paths?.some((test) => test(path)) ?? true)) return level
      }
      return undefined
    }
    return {
      of: ({ rule, path }, written) => {
        const level = (rule !== undefined && given(rule, path)) || written
        return level === 'warning' && this.plan.strict ? 'error' : level
      },
    }
  }

  #nameOf(file: string): FileName {
    return fileName(file, this.plan.folder ?? '')
  }
}
