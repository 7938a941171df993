import { BATCH_SIZE } from '../pool/pool.js'
import { TaskFailure } from '../pool/task.js'
import { failureReport } from '../report/failure.js'
import type { Report } from '../report/types.js'
import type { SchemaGraph } from '../schema/graph.js'
import type { SchemaProblem } from '../schema/index.js'
import { checkOptions, COMPILE_RULES, describe, STANDARD_RULES } from './check-options.js'
import { concurrently } from './concurrently.js'
import { validateInProcess } from './in-process.js'
import { type Source, sourceOf, sourcesOf, withPaths } from './input.js'
import { IsolatedCall } from './isolated-call.js'
import type { Input, ValidateOptions } from './options.js'
import { Policies } from './policy.js'
import { jobCount, runSettings, withDefaults } from './settings.js'

/** A compiled schema, or the standards. A bad file gives a report, never an exception. */
export interface Validator {
  /** What is doubtful in the schema, though it compiles. */
  readonly warnings: readonly SchemaProblem[]
  /** Whether `exclude` leaves a file out. Whoever searches a folder asks this: a file that is named is always checked. */
  excludes(path: string): boolean
  /** Validates in this thread, where a malformed file can crash or hang libhdf5: for files you trust. */
  validateSync(input: Input, options?: ValidateOptions): Report
  /** Validates in a worker. A crash, a timeout or the memory limit gives the status `error`. */
  validate(input: Input, options?: ValidateOptions): Promise<Report>
  /** Validates in several workers, taking inputs no faster than the reports are taken. An S3 prefix is searched. */
  validateMany(
    inputs: Iterable<Input> | AsyncIterable<Input>,
    options?: ValidateOptions,
  ): AsyncGenerator<Report, void, undefined>
}

async function validateIsolated(call: IsolatedCall, source: Source): Promise<Report> {
  try {
    const report = await withPaths([source], call, (paths) => call.run(paths, [source.name], source.knownAs))
    return { ...(report as Report), file: source.name }
  } catch (error) {
    if (error instanceof TaskFailure) return failureReport(source.name, error)
    throw error
  }
}

/** Bytes take up memory and disk while they wait, so few of them may. A URL holds only its start. */
function weightOf({ content }: Source): number {
  if (typeof content === 'string') return 1
  return content instanceof URL ? BATCH_SIZE / 8 : BATCH_SIZE
}

function checkIterable(inputs: unknown): void {
  const isMany = typeof inputs === 'object' && inputs !== null && !ArrayBuffer.isView(inputs)
  if (isMany && (Symbol.iterator in inputs || Symbol.asyncIterator in inputs)) return
  throw new TypeError(`validateMany takes an array or other iterable of files, not ${describe(inputs)}`)
}

/** With no graph, each file is checked against its standard. */
export function createValidator(
  graph: SchemaGraph | undefined,
  warnings: readonly SchemaProblem[],
  defaults: ValidateOptions,
): Validator {
  const policies = new Policies(graph)
  const usual = policies.of(defaults)
  const complete = (given: ValidateOptions = {}): ValidateOptions => {
    checkOptions(given, graph ? COMPILE_RULES : STANDARD_RULES)
    return withDefaults(defaults, given)
  }
  const begin = (options: ValidateOptions): IsolatedCall =>
    new IsolatedCall(
      { type: 'validate', plan: policies.of(options).plan, settings: runSettings(options) },
      options,
    )

  return {
    warnings: [...warnings, ...usual.warnings],
    excludes: (path) => usual.excludes(path),

    validateSync(input, given) {
      const options = complete(given)
      return validateInProcess(policies.of(options).plan, sourceOf(input), options)
    },

    async validate(input, given) {
      const source = sourceOf(input)
      const call = begin(complete(given))
      return validateIsolated(call, source).finally(() => call.close())
    },

    async *validateMany(inputs, given) {
      checkIterable(inputs)
      const options = complete(given)
      const call = begin(options)
      const policy = policies.of(options)
      const sources = sourcesOf(inputs, call, (name) => policy.excludes(name))
      yield* concurrently(sources, {
        start: (source) => ({ result: validateIsolated(call, source), weight: weightOf(source) }),
        // A batch in hand and a batch in waiting for each worker.
        capacity: 2 * BATCH_SIZE * jobCount(options),
        ordered: options.ordered ?? false,
        signal: options.signal,
        stop: () => call.close(),
      })
    },
  }
}
