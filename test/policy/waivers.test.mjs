import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Ajv from 'ajv'
import t from 'tap'
import { compile, compileStandard, listRules } from '../../dist/index.js'
import { ROOT, runCli, scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'

const { file } = writeFiles({
  file: "f.attrs['format'] = 'ours 2'\nfor name in ['raw/a', 'raw/b', 'raw/c', 'sum']: f[name] = [-1]",
})
const positive = { rule: 'lab/values/positive', minimum: 0 }
const schema = {
  members: {
    raw: { additionalMembers: positive },
    sum: { allOf: [positive, { rule: 'lab/sum', maximum: -2 }] },
  },
  allOf: [{ rule: 'lab/title', severity: 'warning', attrs: [{ name: 'title', required: true }] }],
}
const outcome = ({ status, errors, warnings, waived = [] }) =>
  [status, errors.length, warnings.length, ...waived.map(({ rule, count }) => `${rule} ${count}`)].join(', ')
const under = (options, input = file) => outcome(compile(schema, options).validateSync(input))

t.test('a waived finding is counted, and does not use up the limit on errors', async (t) => {
  t.equal(under({}), 'invalid, 5, 1')
  t.equal(under({ ignore: ['lab/**'] }), 'valid, 0, 0, lab/title 1, lab/values/positive 4, lab/sum 1')
  const report = compile(schema).validateSync(file, { ignore: ['lab/values/*'], maxErrors: 1 })
  t.match(report, { truncated: false, errors: [{ rule: 'lab/sum' }], waived: [{ count: 4 }] })
  t.equal(
    under({ strict: true, ignore: ['lab/{sum,values/*}'] }),
    'invalid, 1, 0, lab/values/positive 4, lab/sum 1',
  )
})

t.test('later levels win, and an override holds for its files and objects', async (t) => {
  t.equal(under({ config: { rules: { 'lab/**': 'warning', 'lab/sum': 'error' } } }), 'invalid, 1, 5')
  const overrides = [
    { files: 'legacy/**', rules: { 'lab/**': 'warning' } },
    { files: ['**/*-old.h5', 'x'], paths: '/raw/**', rules: { 'lab/**': 'off' } },
  ]
  const named = (name) => under({ config: { overrides } }, { name, source: file })
  t.equal(named('new/a.h5'), 'invalid, 5, 1')
  t.equal(named('legacy/.deep/a.h5'), 'valid, 0, 6')
  t.equal(named('legacy/a-old.h5'), 'valid, 0, 3, lab/values/positive 3')
})

t.test('a glob of files matches a file, or any folder that it lies in', async (t) => {
  const validator = compile(true, { exclude: ['old/', '*.tmp', '**/scratch', 'a/*/b.h5', '{x,y}.h5'] })
  const [out, kept] = [
    ['old/a.h5', './old/b/c.h5', 'a.tmp', '../far/scratch/a.h5', 'a/1/b.h5', 'y.h5'],
    ['older/a.h5', 'new/old/a.h5', 'b/a.tmp', '../a.tmp', 'scratch.h5', 'a/1/2/b.h5'],
  ]
  t.same([...out, ...kept].filter(validator.excludes), out)
})

t.test('what cannot be read cannot be waived', async (t) => {
  const { outside } = writeFiles({ outside: "f['sum'] = h5py.ExternalLink('other.h5', '/')" })
  t.match(compile(schema, { ignore: ['**'] }).validateSync(outside), { status: 'error' })
  t.throws(() => compile(schema, { ignore: ['unreadable'] }), /cannot be waived/)
})

const folder = scratchFolder()
for (const name of [
  'data/ours.h5',
  'data/misc/a.h5',
  'data/logs/b.h5',
  'data/scratch/c.h5',
  'data/d.tmp.h5',
]) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  copyFileSync(file, join(folder, name))
}
const note = {
  name: 'ours',
  recognisedBy: "root.attrs.get('format', '').startswith('ours')",
  version: "root.attrs['format'][5:]",
}
writeSchema(folder, { 'x-standard': note, ...schema }, 'ours.json')
writeSchema(folder, { required: ['lines'] }, 'log.json')
const CONFIG = `
standards: [./ours.json]
exclude: ['**/scratch/**']
rules: { lab/title: off }
overrides:
  - { files: data/misc, standard: hdf5 }
  - { files: 'data/logs/*.h5', schema: ./log.json }
`
const config = writeSchema(folder, CONFIG, 'gate.yaml')

