// All that is to be checked, as plain data that a worker can be sent.
import type { ProfileNote, StandardNote } from '../built-in-schemas.js'
import type { SchemaGraph } from '../schema/graph.js'

export type Level = 'off' | 'warning' | 'error'

/** A built-in profile has no graph here: the worker reads the one that the build made. */
export interface Profile extends ProfileNote {
  readonly graph?: SchemaGraph
}

/** A user's own format. */
export interface OwnStandard {
  readonly note: StandardNote
  readonly graph: SchemaGraph
}

/** What holds for the files and objects that its globs match; for all, where it has none. */
export interface Override {
  readonly files?: readonly string[] | undefined
  readonly paths?: readonly string[] | undefined
  /** Globs of rules. Later ones win. */
  readonly levels?: readonly (readonly [glob: string, level: Level])[] | undefined
  readonly standard?: string | undefined
  readonly schema?: SchemaGraph | undefined
}

export interface Plan {
  /** With none, each file is checked against its standard. */
  readonly schema?: SchemaGraph | undefined
  readonly profiles?: readonly Profile[]
  readonly standards?: readonly OwnStandard[]
  /** The folders that the configuration adds to those of the options. */
  readonly definitions?: readonly string[]
  /** Later ones win. */
  readonly overrides?: readonly Override[]
  /** Where the globs of files start. */
  readonly folder?: string | undefined
  readonly strict?: boolean | undefined
}
