// The mappings of virtual datasets are read without libhdf5, and to the same effect.
import { readFileSync } from 'node:fs'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { findChecksummed, setChecksum } from '../../scripts/damage/checksums.mjs'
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
  twins: `
    f['source'] = np.arange(1, 7).reshape(2, 3)
    for name in ['a', 'b']:
        layout = h5py.VirtualLayout((4, 3), 'i8')
        layout[:2] = h5py.VirtualSource(f['source'])
        layout[2:3] = h5py.VirtualSource(f['source'])[1:]
        f.create_virtual_dataset(name, layout, fillvalue=1)`,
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

t.test('no change to one byte of a mapping passes where libhdf5 would not pass it', async (t) => {
  const sound = readFileSync(files.twins)
  const [start, end] = findChecksummed(sound).findLast(([place]) => sound[place] === 0)
  const copies = Array.from({ length: end - start }, (_, offset) => start + offset).flatMap((place) =>
    [1, 4].map((bit) => {
      const source = Buffer.from(sound)
      source[place] ^= bit
      setChecksum(source, [start, end])
      return { name: `byte ${place - start} ^ ${bit}`, source }
    }),
  )
  const validator = compile({ additionalMembers: { minimum: 1, maximum: 6 } })
  const passing = async (inputs, fastPaths) => {
    const names = []
    const options = { fastPaths, stallTimeoutMs: 3000, maxMemoryMiB: 512 }
    for await (const { file, valid } of validator.validateMany(inputs, options)) if (valid) names.push(file)
    return names.sort()
  }
  const ours = await passing(copies, true)
  t.ok(ours.length > 0 && ours.length < copies.length, 'some changes are harmless, and some are not')
  const passed = copies.filter(({ name }) => ours.includes(name))
  t.same(await passing(passed, false), ours)
})
