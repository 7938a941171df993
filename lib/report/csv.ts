// A row for each finding, for a spreadsheet.
import { printable } from '../text/printable.js'
import type { Formatter } from './formatter.js'
import type { Report, ValidationError } from './types.js'

const COLUMNS =
  'file status standard severity rule path attribute field keyword reason index count message'.split(' ')

// Where the separator is a semicolon, a spreadsheet may begin a cell after one, quotes or not.
const FORMULA_START = /(^|;)(?=[\s"]*[-=+@＝＋－＠])/g

/** An apostrophe makes text of what would be a formula. */
function cell(value: string | number | undefined): string {
  const text = printable(String(value ?? '')).replace(FORMULA_START, "$1'")
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

function rowsOf({ file, status, standard, errors, warnings, waived = [] }: Report): string[] {
  const row = (severity: string, finding: Partial<ValidationError>): string => {
    const { rule, path, attribute, field, keyword, reason, index, count, message } = finding
    const place = index?.length ? `[${index.join(', ')}]` : undefined
    const cells = [
      file,
      status,
      standard?.name,
      severity,
      rule,
      path,
      attribute,
      field,
      keyword,
      reason,
      place,
      count,
      message,
    ]
    return `${cells.map(cell).join(',')}\r\n`
  }
  return [
    ...errors.map((finding) => row('error', finding)),
    ...warnings.map((finding) => row('warning', finding)),
    ...waived.map((entry) => row('waived', entry)),
  ]
}

export function csvFormatter(): Formatter {
  return { head: `${COLUMNS.join(',')}\r\n`, file: (report) => rowsOf(report).join(''), tail: () => [] }
}
