import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { errorsOf, expectTie, failedKeywords, lawful, lawfulWithWarnings, writeFamily } from './support.mjs'

const { samples, files } = writeFamily(
  5,
  `
    n, m, k = 7 + 3 * i, 40 - 5 * i, 2 + i
    f['counts'] = np.zeros(n); f['edges'] = np.zeros(n + 1)
    f['trace'] = np.zeros(100 + i * i); f['trace'].attrs['samples'] = 100 + i * i
    f['frames'] = 50 + 7 * i; f['movie'] = np.zeros((2, 50 + 7 * i))
    f['time'] = np.zeros(20 + 11 * i)
    if i % 2: f['weight'] = np.zeros(20 + 11 * i)
    g = f.create_group('matrix'); g.attrs['shape'] = [m, 90 + 9 * i]
    g['indptr'] = np.arange(m + 1) * 2; g['data'] = np.zeros(2 * m); g['indices'] = np.arange(2 * m)[::-1] + 10 + 18 * i
    f['kind/categories'] = list('abcdefg')[:k]; f['kind/codes'] = np.arange(300 + i) % (k + 1) - 1
    f.attrs['signal'] = ['counts', 'trace'][i % 2]; f.attrs['shown'] = 'counts edges'
    f['heat'] = [280.0 + i, -999]; f['heat'].attrs['_FillValue'] = -999.0
    f['x'] = np.zeros(3); f['x'].make_scale(); f['y'] = np.zeros(3); f['y'].make_scale()
    f['field'] = np.zeros((3, 3)); f['field'].dims[0].attach_scale(f['x'])
  `,
  {
    unseen: '',
    edges: `shorten('edges')`,
    trace: `shorten('trace')`,
    frames: `f['frames'][()] += 1`,
    weight: `shorten('weight')`,
    rows: `f['matrix'].attrs['shape'] = [m + 1, 90 + 9 * i]`,
    end: `f['matrix/indptr'][-1] += 1`,
    order: `f['matrix/indptr'][1] = 9`,
    column: `f['matrix/indices'][0] = 90 + 9 * i`,
    code: `f['kind/codes'][0] = k`,
    signal: `f.attrs['signal'] = 'gone'`,
    shown: `f.attrs['shown'] = 'counts gone'`,
    scale: `f['field'].dims[0].detach_scale(f['x']); f['field'].dims[0].attach_scale(f['y'])`,
  },
)
const { unseen, ...faulty } = files
const KEYWORDS = {
  edges: 'shape',
  trace: 'shape',
  frames: 'shape',
  weight: 'shape',
  rows: 'shape',
  end: 'assert',
  order: 'sorted',
  column: 'exclusiveMaximum',
  code: 'exclusiveMaximum',
  signal: 'refersTo',
  shown: 'assert',
  scale: 'axes',
}
const schema = await generateSchema(samples)

t.test('each kind of tie is written', async (t) => {
  const { members } = await lawful(t, samples)
  t.strictSame(members.edges.shape, [{ $expr: "len(parent['counts']) + 1" }])
  t.strictSame(members.trace.shape, [{ $expr: "self.attrs['samples']" }])
  t.strictSame(members.movie.shape, [2, { $expr: "parent['frames']" }])
  t.strictSame([members.time.shape, members.weight.shape], [['n_time'], ['n_time']])
  t.hasStrict(members.matrix.members.indptr, {
    shape: [{ $expr: "parent.attrs['shape'][0] + 1" }],
    sorted: 'increasing',
    assert: "self[-1] == len(parent['data'])",
  })
  t.hasStrict(members.kind.members.codes, {
    minimum: -1,
    exclusiveMaximum: { $expr: "len(parent['categories'])" },
  })
  t.strictSame(members.heat.missing, { $expr: "self.attrs.get('_FillValue')" })
  t.strictSame(members.field.axes, ['x', null])
})

t.test('ties pass the next file, and fail one that disagrees with itself', async (t) => {
  t.strictSame(errorsOf(schema, unseen), [])
  for (const [name, file] of Object.entries(faulty))
    t.strictSame(failedKeywords(schema, file), [KEYWORDS[name]], name)
})

t.test('without ties, only named dimensions are left', async (t) => {
  const untied = await lawful(t, samples, { ties: false })
  t.notMatch(JSON.stringify(untied), /"(\$expr|assert|sorted|refersTo|missing|axes|view)"/)
  t.strictSame(
    Object.keys(faulty).filter((name) => failedKeywords(untied, faulty[name]).length > 0),
    ['weight'],
  )
})

t.test('a range leaves out the fill value', async (t) => {
  t.hasStrict((await lawful(t, samples, { ranges: true })).members.heat, { minimum: 280, maximum: 284 })
})

