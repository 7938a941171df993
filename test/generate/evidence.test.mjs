import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { errorsOf, failedKeywords, lawful, whatVaried, writeFamily } from './support.mjs'

t.test('many like objects in one file say nothing of the next file', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      f['run'] = i
      if i in (0, 4):
          for at in range(60):
              g = f.create_group(f'probes/probe_{at}')
              g['trace'] = np.zeros(50 + i); g['state'] = np.array([b'ok' + b'!' * i] * 5)
              if i == 0: g['note'] = 1
    `,
    { unseen: '' },
  )
  const schema = await lawful(t, samples)
  const probe = schema.members.probes.patternMembers['^probe_[0-9]+$']
  t.strictSame([probe.required, probe.members.trace.shape], [undefined, [-1]])
  t.strictSame([probe.members.state.dtype, probe.members.state.enum], ['string', undefined])
  t.strictSame(errorsOf(schema, files.unseen), [])
})

t.test('what several files agree on is fixed', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `f['gains'] = np.zeros(16, 'f4'); f['state'] = np.array([b'on', b'off'] * 20); f['sites'] = [f'site {i}'] * 40`,
    { unseen: '', short: `shorten('gains')`, state: `f['state'][0] = b'odd'`, extra: `f['extra'] = 1` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(schema.members.gains, { type: 'dataset', dtype: '<f4', shape: [16] })
  t.hasStrict(schema.members.state, { dtype: 'S3', enum: ['off', 'on'] })
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['shape'], ['enum'], ['additionalMembers']],
  )
})

t.test('a group whose names keep changing is open to more of the same', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      name = ['raw', 'log', 'scaled', 'smooth', 'fitted'][i]; n = 10 + 3 * i
      f['meta/version'] = 1; f['ids'] = np.arange(n)
      f[f'layers/{name}'] = np.zeros((n, 3)); f[f'layers/{name}_error'] = np.zeros((n, 3))
      for suffix in ('left', 'right'):
          f[f'samples/{name}_{suffix}/mass'] = 1.0; f[f'samples/{name}_{suffix}/label'] = 'x'
    `,
    {
      unseen: `del f['layers/fitted_error']`,
      type: `f['layers/text'] = np.full((n, 3), b'a')`,
      short: `shorten('layers/fitted')`,
      gone: `del f['samples/fitted_left/mass']`,
      extra: `f['meta/extra'] = 1`,
    },
  )
  const schema = await lawful(t, samples)
  t.strictSame([schema.members.layers.members, schema.members.samples.members], [undefined, undefined])
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['dtype'], ['shape'], ['required'], ['additionalMembers']],
  )
})

t.test('one optional member opens a group only where names change in many groups', async (t) => {
  const family = (groups) =>
    writeFamily(
      4,
      `
        for name in '${groups}':
            f[f'{name}/always'] = 1
            if i % 2: f[f'{name}/sometimes'] = 1
      `,
      { extra: `f['a/extra'] = 1` },
    )
  const [tidy, untidy] = [family('ab'), family('abc')]
  t.strictSame(failedKeywords(await lawful(t, tidy.samples), tidy.files.extra), ['additionalMembers'])
  t.strictSame(errorsOf(await lawful(t, untidy.samples), untidy.files.extra), [])
})

t.test('unlike groups are described by what they do have in common', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
      for step in ['first', 'second']:
          name = ['conv', 'dense', 'gate', 'norm', 'pool', 'scale'][i] + '_' + step
          layer = f.create_group(name)
          layer.attrs['weights'] = [f'{name}/{part}_{name}' for part in 'wb']
          for part in 'wb': layer[f'{name}/{part}_{name}'] = np.zeros(7 + i, 'f4')
      path = 'scale_first/scale_first/w_scale_first'
    `,
    { unseen: '', gone: 'del f[path]', whole: 'del f[path]; f[path] = np.arange(12)' },
  )
  const schema = await lawful(t, samples)
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['refersTo'], ['dtype']],
  )
})

t.test('ranks are left free only where files keep bringing new ones', async (t) => {
  const failuresAfter = async (ranks) => {
    const { samples, files } = writeFamily(6, `f['data'] = np.zeros((2,) * [${ranks}, 5][i])`, { unseen: '' })
    return failedKeywords(await lawful(t, samples), files.unseen)
  }
  t.strictSame(await failuresAfter([1, 1, 2, 2, 3, 3]), ['anyOf'])
  t.strictSame(await failuresAfter([1, 1, 1, 1, 2, 3]), [])
})

t.test('what only one file has is claimed loosely', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      f['gain'] = [1, 1.5][i % 2]
      if i in (0, 4):
          f['blob'] = np.void(b'x' * (5 + i)); f['rate'] = 2.5 if i else 2
          f['table'] = np.zeros(2, [('b' if i else 'a', 'f8')])
          f.attrs['contact'] = 'Front desk' if i else 'desk@example.org'
    `,
    { unseen: '', text: `del f['blob']; f['blob'] = 'x'`, numbers: `del f['table']; f['table'] = [1, 2]` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['dtype'], ['dtype']],
  )
})

