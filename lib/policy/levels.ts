// What a plan's overrides mean for one file.
import { cached } from '../cached.js'
import type { ValidationError } from '../report/types.js'
import { FileIndex, fileName, globTest, ruleTest, type Test } from './globs.js'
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

/** What holds for one file. */
export interface Terms extends Levels {
  /** The override that gives the file a schema or standard, if one does. */
  readonly choice: Override | undefined
}

const chooses = ({ override }: Tested): boolean => (override.schema ?? override.standard) !== undefined

export class Overrides {
  /** The last override comes first. */
  readonly #index: FileIndex<Tested>
  readonly #hasChoices: boolean

  constructor(private readonly plan: Plan) {
    const ruleTests = new Map<string, Test>()
    const all = (plan.overrides ?? []).toReversed().map((override) => ({
      override,
      paths: override.paths?.map(globTest),
      levels: (override.levels ?? [])
        .toReversed()
        .map(([glob, level]) => [cached(ruleTests, glob, ruleTest), level] as const),
    }))
    this.#index = new FileIndex(all, ({ override }) => override.files)
    this.#hasChoices = all.some(chooses)
  }

  termsFor(file: string): Terms {
    // Most files have no finding, and need no glob tried.
    let known: readonly Tested[] | undefined
    const matching = (): readonly Tested[] =>
      (known ??= this.plan.overrides ? this.#index.matching(fileName(file, this.plan.folder ?? '')) : [])
    const given = (rule: string, path: string): Level | undefined => {
      for (const { paths, levels } of matching()) {
        const level = levels.find(([test]) => test(rule))?.[1]
        if (level && (paths?.some((test) => test(path)) ?? true)) return level
      }
      return undefined
    }
    return {
      choice: this.#hasChoices ? matching().find(chooses)?.override : undefined,
      of: ({ rule, path }, written) => {
        const level = (rule !== undefined && given(rule, path)) || written
        return level === 'warning' && this.plan.strict ? 'error' : level
      },
    }
  }
}
