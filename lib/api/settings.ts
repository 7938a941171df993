import { availableParallelism } from 'node:os'
import type { OpenOptions } from '../hdf5/file.js'
import { DEFAULT_LIMITS } from '../limits.js'
import type { Allowance } from '../pool/task.js'
import type { CheckSettings } from '../validate/index.js'
import type { RunOptions, StandardOptions } from './options.js'
import { absolutePath } from './paths.js'

const DEFAULT_MAX_ERRORS = 100
const DEFAULT_STALL_TIMEOUT_MS = 120_000
const DEFAULT_MAX_MEMORY_MIB = 4096

/** Lays `given` over `defaults`. An undefined value counts as not given. */
export function overlay<Options extends object>(defaults: Options, given: Partial<Options> = {}): Options {
  return {
    ...defaults,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  }
}

export function withDefaults<Options extends RunOptions>(defaults: Options, given: Options): Options {
  return { ...overlay(defaults, given), limits: overlay(defaults.limits ?? {}, given.limits) }
}

export function jobCount(options: RunOptions): number {
  return options.jobs ?? availableParallelism()
}

export function openSettings(options: RunOptions): OpenOptions {
  return {
    limits: overlay(DEFAULT_LIMITS, options.limits),
    threads: options.threads ?? availableParallelism(),
    allowExternal: [options.allowExternal ?? []].flat().map(absolutePath),
    swmr: options.swmr ?? false,
    fastPaths: options.fastPaths ?? true,
  }
}

export function runSettings(options: StandardOptions): CheckSettings {
  return {
    ...openSettings(options),
    group: options.group ?? '/',
    maxErrors: options.maxErrors ?? DEFAULT_MAX_ERRORS,
    allowAdditional: options.allowAdditional ?? false,
    integrity: options.integrity ?? true,
    standard: options.standard,
    definitions: [options.definitions ?? []].flat().map(absolutePath),
  }
}

export function allowance({ timeoutMs, stallTimeoutMs, maxMemoryMiB }: RunOptions): Allowance {
  return {
    timeoutMs: timeoutMs ?? 0,
    stallTimeoutMs: stallTimeoutMs ?? (timeoutMs === undefined ? DEFAULT_STALL_TIMEOUT_MS : 0),
    maxMemoryMiB: maxMemoryMiB ?? DEFAULT_MAX_MEMORY_MIB,
  }
}
