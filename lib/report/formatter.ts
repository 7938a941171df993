import type { Summary } from './summary.js'
import type { Report } from './types.js'

export const REPORT_FORMATS = ['text', 'json', 'ndjson', 'junit', 'html', 'csv'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

export interface FormatOptions {
  /** Default: `text`. */
  format?: ReportFormat
  /** In text and JUnit: fold nothing, and show every cause and schema location. */
  verbose?: boolean
  /** In text: nothing but errors. */
  quiet?: boolean
  /** In text: use a terminal's colours. */
  color?: boolean
  /** In JUnit and HTML: what to call the schema. */
  schemaName?: string
}

export interface WriterOptions extends FormatOptions {
  /** There may be several files, so that what would repeat stands once, at the end. */
  isOfMany?: boolean
}

/** Writes a document piece by piece. Only the page keeps what it has been given, in order to sort it. */
export interface Formatter {
  head: string
  file(report: Report, index: number): string
  tail(summary: Summary): string[]
}
