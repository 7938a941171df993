import t from 'tap'
import {
  errorsOf,
  expectTie,
  failedKeywords,
  lawful,
  lawfulWithWarnings,
  whatVaried,
  writeFamily,
} from './support.mjs'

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
  t.notMatch(String((await lawful(t, [...samples, files.short])).assert), /self.dimension/)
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
    t.strictSame(await whatVaried([...samples, files.wind]), [
      { file: files.wind, what: 'the shape of /wind' },
    ])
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

t.test('variables of any name and rank share one description, and must be written to the end', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      f.attrs['_NCProperties'] = np.bytes_('version=2')
      f.create_dataset('time', data=np.arange(9.0 + i), maxshape=(None,)).make_scale('time')
      def variable(name, *shape):
          f.create_dataset(name, shape, 'f8', maxshape=(None,) + shape[1:]).dims[0].attach_scale(f['time'])
          f[name].attrs['_FillValue'] = -1.0
      tag = 'abcde'[i]
      f['level_' + tag] = 1.0
      for rank in range(3): variable('xyz'[rank] + tag, 9 + i, *[2] * rank)
    `,
    { unseen: '', short: `variable('ice', 3)` },
  )
  const schema = await lawful(t, samples)
  t.equal(schema.additionalMembers.anyOf, undefined)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.short), ['assert'])
})

/** Each file has one variable of its own, so the root group is open. `variable` adds more. */
const ownVariable = (more = '') => `
      f.attrs['_NCProperties'] = np.bytes_('version=2')
      def coordinate(name, length, **options):
          f.create_dataset(name, data=np.arange(float(length)), **options).make_scale(name)
      def variable(name, axis, dtype='f4', fill=None):
          f[name] = np.zeros(len(f[axis]), dtype); f[name].dims[0].attach_scale(f[axis])
          if fill: f[name].attrs['_FillValue'] = np.array([9], fill)
      own = 'rain snow wind heat salt dust'.split()[i]
      ${more}
`

t.test('a netCDF variable of any name has the type of its fill value', async (t) => {
  const family = (fill) =>
    writeFamily(
      4,
      ownVariable(`coordinate('x', 6 + i); kind = ['f4', 'i2'][i % 2]; variable(own, 'x', kind, ${fill})`),
      { unseen: `variable('ice', 'x', 'i4')`, faulty: `variable('ice', 'x', 'i4', 'f4')` },
    )
  const filled = family('kind')
  await expectTie(t, filled, 'assert')
  t.strictSame(await whatVaried([...filled.samples, filled.files.faulty]), [
    { file: filled.files.faulty, what: 'the types of /' },
  ])
  for (const [fill, reason] of [
    ['None', 'no sample has a fill value'],
    [`'f8'`, 'the samples do not keep to it'],
  ]) {
    const { samples, files } = family(fill)
    t.strictSame(errorsOf(await lawful(t, samples), files.faulty), [], reason)
  }
})

t.test('a netCDF coordinate with no variable along it shows that one is lost', async (t) => {
  const family = (more) =>
    writeFamily(4, ownVariable(`coordinate('x', 6 + i); variable(own, 'x'); ${more}`), {
      unseen: '',
      faulty: `del f[own]; f['note'] = 1.0`,
      large: `for k in range(200): coordinate(f'y{k}', 1); variable(f'z{k}', f'y{k}')`,
    })
  const { samples, files } = family(`f['height'] = 2.0`)
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  const limits = { maxExpressionSteps: 1_000_000 }
  t.notOk(errorsOf(schema, files.large, { limits }).some((error) => error.startsWith('unreadable')))
  t.match(errorsOf(schema, files.faulty), [/^assert .* is False for name = "x"/])
  t.match((await lawfulWithWarnings(t, files.faulty, { extend: schema })).warnings, [/no longer holds/])

  const idle = family(`f['height'] = 2.0; coordinate('y', 3)`)
  t.notOk(failedKeywords(await lawful(t, idle.samples), idle.files.faulty).includes('assert'))
})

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
  const { samples } = writeFamily(5, ownVariable(`coordinate('band', 7); variable('gain', 'band')`))
  t.strictSame((await lawful(t, samples)).members.gain.shape, [7], 'a short, limited dimension stays fixed')
})

t.test('a closed netCDF group checks the lengths that no shape can', async (t) => {
  const family = (axis) =>
    writeFamily(
      4,
      ownVariable(`
      coordinate('x', 6 + i); coordinate('y', 20 - i); variable('rain', ${axis})`),
      {
        unseen: '',
        faulty: `del f['rain']; f['rain'] = np.zeros(3, 'f4'); f['rain'].dims[0].attach_scale(f['x'])`,
      },
    )
  await expectTie(t, family(`'xy'[i % 2]`), 'assert')
  t.equal((await lawful(t, family(`'x'`).samples)).members.rain.shape[0], 'n_x')
})

t.test(
  'a listed variable that is packed in only some files keeps to the type of its fill value',
  async (t) => {
    const family = (kinds) =>
      writeFamily(
        4,
        ownVariable(`coordinate('x', 6 + i); kind = ${kinds}[i % 2]; variable('flow', 'x', kind, kind)`),
        { unseen: '', faulty: `del f['flow']; variable('flow', 'x', 'i4', 'f4')` },
      )
    await expectTie(t, family(`['f4', 'i2']`), 'assert')
    t.equal((await lawful(t, family(`['f4', 'f4']`).samples)).assert, undefined)
  },
)
