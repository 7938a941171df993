import { printable, withRemedy } from '../text/printable.js'
import type { ValidationError } from './types.js'

export const TRUNCATION_NOTE = 'Stopped at the limit on errors; --max-errors 0 lists them all.'

/** With `isBrief` it ends before the remedy, which then stands once, in the table of rules. */
export function describe({ message, remedy }: ValidationError, isBrief = false): string {
  return printable(isBrief ? message.slice(0, message.length - withRemedy('', remedy).length) : message)
}

/** A cause as it reads beneath its error: with its path, if that is another object's. */
export function describeCause(cause: ValidationError, error: ValidationError): string {
  const text = describe(cause, cause.remedy === error.remedy)
  return cause.path === error.path ? text : `${printable(cause.path)}: ${text}`
}
