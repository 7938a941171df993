// Each group of these files has the same values as `packed` and as `plain`.
import { join } from 'node:path'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { NEWER_PYTHON, python, ROOT, scratchFolder } from '../support/fixtures.mjs'
import { runScript, SEED } from './support.mjs'

const folder = scratchFolder()
const BLOSC2 = join(ROOT, 'test/native/files/blosc2.h5')

function checkTwins(t, file, count) {
  for (const fastPaths of [true, false]) {
    const errorsOf = (rule) =>
      compile({ patternMembers: { '.*': { assert: rule } } }).validateSync(file, { fastPaths, maxErrors: 0 })
        .errors
    const areEqual =
      'all(a == b or (a != a and b != b) for a, b in zip(self["packed"].flat, self["plain"].flat))'
    t.strictSame(errorsOf(areEqual), [], `the values come back with fastPaths ${fastPaths}`)
    t.equal(errorsOf(`not ${areEqual}`).length, count, 'in every group')
  }
}

const errorsIn = (name) =>
  compile({ patternMembers: { '.*': { not: { const: -1 } } } }).validateSync(join(folder, name), {
    maxErrors: 0,
  }).errors

t.test('ZFP, in every mode, type and rank', async (t) => {
  runScript(folder, ['zfp.py'])
  checkTwins(t, join(folder, 'zfp.h5'), 100)
  t.match(errorsIn('zfp-cut.h5'), Array(10).fill({ message: '(zfp) failed: the data is cut short' }))
})

t.test('Blosc2, as hdf5plugin and python-blosc2 write it', async (t) => {
  checkTwins(t, BLOSC2, 14)
})

t.test('random Blosc2 frames', { skip: !NEWER_PYTHON && 'NEWER_PYTHON is not set' }, async (t) => {
  const other = scratchFolder()
  runScript(other, ['blosc2_frames.py', 'random.h5', SEED], NEWER_PYTHON)
  checkTwins(t, join(other, 'random.h5'), 80)
})

t.test('a spoilt Blosc2 frame is refused with its cause', async (t) => {
  python(
    folder,
    `
    import struct
    source = h5py.File(${JSON.stringify(BLOSC2)})['three axes/packed']
    frame = source.id.read_direct_chunk((0, 0, 0))[1]
    chunk, = struct.unpack_from('>I', frame, 0x0b)
    shape = frame.index(b'\\x93\\xd3') + 2
    def changed(at, layout, *values):
        return frame[:at] + struct.pack(layout, *values) + frame[at + struct.calcsize(layout):]
    spoilt = {
        'block outside': changed(chunk + 32, '<I', 2**30),
        'cut': frame[:-1],
        'foreign codec': changed(chunk + 2, 'B', frame[chunk + 2] & 0x1f | 0xc0)[:chunk + 22] + b'%' + frame[chunk + 23:],
        'no block size': changed(chunk + 8, '<I', 0),
        'other shape': changed(shape, '>QBQ', 10, 0xd3, 5),
        'unwritten': changed(chunk + 31, 'B', 0x40),
    }
    with h5py.File('spoilt.h5', 'w') as f:
        options = dict(chunks=source.chunks, compression=32026, allow_unknown_filter=True)
        parameters = source.id.get_create_plist().get_filter(0)[2]
        for name, content in spoilt.items():
            dataset = f.create_dataset(name, source.chunks, source.dtype, compression_opts=parameters, **options)
            dataset.id.write_direct_chunk((0, 0, 0), content)`,
  )
  t.match(errorsIn('spoilt.h5'), [
    { reason: 'damaged', message: '(blosc2) failed: the data is cut short' },
    { reason: 'damaged', message: 'the data is cut short' },
    { reason: 'unsupported', message: 'its codec 37 is not supported' },
    { reason: 'damaged', message: 'the header is damaged' },
    { reason: 'damaged', message: 'the data has another shape than its chunk' },
    { reason: 'damaged', message: 'the values were never written' },
  ])
})
