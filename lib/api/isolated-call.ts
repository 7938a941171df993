import type { Progress } from '../hdf5/model.js'
import { Pool } from '../pool/pool.js'
import { spawnProcess } from '../pool/spawn-process.js'
import type { Spawner } from '../pool/spawner.js'
import type { Job, Work } from '../pool/task.js'
import { onAbort } from './abort.js'
import type { RunOptions } from './options.js'
import { allowance, jobCount } from './settings.js'

function spawnerFor({ spawner, isolation }: RunOptions): Spawner {
  if (spawner) return spawner
  if (isolation !== 'thread') return spawnProcess
  return (require('../pool/spawn-thread.js') as typeof import('../pool/spawn-thread.js')).spawnThread
}

/** The pool's work for one call of the library. It must be closed. */
export class IsolatedCall {
  readonly options: RunOptions
  readonly #pool: Pool
  readonly #job: Job
  readonly #stopListening: (() => void) | undefined
  #controller: AbortController | undefined
  #unfinished = 0
  #cancelled: { reason: unknown } | undefined

  constructor(work: Work, options: RunOptions) {
    const { signal } = options
    if (signal?.aborted) throw signal.reason
    this.options = options
    this.#pool = Pool.shared(spawnerFor(options), jobCount(options))
    this.#job = { work, allowance: allowance(options), sharesThreads: options.threads === undefined }
    this.#stopListening = signal && onAbort(signal, () => this.#cancel(signal.reason))
  }

  /** Aborts when the call ends, for whatever reason. Most calls need none. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.#cancelled) this.#controller.abort(this.#cancelled.reason)
    return this.#controller.signal
  }

  /** Rejects with a `TaskFailure` if the files are at fault. */
  async run(files: readonly string[], names: readonly string[], knownAs?: string): Promise<unknown> {
    if (this.#cancelled) throw this.#cancelled.reason
    const onProgress = (progress: Progress, index: number): void => this.#report(progress, names[index] ?? '')
    this.#unfinished++
    try {
      return await new Promise((resolve, reject) => {
        this.#pool.add({ job: this.#job, files, knownAs, onProgress, resolve, reject })
      })
    } finally {
      this.#unfinished--
    }
  }

  /** Stops whatever is still running. */
  close(): void {
    this.#stopListening?.()
    this.#cancel(undefined)
  }

  #report(progress: Progress, file: string): void {
    try {
      this.options.onProgress?.({ file, ...progress })
    } catch (error) {
      this.#cancel(error)
    }
  }

  #cancel(reason: unknown): void {
    this.#cancelled ??= { reason }
    this.#controller?.abort(this.#cancelled.reason)
    if (this.#unfinished > 0) this.#pool.cancel(this.#job, this.#cancelled.reason)
  }
}
