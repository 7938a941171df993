import { builtInNotes } from '../built-in-schemas.js'

/** One of `STANDARD_NAMES`, or the name of a standard that a configuration adds. */
export type StandardName = string

/** In the order in which a file is tried. */
export const STANDARD_NAMES: readonly StandardName[] = builtInNotes().map(({ name }) => name)