t.test('a configuration counts from its own folder, and is read only when named', async (t) => {
  const run = (...args) =>
    runCli(['validate', '.', '--format', 'json', ...args], { cwd: join(folder, 'data') })
  const { status, stdout } = run('--config', '../gate.yaml', '--exclude', '*.tmp.h5')
  t.equal(status, 1)
  t.same(
    JSON.parse(stdout).files.map((report) => [
      report.standard?.name,
      report.standard?.version,
      outcome(report),
    ]),
    [
      [undefined, undefined, 'invalid, 1, 0'],
      ['hdf5', undefined, 'valid, 0, 0'],
      ['ours', '2', 'invalid, 5, 0, lab/title 1'],
    ],
  )
  t.match(JSON.parse(run().stdout).files[0].errors, [
    { reason: 'unknown-standard', message: /format = "ours 2"/ },
  ])
  t.equal(compileStandard('ours', { config }).validateSync(file).standard.name, 'ours')
})

t.test('a misspelling is refused with the nearest name, before any file is read', async (t) => {
  const refusal = (...args) => {
    const { status, stdout, stderr } = runCli(['validate', 'absent.h5', ...args], { cwd: folder })
    return `${status} ${stdout}${stderr}`
  }
  const configured = (text) => refusal('--config', writeSchema(folder, text, 'wrong.yaml'))
  t.match(configured('overides: []'), /^2 .*wrong.yaml:1:1: .*unknown key[^]*Did you mean "overrides"/)
  t.match(configured('overrides: [{file: x, standard: hdf5}]'), /^2 [^]*Did you mean "files"/)
  t.match(configured('overrides: [{files: x, standard: hfd5}]'), /^2 [^]*Did you mean "hdf5"/)
  t.match(configured('overrides: [{paths: raw, rules: {}}]'), /^2 [^]*Did you mean "\/raw"/)
  t.match(configured(`${CONFIG}ignore: [lab/titel]`), /^2 .*wrong.yaml:8:\d+: [^]*Did you mean "lab\/title"/)
  t.match(configured('rules: {"**": warn}'), /^2 .*must be one of "off", "warning", "error"/)
  t.match(configured('standards: [log.json]'), /^2 .*log.json.*"x-standard" is missing/)
  t.match(configured('definitions: [nowhere]'), /^2 .*"nowhere" is not a folder/)
  t.match(refusal('--config', 'absent.yaml'), /^2 absent.yaml: .*does not exist/)
  t.match(refusal('--profile', 'dandy'), /^2 .*no built-in profile "dandy". Did you mean "dandi"/)
  t.match(
    refusal('--config', config, '--ignore', 'lab'),
    /^2 .*no rule matches "lab". Did you mean "lab\/\*\*"/,
  )
  writeSchema(folder, { appliesTo: 'nbw' }, 'lab.json')
  t.match(refusal('--profile', 'lab.json'), /^2 [^]*Did you mean "nwb"/)
})

t.test('editors have a JSON Schema of the configuration', async (t) => {
  const accepts = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'dist/config.schema.json'), 'utf8')))
  t.ok(accepts({ profiles: ['dandi'], overrides: [{ files: 'a', rules: { 'cf/**': 'off' } }] }))
  t.notOk(accepts({ overrides: [{ file: 'a' }] }))
})

t.test('the command "rules" lists the built-in ones', async (t) => {
  const listed = (...args) => JSON.parse(runCli(['rules', ...args, '--format', 'json']).stdout)
  t.same(listed(), listRules())
  t.ok(listed().every(({ rule, severity, message, source }) => rule && severity && message && source))
  const ofCf = listRules('cf/**')
  t.ok(ofCf.length > 0 && ofCf.length < listRules().length)
  for (const glob of ['cf', 'cf/**']) t.same(listed(glob), ofCf)
  t.match(runCli(['rules', ofCf[0].rule]).stdout, ofCf[0].message)
  t.match(runCli(['rules', 'cg/**']), { status: 2, stderr: /did you mean cf\/\*\*/ })
})
