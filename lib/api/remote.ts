import type * as Remote from '../remote/index.js'
import type { SupplySettings } from '../remote/supply.js'
import type { RunOptions } from './options.js'
import { allowance } from './settings.js'

export const DEFAULT_MAX_STREAM_BYTES = 64 * 2 ** 30
const LONGEST_SILENCE_MS = 15_000
/** Every attempt at a request should fit in the time that may pass without progress. */
const SILENCES_IN_A_STALL = 8

/** Loaded on first use, which a run on local paths never makes. */
export const remote = (): typeof Remote => require('../remote/index.js') as typeof Remote

export function supplySettings(
  options: RunOptions,
  signal: AbortSignal = new AbortController().signal,
): SupplySettings {
  const { timeoutMs, stallTimeoutMs } = allowance(options)
  return {
    signal,
    timeoutMs,
    silenceMs: Math.min(Math.ceil(stallTimeoutMs / SILENCES_IN_A_STALL) || Infinity, LONGEST_SILENCE_MS),
    maxStreamBytes: options.maxStreamBytes ?? DEFAULT_MAX_STREAM_BYTES,
    allowRedirect: options.allowRedirect,
  }
}
