import { cached } from '../cached.js'
import type { Progress } from '../hdf5/model.js'
import { timeoutCause } from '../pool/deadlines.js'
import { TaskFailure } from '../pool/task.js'
import { failureReport } from '../report/failure.js'
import type { Report } from '../report/types.js'
import type { SchemaGraph } from '../schema/graph.js'
import type { StandardChecker } from '../standards/index.js'
import type * as Engine from '../validate/index.js'
import { type Source, withPathSync } from './input.js'
import type { ValidateOptions } from './options.js'
import { runSettings } from './settings.js'

const evaluators = new WeakMap<SchemaGraph, Engine.Evaluator>()
let standards: StandardChecker | undefined

/** Loaded on first use, which a process that only supervises workers never makes. */
const engine = (): typeof Engine => require('../validate/index.js') as typeof Engine

function evaluatorOf(graph: SchemaGraph): Engine.Evaluator {
  return cached(evaluators, graph, () => new (engine().Evaluator)(graph))
}

function standardChecker(): StandardChecker {
  const { StandardChecker } = require('../standards/index.js') as typeof import('../standards/index.js')
  return (standards ??= new StandardChecker(engine()))
}

/** With nobody to supervise, the time limit and the signal are looked at whenever there is progress. */
export function validateInProcess(
  graph: SchemaGraph | undefined,
  source: Source,
  options: ValidateOptions,
): Report {
  const { signal, timeoutMs } = options
  const started = Date.now()
  const onProgress = (progress: Progress): void => {
    options.onProgress?.({ file: source.name, ...progress })
    if (signal?.aborted) throw signal.reason
    if (timeoutMs && Date.now() - started > timeoutMs) throw new TaskFailure(timeoutCause(timeoutMs))
  }
  if (signal?.aborted) throw signal.reason
  try {
    const settings = { ...runSettings(options), onProgress }
    return {
      ...withPathSync(source, (path) =>
        (graph ? evaluatorOf(graph) : standardChecker()).validate(path, settings),
      ),
      file: source.name,
    }
  } catch (error) {
    if (error instanceof TaskFailure) return failureReport(source.name, error)
    throw error
  }
}
