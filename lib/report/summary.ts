import type { Report, Status, ValidationError } from './types.js'

export const STATUS_WORDS: Record<Status, string> = {
  valid: 'valid',
  invalid: 'invalid',
  error: 'not fully checked',
}

/** Groups digits without `Intl`, whose first use costs more than validating a small file. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** "3 errors, 1 warning", or nothing if there are neither. */
export function countFaults(errors: number, warnings: number, truncated = false, waived = 0): string {
  const parts = []
  if (errors > 0) parts.push(`${truncated ? 'at least ' : ''}${plural(errors, 'error')}`)
  if (warnings > 0) parts.push(plural(warnings, 'warning'))
  if (waived > 0) parts.push(`${formatCount(waived)} waived`)
  return parts.join(', ')
}

export const countWaived = ({ waived = [] }: Report): number =>
  waived.reduce((sum, { count }) => sum + count, 0)

/** The error, if the report says only that the file could not be checked at all. */
export function soleFailure({ errors, warnings }: Report): ValidationError | undefined {
  const [error] = errors
  if (!error || errors.length + warnings.length > 1) return undefined
  const isAboutFile = error.path === '/' && error.schemaPath === '#' && error.attribute === undefined
  return error.keyword === 'unreadable' && isAboutFile ? error : undefined
}

/** The running totals of a run. It keeps no report. */
export class Summary {
  readonly byStatus: Record<Status, number> = { valid: 0, invalid: 0, error: 0 }
  files = 0
  errors = 0
  warnings = 0
  waived = 0
  truncated = false

  add(report: Report): void {
    this.files++
    this.byStatus[report.status]++
    this.errors += report.errors.length
    this.warnings += report.warnings.length
    this.waived += countWaived(report)
    this.truncated ||= report.truncated
  }

  /** The worst status met. Having checked nothing is no success. */
  get status(): Status {
    if (this.byStatus.error > 0 || this.files === 0) return 'error'
    return this.byStatus.invalid > 0 ? 'invalid' : 'valid'
  }

  /** "12 files: 10 valid, 2 invalid (5 errors)" */
  toString(): string {
    if (this.files === 0) return 'No files were checked'
    const statuses = (['valid', 'invalid', 'error'] as const)
      .filter((status) => this.byStatus[status] > 0)
      .map((status) => `${formatCount(this.byStatus[status])} ${STATUS_WORDS[status]}`)
    const faults = countFaults(this.errors, this.warnings, this.truncated, this.waived)
    return `${plural(this.files, 'file')}: ${statuses.join(', ')}${faults && ` (${faults})`}`
  }
}