t.test('a group that many files never leave empty must not be empty', async (t) => {
  const recipe = `for name in 'ant bee cat dog eel fox gnu hen owl yak'.split()[i:i + 1 + i % 2]: f[name] = [1]`
  const { samples, files } = writeFamily(8, recipe, { unseen: '', empty: `del f['owl']` })
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.empty), ['minMembers'])
})

t.test('like groups share one description, even if each name has come twice', async (t) => {
  const { samples, files } = writeFamily(
    6,
    `name = ['liver', 'brain', 'heart', 'skin'][i // 2]; f[name + '/counts'] = np.zeros(9 + i); f[name + '/id'] = i`,
    { unseen: '', gone: `del f['skin/counts']` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.gone), ['required'])
})

t.test('a list that has always been empty may be filled', async (t) => {
  const { samples, files } = writeFamily(9, `f['edits'] = np.zeros(2 if i == 9 else 0)`, { unseen: '' })
  t.strictSame(errorsOf(await lawful(t, samples), files.unseen), [])
})

t.test('records differ if the lengths of their array fields do', async (t) => {
  const { samples, files } = writeFamily(4, `f['table'] = np.zeros(3, [('block', 'f8', (5 + i,))])`, {
    unseen: '',
    numbers: `del f['table']; f['table'] = np.zeros(3)`,
  })
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.numbers), ['dtype'])
})

t.test('an attribute that lists names, or has always been empty, may change its shape', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `f.attrs['layers'] = list('uvwxyz'); f.attrs['title'] = h5py.Empty('S1'); f.attrs['rotation'] = np.zeros(9)`,
    {
      unseen: `f.attrs['layers'] = list('xyz'); f.attrs['title'] = np.bytes_('Run 5')`,
      numbers: `f.attrs['rotation'] = np.zeros(8)`,
    },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.numbers), ['shape'])
})

t.test('a string that each file repeats throughout counts once towards an enum', async (t) => {
  const { samples } = writeFamily(10, `f['day'] = [['Monday', 'Friday'][i % 2]] * 40`)
  t.equal((await lawful(t, samples.slice(0, 6))).members.day.enum, undefined)
  t.strictSame((await lawful(t, samples)).members.day.enum, ['Friday', 'Monday'])
})

t.test('an array type is left open if its length has varied, and kept if it has not', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `f.create_dataset('bins', (2,), ('f8', (3 + i,))); f.create_dataset('corner', (2,), ('f8', (3,)))`,
    {
      unseen: '',
      numbers: `del f['bins']; f['bins'] = np.zeros(2)`,
      longer: `del f['corner']; f.create_dataset('corner', (2,), ('f8', (4,)))`,
    },
  )
  const schema = await lawful(t, samples)
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['dtype'], ['dtype']],
  )
})

t.test('the other axes of data that has always been empty are not fixed', async (t) => {
  const { samples, files } = writeFamily(5, `f['modes'] = np.zeros((24, 5) if i == 5 else (0, 1))`, {
    unseen: '',
  })
  t.strictSame(errorsOf(await lawful(t, samples), files.unseen), [])
})

t.test('an attribute that few files have may be any number', async (t) => {
  const { samples, files } = writeFamily(5, `f.attrs['run'] = i\nif i > 2: f.attrs['gain'] = 1`, {
    fraction: `f.attrs['gain'] = 1.5`,
    text: `f.attrs['gain'] = 'high'`,
    common: `f.attrs['run'] = 1.5`,
  })
  const schema = await lawful(t, samples)
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['dtype'], ['dtype']],
  )
})

