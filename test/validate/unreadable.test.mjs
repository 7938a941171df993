import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { python, scratchFolder, writeFiles } from '../support/fixtures.mjs'
import { brief, only, reportOn } from './support.mjs'

const folder = scratchFolder()
const { file } = writeFiles(
  {
    file: `
      data = f.create_dataset('group/sum', (4,), 'i4', chunks=(4,), fletcher32=True)
      data.id.write_direct_chunk((0,), bytes(16) + b'oops')
      settings = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
      settings.set_chunk((4,))
      settings.set_filter(54321, h5py.h5z.FLAG_OPTIONAL)
      data = h5py.h5d.create(f.id, b'filter', h5py.h5t.STD_I32LE, h5py.h5s.create_simple((4,)), settings)
      data.write_direct_chunk((0,), bytes(16))
    `,
  },
  folder,
)

t.test('what cannot be read never passes', async (t) => {
  const asks = { members: { sum: { dtype: 'i4', minimum: 1 } } }
  const schemas = {
    plain: asks,
    not: { not: asks },
    anyOf: { anyOf: [true, asks] },
    oneOf: { oneOf: [asks, true] },
    if: { if: asks, then: true, else: true },
    contains: { contains: asks.members.sum, minContains: 0, maxContains: 5 },
    warning: { severity: 'warning', ...asks },
    'not of not': { not: { not: asks } },
  }
  for (const [title, schema] of Object.entries(schemas)) {
    const { status, errors } = reportOn(file, only('group', schema))
    t.same([status, errors.map(brief)], ['error', ['/group/sum unreadable']], title)
  }
})

t.test('without integrity, values are read only if they are asked about', async (t) => {
  t.equal(reportOn(file, only('filter', { dtype: 'i4', shape: [4] }), { integrity: false }).status, 'valid')
  t.match(reportOn(file, only('filter', { minimum: 0 })), { status: 'error', errors: [{ message: /54321/ }] })
})

t.test('damage that libhdf5 would trip over is not read past', async (t) => {
  const { sound } = writeFiles(
    {
      sound: `f.attrs['n'] = [1]; f['text'] = ['abc']; f.create_dataset('scaled', data=np.arange(77), chunks=(77,), scaleoffset=0)`,
    },
    folder,
  )
  const schema = { members: { text: { minLength: 1 }, scaled: { minimum: 0 } } }
  // Where there are two messages, the second is that of libhdf5 1.14, which sees the damage itself.
  const DAMAGE = {
    'characters of no size': [
      '190101001000000010000000 01',
      '190101001000000010000000 00',
      /type is damaged|invalid datatype size/,
    ],
    'a chunk longer than its filter knows': [
      '4d000000 08000000',
      '4d100000 08000000',
      /chunks is damaged|bad coordinate offset/,
    ],
    'an attribute that outruns its room': ['0c00 1800 6e00', '0c00 1801 6e00', /attribute is longer/],
    'group nodes larger than the file': ['0808 00 0400 1000', '0808 00 0400 1070', /members cannot be read/],
  }
  t.equal(reportOn(sound, schema).status, 'valid')
  for (const [title, [before, after, message]] of Object.entries(DAMAGE)) {
    const bytes = readFileSync(sound)
    bytes.write(
      after.replaceAll(' ', ''),
      bytes.lastIndexOf(before.replaceAll(' ', ''), undefined, 'hex'),
      'hex',
    )
    writeFileSync(join(folder, 'damaged.h5'), bytes)
    t.match(reportOn(join(folder, 'damaged.h5'), schema), { status: 'error', errors: [{ message }] }, title)
  }
})

t.test('what is learnt from one file does not mislead about the next', async (t) => {
  const withType = (dtype) => `f['type'] = np.dtype('${dtype}'); f.create_dataset('data', (1,), f['type'])`
  const files = writeFiles({ whole: withType('i4'), unsigned: withType('u4') })
  const statusOf = (path) => reportOn(path, only('data', { dtype: 'i4' })).status
  t.same([files.whole, files.unsigned, files.whole].map(statusOf), ['valid', 'invalid', 'valid'])
})

t.test('a file of another kind is named', async (t) => {
  const causeFor = (content) => {
    writeFileSync(join(folder, 'other'), content)
    const { status, errors } = reportOn(join(folder, 'other'), true)
    t.equal(status, 'error')
    return errors[0].message
  }
  t.match(causeFor(''), /empty/)
  t.match(causeFor('\x0e\x03\x13\x01 and so on'), /HDF4/)
  t.match(causeFor('CDF\x01 and so on'), /classic netCDF/)
  t.match(causeFor('time,value\n'), /not an HDF5 file/)
  python(folder, `open('cut.h5', 'wb').write(open('file.h5', 'rb').read()[:1000])`)
  t.match(reportOn(join(folder, 'cut.h5'), true).errors[0].message, /truncated: it has 1000 of its/)
})
