// A master file may lead to more files than a process can hold open.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import t from 'tap'
import { CLI, python, scratchFolder, writeSchema } from '../support/fixtures.mjs'

const COUNT = 800
const folder = scratchFolder()
python(
  folder,
  `
  with h5py.File('master.h5', 'w') as master:
      # Each of these is read in another way: as it is, with its fill value, and by libhdf5.
      kinds = {'same': ('whole', 'u2'), 'gaps': ('half', 'u2'), 'wider': ('whole', 'u4')}
      layouts = {name: h5py.VirtualLayout((${COUNT}, 4), dtype) for name, (_, dtype) in kinds.items()}
      for number in range(${COUNT}):
          with h5py.File(f'{number}.h5', 'w') as frame:
              frame['whole'] = np.full(4, number, 'u2')
              frame.create_dataset('half', (4,), 'u2', chunks=(2,), fillvalue=number, compression='gzip')[0] = number
          master[f'links/{number}'] = h5py.ExternalLink(f'{number}.h5', 'half')
          for name, (source, _) in kinds.items():
              layouts[name][number] = h5py.VirtualSource(f'{number}.h5', source, (4,))
      for name, layout in layouts.items():
          master.create_virtual_dataset(name, layout)
  `,
)

/** With every file open in libhdf5, either limit would be passed. */
function run(...args) {
  const command = [CLI, ...args, '--allow-external', folder, '--max-memory', '350']
  return spawnSync('sh', ['-c', 'ulimit -n 200 && exec "$0" "$@"', process.execPath, ...command], {
    encoding: 'utf8',
  })
}

const master = join(folder, 'master.h5')

t.test('links and virtual sources are read, a few files at a time', async (t) => {
  const values = { assert: `sum(self.flat) == ${2 * COUNT * (COUNT - 1)}` }
  const links = { additionalMembers: { const: { $expr: 'int(self.name)' } } }
  const schema = writeSchema(folder, { members: { same: values, gaps: values, wider: values, links } })
  t.match(run('validate', master, schema), { status: 0, stdout: /master.h5: valid\n/ })
})

t.test('so they are for integrity, and for generate', async (t) => {
  t.match(run('validate', master, '--standard', 'hdf5'), { status: 0, stdout: /^(?![^]*warning)/ })
  t.match(run('generate', master, '--exact'), { status: 0, stdout: /"wider"/ })
})
