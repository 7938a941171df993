import { csvFormatter } from './csv.js'
import type { FormatOptions, Formatter, ReportFormat, WriterOptions } from './formatter.js'
import { htmlFormatter } from './html/page.js'
import { jsonFormatter, ndjsonFormatter } from './json.js'
import { junitFormatter } from './junit.js'
import { Summary } from './summary.js'
import { textFormatter } from './text.js'
import type { Report } from './types.js'

export type { FormatOptions, ReportFormat } from './formatter.js'

const FORMATTERS: Record<ReportFormat, (options: WriterOptions) => Formatter> = {
  text: textFormatter,
  json: jsonFormatter,
  ndjson: ndjsonFormatter,
  junit: junitFormatter,
  html: htmlFormatter,
  csv: csvFormatter,
}

/** Turns reports into one document as they arrive. Each method returns the next piece of it. */
export class ReportWriter {
  readonly summary = new Summary()
  readonly #formatter: Formatter

  constructor(options: WriterOptions) {
    const { format = 'text' } = options
    if (!Object.hasOwn(FORMATTERS, format)) {
      throw new TypeError(`format must be one of ${Object.keys(FORMATTERS).join(', ')}`)
    }
    this.#formatter = FORMATTERS[format](options)
  }

  add(report: Report): string {
    const piece = this.#pendingHead() + this.#formatter.file(report, this.summary.files)
    this.summary.add(report)
    return piece
  }

  end(): string[] {
    return [this.#pendingHead(), ...this.#formatter.tail(this.summary)]
  }

  #pendingHead(): string {
    return this.summary.files === 0 ? this.#formatter.head : ''
  }
}

/** One report, or several, as the command line would print them. */
export function formatReport(reports: Report | Iterable<Report>, options: FormatOptions = {}): string {
  const all = Symbol.iterator in reports ? [...reports] : [reports]
  const writer = new ReportWriter({ ...options, isOfMany: all.length > 1 })
  return [...all.map((report) => writer.add(report)), ...writer.end()].join('')
}
