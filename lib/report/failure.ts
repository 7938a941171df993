import type { Reason } from '../hdf5/model.js'
import { printable, withRemedy } from '../text/printable.js'
import type { Report } from './types.js'

/** Why a file could not be checked. An `UnreadableError` is one. */
export interface Failure {
  readonly message: string
  readonly reason: Reason
  readonly remedy?: string | undefined
}

/** The report of a file that could not be checked at all. */
export function failureReport(file: string, { message, reason, remedy }: Failure): Report {
  return {
    file,
    valid: false,
    status: 'error',
    truncated: false,
    errors: [
      {
        path: '/',
        keyword: 'unreadable',
        schemaPath: '#',
        message: withRemedy(printable(message), remedy),
        reason,
        ...(remedy && { remedy }),
      },
    ],
    warnings: [],
  }
}
