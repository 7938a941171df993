import { shorten } from '../../text/printable.js'
import { describe, describeCause, TRUNCATION_NOTE } from '../describe.js'
import { foldErrors } from '../fold.js'
import { escapeMarkup } from '../markup.js'
import { checkedAgainst } from '../standard.js'
import { countFaults, countWaived, formatCount, soleFailure, STATUS_WORDS } from '../summary.js'
import type { ToDo } from '../to-do.js'
import type { JsonValue, Report, ValidationError } from '../types.js'
import { type Counts, type Fault, faultTree, type TreeNode } from './tree.js'

/** A branch with more faults or members than this starts closed, so that the page opens at once. */
const MOST_SHOWN_OPEN = 50
const MEMBERS_IN_RANGE = 100
const LONGEST_VALUE = 400

function valueCell(label: string, value: JsonValue | undefined): string {
  if (value === undefined) return ''
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return `<code class="${label}">${escapeMarkup(shorten(text, LONGEST_VALUE))}</code>`
}

/** A rule that has a name has its own words, which say more than the schema's values and place would. */
function explanation(error: ValidationError, text: string, item?: number): string {
  const { rule, keyword, schemaPath, expected, actual, causes = [] } = error
  const name = escapeMarkup(rule ?? keyword)
  const values = rule ? '' : valueCell('expected', expected) + valueCell('found', actual)
  const reasons = causes.map((cause) => `<li>${explanation(cause, describeCause(cause, error))}</li>`)
  return [
    `<p><b>${item === undefined ? name : `<a href="#rule${item}">${name}</a>`}</b> ${escapeMarkup(text)}`,
    rule ? '</p>' : ` <small>${escapeMarkup(schemaPath)}</small></p>`,
    values && `<div class="values">${values}</div>`,
    reasons.length > 0 ? `<ul class="causes">${reasons.join('')}</ul>` : '',
  ].join('')
}

function faultHtml({ error, severity, item }: Fault): string {
  const body = explanation(error, describe(error, true), item)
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
        `<tr><td>${formatCount(count)}</td><td><code>${escapeMarkup(path)}</code></td><td>${escapeMarkup(describe(first, true))}</td></tr>`,
    )
  if (rows.length === 0) return ''
  return `<table class="repeats"><tr><th>Times</th><th>Where</th><th>The first of them</th></tr>${rows.join('')}</table>`
}

function findingsHtml(report: Report, toDo: ToDo): string {
  const faults = (findings: ValidationError[], severity: Fault['severity']): Fault[] =>
    findings.map((error) => ({ error, severity, item: toDo.itemOf(severity, error)?.number }))
  return [
    report.truncated ? `<p class="note">${TRUNCATION_NOTE}</p>` : '',
    repeatsHtml(report),
    nodeHtml(
      '/',
      faultTree([...faults(report.errors, 'error'), ...faults(report.warnings, 'warning')]),
      true,
    ),
  ].join('')
}

/** One file of the page, which `toDo` has been told of. Whether it starts open is decided when all are known. */
export function fileHtml(report: Report, index: number, toDo: ToDo): (isOpen: boolean) => string {
  const { file, status, errors, warnings, truncated } = report
  const failure = soleFailure(report)
  const outcome = failure
    ? `<a href="#rule${toDo.itemOf('error', failure)?.number}">${escapeMarkup(describe(failure, true))}</a>`
    : countFaults(errors.length, warnings.length, truncated, countWaived(report))
  const remark = [escapeMarkup(checkedAgainst(report)), outcome].filter(Boolean).join('. ')
  const title = `<span class="status">${STATUS_WORDS[status]}</span> <code>${escapeMarkup(file)}</code> <small>${remark}</small>`
  const attributes = `class="file" id="file${index}" data-status="${status}"`
  if (failure || errors.length + warnings.length === 0)
    return () => `<div ${attributes}><p>${title}</p></div>\n`
  return foldedHtml(attributes, title, findingsHtml(report, toDo))
}

/** Where scripts run, a browser skips over `noscript` far quicker than it parses it. The script unpacks it when it is needed. */
function foldedHtml(attributes: string, title: string, body: string): (isOpen: boolean) => string {
  return (isOpen) =>
    `<details ${attributes}${isOpen ? ' open' : ''}><summary>${title}</summary>${isOpen ? body : `<noscript>${body}</noscript>`}</details>\n`
}
