import { realpath } from 'node:fs/promises'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { isPath, isRecord } from './api/check-options.js'
import type { FileProgress } from './api/options.js'
import { pathOf } from './api/paths.js'
import { compileStandard } from './api/standard.js'
import type { Validator } from './api/validator.js'
import { failureReport } from './report/failure.js'
import type { Report } from './report/types.js'
import { quote } from './text/printable.js'

export interface ValidationJobData {
  /** A path inside the worker's root, relative to it or absolute. */
  file: string
  /** The object to validate as the root. */
  group?: string
}

/** The part of BullMQ's `Job` that is used. */
export interface ValidationJob {
  data: ValidationJobData
  updateProgress(progress: FileProgress): Promise<void>
}

export interface ProcessorOptions {
  /** Jobs may name only files whose real path is inside this folder. */
  root: string | URL
  /** Its defaults, such as `timeoutMs` and `jobs`, apply to each job. Default: `compileStandard()`. */
  validator?: Validator
}

export type ValidationProcessor = (
  job: ValidationJob,
  token?: string,
  signal?: AbortSignal,
) => Promise<Report>

const PROGRESS_INTERVAL_MS = 1000

/** BullMQ knows this name, and fails the job without a retry. */
class UnrecoverableError extends Error {
  override readonly name = 'UnrecoverableError'
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

function checkData(data: unknown): void {
  const { file, group = '/' } = isRecord(data) ? data : {}
  if (typeof file === 'string' && typeof group === 'string' && !file.includes('\0')) return
  throw new UnrecoverableError('the data of a job must be { file: string, group?: string }')
}

/** The real path of a file inside the root, or undefined if there is no such file. */
async function confine(root: string, file: string): Promise<string | undefined> {
  // This fails while the storage is not mounted, which is worth a retry.
  const realRoot = await realpath(root)
  const refusal = new UnrecoverableError(`${quote(file)} is outside the worker's root`)
  const path = resolve(root, file)
  // Refused unseen, so that a job cannot learn which files exist elsewhere.
  if (!isInside(root, path) && !isInside(realRoot, path)) throw refusal
  const real = await realpath(path).catch((error: NodeJS.ErrnoException) => {
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'].includes(error.code ?? '')) return undefined
    throw error
  })
  if (real !== undefined && !isInside(realRoot, real)) throw refusal
  return real
}

function progressReporter(job: ValidationJob): (progress: FileProgress) => void {
  let last = 0
  return (progress) => {
    if (Date.now() - last < PROGRESS_INTERVAL_MS) return
    last = Date.now()
    // A lost update does not change the verdict.
    job.updateProgress(progress).catch(() => undefined)
  }
}

/** A processor for BullMQ's `Worker`. A job's result is its file's report, whatever the status. */
export function createProcessor(options: ProcessorOptions): ValidationProcessor {
  const { root, validator = compileStandard() } = options ?? {}
  if (!isPath(root) || root === '' || typeof validator?.validate !== 'function') {
    throw new TypeError(
      'createProcessor takes { root, validator }: a folder, and perhaps the result of compile()',
    )
  }
  const folder = resolve(pathOf(root))

  // BullMQ passes its signal only to a function that declares three parameters.
  return async (job, _token, signal) => {
    checkData(job.data)
    const { file, group } = job.data
    const source = await confine(folder, file)
    if (source === undefined)
      return failureReport(file, { message: 'the file does not exist', reason: 'not-found' })
    return validator.validate({ name: file, source }, { group, signal, onProgress: progressReporter(job) })
  }
}
