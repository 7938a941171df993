import { printable } from '../text/printable.js'
import { describe, describeCause, TRUNCATION_NOTE } from './describe.js'
import { type Fold, foldErrors, groupBy, unfolded } from './fold.js'
import type { FormatOptions, Formatter } from './formatter.js'
import { type Palette, palette } from './palette.js'
import { notCheckedNote, standardTitle } from './standard.js'
import { countFaults, formatCount, plural, soleFailure, STATUS_WORDS } from './summary.js'
import type { Report, ValidationError } from './types.js'

const CAUSES_SHOWN = 3
const CAUSE_LEVELS_SHOWN = 3

interface Style {
  paint: Palette
  verbose: boolean
}

interface Entry extends Fold {
  severity: 'error' | 'warning'
}

const indent = (line: string): string => `  ${line}`

function location({ keyword, schemaPath }: ValidationError, { paint, verbose }: Style): string {
  return paint.dim(`[${verbose ? printable(schemaPath) : keyword}]`)
}

function causeLines(error: ValidationError, style: Style, level = 0): string[] {
  const { causes = [] } = error
  const room = level < CAUSE_LEVELS_SHOWN ? CAUSES_SHOWN : 0
  const shown = style.verbose ? causes : causes.slice(0, room)
  const lines = shown.flatMap((cause) => [
    `- ${describeCause(cause, error)}  ${location(cause, style)}`,
    ...causeLines(cause, style, level + 1),
  ])
  const hidden = causes.length - shown.length
  if (hidden > 0) lines.push(style.paint.dim(`- ${plural(hidden, 'more cause')}, which --verbose shows`))
  return lines.map(indent)
}

function entryLines({ first, count, path, severity }: Entry, style: Style): string[] {
  const { paint } = style
  const label = severity === 'error' ? paint.invalid('error:') : paint.warning('warning:')
  const place = path === first.path ? '' : `, first in ${printable(first.path)}`
  const repeats = count > 1 ? `${paint.bold(`${formatCount(count)} times`)}${place}: ` : ''
  return [`${label} ${repeats}${describe(first)}  ${location(first, style)}`, ...causeLines(first, style)]
}

/** The faults of a file, grouped by object. */
export function faultLines(report: Report, { color, verbose = false, quiet }: FormatOptions): string[] {
  const style = { paint: palette(color), verbose }
  const entries = (errors: ValidationError[], severity: Entry['severity']): Entry[] =>
    (verbose ? errors.map(unfolded) : foldErrors(errors)).map((fold) => ({ ...fold, severity }))
  const all = [...entries(report.errors, 'error'), ...entries(quiet ? [] : report.warnings, 'warning')]
  const lines = [...groupBy(all, ({ path }) => path)].flatMap(([path, group]) => [
    style.paint.bold(printable(path)),
    ...group.flatMap((entry) => entryLines(entry, style)).map(indent),
  ])
  return report.truncated ? [...lines, style.paint.dim(TRUNCATION_NOTE)] : lines
}

function fileLines(report: Report, options: FormatOptions): string[] {
  const { file, status, warnings, standard } = report
  if (options.quiet && status === 'valid') return []
  const paint = palette(options.color)
  const name = paint.bold(printable(file))
  const failure = soleFailure(report)
  if (failure !== undefined) return [`${name}: ${paint.error(printable(failure))}`]
  const remark = status === 'valid' && warnings.length > 0 ? `, with ${countFaults(0, warnings.length)}` : ''
  const against = standard ? ` (${printable(standardTitle(standard))})` : ''
  const note = options.quiet ? undefined : notCheckedNote(report)
  return [
    `${name}: ${paint[status](STATUS_WORDS[status])}${against}${remark}`,
    ...faultLines(report, options).map(indent),
    ...(note === undefined ? [] : [indent(paint.dim(printable(note)))]),
  ]
}

export function textFormatter(options: FormatOptions): Formatter {
  let lastWasOneLine = false
  return {
    head: '',
    file(report) {
      const lines = fileLines(report, options)
      lastWasOneLine = lines.length === 1 || report.valid
      return lines.map((line) => `${line}\n`).join('')
    },
    tail(summary) {
      if (options.quiet || (summary.files === 1 && lastWasOneLine)) return ''
      return `\n${palette(options.color)[summary.status](summary.toString())}\n`
    },
  }
}
