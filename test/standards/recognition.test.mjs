import { dirname, join } from 'node:path'
import t from 'tap'
import { compileStandard } from '../../dist/index.js'
import { ROOT, runCli, writeFiles } from '../support/fixtures.mjs'
import { SESSION } from './nwb-support.mjs'

const files = writeFiles({
  session: SESSION,
  scan: "f.create_group('entry').attrs['NX_class'] = 'NXentry'",
  unknown: "f.attrs['Conventions'] = 'ours-1'; f['data'] = [1]; f['lost'] = h5py.SoftLink('/nowhere')",
})

t.test('each file of a folder is checked against its own standard', async (t) => {
  const { status, stdout } = runCli(['validate', dirname(files.scan), '--format', 'json'])
  t.equal(status, 2)
  t.same(
    JSON.parse(stdout).files.map(({ status, standard }) => [status, standard?.name, standard?.version]),
    [
      ['valid', 'nexus', undefined],
      ['valid', 'nwb', '2.7.0'],
      ['error', undefined, undefined],
    ],
  )
})

t.test('a file of no known standard says what it claims to be, and what to do', async (t) => {
  const [{ message }] = compileStandard().validateSync(files.unknown).errors
  for (const words of ['Conventions = "ours-1"', '--standard', 'generate']) t.match(message, words)
})

t.test('a standard that is named takes the place of the one that the file tells', async (t) => {
  t.match(compileStandard('nexus').validateSync(files.session), {
    status: 'invalid',
    standard: { name: 'nexus' },
  })
})

t.test('a group is checked as what it is', async (t) => {
  const faulty = join(ROOT, 'examples/session/faulty.nwb')
  const statusOf = (group) => compileStandard({ group }).validateSync(faulty).status
  t.same(['/units', '/acquisition/raw', '/absent'].map(statusOf), ['valid', 'invalid', 'error'])
})

t.test("a message leads with the standard's rule, and shows no expression", async (t) => {
  const { errors } = compileStandard().validateSync(join(ROOT, 'examples/session/faulty.nwb'))
  t.match(
    errors[0].message,
    /^NWB DynamicTableRegion: Each value must be a row of the table.*\(4 at \[3\] is not below 4\)$/,
  )
  for (const { message } of errors) t.notMatch(message, /self|parent|anyOf/)
})

t.test('a convention that only has CF in its name is not held to CF', async (t) => {
  const { radial } = writeFiles({ radial: "f.attrs['Conventions'] = 'CF/Radial instrument_parameters'" })
  t.match(compileStandard().validateSync(radial), {
    status: 'error',
    errors: [{ message: /no known standard/ }],
  })
})

t.test('what cannot be read is told without the expression that wanted it', async (t) => {
  const { master } = writeFiles({
    master: `
f.create_group('entry').attrs['NX_class'] = 'NXentry'
f.create_group('entry/data').attrs.update(NX_class='NXdata', signal='counts')
f['entry/data/counts'] = h5py.ExternalLink('frames.h5', '/counts')`,
  })
  const { status, errors } = compileStandard().validateSync(master)
  t.equal(status, 'error')
  for (const { message } of errors) t.match(message, /^(?!.*self).*--allow-external DIR$/)
})
