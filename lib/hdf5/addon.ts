import { dirname } from 'node:path'
import type { Limits } from '../limits.js'
import type { Check, DtypePattern, Predicate, ShapePattern } from './checks.js'
import { loadBinary } from './load.js'
import type { ObjectId, Progress } from './model.js'
import type { Derivation } from './derived.js'
import type { NativeUnits } from './units.js'

export interface OpenOptions {
  limits: Limits
  /** Threads for one scan. */
  threads: number
  /** Folders whose files external links, external storage and virtual datasets may use. */
  allowExternal: readonly string[]
  /** Open the file as a SWMR reader. */
  swmr: boolean
  /** Note what is read, so that `verify` can read the rest. */
  integrity?: boolean
  /** With `netcdf`, `openFile` shows the file as netCDF does. */
  view?: 'netcdf'
  /** `false` reads every object through libhdf5, and every value through its hyperslabs. */
  fastPaths: boolean
  /** Called about ten times a second. If it throws, the work ends with that error. */
  onProgress?: (progress: Progress) => void
}

/** Something compiled by the addon, and freed with its JavaScript handle. */
export type Compiled<Kind extends string> = { readonly compiled: Kind }

/** Answers come as JSON text, which is quicker to make than objects are through Node-API. */
export interface NativeFile {
  root(): ObjectId
  locate(path: string): ObjectId | undefined
  follow(ticket: number): ObjectId | undefined
  explainLink(ticket: number): string
  object(id: ObjectId): string
  links(id: ObjectId): string
  attribute(id: ObjectId, attribute: number): string
  attributeContents(id: ObjectId): string
  storage(id: ObjectId): string
  storedBytes(id: ObjectId): number
  type(typeId: number): string
  matchDtype(dtype: Compiled<'dtype'>, typeId: number, path: readonly string[], flags: number): number
  scan(id: ObjectId, attribute: number | undefined, program: Compiled<'program'>): string
  beginScan(id: ObjectId, program: Compiled<'program'>): number | undefined
  finishScan(ticket: number): string | undefined
  readValues(
    id: ObjectId,
    attribute: number | undefined,
    origin?: readonly number[],
    extent?: readonly number[],
    fields?: readonly string[],
  ): string
  /** It is told which attributes to hide. Nothing ends the view. */
  viewAsNetcdf(hidden: { prefix: string; names: readonly string[] } | undefined): void
  derive(derivation: Derivation): ObjectId
  pad(id: ObjectId, shape: readonly number[]): void
  verify(id: ObjectId, maxDepth: number, onFlaw: (flaw: string) => void): void
  requireUnchanged(): void
  objectsVerified(): number
  size(): number
  bytesRead(): number
  close(): void
}

export interface Addon {
  /** `onBytes` is called during a long scan with the stored bytes read so far. If it throws, the scan ends. */
  File: new (
    path: string,
    options: OpenOptions,
    catalogue: Compiled<'catalogue'>,
    onBytes: (bytes: number) => void,
  ) => NativeFile
  units: NativeUnits
  makeCatalogue(): Compiled<'catalogue'>
  typeCount(catalogue: Compiled<'catalogue'>): number
  compileDtype(pattern: DtypePattern): Compiled<'dtype'>
  compileShape(pattern: ShapePattern): Compiled<'shape'>
  compileProgram(checks: readonly Check[]): Compiled<'program'>
  releaseProgram(program: Compiled<'program'>): void
  compileTextTest(predicate: Predicate): Compiled<'textTest'>
  compileVocabulary(lines: string): Compiled<'vocabulary'>
  matchShape(shape: Compiled<'shape'>, lengths: readonly (number | null)[]): boolean
  matchText(test: Compiled<'textTest'>, text: string, maxPatternSteps: number): boolean
  patternProblem(pattern: string): string | undefined
  libraryInfo(): string
  /** How many ids libhdf5 has open in this process. The benchmark watches it for leaks. */
  openIdCount(): number
  /** How many objects libhdf5 has opened in this process. Tests see by it that a fast path was taken. */
  openedObjectCount(): number
  hasLibraryFailed(): boolean
  watchProcess(parentPid: number, memoryExitCode: number): void
  limitMemory(residentBytes: number): void
}

let loaded: Addon | undefined

/** The addon, loaded on first use: libhdf5 costs start-up time that some commands never need. */
export function addon(): Addon {
  // Every bundle lies in dist/, one folder below the package.
  return (loaded ??= loadBinary(dirname(__dirname)) as Addon)
}
