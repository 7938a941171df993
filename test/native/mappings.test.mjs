// The mappings of virtual datasets are read without libhdf5, and to the same effect.
import { readFileSync, writeFileSync } from 'node:fs'
import t from 'tap'
import { compile, libraryInfo } from '../../dist/index.js'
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
  striped: `
    f['source'] = np.arange(8)
    layout = h5py.VirtualLayout((20,), 'i8')
    layout[3:15:3] = h5py.VirtualSource(f['source'])[1::2]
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

function field(number, width) {
  const bytes = Buffer.alloc(8)
  bytes.writeBigUInt64LE(BigInt(number))
  return bytes.subarray(0, width)
}

/** A hyperslab of one axis in encoding 3: a regular one has four numbers, and a list of one block has three. */
function hyperslab(numbers, width) {
  const head = [field(2, 4), field(3, 4), field(numbers.length === 4, 1), field(width, 1), field(1, 4)]
  return Buffer.concat([...head, ...numbers.map((number) => field(number, width))])
}

/** An h5py on libhdf5 1.10 cannot write encoding 3, so the one mapping is replaced. Slashes keep its size. */
function withMapping(name, ...selections) {
  const bytes = readFileSync(files.striped)
  const [start, end] = findChecksummed(bytes).findLast(([place]) => bytes[place] === 0)
  const tail = Buffer.concat([Buffer.from('source\0'), ...selections])
  bytes.fill('/', bytes.indexOf('/source', start), end)
  tail.copy(bytes, end - tail.length)
  setChecksum(bytes, [start, end])
  const path = `${files.striped}.${name}.h5`
  writeFileSync(path, bytes)
  return path
}

t.test('encoding 3 is read as libhdf5 reads it, or refused where libhdf5 is too old', async (t) => {
  const isKnown = !/^1\.10\./.test(libraryInfo().hdf5)
  const validator = compile({ members: { source: true, v: { maximum: 4 } } })
  for (const width of [2, 4, 8]) {
    const stripes = withMapping(
      `stripes${width}`,
      hyperslab([1, 2, 4, 1], width),
      hyperslab([3, 3, 4, 1], width),
    )
    const block = withMapping(`block${width}`, hyperslab([1, 4, 7], width), hyperslab([1, 10, 13], width))
    for (const [file, expected] of [
      [stripes, { count: 2, index: [9] }],
      [block, { count: 3, index: [11] }],
    ]) {
      const report = validator.validateSync(file)
      t.match(report.errors, [isKnown ? { keyword: 'maximum', ...expected } : { keyword: 'unreadable' }])
      t.strictSame(report, validator.validateSync(file, { fastPaths: false }))
    }
  }
})
