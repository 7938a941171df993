import { memoised } from '../cached.js'
import type { Progress } from '../hdf5/model.js'
import { timeoutCause } from '../pool/deadlines.js'
import { TaskFailure } from '../pool/task.js'
import type { Plan } from '../policy/plan.js'
import { failureReport } from '../report/failure.js'
import type { Report } from '../report/types.js'
import type * as Engine from '../validate/index.js'
import { type Source, withPathSync } from './input.js'
import type { ValidateOptions } from './options.js'
import { runSettings } from './settings.js'

/** The engine is loaded on first use, which a process that only supervises workers never makes. */
const checkerOf = memoised(
  (plan: Plan) => new (require('../validate/index.js') as typeof Engine).Checker(plan),
)

/** With nobody to supervise, the time limit and the signal are looked at whenever there is progress. */
export function validateInProcess(plan: Plan, source: Source, options: ValidateOptions): Report {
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
      ...withPathSync(source, (path) => checkerOf(plan).validate(path, settings, source.knownAs)),
      file: source.name,
    }
  } catch (error) {
    if (error instanceof TaskFailure) return failureReport(source.name, error)
    throw error
  }
}
