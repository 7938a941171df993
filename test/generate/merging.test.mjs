import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'
import { attribute, errorsOf, failedKeywords, lawful } from './support.mjs'

const files = writeFiles({
  a: `
    f['x'] = np.zeros((4, 3), 'f4'); f['x'].attrs.update(units='m', note='a')
    f['rank'] = [1, 2]; f['kind'] = 1; f['only_a'] = 1
    f['width'] = np.array([b'ab']); f['order'] = np.zeros(1, '>f8')
    f['rows'] = np.zeros(2, [('id', 'i4'), ('name', 'S3')])
  `,
  b: `
    f['x'] = np.zeros((9, 3), 'f8'); f['x'].attrs.update(units='cm')
    f['rank'] = [[1, 2]]; f['kind/inner'] = 1
    f['width'] = np.array([b'abcd']); f['order'] = np.zeros(1, '<f8')
    f['rows'] = np.zeros(2, [('id', 'i8'), ('name', 'S5')])
  `,
  left: `f['left'] = 1`,
  right: `f['right'] = 1.0`,
  both: `f['left'] = 1; f['right'] = 1.0`,
  empty: ``,
  extra: `f['left'] = 1; f['left'].attrs['new'] = 1; f['more'] = 2`,
  bareGroup: `f.create_group('it')`,
  fullGroup: `f['it/x'] = 1`,
  dataset: `f['it'] = 1`,
  scales: `
    f['x'] = [1.0, 2.0]; f['x'].make_scale('x'); f['x'].attrs['_Netcdf4Dimid'] = 0
    f['v'] = [3.0, 4.0]; f['v'].dims[0].attach_scale(f['x'])
    f.attrs['_NCProperties'] = 'version=2'
  `,
  noScales: `f['x'] = [1.0, 2.0]; f['v'] = [3.0, 4.0]; f['v'].attrs['_Netcdf4Coordinates'] = [0]`,
})

t.test('merges what two files have', async (t) => {
  const { required, members } = await lawful(t, [files.a, files.b])
  t.strictSame(required, ['kind', 'order', 'rank', 'rows', 'width', 'x'])
  t.strictSame(members.only_a, { type: 'dataset', dtype: 'integer', shape: [], additionalAttrs: true })
  t.hasStrict(members.x, { dtype: 'floating', shape: [-1, 3] })
  t.strictSame(attribute(members.x, 'units'), { name: 'units', required: true, dtype: 'string', shape: [] })
  t.strictSame(attribute(members.x, 'note'), { name: 'note', dtype: 'string', shape: [] })
  t.strictSame(members.rank.anyOf, [
    { dtype: 'integer', shape: [-1] },
    { dtype: 'integer', shape: [-1, -1] },
  ])
  t.strictSame(
    members.kind.anyOf.map(({ type }) => type),
    ['group', 'dataset'],
  )
  t.strictSame([members.width.dtype, members.order.dtype], ['string', 'floating'])
  t.strictSame(members.rows.dtype, [
    { name: 'id', dtype: 'integer' },
    { name: 'name', dtype: 'string' },
  ])
})

t.test('baseOf gives oneOf only where the branches exclude each other', async (t) => {
  const { members } = await lawful(t, [files.a, files.b], { baseOf: 'oneOf' })
  t.equal(members.rank.oneOf.length, 2)
  const kinds = await lawful(t, [files.a, files.b], { baseOf: 'oneOf', exact: true })
  t.equal(kinds.members.kind.oneOf.length, 2)
  const absent = await lawful(t, [files.bareGroup, files.fullGroup, files.dataset], { baseOf: 'oneOf' })
  t.ok(absent.members.it.anyOf, 'a branch whose members are all optional would not match an empty group')
  t.ok((await lawful(t, [files.left, files.right], { baseOf: 'oneOf', merge: false })).oneOf)
  t.ok((await lawful(t, [files.left, files.both], { baseOf: 'oneOf', merge: false })).anyOf)
})

t.test('without merging, each differing file is a branch', async (t) => {
  const inputs = [files.left, files.right]
  t.strictSame(errorsOf(await lawful(t, inputs), files.both), [])
  t.strictSame(failedKeywords(await lawful(t, inputs, { merge: false }), files.empty), ['anyOf'])
})

t.test('required, allowAdditional, group, title and id', async (t) => {
  const strict = await lawful(t, files.left)
  t.strictSame(failedKeywords(strict, files.empty), ['required'])
  t.strictSame(failedKeywords(strict, files.extra).sort(), ['additionalAttrs', 'additionalMembers'])
  t.strictSame(errorsOf(await lawful(t, files.left, { required: false }), files.empty), [])
  t.strictSame(errorsOf(await lawful(t, files.left, { allowAdditional: true }), files.extra), [])
  t.strictSame(await lawful(t, files.b, { group: '/kind/inner', title: 'Inner', id: 'urn:x:inner' }), {
    $id: 'urn:x:inner',
    title: 'Inner',
    type: 'dataset',
    dtype: '<i8',
    shape: [],
  })
  await t.rejects(generateSchema([files.b, files.left], { group: '/kind' }), /left\.h5: .*"\/kind"/)
})

t.test('bookkeeping attributes are allowed but never required', async (t) => {
  t.strictSame(errorsOf(await lawful(t, files.scales, { ties: false }), files.noScales), [])
})

t.test('of two branches, one that contains the other stands alone', async (t) => {
  const { words, texts } = writeFiles({
    words: `f['x'] = ['on', 'off'] * 20`,
    texts: `f['x'] = [f'note {at}' for at in range(40)]`,
  })
  const wider = { type: 'dataset', dtype: 'string', shape: [40] }
  t.strictSame((await lawful(t, [words, texts], { merge: false })).members.x, wider)
  const x = {
    type: 'dataset',
    anyOf: [
      { dtype: 'string', enum: ['on', 'off'] },
      { dtype: 'string', shape: [3] },
    ],
  }
  const { members } = await lawful(t, texts, { extend: { members: { x } } })
  t.strictSame(members.x.anyOf, [{ dtype: 'string' }])
})
