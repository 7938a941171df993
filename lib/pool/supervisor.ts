import type { Progress } from '../hdf5/model.js'
import type { Failure } from '../report/failure.js'
import { Connection } from './connection.js'
import { Deadlines } from './deadlines.js'
import type { Answer, Reply } from './protocol.js'
import type { Spawner } from './spawner.js'
import { type Job, type Task, TaskFailure } from './task.js'

const IDLE_LIFE_MS = 30_000
const MOST_FALSE_STARTS = 4

/** Runs batches of tasks in one worker at a time, and replaces the worker when it fails. */
export class Supervisor {
  readonly #spawner: Spawner
  /** Tells the pool that the batch has shrunk or ended, and hands back the tasks that were not begun. */
  readonly #giveBack: (tasks: Task[]) => void
  #connection: Connection | undefined
  #deadlines: Deadlines | undefined
  #idleTimer: NodeJS.Timeout | undefined
  /** The first is in hand. */
  #tasks: Task[] = []
  #threads = 1
  #fileIndex = 0
  #workDone = 0
  #falseStarts = 0
  /** Whether the worker has been given no task but the one in hand. */
  #fresh = true

  constructor(spawner: Spawner, giveBack: (tasks: Task[]) => void) {
    this.#spawner = spawner
    this.#giveBack = giveBack
  }

  get job(): Job | undefined {
    return this.#tasks[0]?.job
  }

  get hasWorker(): boolean {
    return this.#connection !== undefined
  }

  run(job: Job, tasks: Task[], threads: number): void {
    clearTimeout(this.#idleTimer)
    this.#tasks = tasks
    this.#threads = threads
    this.#fileIndex = this.#workDone = 0
    this.#fresh = !this.#connection && tasks.length === 1
    try {
      this.#connection ??= new Connection(this.#spawner, {
        onReply: (reply) => this.#receive(reply),
        onUnfit: (error) => this.abandon(error),
        onFalseStart: (error) => this.#startAgain(error),
        onDeath: (cause) => this.#died(cause),
      })
      this.#connection.send(job, tasks, threads)
      if (this.#connection.ready) this.#startClock()
    } catch (error) {
      this.abandon(error)
    }
  }

  /** Ends the worker, and rejects all its tasks. */
  abandon(reason: unknown): void {
    this.#falseStarts = 0
    for (const task of this.#dismiss()) task.reject(reason)
    this.#giveBack([])
  }

  #receive(reply: Reply): void {
    const [task] = this.#tasks
    if (!task) return
    switch (reply.type) {
      case 'ready':
        this.#falseStarts = 0
        return this.#startClock()
      case 'file':
        return this.#nextFile(reply.index)
      case 'progress':
        return this.#progressed(task, reply.progress)
      case 'release':
        return this.#giveBack(this.#tasks.splice(1))
      case 'result':
        if (reply.progress) task.onProgress(reply.progress, this.#fileIndex)
        // The caller may have cancelled from its callback.
        if (!this.job) return
        task.resolve(reply.result)
        return this.#nextTask(reply)
      case 'failure':
        task.reject(new TaskFailure(reply.cause))
        return this.#nextTask(reply)
    }
  }

  #startClock(): void {
    if (this.job) this.#deadlines = new Deadlines(this.job.allowance, (cause) => this.#blame(cause))
  }

  #progressed(task: Task, progress: Progress): void {
    // A scan that goes round in circles may still call back, but reads nothing new.
    const workDone = progress.bytes + progress.objects
    if (workDone !== this.#workDone) this.#deadlines?.progressed()
    this.#workDone = workDone
    task.onProgress(progress, this.#fileIndex)
  }

  #nextFile(index: number): void {
    this.#fileIndex = index
    this.#workDone = 0
    this.#deadlines?.nextFile()
  }

  #nextTask({ isLast }: Answer): void {
    this.#tasks.shift()
    if (isLast) return this.#giveBack(this.#dismiss())
    if (this.job) return this.#nextFile(0)
    this.#deadlines?.clear()
    this.#connection?.rest()
    this.#idleTimer = setTimeout(() => this.#dismiss(), IDLE_LIFE_MS).unref()
    this.#giveBack([])
  }

  /**
   * An earlier file may have corrupted or bloated the worker, and an answer may have died with it.
   * So a file is blamed only once it has ended a worker that it had to itself.
   */
  #died(cause: Failure): void {
    if (this.#fresh) return this.#blame(cause)
    const [suspect, ...others] = this.#dismiss()
    if (suspect) this.run(suspect.job, [suspect], this.#threads)
    this.#giveBack(others)
  }

  #startAgain(error: Error): void {
    const { job } = this
    if (!job || ++this.#falseStarts === MOST_FALSE_STARTS) return this.abandon(error)
    this.run(job, this.#dismiss(), this.#threads)
  }

  #blame(cause: Failure): void {
    const [culprit, ...others] = this.#dismiss()
    culprit?.reject(new TaskFailure(cause, this.#fileIndex))
    this.#giveBack(others)
  }

  /** Ends the worker, and returns its tasks. */
  #dismiss(): Task[] {
    clearTimeout(this.#idleTimer)
    this.#deadlines?.clear()
    this.#connection?.close()
    this.#connection = undefined
    return this.#tasks.splice(0)
  }
}
