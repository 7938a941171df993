import { printable } from '../text/printable.js'
import { describe, describeCause, TRUNCATION_NOTE } from './describe.js'
import { type Fold, foldErrors, groupBy, unfolded } from './fold.js'
import type { Formatter, WriterOptions } from './formatter.js'
import { type Palette, palette } from './palette.js'
import { checkedAgainst, noteLine, notesOn } from './standard.js'
import { countFaults, countWaived, formatCount, plural, soleFailure, STATUS_WORDS } from './summary.js'
import { type Item, ToDo } from './to-do.js'
import type { Report, ValidationError } from './types.js'

const CAUSES_SHOWN = 3
const CAUSE_LEVELS_SHOWN = 3

interface Style {
  paint: Palette
  verbose: boolean
  isBrief: boolean
}

interface Entry extends Fold {
  severity: 'error' | 'warning'
}

const indent = (line: string): string => `  ${line}`

function location({ rule, keyword, schemaPath }: ValidationError, { paint, verbose }: Style): string {
  const parts = verbose ? [rule, schemaPath] : [rule ?? keyword]
  return paint.dim(`[${printable(parts.filter(Boolean).join(' '))}]`)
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
  return [
    `${label} ${repeats}${describe(first, style.isBrief)}  ${location(first, style)}`,
    ...causeLines(first, style),
  ]
}

/** The faults of a file, grouped by object. */
export function faultLines(
  report: Report,
  { color, verbose = false, quiet, isOfMany = false }: WriterOptions,
): string[] {
  const style = { paint: palette(color), verbose, isBrief: isOfMany }
  const entries = (errors: ValidationError[], severity: Entry['severity']): Entry[] =>
    (verbose ? errors.map(unfolded) : foldErrors(errors)).map((fold) => ({ ...fold, severity }))
  const all = [...entries(report.errors, 'error'), ...entries(quiet ? [] : report.warnings, 'warning')]
  const lines = [...groupBy(all, ({ path }) => path)].flatMap(([path, group]) => [
    style.paint.bold(printable(path)),
    ...group.flatMap((entry) => entryLines(entry, style)).map(indent),
  ])
  return report.truncated ? [...lines, style.paint.dim(TRUNCATION_NOTE)] : lines
}

function fileLines(report: Report, options: WriterOptions): string[] {
  const { file, status, warnings } = report
  const { quiet, isOfMany } = options
  if (quiet && status === 'valid') return []
  const paint = palette(options.color)
  const name = paint.bold(printable(file))
  const failure = soleFailure(report)
  if (failure) return [`${name}: ${paint.error(describe(failure, isOfMany))}`]
  const remark = countFaults(0, status === 'valid' ? warnings.length : 0, false, countWaived(report))
  const against = printable(checkedAgainst(report))
  const notes = quiet || isOfMany ? [] : notesOn(report).map(noteLine)
  return [
    `${name}: ${paint[status](STATUS_WORDS[status])}${against && ` (${against})`}${remark && `, with ${remark}`}`,
    ...faultLines(report, options).map(indent),
    ...notes.map((note) => indent(paint.dim(printable(note)))),
  ]
}

function itemLines({ standing, name, files, example }: Item, width: number, paint: Palette): string[] {
  const { file, finding } = example
  const tone = { error: paint.invalid, warning: paint.warning, waived: paint.dim }[standing]
  const place = finding && finding.path !== '/' ? `${file} ${finding.path}` : file
  const details = [finding && `${place}: ${describe(finding, true)}`, finding?.remedy]
  return [
    `${formatCount(files).padStart(width)}  ${tone(standing.padEnd(7))}  ${paint.bold(printable(name))}`,
    ...details.flatMap((line) => (line ? ' '.repeat(width + 11) + printable(line) : [])),
  ]
}

function toDoLines({ items, notes }: ToDo, files: number, { color, quiet }: WriterOptions): string[] {
  const paint = palette(color)
  // Where the table would only repeat what stands above it, it has just the remedies.
  const shown = items.filter(({ standing, example: { finding } }) =>
    quiet ? standing === 'error' && finding?.remedy : files > 1 || finding?.remedy,
  )
  const width = shown.reduce((most, item) => Math.max(most, formatCount(item.files).length), 'Files'.length)
  const heading = paint.dim(`${'Files'.padStart(width)}  Level    Rule, an example and the remedy`)
  const parts = [
    shown.length > 0 ? [heading, ...shown.flatMap((item) => itemLines(item, width, paint))] : [],
    quiet ? [] : notes.map((note) => paint.dim(printable(note))),
  ]
  return parts.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []))
}

const ended = (lines: string[]): string[] => lines.map((line) => `${line}\n`)

export function textFormatter(options: WriterOptions): Formatter {
  const toDo = new ToDo()
  let lastWasOneLine = false
  return {
    head: '',
    file(report, index) {
      const lines = fileLines(report, options)
      lastWasOneLine = lines.length === 1 || report.valid
      if (options.isOfMany) toDo.add(report, index)
      return ended(lines).join('')
    },
    tail(summary) {
      const lines = toDoLines(toDo, summary.files, options)
      const needsTotals = !options.quiet && (summary.files !== 1 || !lastWasOneLine)
      return ended(
        needsTotals ? [...lines, '', palette(options.color)[summary.status](summary.toString())] : lines,
      )
    },
  }
}
