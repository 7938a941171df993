import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'
import { errorsOf, failedKeywords, lawful, lawfulWithWarnings } from './support.mjs'

const sensors = (lengths) => `
    for i, (n, m) in enumerate(${lengths}):
        f[f'sensor_{i}/time'] = np.zeros(n); f[f'sensor_{i}/values'] = np.zeros(m)
`
const OLD = `
    f['x'] = [1.0, 2.0]; f['x'].attrs['units'] = 'm'; f['gone'] = 1
    f['when'] = '2024-01-02'; f['state'] = ['on', 'off'] * 20
`
const files = writeFiles({
  old: OLD,
  alsoOld: OLD,
  new: `
    f['x'] = np.array([5, np.nan, 0], 'f4'); f['x'].attrs['gain'] = 2; f['added/y'] = 1
    f['when'] = 'soon'; f['state'] = ['idle'] * 40
  `,
  wrong: `f['x'] = [[1.0]]; f['when'] = 'soon'; f['state'] = ['on'] * 40`,
  even: sensors('[(1, 1), (2, 2), (3, 3)]'),
  longer: sensors('[(n, n) for n in range(70)]') + `    f['note'] = 1`,
  uneven: sensors('[(4, 5)]'),
  dataset: `f['it'] = 1`,
  group: `f['it/x'] = 1`,
  dangling: `f['it'] = h5py.SoftLink('/nowhere')`,
})

t.test('widens what the new file breaks, and keeps the notes', async (t) => {
  const extend = await generateSchema([files.old, files.alsoOld], { ranges: true, title: 'Runs' })
  Object.assign(extend.members.x, { description: 'Position', 'x-owner': 'lab', dtype: 'float64' })
  extend.members.gone.description = 'Legacy'
  const before = structuredClone(extend)
  const { schema, warnings } = await lawfulWithWarnings(t, files.new, { extend })
  t.strictSame(extend, before, 'the given schema is not changed')
  t.strictSame(errorsOf(schema, files.old), [])
  t.hasStrict(schema, { title: 'Runs', required: ['state', 'when', 'x'] })
  t.strictSame(schema.members.x, {
    type: 'dataset',
    dtype: ['<f4', 'float64'],
    shape: [-1],
    anyOf: [{ minimum: 0, maximum: 5 }, { enum: ['NaN'] }],
    attrs: [
      { name: 'units', dtype: 'string', shape: [] },
      { name: 'gain', dtype: '<i8', shape: [] },
    ],
    description: 'Position',
    'x-owner': 'lab',
  })
  t.equal(schema.members.gone.description, 'Legacy')
  t.strictSame(schema.members.state.enum, ['off', 'on', 'idle'])
  t.match(warnings, [
    '#/members/when: "format": "date" was removed',
    '#/members/x: "finite": true was removed',
  ])
  t.strictSame(failedKeywords(schema, files.wrong), ['shape'])
})

t.test('changes nothing for a file that passes', async (t) => {
  const extend = await generateSchema(files.old)
  t.strictSame(await generateSchema(files.old, { extend }), extend)
})

