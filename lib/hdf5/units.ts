// Units as UDUNITS-2 reads them. Blanks around one are ignored, and a text of more than 1,024 bytes is none.
import { addon } from './addon.js'
import { guarded } from './guarded.js'

export interface NativeUnits {
  isUnit(text: string): boolean
  factor(from: string, to: string): number | undefined
}

export function isUnit(text: string): boolean {
  return guarded(() => addon().units.isUnit(text))
}

/** What one `from` is in `to`, offsets included: one `degC` is 274.15 `K`. */
export function unitFactor(from: string, to: string): number | undefined {
  return guarded(() => addon().units.factor(from, to))
}

/** No unit converts to its reciprocal, and a time since a date converts only to another such. */
export function convertible(from: string, to: string): boolean {
  return unitFactor(from, to) !== undefined
}
