import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { errorsOf, failedKeywords, lawful, lawfulWithWarnings, writeFamily } from './support.mjs'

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

t.test('a netCDF variable of any name must be as long as its dimensions', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      f.attrs['_NCProperties'] = np.bytes_('version=2')
      axes = ['lat', 'depth', 'time', 'level', 'station'][i:i + 1]
      f[axes[0]] = np.zeros(6 + i); f[axes[0]].make_scale(axes[0])
      def variable(name, *shape):
          f[name] = np.zeros(shape); f[name].dims[0].attach_scale(f[axes[0]])
      variable('rain snow wind heat salt'.split()[i], 6 + i)
    `,
    { unseen: '', short: `variable('ice', 9)`, deep: `variable('ice', 10, 1)` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  for (const file of [files.short, files.deep]) t.ok(failedKeywords(schema, file).includes('assert'))
  t.equal((await lawful(t, [...samples, files.short])).assert, undefined)
  const { warnings } = await lawfulWithWarnings(t, [files.short], { extend: schema })
  t.ok(warnings.some((warning) => /self.dimension.* was removed/.test(warning)))
})

t.test(
  'a variable that was always written to the end of its unlimited dimension must be again',
  async (t) => {
    const { samples, files } = writeFamily(
      4,
      `
      f.attrs['_NCProperties'] = np.bytes_('version=2')
      f.create_dataset('time', data=np.arange(9.0 + i), maxshape=(None,)).make_scale('time')
      for name, length in [('wind', 9 + i), ('gust', 3)]:
          f.create_dataset(name, data=np.zeros(length), maxshape=(None,)).dims[0].attach_scale(f['time'])
    `,
      { unseen: `f['gust'].resize([2])`, wind: `f['wind'].resize([12])`, time: `f['time'].resize([12])` },
    )
    const schema = await lawful(t, samples)
    t.strictSame(
      Object.values(files).map((file) => failedKeywords(schema, file)),
      [[], ['assert'], ['assert']],
    )
    const { warnings } = await lawfulWithWarnings(t, [files.wind], { extend: schema })
    t.match(warnings, [/stored_shape.* was removed/])
    let varied
    await generateSchema([...samples, files.wind], {
      onAssessment: (assessment) => ({ varied } = assessment),
    })
    t.strictSame(varied, [{ file: files.wind, what: 'the shape of /wind' }])
  },
)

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