t.test('rare data may have any rank if each of its files has brought another', async (t) => {
  const failuresAfter = async (ranks) => {
    const recipe = `f['id'] = i; rank = [${ranks}, 4][i]\nif rank: f['data'] = np.zeros((2,) * rank)`
    const { samples, files } = writeFamily(5, recipe, { unseen: '' })
    return failedKeywords(await lawful(t, samples), files.unseen)
  }
  t.strictSame(await failuresAfter([0, 0, 0, 2, 3]), [])
  t.strictSame(await failuresAfter([0, 0, 2, 2, 3]), ['anyOf'])
})

t.test('a table that has always been as long may grow, if all its columns do', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
      n = 150 if i == 5 else 100
      f['time'] = np.zeros(n); f['speed'] = np.zeros((3, n)); f['window'] = np.zeros(64)
      f['dark'], f['flat'] = np.zeros((2, 48, 48))
    `,
    {
      unseen: '',
      short: `shorten('time')`,
      lone: `shorten('window')`,
      images: `shorten('dark'); shorten('flat')`,
    },
  )
  const schema = await lawful(t, samples)
  t.strictSame(
    Object.values(files).map((file) => failedKeywords(schema, file)),
    [[], ['shape'], ['shape'], ['shape', 'shape']],
  )
  let passing
  await generateSchema([...samples, files.unseen], { onAssessment: (it) => ({ passing } = it) })
  t.equal(passing, 6, 'the estimate knows it')
  t.strictSame((await lawful(t, samples, { dimensions: false })).members.time.shape, [100])
})

t.test('strings that name members get no enum', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      name = 'weights' if i < 4 else 'kernel'
      for at in range(30): f[f'layer_{at}/{name}'] = 1; f[f'layer_{at}'].attrs['main'] = name
    `,
    { unseen: '' },
  )
  const schema = await lawful(t, samples, { allowAdditional: true, required: false })
  t.strictSame(schema.patternMembers['^layer_[0-9]+$'].attrs[0].refersTo, {})
  t.strictSame(errorsOf(schema, files.unseen), [])
})

t.test('four files fix a length, even if most files lack the dataset', async (t) => {
  const shapeAmongNine = async (having) => {
    const { samples } = writeFamily(9, `f['id'] = i\nif i < ${having}: f['spectrum'] = np.zeros(100)`)
    return (await lawful(t, samples)).members.spectrum.shape
  }
  t.strictSame(await shapeAmongNine(4), [100])
  t.strictSame(await shapeAmongNine(3), [-1])
})

t.test('where one attribute is text or a number by turns, a rare one may be either', async (t) => {
  const family = (version) =>
    writeFamily(
      6,
      `
      f.attrs['version'] = ${version}; f.attrs['count'] = i
      if i < 2: f.attrs['run'] = 7`,
      { rare: `f.attrs['run'] = '7'`, firm: `f.attrs['count'] = '6'` },
    )
  const verdicts = async ({ samples, files }) => {
    const schema = await lawful(t, samples)
    return [files.rare, files.firm].map((file) => failedKeywords(schema, file))
  }
  t.strictSame(await verdicts(family(`[2, '2.1'][i % 2]`)), [[], ['dtype']])
  t.strictSame(await verdicts(family('2')), [['dtype'], ['dtype']])
})

t.test('floats in one file against integers in many allow only that type of float', async (t) => {
  const recipe = `f['counts'] = np.zeros(9, 'f4' if i == 0 else 'i4')`
  const retyped = (dtype) => `del f['counts']; f['counts'] = np.zeros(9, '${dtype}')`
  const { samples, files } = writeFamily(7, recipe, { narrow: retyped('u2'), double: retyped('f8') })
  const schema = await lawful(t, samples)
  t.strictSame(schema.members.counts.dtype, ['<f4', 'integer'])
  t.strictSame(errorsOf(schema, files.narrow), [])
  t.strictSame(failedKeywords(schema, files.double), ['dtype'])
  t.equal((await lawful(t, samples.slice(0, 6))).members.counts.dtype, 'number')
  t.equal((await lawful(t, [...samples, files.double])).members.counts.dtype, 'number')
  t.equal((await whatVaried([...samples, files.double])).length, 2)
})
