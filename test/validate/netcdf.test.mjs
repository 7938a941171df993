import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { errorsOf, only, reportOn } from './support.mjs'

// Written as the netCDF library writes: see "NetCDF-4 File Format" in its user's guide.
const NETCDF = `
  def dimension(name, number, length, unlimited=False, **options):
      label = name if options else f'This is a netCDF dimension but not a netCDF variable.{length:10}'
      options = options or dict(shape=(length,), dtype='f4')
      d = f.create_dataset(name, maxshape=(None,) if unlimited else None, **options)
      d.make_scale(label)
      d.attrs['_Netcdf4Dimid'] = number
  def variable(name, values, *axes):
      maxshape = [f[axis].maxshape[0] for axis in axes]
      d = f.create_dataset(name, data=np.array(values, 'i4'), maxshape=maxshape, fillvalue=-9)
      for place, axis in enumerate(axes): d.dims[place].attach_scale(f[axis])
      return d
  f.attrs['_NCProperties'] = np.bytes_('version=2')`

const files = writeFiles({
  records: `${NETCDF}
  dimension('time', 0, 2, True, data=np.array([10, 20], 'i4'), fillvalue=-9)
  dimension('level', 1, 0, True)
  dimension('x', 2, 2)
  full = variable('full', [[1, 2, 3]] * 4, 'time', 'level')
  full.attrs['scale'] = [0.5]
  full.attrs['empty'] = h5py.Empty('S1')
  variable('short', [[1, 2]], 'time', 'level')
  variable('inner/unwritten', np.zeros((0, 2)), 'time', 'x')
  variable('_nc4_non_coord_x', [[1, 2]] * 4, 'time', 'x')`,
  many: `${NETCDF}
  dimension('time', 0, 0, True)
  for at in range(300): variable(f'v{at}', [1] if at == 7 else [1, 2], 'time').attrs['range'] = [0, 1, 2]`,
  labels: `${NETCDF}
  dimension('letters', 7, 4)
  dimension('station', 3, 2, data=np.zeros((2, 4), 'S1'))
  f['station'].attrs['_Netcdf4Coordinates'] = [3, 7]`,
})

const viewed = (file, schema, options) => errorsOf(file, { view: 'netcdf', ...schema }, options)
const holds = (file, assert) => viewed(file, { assert })

t.test('bookkeeping and bare dimensions are hidden, but still name axes', async (t) => {
  const assertions = [
    "[name for name in self] == ['full', 'inner', 'short', 'time', 'x']",
    "len(self.attrs) == 0 and [name for name in self['full'].attrs] == ['empty', 'scale']",
    "self['full'].axes == ['time', 'level'] and self['time'].axes == ['time']",
    "self['x'].axes == ['time', 'x']",
  ]
  t.strictSame(holds(files.records, assertions), [])
  t.strictSame(errorsOf(files.records, { assert: "'level' in self and '_NCProperties' in self.attrs" }), [])
  t.strictSame(viewed(files.records, { shape: [4, 2] }, { group: '/x' }), [])
})

t.test('an attribute of one element is a scalar, and one of no text is empty', async (t) => {
  const attrs = [
    { name: 'scale', shape: [], const: 0.5 },
    { name: 'empty', shape: [], const: '' },
  ]
  t.strictSame(viewed(files.records, only('full', { type: 'dataset', attrs })), [])
  const wrong = only('full', { attrs: [{ name: 'scale', const: 1 }] })
  t.strictSame(viewed(files.records, wrong), ['/full@scale const'])
})

t.test('a variable is as long as its unlimited dimensions', async (t) => {
  const assertions = [
    "self['time'] == [10, 20, -9, -9] and self['inner/unwritten'].shape == [4, 2]",
    "self['short'][0] == [1, 2, -9] and self['short'][3, 1] == -9 and sum(self['short']) == 3 - 90",
  ]
  t.strictSame(holds(files.records, assertions), [])
  for (const fastPaths of [true, false]) {
    const { errors } = reportOn(
      files.records,
      { view: 'netcdf', ...only('short', { minimum: 0 }) },
      { fastPaths },
    )
    t.match(errors, [{ keyword: 'minimum', index: [0, 2], count: 10 }])
  }
  t.strictSame(
    errorsOf(files.records, only('short', { minimum: 0, shape: [1, 2] })),
    [],
    'only under the view',
  )
})

t.test('the stored shape stays known, however much is read after a variable is lengthened', async (t) => {
  const assertions = [
    'all(self[name].shape == [2] for name in self)',
    "[name for name in self if self[name].stored_shape != [2]] == ['v7']",
    "self['v7'].stored_shape == [1] and self['v7'].attrs['range'].stored_shape == [3]",
  ]
  t.strictSame(holds(files.many, assertions), [])
  const each = { additionalMembers: { assert: 'self.stored_shape == self.shape' } }
  for (const fastPaths of [true, false]) t.strictSame(viewed(files.many, each, { fastPaths }), ['/v7 assert'])
  t.strictSame(
    holds(files.records, "self['short'][0].stored_shape == [3]"),
    [],
    'a row is what the view shows',
  )
})

t.test('coordinates of several axes name their dimensions by number', async (t) => {
  t.strictSame(holds(files.labels, "self['station'].axes == ['station', 'letters']"), [])
})
