// A file that cannot be opened is told its cause and its remedy.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { compile, libraryInfo } from '../../dist/index.js'
import { python, scratchFolder } from '../support/fixtures.mjs'

const folder = scratchFolder()
python(
  folder,
  `
  for libver in ['earliest', 'latest']:
      for name, options in [
          ('-%d.h5', dict(driver='family', memb_size=8192)),
          ('.%05d', dict(driver='family', memb_size=8192)),
          ('-alone-%d.h5', dict(driver='family', memb_size=2**20)),
          ('', dict(driver='split')),
      ]:
          with h5py.File(libver + name, 'w', libver=libver, **options) as f: f['data'] = np.arange(1, 3000)
  with h5py.File('plain-0.h5', 'w') as f: f['data'] = np.array([0x0102], '<u2')
  with h5py.File('attribute.h5', 'w') as f: f.create_group('data').attrs['a'] = np.uint16(1)
  with h5py.File('open.h5', 'w', libver='latest') as f:
      f.flush()
      open('unclosed.h5', 'wb').write(open('open.h5', 'rb').read())`,
)

const validator = compile({ members: { data: { minimum: 0, attrs: [{ name: 'a', minimum: 0 }] } } })

function causeFor(name, options) {
  const { status, errors } = validator.validateSync(join(folder, name), options)
  return status === 'error' ? errors[0].message : status
}

/** Writes a copy of a file in which the first `bytes` begin with `first` instead. */
function changed(name, bytes, first) {
  const contents = readFileSync(join(folder, name))
  contents[contents.indexOf(Buffer.from(bytes))] = first
  writeFileSync(join(folder, 'changed.h5'), contents)
  return 'changed.h5'
}

for (const libver of ['earliest', 'latest']) {
  t.test(`each part of a family or split file, in the ${libver} format`, async (t) => {
    for (const part of ['-0.h5', '-1.h5', '.00000', '.00002', '-alone-0.h5']) {
      t.match(causeFor(libver + part), /one part of a family.*h5repart/, part)
    }
    for (const part of ['-m.h5', '-r.h5']) t.match(causeFor(libver + part), /split file.*h5repack/, part)
  })
}

t.test('a numbered file beside a whole one is no part of a family', async (t) => {
  writeFileSync(join(folder, 'plain-1.h5'), 'text')
  t.equal(causeFor('plain-1.h5'), 'this is not an HDF5 file')
})

t.test('a file that an ordinary writer never closed is refused, with --swmr too', async (t) => {
  for (const swmr of [false, true]) t.match(causeFor('unclosed.h5', { swmr }), /never closed it.*h5clear/)
})

t.test('a newer format names the release that it needs, and the one in use', async (t) => {
  // A type of version 1: an unsigned integer of 2 bytes and 16 bits.
  const type = [0x10, 0, 0, 0, 2, 0, 0, 0, 0, 0, 16, 0]
  const needs2 = /needs a newer libhdf5 \(2\.0 or later; this build has 1\.\d+\.\d+: rebuild .* HDF5_DIR/
  if (libraryInfo().hdf5.startsWith('1.')) {
    t.match(causeFor(changed('plain-0.h5', type, 0x50)), needs2)
    t.match(causeFor(changed('attribute.h5', type, 0x50)), needs2)
  }
  t.match(causeFor(changed('plain-0.h5', type, 0x90)), /needs a newer libhdf5 .*, or is damaged/)

  const contents = readFileSync(join(folder, 'plain-0.h5'))
  contents[8] = 4
  writeFileSync(join(folder, 'superblock.h5'), contents)
  t.match(causeFor('superblock.h5'), /^the file needs a newer libhdf5 .*this build has/)
})