t.test('extending drops the tie that no longer holds, with a warning, and keeps the others', async (t) => {
  for (const [name, file] of Object.entries(faulty)) {
    const extended = await lawfulWithWarnings(t, file, { extend: schema })
    t.match(extended.warnings[0], /^#\/.* was removed: it no longer holds$/, name)
    const passing = Object.keys(faulty).filter(
      (other) => errorsOf(extended.schema, faulty[other]).length === 0,
    )
    t.strictSame(passing, [name])
    t.strictSame(errorsOf(extended.schema, samples), [])
  }
})

t.test('indexes may count from 1', async (t) => {
  const recipe = `f['points'] = np.zeros(20 + 7 * i); f['corners'] = (np.arange(300 + i) % (20 + 7 * i) + 1)[::-1]`
  const family = writeFamily(4, recipe, { unseen: '', faulty: `shorten('points')` })
  const { members } = await expectTie(t, family, 'exclusiveMaximum')
  t.strictSame(members.corners.exclusiveMaximum, { $expr: "len(parent['points']) + 1" })
})

t.test('a long length is tied to a value that repeats it, though few files have it', async (t) => {
  const recipe = (length) => `
    f['id'] = i
    if i > 2: n = ${length} + (i == 5); f['grid/values'] = np.zeros(n); f['grid/size'] = n`
  const changes = { unseen: '', faulty: `shorten('grid/values')` }
  await expectTie(t, writeFamily(5, recipe(2500), changes), 'shape')
  t.notMatch(
    JSON.stringify(await lawful(t, writeFamily(5, recipe(6)).samples)),
    /\$expr/,
    'a short one is not',
  )
})

t.test('axes with different scales are not one dimension, however their lengths agree', async (t) => {
  const { samples, files } = writeFamily(
    3,
    `
      for name, length in [('x', 10 + i), ('y', 10 + i + i // 3)]:
          f[name] = np.zeros(length); f[name].make_scale(name)
          f['on_' + name] = np.zeros(length); f['on_' + name].dims[0].attach_scale(f[name])
    `,
    { unseen: '' },
  )
  const schema = await lawful(t, samples)
  t.strictSame([schema.members.on_x.shape, schema.members.on_y.shape], [['n_x'], ['n_y']])
  t.strictSame(errorsOf(schema, files.unseen), [])
})

t.test('data that was square wherever it came takes the rows and the columns of its neighbour', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
      shape = [(20, 20), (30, 30), (40, 40), (11, 50), (12, 60), (13, 70)][i]
      f['depth'], f['error'] = np.zeros((2, *shape))
      if i not in (3, 4): f['mask'] = np.zeros(shape)
    `,
    { unseen: '', short: `shorten('mask')` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
})

t.test('a stored shape is not taken for offsets', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `f['cells'] = np.zeros(100 + 9 * i); f['shape'] = [500 if i == 4 else 10, 100 + 9 * i]`,
    { unseen: '', short: `shorten('cells')` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
})

t.test('the headings in an attribute are not tied to as many rows', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      f['run'] = i
      if i % 4 == 0:
          for name in ('lines', 'points'):
              f[name] = np.zeros(2 + i); f[name].attrs['headings'] = ['x', 'y']
    `,
    { unseen: '' },
  )
  t.strictSame(errorsOf(await lawful(t, samples), files.unseen), [])
})

t.test('sorted ids that end at a stored value are not taken for offsets', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `f['ids'] = [5, 6, 100 + 31 * i]; f.attrs['last_id'] = 100 + 31 * i + (i == 4)`,
    { unseen: '' },
  )
  t.strictSame(errorsOf(await lawful(t, samples), files.unseen), [])
})

t.test('a list of one is not taken for offsets', async (t) => {
  const { samples, files } = writeFamily(4, `f['steps'] = [40]; f['grid'] = np.zeros(40)`, {
    unseen: `f['steps'][0] = 8`,
  })
  t.strictSame(errorsOf(await lawful(t, samples), files.unseen), [])
})

t.test('a flag written as text is not taken for the name of a numbered member', async (t) => {
  const recipe = `for at in range(2 if i < 4 else 1): f[f'list/{at}'] = 1\nf['list/0'].attrs['complex'] = '1'`
  const { samples, files } = writeFamily(4, recipe, { unseen: '' })
  t.strictSame(errorsOf(await lawful(t, samples, { required: false }), files.unseen), [])
})

t.test('which numbers are worth reading does not depend on the order of the files', async (t) => {
  const withLongSeriesAt = (place) =>
    writeFamily(
      4,
      `
      for at, n in enumerate([1] * 55 if i == ${place} else range(20, 80)):
          f[f's{at}'] = np.zeros(n); f[f's{at}'].attrs['n'] = n`,
    ).samples
  t.strictSame(await lawful(t, withLongSeriesAt(0)), await lawful(t, withLongSeriesAt(3)))
})

t.test('an attribute that names members must do so on a dataset of a new name too', async (t) => {
  const recipe = `
    f['x'], f['y'] = 'east', 'north'
    if i != 1: f['height'] = 'low'
    name = 'rain snow wind heat salt mist'.split()[i]
    f[name] = np.zeros(3); f[name].attrs['coordinates'] = 'x y' if i == 1 else 'x y height'`
  await expectTie(t, writeFamily(5, recipe, { unseen: '', faulty: `del f['height']` }), 'assert')
})

t.test('indexes that count from 1 may reach a length that no sample reached', async (t) => {
  const recipe = `n = 200 + 70 * i; f['points'] = np.zeros(n); f['corners'] = (np.arange(900 + i) % (n - 2) + 1)[::-1]`
  const changes = { last: `f['corners'][0] = n`, beyond: `f['corners'][0] = n + 1` }
  const { samples, files } = writeFamily(4, recipe, changes)
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.last), [])
  t.match(errorsOf(schema, files.beyond), [/^exclusiveMaximum/])
})

t.test('a length is tied to an attribute of its own that not every file has', async (t) => {
  const recipe = `n = 100 + i * i; f['signal'] = np.zeros(n)\nif i != 2: f['signal'].attrs['samples'] = n`
  await expectTie(t, writeFamily(5, recipe, { unseen: '', faulty: `shorten('signal')` }), 'shape')
})
