// What libhdf5 2 writes: native complex numbers, and version 5 of the layout for filtered chunks.
import { join } from 'node:path'
import t from 'tap'
import { compile, libraryInfo } from '../../dist/index.js'
import { loadedAddon } from '../support/addon.mjs'
import { NEWER_PYTHON, python, scratchFolder } from '../support/fixtures.mjs'

const folder = scratchFolder()
const validate = (name, schema, options) =>
  compile(schema).validateSync(join(folder, `${name}.h5`), { maxErrors: 0, ...options })
const summary = ({ errors }) => errors.map(({ path, keyword, index }) => `${path} ${keyword} ${index}`)

const RECIPE = `
  import ctypes
  from h5py import h5d, h5f, h5p, h5s, h5t
  library = ctypes.CDLL(h5t.__file__)
  library.H5Tcomplex_create.restype = ctypes.c_int64
  def complex_of(part):
      return h5t.TypeID(library.H5Tcomplex_create(ctypes.c_int64(part.id)))
  odd = h5t.IEEE_F32LE.copy()
  odd.set_ebias(120)
  numbers = np.array([1 + 2j, 3 - 4j, np.inf])
  with h5py.File('complex.h5', 'w', libver='latest') as f:
      parts = {'half': h5t.IEEE_F16LE, 'single': h5t.IEEE_F32BE, 'double': h5t.IEEE_F64LE, 'odd': odd}
      for name, part in parts.items():
          dataset = h5d.create(f.id, name.encode(), complex_of(part), h5s.create_simple((3,)))
          dataset.write(h5s.ALL, h5s.ALL, numbers, complex_of(h5t.IEEE_F64LE))

  values = np.ones((30, 40), 'i2')
  values[17, 23] = 2
  indexes = {'single': ((30, 40), None), 'fixed': ((7, 9), None), 'extensible': ((7, 9), (None, 40)),
             'tree': ((7, 9), (None, None))}
  for size in (4, 8):
      creation, access = h5p.create(h5p.FILE_CREATE), h5p.create(h5p.FILE_ACCESS)
      creation.set_sizes(8, size)
      access.set_libver_bounds(h5f.LIBVER_LATEST, h5f.LIBVER_LATEST)
      with h5py.File(h5f.create(f'chunks-{size}.h5'.encode(), fcpl=creation, fapl=access)) as f:
          for name, (chunks, most) in indexes.items():
              # With short lengths, libhdf5 cannot read back an unlimited one.
              most = most if size == 8 else None
              f.create_dataset(name, data=values, chunks=chunks, maxshape=most, compression='gzip')`

if (NEWER_PYTHON) python(folder, RECIPE, NEWER_PYTHON)
const isNewer = !libraryInfo().hdf5.startsWith('1.')
const onlyIf = (isWanted) => ({
  skip: NEWER_PYTHON ? !isWanted && `libhdf5 is ${libraryInfo().hdf5}` : 'NEWER_PYTHON is not set',
})
const each = (schema) => ({ patternMembers: { '.*': schema } })
const eachAt = (names, fault) => names.map((name) => `/${name} ${fault}`)

t.test("a native complex number is checked as h5py's is", onlyIf(isNewer), async (t) => {
  const names = ['double', 'half', 'odd', 'single']
  for (const fastPaths of [true, false]) {
    const faults = (schema) => summary(validate('complex', schema, { fastPaths }))
    t.strictSame(faults(each({ fields: { r: { minimum: 1 } } })), [])
    t.strictSame(
      faults({ ...each(true), members: { double: { dtype: '<c16' }, single: { dtype: '>c8' } } }),
      [],
    )
    t.strictSame(faults(each({ finite: true })), eachAt(names, 'finite 2'))
    t.strictSame(faults(each({ fields: { i: { minimum: 0 } } })), eachAt(names, 'minimum 1'))
    t.strictSame(faults(each({ assert: "self['r'][1] == 3 and self['i'][1] == -4" })), [])
  }
})

t.test('every index of filtered chunks is read without opening its dataset', onlyIf(isNewer), async (t) => {
  const validator = compile(each({ maximum: 1 }))
  const expected = eachAt(['extensible', 'fixed', 'single', 'tree'], 'maximum 17,23')
  for (const name of ['chunks-4.h5', 'chunks-8.h5']) {
    const faults = (options) => summary(validator.validateSync(join(folder, name), options))
    t.strictSame(faults(), expected)
    const opened = loadedAddon().openedObjectCount()
    t.strictSame(faults(), expected)
    t.equal(loadedAddon().openedObjectCount(), opened)
    t.strictSame(faults({ fastPaths: false }), expected)
  }
})

t.test('an older libhdf5 refuses both, and says how to get a newer', onlyIf(!isNewer), async (t) => {
  const refusal = { reason: 'unsupported', message: /needs a newer libhdf5 \(2\.0 or later.* HDF5_DIR/ }
  for (const name of ['complex', 'chunks-8']) {
    t.match(validate(name, each({ minItems: 1 })), { status: 'error', errors: Array(4).fill(refusal) }, name)
  }
})
