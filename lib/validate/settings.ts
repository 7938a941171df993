import type { OpenOptions } from '../hdf5/file.js'

/** Everything that one validation needs beside the schema and the file, with defaults already filled in. */
export interface RunSettings extends OpenOptions {
  /** The path of the object to validate as the root. */
  group: string
  /** 0 is no limit. */
  maxErrors: number
  allowAdditional: boolean
}

/** The same, where the schema is still to be chosen. */
export interface CheckSettings extends RunSettings {
  /** Takes the place of the standard that the file's content tells. */
  standard?: string | undefined
  /** Folders with the standards' own definitions and tables. */
  definitions: readonly string[]
}
