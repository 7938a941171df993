// What the pool and a worker say to each other. Each message is one line of JSON.
import type { InferenceOptions } from '../generate/options.js'
import type { OpenOptions } from '../hdf5/file.js'
import type { Progress } from '../hdf5/model.js'
import type { Failure } from '../report/failure.js'
import type { Plan } from '../policy/plan.js'
import type { CheckSettings } from '../validate/index.js'
import type { StandardName } from '../standards/names.js'
import type { Packed } from './packed.js'

/** One result for each file, in order. */
export interface ValidateRequest {
  type: 'validate'
  files: string[]
  /** What each file is known as, where that is not its path. */
  knownAs: (string | null)[]
  /** Where the worker keeps the plan, which is sent only if that slot holds another. */
  slot: number
  plan?: Packed<Plan>
  settings: CheckSettings
  maxMemoryMiB: number
}

/** One result for all the files. */
export interface GenerateRequest {
  type: 'generate'
  files: string[]
  options: Packed<InferenceOptions>
  settings: OpenOptions
  maxMemoryMiB: number
}

/** One result: a schema. `files` has the file or folder of the definitions, if there is one. */
export interface ImportRequest {
  type: 'import'
  files: string[]
  standard: StandardName
  settings: OpenOptions
  maxMemoryMiB: number
}

export type Request = ValidateRequest | GenerateRequest | ImportRequest

export type Answer = (
  { type: 'result'; result: unknown; progress?: Progress } | { type: 'failure'; cause: Failure }
) & {
  /** The worker cannot be trusted with another file, and has left those that it had. */
  isLast?: true
}

export type Reply =
  | { type: 'ready' }
  /** The addon did not load. */
  | { type: 'unfit'; cause: string; code?: string }
  /** Generation has moved on to this file. */
  | { type: 'file'; index: number }
  | { type: 'progress'; progress: Progress }
  /** The file in hand is slow, so the worker leaves those after it to others. */
  | { type: 'release' }
  | Answer
