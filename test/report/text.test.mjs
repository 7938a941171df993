import t from 'tap'
import { formatReport } from '../../dist/index.js'
import { archive, AWKWARD_SHOWN, awkwardReport, fault, report, tooHigh, unopened } from './samples.mjs'

const lines = (reports, options) => formatReport(reports, options).split('\n').slice(0, -1)
const range = (length) => Array.from({ length }, (_, n) => n)

const mixed = report(
  'run.h5',
  [
    fault('/a', 'dtype', 'wrong type'),
    fault('/b', 'maximum', 'field "x.y": too high', { field: 'x.y' }),
    fault('/a', 'const', 'attribute "units": not "K"', { attribute: 'units' }),
    fault('/a', 'required', 'attribute "gain" is missing', { attribute: 'gain' }),
  ],
  { warnings: [fault('/b', 'shape', 'rather long')] },
)

t.test('faults are grouped by object, and a summary closes', async (t) => {
  t.strictSame(lines(mixed), [
    'run.h5: invalid',
    '  /a',
    '    error: wrong type  [dtype]',
    '    error: attribute "units": not "K"  [const]',
    '    error: attribute "gain" is missing  [required]',
    '  /b',
    '    error: field "x.y": too high  [maximum]',
    '    warning: rather long  [shape]',
    '',
    '1 file: 1 invalid (4 errors, 1 warning)',
  ])
})

t.test('a valid or unopened file takes one line', async (t) => {
  t.strictSame(lines(report('a.h5')), ['a.h5: valid'])
  t.strictSame(lines(unopened('b.h5', 'the file is empty')), ['b.h5: the file is empty'])
  t.strictSame(lines([report('a.h5'), unopened('b.h5', 'the file is empty')]), [
    'a.h5: valid',
    'b.h5: the file is empty',
    '',
    'Files  Level    Rule, an example and the remedy',
    '    1  error    not-hdf5',
    '                b.h5: the file is empty',
    '',
    '2 files: 1 valid, 1 not fully checked (1 error)',
  ])
})

t.test('a report on many files ends with a table by rule, where advice stands once', async (t) => {
  const all = lines(archive())
  t.strictSame(all.slice(all.indexOf('')), [
    '',
    'Files  Level    Rule, an example and the remedy',
    '    2  error    lab/units',
    '                1.nc /t: It needs units (it has none)',
    '                Add them.',
    '    1  error    #/maximum',
    '                1.nc /sensor_1/readings: 401 at [7] is above the maximum 350',
    '    3  warning  lab/title',
    '                0.nc: It should have a title',
    '    1  waived   lab/old',
    '',
    'Not checked (cf): the weather',
    '',
    '3 files: 1 valid, 2 invalid (4 errors, 3 warnings, 7 waived)',
  ])
  t.equal(all.filter((line) => /Add them|the weather/.test(line)).length, 2)
  t.equal(all[0], '0.nc: valid (cf 1.8, lab.yaml), with 1 warning, 7 waived')
  t.match(
    formatReport(archive()[2]),
    /\(it has none\)\. Add them\. {2}\[lab\/units\]\n[^]*Not checked: the weather/,
  )
})

t.test('quiet leaves only the errors', async (t) => {
  const warned = report('a.h5', [], { warnings: mixed.warnings })
  t.equal(lines(warned)[0], 'a.h5: valid, with 1 warning')
  t.strictSame(lines([warned, mixed], { quiet: true }), lines(mixed).slice(0, 7))
})

t.test('the same fault in thousands of members is one line', async (t) => {
  const many = report('run.h5', [...range(3000).map((n) => tooHigh(n + 10)), fault('/z', 'type', 'a group')])
  t.strictSame(lines(many).slice(1), [
    '  /sensor_*/readings',
    '    error: 3,000 times, first in /sensor_10/readings: 410 at [7] is above the maximum 350  [maximum]',
    '  /z',
    '    error: a group  [type]',
    '',
    '1 file: 1 invalid (3,001 errors)',
  ])
  t.equal(lines(many, { verbose: true }).filter((line) => line.endsWith('[#/maximum]')).length, 3000)
  t.equal(lines(report('run.h5', [10, 11, 12, 13].map(tooHigh)))[1], '  /sensor_*/readings')
  t.notMatch(formatReport(report('run.h5', range(3).map(tooHigh))), '*', 'a few are not folded')
})

t.test('different faults of one keyword are not folded together', async (t) => {
  const missing = (name) => (n) =>
    fault(`/s${n}`, 'required', `member "${name}" is missing`, { expected: name })
  const errors = [...range(4).map(missing('x1')), ...range(5).map(missing('x2'))]
  t.strictSame(lines(report('run.h5', errors)).slice(1, 4), [
    '  /s*',
    '    error: 4 times, first in /s0: member "x1" is missing  [required]',
    '    error: 5 times, first in /s0: member "x2" is missing  [required]',
  ])
})

t.test('the closest causes are shown, and verbose shows them all', async (t) => {
  const causes = range(5).map((n) => fault(n === 0 ? '/g/x' : '/g', 'dtype', `cause ${n}`))
  const failed = report('run.h5', [fault('/g', 'anyOf', 'no branch matches', { causes })])
  t.strictSame(lines(failed).slice(2, 7), [
    '    error: no branch matches  [anyOf]',
    '      - /g/x: cause 0  [dtype]',
    '      - cause 1  [dtype]',
    '      - cause 2  [dtype]',
    '      - 2 more causes, which --verbose shows',
  ])
  t.equal(lines(failed, { verbose: true })[7], '      - cause 4  [#/dtype]')
})

t.test('a list that was cut says so', async (t) => {
  t.strictSame(lines(report('run.h5', [tooHigh(1)], { truncated: true })).slice(-3), [
    '  Stopped at the limit on errors; --max-errors 0 lists them all.',
    '',
    '1 file: 1 invalid (at least 1 error)',
  ])
})

t.test('colour is added only on request', async (t) => {
  t.equal(formatReport(report('a.h5'), { color: true }), '\x1b[1ma.h5\x1b[0m: \x1b[32mvalid\x1b[0m\n')
})

t.test('text from a file cannot command the terminal', async (t) => {
  for (const verbose of [false, true]) {
    const shown = lines(awkwardReport(), { verbose })
    t.equal(shown[0], `${AWKWARD_SHOWN}: invalid`)
    t.notMatch(shown.join(''), /[\p{Cc}\p{Cs}\u202e]/u)
  }
})