t.test('keeps a keyword of the author that holds, and names one that does not', async (t) => {
  const extend = await generateSchema(files.old)
  extend.members.state.maxLength = 4
  t.equal((await lawful(t, files.new, { extend })).members.state.maxLength, 4)
  extend.members.when.pattern = '^2'
  await t.rejects(generateSchema(files.new, { extend }), /new\.h5: .*"pattern" at #\/members\/when\/pattern/)
})

t.test('keeps a dimension until it has two lengths', async (t) => {
  const extend = await generateSchema(files.even)
  t.strictSame(failedKeywords(await lawful(t, files.longer, { extend }), files.uneven), ['shape'])
  const { warnings } = await lawfulWithWarnings(t, files.uneven, { extend })
  t.match(warnings, [/the dimension "n_time" was removed/])
})

t.test('adds other kinds of object and link, in any order', async (t) => {
  const kinds = [files.dataset, files.group, files.dangling]
  for (const start of kinds.keys()) {
    const [first, ...rest] = [...kinds.slice(start), ...kinds.slice(0, start)]
    let schema = await generateSchema(first)
    for (const file of rest) schema = await generateSchema(file, { extend: schema })
    t.strictSame(errorsOf(schema, kinds), [])
  }
})

t.test('without merging, a new file gets a branch of its own', async (t) => {
  const extend = await generateSchema(files.dataset)
  const { anyOf } = await lawful(t, files.old, { extend, merge: false })
  t.strictSame(anyOf[0], extend)
  t.strictSame(anyOf[1].required, ['gone', 'state', 'when', 'x'])
})

t.test('keeps the rules that an author has added', async (t) => {
  const extend = await generateSchema(files.old)
  const rules = {
    x: { assert: 'len(self) < 9', maxItems: { $expr: "len(parent['state'])" }, missing: 'NaN', minimum: 0 },
    state: { encoding: 'ascii', items: { minLength: 2 }, shape: [{ $expr: '20 * 2' }] },
    when: { select: 'self.ndim', selectCases: { 0: { maxLength: 10 } }, selectDefault: false },
  }
  for (const [name, keywords] of Object.entries(rules)) Object.assign(extend.members[name], keywords)
  extend.assert = "'x' in self"
  const schema = await lawful(t, files.new, { extend })
  t.hasStrict(schema, { assert: extend.assert, members: rules })
  t.strictSame(errorsOf(schema, files.old), [])
})

t.test('drops any tie that fails, however it is spelled, and names it', async (t) => {
  const ties = [
    [{ assert: ['len(self) > 0', 'len(self) == 2'] }, 'the assertion "len(self) == 2"'],
    [{ shape: [{ $expr: '1 + 1' }] }, 'the length {"$expr":"1 + 1"}'],
    [{ maximum: { $expr: '2 * 2' }, missing: 'NaN' }, '"maximum": {"$expr":"2 * 2"}'],
    [{ sorted: 'increasing' }, '"sorted": "increasing"'],
  ]
  for (const [tie, name] of ties) {
    const extend = { additionalMembers: true, members: { x: tie } }
    const { warnings } = await lawfulWithWarnings(t, files.new, { extend })
    t.strictSame(warnings, [`#/members/x: ${name} was removed: it no longer holds`])
  }
})

t.test('drops nothing from a condition, or from what generate never writes', async (t) => {
  for (const x of [{ items: { maximum: 2 } }, { not: { assert: 'len(self) == 3' } }]) {
    const extend = { additionalMembers: true, members: { x } }
    await t.rejects(generateSchema(files.new, { extend }), /cannot safely widen .* at #\/members\/x\//)
  }
})

t.test(
  'a oneOf that loses the tie which kept its branches apart still passes the earlier files',
  async (t) => {
    const x = { oneOf: [{ assert: 'len(self) == 1' }, { assert: 'len(self) == 2' }] }
    const schema = await lawful(t, files.new, { extend: { additionalMembers: true, members: { x } } })
    t.strictSame(errorsOf(schema, [files.old, files.wrong]), [])
  },
)

t.test('takes the assertions and rules that earlier releases wrote', async (t) => {
  const extend = {
    type: 'group',
    assert: ["('x' in self) == ('gone' in self)", "('x' in self) == ('when' in self)"],
    members: { x: { assert: 'len(self) % 2 == 0' }, state: { assert: 'len(self) in [20, 40]' } },
    memberRules: [
      { match: { required: ['y'] }, then: { members: { y: { type: 'dataset', dtype: '<f8' } } } },
    ],
    additionalMembers: true,
  }
  const { schema, warnings } = await lawfulWithWarnings(t, files.new, { extend })
  t.strictSame([schema.assert, schema.members.x], [[extend.assert[1]], {}])
  t.strictSame(schema.members.state, extend.members.state)
  t.strictSame(schema.memberRules[0].then.members.y.dtype, ['<f8', '<i8'])
  t.equal(warnings.length, 2)
})

t.test("leaves to an author's memberRules the members that they take", async (t) => {
  const memberRules = [{ match: { type: 'group' }, then: { required: ['y'] } }]
  const schema = await lawful(t, files.new, { extend: { ...(await generateSchema(files.old)), memberRules } })
  t.strictSame([schema.memberRules, schema.members.added], [memberRules, undefined])
})

t.test('an enum of strings goes once numbers come where only empty ones had', async (t) => {
  const { numbers } = writeFiles({ numbers: `f['state'] = [1, 2]` })
  const state = { type: 'dataset', dtype: ['integer', 'string'], shape: [-1], enum: ['off', 'on'] }
  const extend = { type: 'group', members: { state } }
  const { warnings } = await lawfulWithWarnings(t, numbers, { extend })
  t.match(warnings, [/"enum": .* was removed/])
})

t.test('an attribute is widened even where the new file keeps it for a dimension scale', async (t) => {
  const { table, scale } = writeFiles({
    table: `f['x'] = [1]; f['x'].attrs['CLASS'] = 3`,
    scale: `f['x'] = [1]; f['x'].make_scale('x')`,
  })
  const schema = await lawful(t, scale, { extend: await generateSchema(table) })
  t.strictSame(errorsOf(schema, table), [])
})

t.test('a tie that needs what cannot be read goes', async (t) => {
  const { linked } = writeFiles({
    linked: `f['x'] = [1]; f['x'].attrs['of'] = 'n'; f['n'] = h5py.ExternalLink('other.h5', '/n')`,
  })
  const around = (x) => ({ members: { n: { link: 'external' }, x } })
  const ties = [
    { shape: [{ $expr: "parent['n']" }] },
    { assert: "len(self) == parent['n']" },
    { assert: ['len(self) > 0', "len(self) == parent['n']"] },
    { exclusiveMaximum: { $expr: "len(parent['n'])" } },
    { attrs: [{ name: 'of', refersTo: {} }] },
  ]
  for (const tie of ties) {
    const { warnings } = await lawfulWithWarnings(t, linked, { extend: around(tie) })
    t.match(warnings.at(-1), /^#\/members\/x.*no longer holds/)
  }
})

t.test('bounds go once strings come where the type allowed them already', async (t) => {
  const { text } = writeFiles({ text: `f['state'] = 'on'` })
  for (const numbers of ['integer', 'number']) {
    const state = { type: 'dataset', dtype: [numbers, 'string'], shape: [], minimum: 2 }
    const { warnings } = await lawfulWithWarnings(t, text, { extend: { type: 'group', members: { state } } })
    t.match(warnings, [/"minimum": 2 was removed/])
  }
})

t.test('a family of types that fits already stays, and so do its bounds', async (t) => {
  const { typed } = writeFiles({
    typed: `
      f['code'] = np.array([0, 1], h5py.enum_dtype({'a': 0, 'b': 1}, 'i4'))
      f.create_dataset('bins', (2,), ('f8', (3,))); f['added'] = 1`,
  })
  const members = { code: { dtype: 'integer', minimum: 0 }, bins: { dtype: 'V' } }
  const { schema, warnings } = await lawfulWithWarnings(t, typed, { extend: { members } })
  t.strictSame([schema.members.code, schema.members.bins, warnings], [members.code, members.bins, []])
})

t.test('bounds go where like datasets bring both numbers and strings', async (t) => {
  const { mixed } = writeFiles({ mixed: `for at in range(60): f[f's{at}'] = at if at % 2 else 'on'` })
  const entry = { type: 'dataset', dtype: ['integer', 'string'], shape: [], minimum: 0 }
  const { warnings } = await lawfulWithWarnings(t, mixed, {
    extend: { patternMembers: { '^s[0-9]+$': entry } },
  })
  t.match(warnings, [/"minimum": 0 was removed/])
})

t.test('a choice that says only how data is stored is widened', async (t) => {
  const { packed } = writeFiles({ packed: `f.create_dataset('x', data=np.zeros(9), compression='gzip')` })
  const anyOf = [{ storage: { layout: 'contiguous' } }, { storage: { layout: 'compact' } }]
  const { members } = await lawful(t, packed, { extend: { members: { x: { type: 'dataset', anyOf } } } })
  t.strictSame(members.x.anyOf[0].storage.layout, ['chunked', 'contiguous'])
})

t.test('a tie goes from the branch of its rank, in a choice within a choice', async (t) => {
  const { oblong } = writeFiles({ oblong: `f['a/a/a/x'] = np.zeros((3, 2))` })
  const ranks = [{ shape: [] }, { shape: [-1] }, { shape: [-1, { $expr: 'len(self)' }] }]
  const group = { type: 'group', additionalMembers: { $ref: '#' } }
  const { anyOf } = await lawful(t, oblong, { extend: { anyOf: [group, { type: 'dataset', anyOf: ranks }] } })
  t.strictSame(anyOf[1].anyOf[2], { shape: [-1, -1] })
})

t.test('offsets and indexes that cannot be read lose their ties', async (t) => {
  const { damaged } = writeFiles({
    damaged: `
      f['data'] = np.zeros(2)
      f.create_dataset('x', data=[0, 1, 2], compression='gzip').id.write_direct_chunk((0,), b'damaged')`,
  })
  const ties = [
    { sorted: 'increasing', assert: "self[-1] == len(parent['data'])" },
    { exclusiveMaximum: { $expr: "len(parent['data'])" } },
  ]
  for (const x of ties) {
    const { members } = await lawful(t, damaged, { extend: { members: { data: {}, x } } })
    t.strictSame(members.x, {})
  }
})

t.test('`missing` is added only where bounds need it', async (t) => {
  const { filled } = writeFiles({
    filled: `
      for name in 'xyz': f[name] = [1, -9]; f[name].attrs['_FillValue'] = -9
      f['added'] = 1`,
  })
  const missing = { $expr: "self.attrs.get('_FillValue')" }
  const extend = { members: { x: { minimum: 0, missing }, y: { minimum: 0 }, z: { dtype: 'integer' } } }
  const { members } = await lawful(t, filled, { extend })
  t.strictSame([members.y, members.z], [{ minimum: 0, missing }, { dtype: 'integer' }])
})

t.test('every branch that would read damaged values loses its bounds', async (t) => {
  const { damaged } = writeFiles({
    damaged: `f.create_dataset('x', data=[0, 1, 2], compression='gzip').id.write_direct_chunk((0,), b'damaged')`,
  })
  const anyOf = [
    { dtype: 'integer', minimum: 0 },
    { dtype: 'number', anyOf: [{ minimum: 1 }, { enum: ['NaN'] }] },
  ]
  const { members } = await lawful(t, damaged, { extend: { members: { x: { type: 'dataset', anyOf } } } })
  t.strictSame(members.x.anyOf, [{ dtype: 'number' }])
})

t.test('a dimension that no shape has any more leaves `dims`', async (t) => {
  const extend = {
    dims: ['n'],
    patternMembers: { '^sensor_[0-9]+$': { additionalMembers: { shape: ['n'] } } },
  }
  const schema = await lawful(t, files.uneven, { extend })
  t.strictSame(schema, { patternMembers: { '^sensor_[0-9]+$': { additionalMembers: { shape: [-1] } } } })
})

t.test('bounds widen to the numbers that enums and booleans are stored as', async (t) => {
  const { coded } = writeFiles({
    coded: `
      colour = h5py.enum_dtype({'RED': -2, 'BLUE': 7}, basetype='i1')
      for name in ['x', 'added']: f[name] = np.array([-2, 7], colour)
      f['flags'] = [False, True]
      f['rows'] = np.array([(7,)], [('colour', colour)])
      f.attrs.create('mode', 7, dtype=colour)`,
  })
  const bounds = { minimum: 3, maximum: 4 }
  const extend = {
    attrs: [{ name: 'mode', ...bounds }],
    members: {
      x: { dtype: 'integer', ...bounds },
      flags: { ...bounds },
      rows: { fields: { colour: { ...bounds } } },
    },
  }
  const { schema, warnings } = await lawfulWithWarnings(t, coded, { extend })
  t.strictSame(warnings, [])
  t.strictSame(schema.attrs, [{ name: 'mode', minimum: 3, maximum: 7 }])
  const { added, ...widened } = schema.members
  t.strictSame(widened, {
    x: { dtype: 'integer', minimum: -2, maximum: 7 },
    flags: { minimum: 0, maximum: 4 },
    rows: { fields: { colour: { minimum: 3, maximum: 7 } } },
  })
  t.notOk('maximum' in added, 'a new enum gets no bounds, as in a fresh schema')
})

t.test('bounds are given up for numbers that are too wide to be measured', async (t) => {
  const { wide } = writeFiles({
    wide: `
      huge = h5py.h5t.STD_I64LE.copy(); huge.set_size(16)
      dataset = h5py.h5d.create(f.id, b'x', huge, h5py.h5s.create_simple((1,)))
      dataset.write(h5py.h5s.ALL, h5py.h5s.ALL, np.array([50]))
      f['rows'] = np.array([(50, 7)], [('p', np.longdouble), ('q', 'i4')])`,
  })
  const extend = {
    members: {
      x: { dtype: 'number', maximum: 3 },
      rows: { fields: { p: { enum: [50] }, q: { maximum: 3 } } },
    },
  }
  const { schema, warnings } = await lawfulWithWarnings(t, wide, { extend })
  t.strictSame(schema.members, {
    x: { dtype: 'number' },
    rows: { fields: { p: { enum: [50] }, q: { maximum: 7 } } },
  })
  t.match(warnings, [/"maximum": 3 was removed/])
})
