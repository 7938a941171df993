import { builtInSchema, type StandardNote } from '../built-in-schemas.js'
import type { Hdf5File } from '../hdf5/file.js'
import type { Limits } from '../limits.js'
import type { SchemaObject } from '../schema/index.js'
import type { StandardName } from './names.js'

export type StandardSchema = SchemaObject & { 'x-standard': StandardNote }

/** Where a standard's definitions may lie. */
export interface Sources {
  readonly file?: Hdf5File | undefined
  /** Checkouts of definitions, of this standard or of others. */
  readonly folders: readonly string[]
  readonly limits: Limits
  /** The schema is made to check this file, so it may leave out what the file does not use. */
  readonly isForFileAlone?: boolean
}

/** A schema that has been found, but not yet made. */
export interface Recipe {
  /** Equal only for recipes of one standard that make the same schema. */
  readonly contents: readonly unknown[]
  make(): StandardSchema
}

export function builtIn(name: StandardName): StandardSchema {
  return builtInSchema(name) as StandardSchema
}
