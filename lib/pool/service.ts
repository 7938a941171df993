import { type Progress, UnreadableError } from '../hdf5/model.js'
import { hasLibraryFailed, limitMemory } from '../hdf5/runtime.js'
import { StandardError } from '../standards/standard-error.js'
import { Checker } from '../validate/index.js'
import { pack, unpack } from './packed.js'
import type { Answer, GenerateRequest, ImportRequest, Reply, Request, ValidateRequest } from './protocol.js'

/** Until a request is this old, progress travels with the results and no file is handed back. */
const QUICK_MS = 90
const MIB = 2 ** 20

/** Carries out the pool's requests, inside a worker. */
export class Service {
  readonly #reply: (reply: Reply) => void
  readonly #ownsProcess: boolean
  readonly #checkers: Checker[] = []
  #memoryLimit = 0
  /** Set only along with `isLast`, or the pool would wait for answers that never come. */
  #isSpent = false

  constructor(reply: (reply: Reply) => void, ownsProcess: boolean) {
    this.#reply = reply
    this.#ownsProcess = ownsProcess
  }

  handle(request: Request): void {
    if (this.#ownsProcess && request.maxMemoryMiB !== this.#memoryLimit) {
      this.#memoryLimit = request.maxMemoryMiB
      limitMemory(Math.ceil(request.maxMemoryMiB * MIB))
    }
    if (request.type === 'validate') this.#validate(request)
    else if (request.type === 'generate') this.#generate(request)
    else this.#import(request)
  }

  #checkerFor({ slot, plan }: ValidateRequest): Checker {
    if (plan !== undefined) this.#checkers[slot] = new Checker(unpack(plan))
    const checker = this.#checkers[slot]
    if (!checker) throw new Error(`no plan was sent for slot ${slot}`)
    return checker
  }

  #validate(request: ValidateRequest): void {
    const { files, knownAs, settings } = request
    const checker = this.#checkerFor(request)
    const slowFrom = Date.now() + QUICK_MS
    let unsent: Progress | undefined
    settings.onProgress = (progress) => {
      unsent = progress
      if (Date.now() < slowFrom) return
      if (files.splice(0).length > 0) this.#reply({ type: 'release' })
      this.#reply({ type: 'progress', progress })
      unsent = undefined
    }
    for (let file; !this.#isSpent && (file = files.shift()) !== undefined; unsent = undefined) {
      const name = knownAs.shift() ?? file
      this.#answer(() => ({
        type: 'result',
        result: checker.validate(file, settings, name),
        progress: unsent,
      }))
    }
  }

  #generate({ files, options, settings }: GenerateRequest): void {
    const { inferSchema } = require('../generate/index.js') as typeof import('../generate/index.js')
    const indexes = new Map(files.map((file, index) => [file, index]))
    const onFile = (file: string): void => this.#reply({ type: 'file', index: indexes.get(file) ?? 0 })
    settings.onProgress = (progress) => this.#reply({ type: 'progress', progress })
    this.#answer(() => ({
      type: 'result',
      result: pack(inferSchema(files, unpack(options), settings, onFile)),
    }))
  }

  #import({ files, standard, settings }: ImportRequest): void {
    const { importStandard } =
      require('../standards/importers.js') as typeof import('../standards/importers.js')
    settings.onProgress = (progress) => this.#reply({ type: 'progress', progress })
    this.#answer(() => ({
      type: 'result',
      result: pack(importStandard(standard, files[0], settings)),
    }))
  }

  #answer(work: () => Answer): void {
    const send = (answer: Answer): void => {
      // A new thread would share this one's memory, and be no better.
      this.#isSpent = this.#ownsProcess && hasLibraryFailed()
      this.#reply(this.#isSpent ? { ...answer, isLast: true } : answer)
    }
    try {
      send(work())
    } catch (error) {
      const isForUser = error instanceof UnreadableError || error instanceof StandardError
      const message = isForUser ? error.message : `the check failed (${String(error)})`
      send({ type: 'failure', cause: { message, reason: isForUser ? error.reason : 'crash' } })
    }
  }
}
