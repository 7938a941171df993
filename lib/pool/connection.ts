import { MEMORY_EXIT_CODE } from '../hdf5/runtime.js'
import type { Failure } from '../report/failure.js'
import type { Plan } from '../policy/plan.js'
import { WORKER_SCRIPT } from './launch.js'
import { pack, type Packed } from './packed.js'
import type { Reply, Request, ValidateRequest } from './protocol.js'
import type { Spawner, WorkerExit, WorkerHandle } from './spawner.js'
import type { Job, Task } from './task.js'

const PLAN_SLOTS = 16
const START_TIMEOUT_MS = 60_000

const packedPlans = new WeakMap<Plan, Packed<Plan>>()

export interface ConnectionListener {
  onReply(reply: Exclude<Reply, { type: 'unfit' }>): void
  /** The worker never became ready, which is no file's fault. */
  onUnfit(error: Error): void
  /** It ended before it was ready. It may have been killed, so another may do better. */
  onFalseStart(error: Error): void
  onDeath(cause: Failure): void
}

function exitStatus({ code, signal }: WorkerExit): string {
  return signal ?? `exit code ${code ?? 'unknown'}`
}

/** The output is only searched, never quoted: a file may have put its own text there. */
function causeOfDeath(exit: WorkerExit, maxMemoryMiB: number): Failure {
  if (exit.code === MEMORY_EXIT_CODE)
    return {
      message: `the check passed the memory limit of ${maxMemoryMiB} MiB (--max-memory)`,
      reason: 'limit',
    }
  if (/out of memory|bad_alloc/i.test(exit.output ?? ''))
    return { message: 'the check ran out of memory', reason: 'limit' }
  if (exit.signal === 'SIGKILL')
    return { message: 'the worker process was killed (SIGKILL), perhaps for want of memory', reason: 'crash' }
  if (exit.signal === 'SIGTERM')
    return { message: 'the worker process was stopped (SIGTERM)', reason: 'crash' }
  return crash(exitStatus(exit))
}

const notStarted = (cause: string): Error => new Error(`could not start a worker: ${cause}`)

function crash(sign: string): Failure {
  return { message: `the worker crashed (${sign}): the file is probably damaged`, reason: 'crash' }
}

/** One worker, from its start to its end. After `close`, or any call but `onReply`, it is silent. */
export class Connection {
  readonly #handle: WorkerHandle
  readonly #startTimer: NodeJS.Timeout
  readonly #plans: Plan[] = []
  #listener: ConnectionListener | undefined
  #plansSent = 0
  #maxMemoryMiB = 0
  #ready = false

  constructor(spawner: Spawner, listener: ConnectionListener) {
    this.#listener = listener
    this.#handle = spawner(WORKER_SCRIPT, {
      onMessage: (text) => this.#receive(text),
      onExit: (exit) => this.#exited(exit),
    })
    this.#startTimer = setTimeout(
      () => this.#end()?.onUnfit(notStarted('it did not answer')),
      START_TIMEOUT_MS,
    )
  }

  get ready(): boolean {
    return this.#ready
  }

  send({ work, allowance: { maxMemoryMiB } }: Job, tasks: readonly Task[], threads: number): void {
    const files = tasks.flatMap((task) => task.files)
    const knownAs = tasks.map((task) => task.knownAs ?? null)
    const request: Request =
      work.type !== 'validate'
        ? { ...work, files, maxMemoryMiB }
        : {
            type: 'validate',
            ...this.#place(work.plan),
            settings: work.settings,
            files,
            knownAs,
            maxMemoryMiB,
          }
    this.#maxMemoryMiB = maxMemoryMiB
    this.#handle.keepAlive?.(true)
    this.#handle.send(JSON.stringify({ ...request, settings: { ...request.settings, threads } }))
  }

  rest(): void {
    this.#handle.keepAlive?.(false)
  }

  close(): void {
    this.#listener = undefined
    clearTimeout(this.#startTimer)
    this.#handle.kill()
    this.rest()
  }

  #place(plan: Plan): Pick<ValidateRequest, 'slot' | 'plan'> {
    if (this.#plans.includes(plan)) return { slot: this.#plans.indexOf(plan) }
    const slot = this.#plansSent++ % PLAN_SLOTS
    this.#plans[slot] = plan
    if (!packedPlans.has(plan)) packedPlans.set(plan, pack(plan))
    return { slot, plan: packedPlans.get(plan) }
  }

  #receive(text: string): void {
    let reply: Reply
    try {
      reply = JSON.parse(text) as Reply
    } catch {
      return this.#end()?.onDeath(crash('its answer was garbled'))
    }
    if (reply.type === 'unfit') {
      return this.#end()?.onUnfit(Object.assign(new Error(reply.cause), { code: reply.code }))
    }
    if (reply.type === 'ready') {
      this.#ready = true
      clearTimeout(this.#startTimer)
    }
    this.#listener?.onReply(reply)
  }

  #exited(exit: WorkerExit): void {
    if (this.#ready) return this.#end()?.onDeath(causeOfDeath(exit, this.#maxMemoryMiB))
    const said = /^\w*Error.*/m.exec(exit.output ?? '')?.[0] ?? exit.output?.trim()
    this.#end()?.onFalseStart(notStarted(said || exitStatus(exit)))
  }

  #end(): ConnectionListener | undefined {
    const listener = this.#listener
    if (listener) this.close()
    return listener
  }
}
