// The table of rules, with which the page opens.
import { describe } from '../describe.js'
import { escapeMarkup } from '../markup.js'
import { formatCount } from '../summary.js'
import type { Item, ToDo } from '../to-do.js'

function rowHtml({ number, standing, name, files, example: { file, index, finding } }: Item): string {
  const path = finding && finding.path !== '/' ? ` <code>${escapeMarkup(finding.path)}</code>` : ''
  const cells = [
    standing === 'waived'
      ? formatCount(files)
      : `<a href="#files" data-rule="${number}">${formatCount(files)}</a>`,
    `<code>${escapeMarkup(name)}</code> <small>${standing}</small>`,
    `<a href="#file${index}">${escapeMarkup(file)}</a>${path}${finding ? `<p>${escapeMarkup(describe(finding, true))}</p>` : ''}`,
    escapeMarkup(finding?.remedy ?? ''),
  ]
  return `<tr id="rule${number}" class="${standing}">${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>\n`
}

export function rulesHtml({ items, notes }: ToDo): string {
  const head = '<tr><th>Files</th><th>Rule</th><th>An example</th><th>Remedy</th></tr>\n'
  const table = items.length > 0 ? `<table id="rules">${head}${items.map(rowHtml).join('')}</table>\n` : ''
  return table + notes.map((note) => `<p class="note">${escapeMarkup(note)}</p>\n`).join('')
}
