// libhdf5 reads past the end of a chunk that a plugin decodes short.
import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { check, findingsOf, installCommandFilter } from './support.mjs'

const chunk = (stored, filters = [306]) => `
import zlib
creation = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
creation.set_chunk((8,))
for number in ${JSON.stringify(filters)}:
    creation.set_filter(number, h5py.h5z.FLAG_OPTIONAL, (1,))
h5py.h5d.create(f.id, b'd', h5py.h5t.STD_U8LE, h5py.h5s.create_simple((8,)), creation).write_direct_chunk((0,), ${stored})
layout = h5py.VirtualLayout((8,), 'i4')
layout[:] = h5py.VirtualSource(f['d'])
f.create_virtual_dataset('g/v', layout)`

const sound = writeFiles({
  alone: chunk(`b'\\0abcdefgh'`),
  first: chunk(`zlib.compress(b'\\0abcdefgh')`, [306, 1]),
  last: chunk(`b'\\0' + zlib.compress(b'abcdefgh')`, [1, 306]),
})
const damaged = writeFiles({
  alone: chunk(`b'\\0abcd'`),
  first: chunk(`zlib.compress(b'\\0abcd')`, [306, 1]),
  last: chunk(`b'\\0' + zlib.compress(b'abcd')`, [1, 306]),
  failing: chunk(`b'false\\0abcdefgh'`),
})
installCommandFilter()

const values = { const: [...Buffer.from('abcdefgh')] }
const WAYS = [
  ['/d', {}, { additionalMembers: true }],
  ['/d', { integrity: false }, { members: { d: values, g: true } }],
  ['/d', { integrity: false }, { additionalMembers: true, assert: "self['d'][7] == 104" }],
  ['/g/v', { group: '/g', integrity: false }, { members: { v: values } }],
  ['/g/v', { group: '/g' }, { additionalMembers: true }],
]

for (const fastPaths of [true, false]) {
  t.test(`a chunk must decode to its full size, with fastPaths ${fastPaths}`, async (t) => {
    for (const [path, options, schema] of WAYS) {
      const found = async (file) => findingsOf(await check(file, { fastPaths, ...options }, schema))
      for (const [name, file] of Object.entries(sound)) t.same(await found(file), [], name)
      for (const [name, file] of Object.entries(damaged))
        t.same(await found(file), [`${schema.assert ? '/' : path} damaged`], name)
    }
  })
}
