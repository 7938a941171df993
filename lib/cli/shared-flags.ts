import { DEFAULT_MAX_STREAM_BYTES } from '../api/remote.js'
import { DEFAULT_LIMITS, type Limits } from '../index.js'
import { count, type Flag, list, seconds, section, size, text, toggle } from './flag.js'

const MIB = 2 ** 20

export const ABOUT_FLAGS = section('About', {
  help: toggle({ short: 'h', help: 'Show this help' }),
  version: toggle({ short: 'V', help: 'Show the versions of this program and libhdf5, and the filters' }),
})

function sizeLimit(limit: keyof Limits, what: string): Flag<number> {
  return size({ help: `${what} (default ${DEFAULT_LIMITS[limit] / MIB}MiB)` })
}

function countLimit(limit: keyof Limits, what: string): Flag<number> {
  return count(1, { help: `${what} (default ${DEFAULT_LIMITS[limit]})` })
}

export const SCHEMA_LIMIT_FLAGS = section('Limits', {
  maxSchemaBytes: sizeLimit('maxSchemaBytes', 'Size of a schema, all its files together'),
  maxSchemaDepth: countLimit('maxSchemaDepth', 'Nesting in a schema'),
  maxExpressionDepth: countLimit('maxExpressionDepth', 'Nesting in one expression'),
})

const LIMIT_FLAGS = {
  maxDepth: countLimit('maxDepth', 'Nesting of groups and references'),
  maxChunkBytes: sizeLimit('maxChunkBytes', 'Size of one decoded chunk'),
  maxAttributeBytes: sizeLimit('maxAttributeBytes', 'Size of one attribute'),
  maxStringBytes: sizeLimit('maxStringBytes', 'Size of one string or sequence'),
  maxTableBytes: sizeLimit('maxTableBytes', 'Memory for uniqueItems, sorted or target'),
  maxPatternSteps: countLimit('maxPatternSteps', 'Backtracking of a pattern on one value'),
  maxExpressionSteps: countLimit('maxExpressionSteps', 'Steps of an expression on one object'),
  maxExpressionItems: countLimit('maxExpressionItems', 'Elements of one value in an expression'),
  ...SCHEMA_LIMIT_FLAGS,
} satisfies Record<keyof Limits, Flag<number>>

export const RUN_LIMIT_FLAGS = section('Limits', {
  timeoutMs: seconds({
    name: 'timeout',
    help: 'Time for one file; 0 for no limit (default: two minutes with no progress)',
  }),
  maxMemoryMiB: count(0, {
    name: 'max-memory',
    placeholder: 'MIB',
    help: 'Memory for one file; 0 for no limit (default 4096)',
  }),
  maxStreamBytes: size({
    help: `Size of standard input, or of a download without ranges (default ${DEFAULT_MAX_STREAM_BYTES / MIB / 1024}GiB)`,
  }),
  ...LIMIT_FLAGS,
})

/** The flags of each command that opens HDF5 files. */
export const READING_FLAGS = {
  ...section('Reading', {
    filesFrom: text({
      placeholder: 'LIST',
      help: 'Also take the paths or URLs in LIST, one a line; - is standard input',
    }),
    group: text({ short: 'g', placeholder: 'PATH', help: 'Treat this object of each file as the root' }),
    allowExternal: list({ placeholder: 'DIR', help: 'Open external data that lies inside DIR; may repeat' }),
    swmr: toggle({ help: 'Read a file that a SWMR writer has open, or left open' }),
    threads: count(1, { help: 'Threads that read one dataset (default: a share of the cores)' }),
  }),
  ...RUN_LIMIT_FLAGS,
}

export const ALLOW_UNKNOWN_KEYWORDS = toggle({ help: 'Make an unknown keyword in the schema a warning' })

/** The values of flags as the library takes them, with the limits gathered under `limits`. */
export function libraryOptions<Given extends object>(
  values: Given,
): Omit<Given, keyof Limits> & { limits: Partial<Limits> } {
  const entries = Object.entries(values)
  return {
    ...(Object.fromEntries(entries.filter(([key]) => !(key in LIMIT_FLAGS))) as Omit<Given, keyof Limits>),
    limits: Object.fromEntries(entries.filter(([key]) => key in LIMIT_FLAGS)),
  }
}
