import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { formatReport } from '../../dist/index.js'
import { python, scratchFolder } from '../support/fixtures.mjs'
import { archive, AWKWARD_SHOWN, awkwardReport, fault, report, tooHigh, unopened } from './samples.mjs'

const reports = [
  report('good.h5'),
  report('warned.h5', [], { warnings: [fault('/a', 'shape', 'rather long')] }),
  report('bad.h5', [tooHigh(1)]),
  unopened('empty.h5', 'the file is empty'),
  awkwardReport(),
]

t.test('json and ndjson give back the exact reports, in printable text', async (t) => {
  const json = formatReport(reports, { format: 'json' })
  const ndjson = formatReport(reports, { format: 'ndjson' })
  t.strictSame(JSON.parse(json), { valid: false, files: reports })
  t.strictSame(
    ndjson
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
    reports,
  )
  t.notMatch((json + ndjson).replaceAll('\n', ''), /[\p{Cc}\p{Cs}\u202e]/u)
})

t.test('json is valid only if there are files, and each is valid', async (t) => {
  const isValid = (files) => JSON.parse(formatReport(files, { format: 'json' })).valid
  t.strictSame([reports.slice(0, 2), reports.slice(0, 3), [reports[3]], []].map(isValid), [
    true,
    false,
    false,
    false,
  ])
})

t.test('an XML parser reads junit as one test for each file', async (t) => {
  const folder = scratchFolder()
  writeFileSync(
    join(folder, 'report.xml'),
    formatReport(reports, { format: 'junit', schemaName: 'a&b.json' }),
  )
  const code = `
    import json, xml.etree.ElementTree as tree
    print(json.dumps([
        {**suite.attrib, 'schema': case.get('classname'), 'outcome': [[e.tag, e.get('message'), e.text] for e in case]}
        for suite in tree.parse('report.xml').getroot() for case in suite
    ]))`
  const [good, warned, bad, empty, awkward] = JSON.parse(python(folder, code))
  t.strictSame(good, {
    name: 'good.h5',
    tests: '1',
    failures: '0',
    errors: '0',
    schema: 'a&b.json',
    outcome: [],
  })
  t.strictSame(warned.outcome, [['system-out', null, '/a\n  warning: rather long  [shape]']])
  t.strictSame([bad.failures, bad.errors, empty.failures, empty.errors], ['1', '0', '0', '1'])
  t.strictSame(bad.outcome[0].slice(0, 2), [
    'failure',
    '/sensor_1/readings: 401 at [7] is above the maximum 350',
  ])
  t.strictSame(empty.outcome[0].slice(0, 2), ['error', 'the file is empty'])
  t.equal(awkward.name, AWKWARD_SHOWN)
  t.match(awkward.outcome[0][2], AWKWARD_SHOWN)
})

t.test('an unknown format is refused', async (t) => {
  t.throws(() => formatReport(reports, { format: 'xml' }), /one of text, json, ndjson, junit, html/)
})

t.test('csv has a row for each finding, and no cell that a spreadsheet would compute', async (t) => {
  const read = (reports) => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'report.csv'), formatReport(reports, { format: 'csv' }))
    return JSON.parse(
      python(
        folder,
        "import csv, json; print(json.dumps(list(csv.DictReader(open('report.csv', encoding='utf-8')))))",
      ),
    )
  }
  t.same(
    read(archive()).map(({ file, severity, rule, path, count }) =>
      [file, severity, rule, path, count].join(' ').trim(),
    ),
    [
      '0.nc warning lab/title /',
      '0.nc waived lab/old  7',
      '1.nc error  /sensor_1/readings',
      '1.nc error lab/units /t',
      '1.nc error lab/units /u',
      '1.nc warning lab/title /',
      '2.nc error lab/units /t',
      '2.nc warning lab/title /',
    ],
  )
  const texts = ['=1+1', '+1', '-1', '@A1', ' =1', '\t=1', '\r=1', '＝1', 'a;=1', 'a";"=1', 'a,"b"\n=1']
  const rows = read(texts.map((text) => report(text, [fault('/', 'const', text, { attribute: text })])))
  t.equal(rows.length, texts.length)
  for (const cell of rows.flatMap(Object.values)) t.notMatch(cell, /(^|[;\n])[\s"]*[-=+@＝]/)
  t.equal(rows.at(-1).message, 'a,"b"\\n=1')
})
