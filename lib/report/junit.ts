import { describe } from './describe.js'
import type { FormatOptions, Formatter } from './formatter.js'
import { escapeMarkup } from './markup.js'
import { soleFailure } from './summary.js'
import { faultLines } from './text.js'
import type { Report } from './types.js'

/** The elements inside a file's test case. */
function outcome(report: Report, verbose: boolean | undefined): string {
  const details = faultLines(report, { verbose }).map(escapeMarkup).join('\n')
  const lead = report.errors.find(({ keyword }) => keyword === 'unreadable') ?? report.errors[0]
  if (!lead) return details && `<system-out>${details}</system-out>`
  const tag = report.status === 'error' ? 'error' : 'failure'
  const message = soleFailure(report)?.message ?? `${lead.path}: ${describe(lead)}`
  return `<${tag} type="${escapeMarkup(lead.rule ?? lead.keyword)}" message="${escapeMarkup(message)}">${details}</${tag}>`
}

function properties({ standard, integrity, profiles, waived }: Report): string[] {
  const values = {
    standard: standard?.name,
    version: standard?.version,
    notChecked: standard?.notChecked.join('; '),
    profiles: profiles?.join(', '),
    waived: waived?.map(({ rule, count }) => `${rule} (${count})`).join(', '),
    integrity: integrity?.toString(),
  }
  const lines = Object.entries(values).flatMap(([key, value]) =>
    value ? [`      <property name="${key}" value="${escapeMarkup(value)}"/>`] : [],
  )
  return lines.length > 0 ? ['    <properties>', ...lines, '    </properties>'] : []
}

/** Each file is a suite of one test: a suite opens with its totals, and only a file's own are known by then. */
export function junitFormatter({ schemaName = 'h5schema-native', verbose }: FormatOptions): Formatter {
  const schema = escapeMarkup(schemaName)
  return {
    head: `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${schema}">\n`,
    file(report) {
      const name = escapeMarkup(report.file)
      const totals = `failures="${Number(report.status === 'invalid')}" errors="${Number(report.status === 'error')}"`
      return [
        `  <testsuite name="${name}" tests="1" ${totals}>`,
        ...properties(report),
        `    <testcase classname="${schema}" name="${name}">${outcome(report, verbose)}</testcase>`,
        '  </testsuite>\n',
      ].join('\n')
    },
    tail: () => ['</testsuites>\n'],
  }
}
