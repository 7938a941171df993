import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { errorsOf, failedKeywords, lawful, writeFamily } from './support.mjs'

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
  t.hasStrict(schema.members.state, { dtype: 'string', enum: ['off', 'on'] })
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
      unseen: '',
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

t.test('a group is closed once four files have had each of its names', async (t) => {
  const failuresAfter = async (having) => {
    const recipe = `f['g/always'] = 1\nif i < ${having}: f['g/sometimes'] = 1`
    const { samples, files } = writeFamily(6, recipe, { extra: `f['g/extra'] = 1` })
    return failedKeywords(await lawful(t, samples), files.extra)
  }
  t.strictSame(await failuresAfter(3), [])
  t.strictSame(await failuresAfter(4), ['additionalMembers'])
})

t.test('four files fix how many members a series has at least', async (t) => {
  const { samples } = writeFamily(4, `for at in range(9): f[f'read_{at}'] = 1`)
  t.equal((await lawful(t, samples)).minMembers, 9)
  t.equal((await lawful(t, samples.slice(1))).minMembers, 1)
})

t.test('what only one file has is claimed loosely', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      f['gain'] = [1, 1.5][i % 2]
      if i in (0, 4):
          f['blob'] = np.void(b'x' * (5 + i)); f['rate'] = np.float32(2) if i else 2.5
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
