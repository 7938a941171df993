import t from 'tap'
import { errorsOf, failedKeywords, lawful, writeFamily } from './support.mjs'

t.test('netCDF files are seen as netCDF does', async (t) => {
  const { samples, files } = writeFamily(
    1,
    `
      f.attrs['_NCProperties'] = np.bytes_('version=2'); f.attrs['level'] = [1]
      f['nv'] = np.zeros(2, 'f4'); f['nv'].make_scale('This is a netCDF dimension but not a netCDF variable.         2')
      f['lat'] = np.zeros(6 + i); f['lat'].make_scale('lat')
      def variable(length):
          f['edges'] = np.zeros((2, length))
          for axis, name in enumerate(['nv', 'lat']): f['edges'].dims[axis].attach_scale(f[name])
      variable(6 + i)
    `,
    {
      unseen: '',
      short: `f['edges'].dims[1].detach_scale(f['lat']); f['edges'].dims[0].detach_scale(f['nv']); del f['edges']; variable(3)`,
    },
  )
  const schema = await lawful(t, samples)
  t.hasStrict(schema, { view: 'netcdf', required: ['edges', 'lat'], attrs: [{ name: 'level', shape: [] }] })
  t.hasStrict(schema.members.edges, { shape: [2, 'n_lat'], axes: ['nv', 'lat'] })
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
  t.equal((await lawful(t, samples, { ties: false })).view, undefined)
})

t.test('a short axis varies with its dimension, though its own samples agree', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
      f.attrs['_NCProperties'] = np.bytes_('version=2')
      length = [3, 3, 20, 30, 40, 50][i]
      for name, size in [('lat', 2), ('lon', length)]: f[name] = np.zeros(size); f[name].make_scale(name)
      if i not in (2, 3, 4):
          f['wind'] = np.zeros((2, length))
          for axis, name in enumerate(['lat', 'lon']): f['wind'].dims[axis].attach_scale(f[name])
    `,
    { unseen: '' },
  )
  const schema = await lawful(t, samples)
  t.strictSame(schema.members.wind.shape, ['n_lat', 'n_lon'])
  t.strictSame(errorsOf(schema, files.unseen), [])
})

t.test('a file of an old library, with scales and no marks, is netCDF among others that are', async (t) => {
  const { samples, files } = writeFamily(
    3,
    `
      if i == 1: f.attrs['_NCProperties'] = np.bytes_('version=2')
      f['lat'] = np.zeros(6 + i); f['lat'].make_scale('lat')
      f['rain'] = np.zeros(6 + i); f['rain'].dims[0].attach_scale(f['lat'])
    `,
    { plain: `f['rain'].dims[0].detach_scale(f['lat'])` },
  )
  t.equal((await lawful(t, samples)).view, 'netcdf')
  t.equal((await lawful(t, [samples[0], samples[2]])).view, undefined)
  t.equal((await lawful(t, [...samples, files.plain])).view, undefined)
})

/** Each file has one variable of its own, so the root group is open. `variable` adds more. */
const ownVariable = (more = '') => `
      f.attrs['_NCProperties'] = np.bytes_('version=2')
      def coordinate(name, length, **options):
          f.create_dataset(name, data=np.arange(float(length)), **options).make_scale(name)
      def variable(name, axis):
          f[name] = np.zeros(len(f[axis]), 'f4'); f[name].dims[0].attach_scale(f[axis])
      own = 'rain snow wind heat salt dust'.split()[i]
      ${more}
`

t.test('the axes of one dimension scale grow together', async (t) => {
  const grown = `[f.pop(name) for name in list(f)]; write(300)`
  const families = {
    'an unlimited dimension': [2, `coordinate('x', n, maxshape=(None,)); variable('rain', 'x')`],
    'a long one that only optional variables have': [
      40,
      `coordinate('t', 5); variable(own, 't'); i == 1 or [coordinate('x', n), variable('mask', 'x')]`,
    ],
    'one whose length a rare variable leaves open': [
      6,
      `coordinate('x', n); variable('a', 'x'); variable('b', 'x'); i > 1 or variable('c', 'x')`,
    ],
  }
  for (const [name, [length, body]] of Object.entries(families)) {
    const { samples, files } = writeFamily(5, ownVariable(`def write(n): ${body}\n      write(${length})`), {
      grown,
      short: `shorten('x')`,
    })
    const schema = await lawful(t, samples)
    t.strictSame(errorsOf(schema, files.grown), [], name)
    t.not(errorsOf(schema, files.short).length, 0, name)
  }
})
