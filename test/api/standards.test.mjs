// The ways into validation with no schema. What each standard checks is tested in test/standards.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { createProcessor } from '../../dist/bullmq.js'
import { compile, compileStandard, formatReport, importSchema } from '../../dist/index.js'
import { verdicts, workspace } from '../cli/workspace.mjs'
import { ROOT } from '../support/fixtures.mjs'

const { folder, run } = workspace()
const [good, faulty] = ['good.nwb', 'faulty.nwb'].map((name) => join(folder, 'runs', name))
for (const name of ['good.nwb', 'faulty.nwb']) {
  cpSync(join(ROOT, 'examples/session', name), join(folder, 'runs', name))
}

t.test('the library tells the standard, in a worker and in this thread alike', async (t) => {
  const validator = compileStandard()
  const report = await validator.validate(faulty)
  t.match(report, { status: 'invalid', standard: { name: 'nwb', version: /^2\./ } })
  t.strictSame(validator.validateSync(faulty), report)
  t.match(await validator.validate(readFileSync(good)), { status: 'valid' })
  t.match(await validator.validate(join(folder, 'good.h5')), {
    status: 'error',
    errors: [{ message: /generate/ }],
  })
  t.notOk('standard' in compile(true).validateSync(good), 'a schema names no standard')
})

t.test('a standard may be named', async (t) => {
  for (const validator of [compileStandard('10x'), compileStandard({ standard: '10x' })]) {
    t.match(await validator.validate(good), { valid: false, standard: { name: '10x' } })
  }
  t.throws(() => compileStandard('hdf4'), /standard must be .*"nwb" or/)
  t.throws(() => compile(true, { standard: 'nwb' }), /unknown option "standard"/)
})

t.test('an imported schema gives the same verdicts', async (t) => {
  const validator = compile(await importSchema('nwb', good))
  t.strictSame(
    [good, faulty].map((file) => validator.validateSync(file).status),
    ['valid', 'invalid'],
  )
  await t.rejects(importSchema('nwb', join(folder, 'good.h5')), /good\.h5: .*--definitions/)
  t.equal(run('import nwb runs/good.nwb -o nwb.yaml').status, 0)
  t.equal(run('validate runs/faulty.nwb nwb.yaml').status, 1)
})

t.test('with no schema, every argument is data', async (t) => {
  const mixed = run('validate good.h5 runs --format json')
  t.strictSame(verdicts(mixed), ['good.h5 error', 'runs/faulty.nwb invalid', 'runs/good.nwb valid'])
  t.equal(mixed.status, 2)
  t.strictSame(verdicts(run('validate runs/good.nwb gone.nwb --format json')), [
    'runs/good.nwb valid',
    'gone.nwb error',
  ])
  t.equal(run('validate --files-from -', { input: 'runs/good.nwb\n' }).status, 0)
  t.match(run('validate runs/good.nwb shcema.json'), { status: 2, stdout: /^$/, stderr: /shcema\.json/ })
})

t.test('every format says what was not checked, as text', async (t) => {
  const standard = { name: 'cf', version: '<b>\x1b', notChecked: ['units', 'names'] }
  const report = {
    file: 'a.nc',
    valid: true,
    status: 'valid',
    truncated: false,
    errors: [],
    warnings: [],
    standard,
  }
  t.equal(formatReport(report), 'a.nc: valid (cf <b>\\u001b)\n  Not checked: units; names\n')
  for (const format of ['junit', 'html']) {
    const text = formatReport(report, { format })
    t.match(text, 'units; names')
    t.notOk(text.includes('<b>\x1b') || text.includes('\x1b'), format)
  }
})

t.test('the queue processor needs no validator', async (t) => {
  const job = { data: { file: 'runs/faulty.nwb' }, updateProgress: async () => undefined }
  t.match(await createProcessor({ root: folder })(job), { status: 'invalid', standard: { name: 'nwb' } })
})
