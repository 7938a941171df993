import { realpath } from 'node:fs/promises'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { isPath, isRecord } from './api/check-options.js'
import type { FileProgress, StandardOptions } from './api/options.js'
import { pathOf } from './api/paths.js'
import { compileStandard } from './api/standard.js'
import type { Validator } from './api/validator.js'
import { isAddress, nameOf, parseAddress, withoutSecrets } from './remote/address.js'
import { isUnder, readPrefixes } from './remote/prefixes.js'
import { failureReport } from './report/failure.js'
import type { Report } from './report/types.js'
import { printable, quote } from './text/printable.js'

export interface ValidationJobData {
  /** A path inside the worker's root, relative to it or absolute; or a URL under one of its `urls`. */
  file: string
  /** The object to validate as the root. */
  group?: string
}

/** The part of BullMQ's `Job` that is used. */
export interface ValidationJob {
  data: ValidationJobData
  attemptsMade?: number
  opts?: { attempts?: number }
  updateProgress(progress: FileProgress): Promise<void>
}

/** Without a `validator`, it takes the options of `compileStandard` too. */
export interface ProcessorOptions extends Omit<StandardOptions, 'allowRedirect' | 'signal' | 'onProgress'> {
  /** Jobs may name only files whose real path is inside this folder. */
  root?: string | URL
  /** Jobs may name, and servers may redirect to, only URLs under these prefixes. Default: none. */
  urls?: readonly (string | URL)[]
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

function allowedUrl(file: string, prefixes: readonly URL[]): URL {
  const url = parseAddress(file)
  if (url && isUnder(url, prefixes)) return url
  throw new UnrecoverableError(
    `${quote(url ? nameOf(url) : withoutSecrets(file))} is outside the worker's URLs`,
  )
}

/** A network may mend, so the report of its failure is the result only of the last attempt. */
function retryIfPassing({ attemptsMade = 0, opts }: ValidationJob, { file, errors }: Report): void {
  const fault = errors.find(({ reason }) => reason === 'io' || reason === 'changed')
  if (fault && attemptsMade + 1 < (opts?.attempts ?? 1))
    throw new Error(`${printable(file)}: ${fault.message}`)
}

/** A processor for BullMQ's `Worker`. A job's result is its file's report, whatever the status. */
export function createProcessor(options: ProcessorOptions): ValidationProcessor {
  const { root, urls = [], validator: own, ...rest } = options ?? {}
  const [stray] = Object.keys(rest)
  if (own && stray !== undefined)
    throw new TypeError(`with a validator, give the option ${stray} to compile()`)
  const validator = own ?? compileStandard(rest)
  const prefixes = readPrefixes(urls)
  const hasPlace = root === undefined ? prefixes.length > 0 : isPath(root) && root !== ''
  if (!hasPlace || typeof validator?.validate !== 'function') {
    throw new TypeError(
      'createProcessor takes { root, urls, validator }: a folder or URL prefixes or both, and perhaps the result of compile()',
    )
  }
  const folder = root === undefined ? undefined : resolve(pathOf(root))
  const allowRedirect = (url: URL): boolean => isUnder(url, prefixes)

  // BullMQ passes its signal only to a function that declares three parameters.
  return async (job, _token, signal) => {
    checkData(job.data)
    const { file, group } = job.data
    const given = { group, signal, onProgress: progressReporter(job) }
    if (isAddress(file)) {
      const report = await validator.validate(allowedUrl(file, prefixes), { ...given, allowRedirect })
      retryIfPassing(job, report)
      return report
    }
    if (folder === undefined) throw new UnrecoverableError('this worker has no root, and takes only URLs')
    const source = await confine(folder, file)
    if (source === undefined)
      return failureReport(file, { message: 'the file does not exist', reason: 'not-found' })
    return validator.validate({ name: file, source }, given)
  }
}
