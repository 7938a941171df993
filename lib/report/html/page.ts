import type { FormatOptions, Formatter } from '../formatter.js'
import { escapeMarkup } from '../markup.js'
import { formatCount, STATUS_WORDS, type Summary } from '../summary.js'
import { ToDo } from '../to-do.js'
import type { Status } from '../types.js'
import { fileHtml } from './file.js'
import { rulesHtml } from './rules.js'
import { SCRIPT } from './script.js'
import { STYLE } from './style.js'

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"

const STATUSES = ['invalid', 'error', 'valid'] as const
const FILES_SHOWN_OPEN = 20
/** A browser lays out only the batches of files that are in sight. */
const FILES_IN_BATCH = 100

type FileHtml = ReturnType<typeof fileHtml>

function head(title: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
`
}

function header(title: string, summary: Summary): string {
  const switches = STATUSES.filter((status) => summary.byStatus[status] > 0).map(
    (status) =>
      `<label data-status="${status}"><input type="checkbox" value="${status}" checked> ${formatCount(summary.byStatus[status])} ${STATUS_WORDS[status]}</label>`,
  )
  return `<header data-status="${summary.status}">
<h1>${title}</h1>
<p id="summary">${summary.toString()}</p>
<div id="controls" hidden>
<input id="filter" type="search" aria-label="Filter" placeholder="Filter by file, path, rule or message">
${switches.join('\n')}
<output id="matches" aria-live="polite"></output>
<button id="all" type="button" hidden>Show all</button>
</div>
</header>
`
}

function batches(files: readonly FileHtml[]): string[] {
  return Array.from({ length: Math.ceil(files.length / FILES_IN_BATCH) }, (_, batch) => {
    const start = batch * FILES_IN_BATCH
    const pieces = files
      .slice(start, start + FILES_IN_BATCH)
      .map((html, at) => html(start + at < FILES_SHOWN_OPEN))
    return `<div class="batch">${pieces.join('')}</div>\n`
  })
}

/** One page that needs no other file. It reads the same with scripts off, less the filter. */
export function htmlFormatter({ schemaName }: FormatOptions): Formatter {
  const title = escapeMarkup(
    schemaName === undefined ? 'HDF5 validation' : `Validation against ${schemaName}`,
  )
  const toDo = new ToDo()
  const files: Record<Status, FileHtml[]> = { invalid: [], error: [], valid: [] }
  return {
    head: head(title),
    file(report, index) {
      toDo.add(report, index)
      files[report.status].push(fileHtml(report, index, toDo))
      return ''
    },
    tail: (summary) => [
      `${header(title, summary)}${rulesHtml(toDo)}<main id="files">\n`,
      ...batches(STATUSES.flatMap((status) => files[status])),
      `</main>\n<script>${SCRIPT}</script>\n</body>\n</html>\n`,
    ],
  }
}
