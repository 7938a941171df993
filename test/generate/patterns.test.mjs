import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { errorsOf, failedKeywords, lawful, whatVaried, writeFamily } from './support.mjs'

const sensors = (numbers, length = 'i + 2') => `
    for i in ${numbers}:
        f[f'sensor_{i}/time'] = np.zeros(${length}); f[f'sensor_{i}/values'] = np.zeros((${length}, 3))
`
const run = (length, other = length) => `f['raw/time'] = np.zeros(${length}); f['fit/y'] = np.zeros(${other})`

const files = writeFiles({
  few: sensors('range(3)'),
  two: sensors('range(2)'),
  many: sensors('range(80)'),
  others: sensors('[7, 1000]'),
  same: sensors('range(5)', '4'),
  uneven: `f['sensor_9/time'] = np.zeros(4); f['sensor_9/values'] = np.zeros((5, 3))`,
  empty: ``,
  outlier: `
    for i in range(4): f[f'ch{i}'] = [1.0]
    f['ch9'] = 'text'
    for bits in (8, 16, 32): f[f'int{bits}'] = np.zeros(1, f'i{bits // 8}')
  `,
  named: `
    f['reads/read_0a1b2c3d-0000-4abc-8def-0123456789ab'] = 1
    f['days/2024-01-30'] = 1; f['days/2024-01-31'] = 1
    for i in range(3): f[f'odd/a.b({i})'] = 1; f[f'odd/line{i}\\n'] = 1
  `,
  renamed: `
    f['reads/read_ffffffff-1111-4abc-8def-0123456789ab'] = 1
    f['days/2025-12-01'] = 1
    f['odd/a.b(77)'] = 1
    for i in range(3): f[f'odd/line{i}\\n'] = 1
  `,
  overlapping: `
    for i in range(3):
        f[f'1a1a1a1{i}-1a1a-1a1a-1a1a-1a1a1a1a1a1a'.replace('1a1a-', '1a11-')] = 1
        f[f'1a1a1a{i}-1a1-1a1-1a1-1a1a1a1a1a1a'] = 'text'
  `,
  run3: run(3),
  run5: run(5),
  run8: run(8),
  crossed: run(3, 5),
  repeated: `
    for name in ('north', 'south'):
        for axis in 'xyz': f[f'{name}/{axis}'] = [1.0]
  `,
})

t.test('numbered siblings become one pattern', async (t) => {
  for (const file of [files.few, files.many]) {
    const schema = await lawful(t, file)
    t.strictSame(Object.keys(schema.patternMembers), ['^sensor_[0-9]+$'])
    t.strictSame(errorsOf(schema, files.others), [])
    t.strictSame(failedKeywords(schema, files.empty), ['minMembers'])
  }
  t.equal(Object.keys((await lawful(t, files.many, { patterns: false })).members).length, 80)
  t.strictSame((await lawful(t, files.two)).required, ['sensor_0', 'sensor_1'], 'two may be two things')
})

t.test('a sibling of another structure stays listed', async (t) => {
  const { members, patternMembers } = await lawful(t, files.outlier)
  t.strictSame(Object.keys(members), ['ch9', 'int16', 'int32', 'int8'])
  t.strictSame(patternMembers, { '^ch[0-9]+$': { type: 'dataset', dtype: '<f8', shape: [1] } })
})

t.test('UUIDs, dates and the characters of patterns', async (t) => {
  const schema = await lawful(t, files.named)
  t.strictSame(errorsOf(schema, files.renamed), [])
  t.strictSame(Object.keys(schema.members.odd.patternMembers), ['^a\\.b\\([0-9]+\\)$'])
  await lawful(t, files.overlapping)
})

t.test('lengths that vary together get a name', async (t) => {
  const shapes = ({ patternMembers }) =>
    Object.values(patternMembers['^sensor_[0-9]+$'].members).map(({ shape }) => shape)
  const schema = await lawful(t, files.few)
  t.strictSame(shapes(schema), [['n_time'], ['n_time', 3]])
  t.strictSame(failedKeywords(schema, files.uneven), ['shape'])
  t.strictSame(shapes(await lawful(t, files.few, { dimensions: false })), [[-1], [-1, 3]])
  t.strictSame(shapes(await lawful(t, [files.few, files.uneven])), [[-1], [-1, 3]], 'one sample disagrees')
  t.strictSame(shapes(await lawful(t, files.same)), [[4], [4, 3]], 'they do not vary')
})

t.test('a dimension may span groups', async (t) => {
  const schema = await lawful(t, [files.run3, files.run5, files.run8])
  t.strictSame([schema.dims, schema.members.raw.members.time.shape], [['n_y'], ['n_y']])
  t.strictSame(failedKeywords(schema, files.crossed), ['shape'])
})

t.test('repeated structure is defined once', async (t) => {
  const { members, $defs } = await lawful(t, files.repeated)
  t.strictSame(members, { north: { $ref: '#/$defs/north' }, south: { $ref: '#/$defs/north' } })
  t.strictSame(await lawful(t, files.repeated, { defs: false }), {
    type: 'group',
    required: ['north', 'south'],
    members: { north: $defs.north, south: $defs.north },
  })
})

t.test('names that are digests, or UUIDs without hyphens, are one pattern for each length', async (t) => {
  const { samples, files } = writeFamily(
    3,
    `
    import hashlib
    for kind in ['md5', 'sha1', 'sha256']:
        f[f'{kind}_names/image-' + hashlib.new(kind, bytes([i])).hexdigest() + '/pixels'] = np.zeros((4, 4))`,
    { unseen: '', gone: `del f['md5_names'][next(iter(f['md5_names']))]['pixels']` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(
    Object.values(schema.members).flatMap(({ patternMembers }) => Object.keys(patternMembers)),
    [32, 40, 64].map((length) => `^image-[0-9a-fA-F]{${length}}$`),
  )
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.gone), ['required'])
})

t.test('a digest of digits alone also fits the pattern of numbers', async (t) => {
  const { samples } = writeFamily(
    2,
    `
    for name in '123': f[name] = 1
    f['7' * 32] = f['e' * 32] = 'text'`,
  )
  await lawful(t, samples)
})

t.test('the one dataset of each of some like groups may share its length with the rest', async (t) => {
  const family = (length) =>
    writeFamily(4, `for at in range(3): f[f'channel_{at}/data'] = np.zeros(${length})`, {
      unseen: '',
      short: `shorten('channel_1/data')`,
    })
  const { samples, files } = family('20 + 7 * i')
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
  t.match(await whatVaried([...samples, files.short]), [
    { file: files.short, what: 'the shape of /channel_*/data' },
  ])
  t.strictSame(errorsOf(await lawful(t, files.short, { extend: schema }), samples), [])

  const uneven = family('20 + 7 * i + at')
  t.strictSame(errorsOf(await lawful(t, uneven.samples), uneven.files.short), [])
})
