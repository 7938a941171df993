// `view: "anndata"`.
import t from 'tap'
import { checkSchema } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'
import { only, reportOn } from './support.mjs'

const { file } = writeFiles({
  file: `
    text = lambda values: np.array(values, h5py.string_dtype())
    def group(path, kind, **members):
        f.create_group(path).update(members)
        f[path].attrs['encoding-type'] = kind
    kinds, codes = text(['b', 'banana', 'a', 'unused']), np.int8([2, -1, 1, 0, 1])
    mask = np.array([0, 1, 0, 0, 0], bool)
    f['plain'] = text(['a', 'a', 'banana', 'b', 'banana'])
    group('categorical', 'categorical', categories=kinds, codes=codes)
    group('nullable', 'nullable-string-array', values=text(['a', 'hidden', 'banana', 'b', 'banana']), mask=mask)
    group('nested', 'categorical', codes=codes)
    group('nested/categories', 'nullable-string-array', values=kinds, mask=np.zeros(4, bool))
    f['old'], f['__categories/old'] = codes, kinds
    f['old'].attrs['categories'] = f['__categories/old'].ref
    group('count', 'nullable-integer', values=[1, -99, 3, 4, 3], mask=mask)
    group('dose', 'categorical', categories=[0.5, 2.0], codes=np.int8([0, -1, 0, 1, 0]))
    group('empty', 'categorical', categories=text([]), codes=np.int8([-1] * 5))
    group('astray', 'categorical', categories=kinds, codes=np.int8([0, 9]))
    group('headless', 'categorical', categories=kinds)
    many = np.arange(100_000) % 3
    group('long', 'categorical', categories=kinds, codes=np.int32(np.where(np.arange(100_000) == 70_000, 3, many)))`,
})

const check = (schema) => reportOn(file, { view: 'anndata', ...schema })
const faults = (name, schema) =>
  check(only(name, schema)).errors.map(({ keyword, index, count }) => [keyword, index, count])

t.test('a column is judged by its rows, however it is stored', async (t) => {
  for (const name of ['plain', 'categorical', 'nullable', 'nested', 'old']) {
    t.same(faults(name, { pattern: '^.$' }), [['pattern', [2], 2]], name)
    t.same(faults(name, { enum: ['a', 'b'] }), [['enum', [2], 2]], name)
    t.same(
      faults(name, { type: 'dataset', dtype: 'string', shape: [5], enum: ['a', 'b', 'banana'] }),
      [],
      name,
    )
    t.same(faults(name, { assert: "self[2] == 'banana' and 'unused' not in self" }), [], name)
  }
  t.same(faults('long', { maxLength: 6, not: { const: 'unused' } }), [['not', [70_000], 1]])
})

t.test('what is masked, or has no category, is missing', async (t) => {
  t.same(faults('count', { minimum: 1, dtype: 'integer', assert: 'sum(self) == 11 and self[1] is None' }), [])
  t.same(faults('count', { uniqueItems: true }), [['uniqueItems', [4], 1]])
  t.same(faults('dose', { maximum: 1 }), [['maximum', [3], 1]])
  t.same(faults('empty', { pattern: '^$' }), [])
  const filled = (count) => ({ contains: { minLength: 1 }, minContains: count })
  t.same(
    [4, 5].map((count) => faults('categorical', filled(count)).length),
    [0, 1],
  )
})

t.test('"rows" takes such columns', async (t) => {
  const rows = {
    if: { fields: { categorical: { const: 'banana' } } },
    then: { fields: { count: { const: 3 } } },
  }
  t.same(check({ rows }).errors, [])
  rows.then.fields = { dose: { const: 2 } }
  t.match(check({ rows }).errors, [{ path: '/', index: [2], count: 2 }])
})

t.test('a column that is broken does not pass', async (t) => {
  for (const name of ['astray', 'headless'])
    t.equal(check(only(name, { minLength: 1 })).status, 'error', name)
})

t.test('a rule on values draws a warning where the view is left out', async (t) => {
  const members = { obs: { members: { kind: { pattern: '^a' }, size: { type: 'dataset', minimum: 0 } } } }
  const warned = (top) => checkSchema({ ...top, members }).map(({ schemaPath }) => schemaPath)
  for (const top of [{ appliesTo: 'anndata' }, { $ref: 'h5schema:anndata' }]) {
    t.same(warned(top), ['#/members/obs/members/kind/pattern'])
    t.same(warned({ ...top, view: 'anndata' }), [])
  }
  t.same(warned({}), [])
})
