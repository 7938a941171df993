import { shorten } from '../../text/printable.js'
import { describe, describeCause, TRUNCATION_NOTE } from '../describe.js'
import { foldErrors } from '../fold.js'
import { escapeMarkup } from '../markup.js'
import { notCheckedNote, standardTitle } from '../standard.js'
import { countFaults, formatCount, soleFailure, STATUS_WORDS } from '../summary.js'
import type { JsonValue, Report, ValidationError } from '../types.js'
import { type Counts, type Fault, faultTree, type TreeNode } from './tree.js'

/** A branch with more faults or members than this starts closed, so that the page opens at once. */
const MOST_SHOWN_OPEN = 50
const MEMBERS_IN_RANGE = 100
const FILES_SHOWN_OPEN = 20
const LONGEST_VALUE = 400

function valueCell(label: string, value: JsonValue | undefined): string {
  if (value === undefined) return ''
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return `<code class="${label}">${escapeMarkup(shorten(text, LONGEST_VALUE))}</code>`
}

function explanation(error: ValidationError, text: string): string {
  const { keyword, schemaPath, expected, actual, causes = [] } = error
  const values = valueCell('expected', expected) + valueCell('found', actual)
  const reasons = causes.map((cause) => `<li>${explanation(cause, describeCause(cause, error))}</li>`)
  return [
    `<p><b>${escapeMarkup(keyword)}</b> ${escapeMarkup(text)} <small>${escapeMarkup(schemaPath)}</small></p>`,
    values && `<div class="values">${values}</div>`,
    reasons.length > 0 ? `<ul class="causes">${reasons.join('')}</ul>` : '',
  ].join('')
}

function faultHtml({ error, severity }: Fault): string {
  const body = explanation(error, describe(error))
  return `<div class="fault ${severity}" data-path="${escapeMarkup(error.path)}">${body}</div>\n`
}

function branchHtml(classes: string, title: string, counts: Counts, content: string, open: boolean): string {
  const summary = `<code>${escapeMarkup(title)}</code> <small>${countFaults(counts.error, counts.warning)}</small>`
  return `<details class="${classes}"${open ? ' open' : ''}><summary>${summary}</summary>\n${content}</details>`
}

/** A long list of members is cut into closed ranges, which a browser does not have to lay out. */
function membersHtml(members: [name: string, node: TreeNode][]): string {
  if (members.length <= MEMBERS_IN_RANGE) {
    const opens = ({ counts }: TreeNode): boolean => counts.error + counts.warning <= MOST_SHOWN_OPEN
    return members
      .map(([name, node]) => nodeHtml(name, node, members.length <= MOST_SHOWN_OPEN && opens(node)))
      .join('')
  }
  let html = ''
  for (let start = 0; start < members.length; start += MEMBERS_IN_RANGE) {
    const range = members.slice(start, start + MEMBERS_IN_RANGE)
    const total = (severity: keyof Counts): number =>
      range.reduce((sum, [, { counts }]) => sum + counts[severity], 0)
    const counts = { error: total('error'), warning: total('warning') }
    html += branchHtml(
      'object range',
      `${range[0]?.[0]} … ${range.at(-1)?.[0]}`,
      counts,
      membersHtml(range),
      false,
    )
  }
  return html
}

function nodeHtml(name: string, { faults, children, counts }: TreeNode, open: boolean): string {
  // A group that only leads to one member shares its row: `sensor_1/readings`.
  const [only] = faults.length === 0 && children.size === 1 ? children : []
  if (only) return nodeHtml(`${name === '/' ? '' : name}/${only[0]}`, only[1], open)
  const classes = faults[0] ? `object has-${faults[0].severity}` : 'object'
  return branchHtml(classes, name, counts, faults.map(faultHtml).join('') + membersHtml([...children]), open)
}

/** The faults that repeat, most frequent first: what to read before a tree of thousands. */
function repeatsHtml({ errors }: Report): string {
  const rows = foldErrors(errors)
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_SHOWN_OPEN)
    .map(
      ({ first, count, path }) =>
        `<tr><td>${formatCount(count)}</td><td><code>${escapeMarkup(path)}</code></td><td>${escapeMarkup(describe(first))}</td></tr>`,
    )
  if (rows.length === 0) return ''
  return `<table class="repeats"><tr><th>Times</th><th>Where</th><th>The first of them</th></tr>${rows.join('')}</table>`
}

/** One file of the page. `position` counts the files before it that have something to unfold. */
export function fileHtml(report: Report, position: number): string {
  const { file, status, errors, warnings, truncated, standard } = report
  const failure = soleFailure(report)
  const remarks = [
    standard && standardTitle(standard),
    failure ?? countFaults(errors.length, warnings.length, truncated),
    failure === undefined && notCheckedNote(report),
  ]
  const remark = escapeMarkup(remarks.filter(Boolean).join('. '))
  const title = `<span class="status">${STATUS_WORDS[status]}</span> <code>${escapeMarkup(file)}</code> <small>${remark}</small>`
  const attributes = `class="file" data-status="${status}"`
  if (!hasTree(report)) return `<div ${attributes}><p>${title}</p></div>\n`
  const tree = faultTree([
    ...errors.map((error): Fault => ({ error, severity: 'error' })),
    ...warnings.map((error): Fault => ({ error, severity: 'warning' })),
  ])
  return [
    `<details ${attributes}${position < FILES_SHOWN_OPEN ? ' open' : ''}><summary>${title}</summary>`,
    truncated ? `<p class="note">${TRUNCATION_NOTE}</p>` : '',
    repeatsHtml(report),
    nodeHtml('/', tree, true),
    '</details>\n',
  ].join('')
}

export function hasTree(report: Report): boolean {
  return report.errors.length + report.warnings.length > 0 && soleFailure(report) === undefined
}
