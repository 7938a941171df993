import type { InferenceOptions } from '../generate/options.js'
import type { OpenOptions } from '../hdf5/file.js'
import type { Progress } from '../hdf5/model.js'
import type { Reason } from '../hdf5/model.js'
import type { Failure } from '../report/failure.js'
import type { Plan } from '../policy/plan.js'
import type { CheckSettings } from '../validate/index.js'
import type { StandardName } from '../standards/names.js'
import type { Packed } from './packed.js'

/** What one file may use up. 0 is no limit. */
export interface Allowance {
  timeoutMs: number
  stallTimeoutMs: number
  maxMemoryMiB: number
}

export type Work =
  | { type: 'validate'; plan: Plan; settings: CheckSettings }
  | { type: 'import'; standard: StandardName; settings: OpenOptions }
  | { type: 'generate'; options: Packed<InferenceOptions>; settings: OpenOptions }

/** What the tasks of one call have in common. */
export interface Job {
  readonly work: Work
  readonly allowance: Allowance
  /** Whether `settings.threads` is to be divided among the files in hand. */
  readonly sharesThreads: boolean
}

/** One result to be had: the report of a file, or the schema of several. */
export interface Task {
  readonly job: Job
  readonly files: readonly string[]
  /** What the rules and the configuration know the first file as. */
  readonly knownAs?: string | undefined
  onProgress(progress: Progress, fileIndex: number): void
  resolve(result: unknown): void
  reject(reason: unknown): void
}

/** A task has no result, but the pool is sound. `fileIndex` is the file in hand if its worker had to go. */
export class TaskFailure extends Error {
  readonly reason: Reason

  constructor(
    { message, reason }: Failure,
    readonly fileIndex?: number,
  ) {
    super(message)
    this.reason = reason
  }
}
