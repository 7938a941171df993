// The mappings of virtual datasets are read without libhdf5, and to the same effect.
import t from 'tap'
import { compile } from '../../dist/index.js'
import { loadedAddon } from '../support/addon.mjs'
import { writeFiles } from '../support/fixtures.mjs'

const files = writeFiles({
  many: `
    f['source'] = np.arange(6000)
    for number in range(200):
        layout = h5py.VirtualLayout((6002,), 'i8')
        layout[1:6001] = h5py.VirtualSource(f['source'])
        f.create_virtual_dataset(f'v{number}', layout, fillvalue=-1 if number % 50 == 7 else 0)`,
  far: `
    f['source'] = np.arange(8)
    layout = h5py.VirtualLayout((2**40,), 'i8')
    layout[2**39:2**39 + 12:3] = h5py.VirtualSource(f['source'])[1::2]
    f.create_virtual_dataset('v', layout)`,
})

const withinBounds = compile({ additionalMembers: { minimum: 0, maximum: 5999 } }, { maxErrors: 0 })

t.test('libhdf5 opens one virtual dataset of each form, and each keeps its own fill value', async (t) => {
  const fromLibrary = withinBounds.validateSync(files.many, { fastPaths: false })
  const openedBefore = loadedAddon().openedObjectCount()
  const report = withinBounds.validateSync(files.many, { threads: 2 })
  t.ok(loadedAddon().openedObjectCount() - openedBefore < 10)
  t.same(
    report.errors.map(({ path, count, index }) => [path, count, index]),
    ['/v107', '/v157', '/v57', '/v7'].map((path) => [path, 2, [0]]),
  )
  t.strictSame(report, fromLibrary)
})

t.test('stripes at coordinates of more than 32 bits', async (t) => {
  const report = compile({ members: { source: true, v: { maximum: 4 } } }).validateSync(files.far)
  t.match(report.errors, [{ path: '/v', count: 2, index: [2 ** 39 + 6] }])
})
