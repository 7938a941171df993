import type { Progress } from '../hdf5/model.js'
import type { Limits } from '../limits.js'
import type { Config } from '../policy/config.js'
import type { Spawner } from '../pool/spawner.js'
import type { Schema } from '../schema/index.js'
import type { StandardName } from '../standards/names.js'

export interface FileProgress extends Progress {
  /** The name that the file has in its report. */
  file: string
}

/** How files are opened and supervised, by validation and generation alike. */
export interface RunOptions {
  /** The path of the object to treat as the root. Default: `/`. */
  group?: string
  /** Folders whose files external links, external storage and virtual datasets may use. Default: none. */
  allowExternal?: string | URL | readonly (string | URL)[]
  /** Read a file that a SWMR writer has open, or left open. Each dataset keeps the extent that it is opened with. */
  swmr?: boolean
  limits?: Partial<Limits>
  /** The time that one file may take, not counting its wait for a worker. Default: 0, no limit. */
  timeoutMs?: number
  /** The time that may pass with no progress; 0 is no limit. Default: two minutes, unless `timeoutMs` is given. */
  stallTimeoutMs?: number
  /** The resident size that a worker process may reach; 0 is no limit. Default: 4096. */
  maxMemoryMiB?: number
  /** The size of a file that has to be copied first: a stream, or one whose server gives no ranges. 0 is no limit. Default: 64 GiB. */
  maxStreamBytes?: number
  /** Asked before a redirect is followed. Default: all are, but those from HTTPS to HTTP or to a link-local address. */
  allowRedirect?: (url: URL) => boolean
  /** Files at once. Default: the number of cores. */
  jobs?: number
  /** Threads that read one dataset. Default: the cores, shared among the files in hand. */
  threads?: number
  /** `false` reads every value through libhdf5, which is slower and gives the same report. */
  fastPaths?: boolean
  /** `thread` is for hosts that cannot start a process: it contains no crash. Default: `process`. */
  isolation?: 'process' | 'thread'
  /** Starts the workers, in place of `isolation`. Workers are reused among calls that pass the same function. */
  spawner?: Spawner
  /** Stops the work, and rejects the call with the signal's reason. */
  signal?: AbortSignal
  /** Called about ten times a second for each file, and once when it has been read. */
  onProgress?: (progress: FileProgress) => void
}

/** An archive's own policy. A mistake in it throws before any file is read. */
export interface PolicyOptions {
  /** Schemas that apply beside the standard or schema: the names of built-in ones, paths, or the schemas themselves. */
  profiles?: readonly SchemaSource[]
  /** Globs of the rules that are waived. */
  ignore?: readonly string[]
  /** Make every warning an error. */
  strict?: boolean
  /** Globs of the files for which `excludes` is true. */
  exclude?: readonly string[]
  /** The path of a configuration, its `file:` URL, or the configuration itself. The options above add to it. */
  config?: string | URL | Config
}

export interface ValidateOptions extends RunOptions, PolicyOptions {
  /** Folders with the standards' own definitions: NWB's specifications, NeXus's NXDL files, or CF's tables. */
  definitions?: string | URL | readonly (string | URL)[]
  /** Stop after this many errors in a file; 0 is no limit. Default: 100. */
  maxErrors?: number
  /** Accept members and attributes that the schema does not list, unless it forbids them in so many words. */
  allowAdditional?: boolean
  /** `false` reads only what the rules need, so a valid file may still be damaged elsewhere. Default: `true`. */
  integrity?: boolean
  /** Have `validateMany` yield in the order of its input, not as each file ends. */
  ordered?: boolean
}

/** The options of validation with no schema. Those given to `compileStandard` are the defaults of each call. */
export interface StandardOptions extends ValidateOptions {
  /** Default: the standard that each file's content tells. */
  standard?: StandardName
}

/** How a schema is read. */
export interface SchemaOptions {
  /** Make an unknown keyword a warning. */
  allowUnknownKeywords?: boolean
  /** Schemas that a `$ref` may name, by `$id`. */
  schemas?: Readonly<Record<string, SchemaSource>>
  limits?: Partial<Limits>
}

/** The options of validation given here are the defaults of each call. */
export interface CompileOptions extends SchemaOptions, ValidateOptions {}

/** A file that the caller's own code reads in parts. Several reads may be under way at once. */
export interface RangeSource {
  size: number
  /** Gives the bytes from `offset` on: at least one, and at most `length`. `signal` aborts when none are wanted. */
  read(offset: number, length: number, signal: AbortSignal): Promise<Uint8Array | ArrayBuffer>
}

/** A file's path; its `file:`, `http:`, `https:` or `s3:` URL; its content, whole or as a stream; or a way to read it. */
export type FileSource =
  | string
  | URL
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | RangeSource

/** A file, perhaps with the name that its report should carry. */
export type Input = FileSource | { name: string; source: FileSource }

/** A schema's path, its `file:` URL, or the schema itself. */
export type SchemaSource = string | URL | Schema
