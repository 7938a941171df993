// `let` and `functions`.
import t from 'tap'
import { checkSchema } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'
import { errorsOf } from './support.mjs'

const { tables, shared } = writeFiles({
  tables: `
    f['a/id'], f['a/x'], f['b/id'], f['b/x'] = [1, 2, 3], [0, 2], [1], [0, 2]
    f['a/x'].attrs['top'], f['gaps'] = 3, [1, 99, 2]`,
  shared: `
    f['wide/id'], f['narrow/id'], f['wide/deep/x'] = [1, 2, 3], [1], [2]
    f['narrow/deep'] = f['wide/deep']
    f['wide'].attrs['to'] = f['narrow'].attrs['to'] = f['wide/deep/x'].ref`,
})

const open = { allowAdditional: true }
const count = { count: "len(self['id'])" }
const below = { exclusiveMaximum: { $expr: 'count' } }

t.test('a name has the value of the object that its schema is applied to', async (t) => {
  const table = {
    let: count,
    members: { x: { ...below, attrs: [{ name: 'top', const: { $expr: 'count' } }] } },
  }
  t.same(errorsOf(tables, { members: { a: table, b: table } }, open), ['/b/x exclusiveMaximum'])
  const recursive = { let: { here: 'self.name' }, patternMembers: { '': { assert: 'parent.name == here' } } }
  t.same(errorsOf(tables, { ...recursive, members: { a: { $ref: '#' } } }, open), [])
  const inner = { let: { n: 'n + 1', m: 'n * 10' }, assert: 'm == 20' }
  t.same(
    errorsOf(tables, { let: { n: '1' }, members: { a: inner }, assert: 'n == 1' }, open),
    [],
    'a name may hide another',
  )
})

t.test('a name is evaluated only if it is used', async (t) => {
  const schema = { let: { broken: "self['absent']" }, assert: "'absent' not in self or broken" }
  t.same(errorsOf(tables, schema), [])
  t.same(errorsOf(tables, { ...schema, assert: 'broken is None' }), ['/ assert'])
})

t.test('a name skips what its schema calls missing', async (t) => {
  t.same(
    errorsOf(
      tables,
      { members: { gaps: { missing: 99, let: { top: 'max(self)' }, assert: 'top == 2' } } },
      open,
    ),
    [],
  )
})

t.test('an object with several links is checked under the names of each', async (t) => {
  const table = { let: count, members: { deep: { members: { x: below } } } }
  const either = (schema) => ({ $defs: { table: schema }, patternMembers: { '': { $ref: '#/$defs/table' } } })
  t.same(errorsOf(shared, either(table), open), ['/narrow/deep/x exclusiveMaximum'])
  t.same(errorsOf(shared, either({ not: { not: table } }), open), ['/narrow not'])
  t.same(errorsOf(shared, either({ let: count, attrs: [{ name: 'to', target: below }] }), open), [
    '/narrow@to target',
  ])
})

t.test('in a recursive schema, a name is that of the object whose case gave it', async (t) => {
  const table = { let: { n: 'len(self)' }, members: { id: { assert: 'n == 2' } } }
  const object = {
    select: 'self.kind',
    selectCases: { group: { if: { required: ['id'] }, then: table } },
    additionalMembers: { $ref: '#' },
    patternMembers: { '': { $ref: '#' } },
  }
  t.same(errorsOf(tables, object, open), [])
  table.members.id.assert = 'n == 3'
  t.same(errorsOf(tables, object, open), ['/a/id assert', '/b/id assert'])
})

t.test('a function sees its arguments, other functions and the objects of its caller', async (t) => {
  const functions = {
    'last()': 'length(parent) - 1',
    'length(table)': "len(table['id'])",
    'len2(x, y)': 'x + y',
  }
  const table = { members: { x: { maximum: { $expr: 'len2(last(), len2(0, 0))' } } } }
  t.same(errorsOf(tables, { functions, members: { a: table, b: table } }, open), ['/b/x maximum'])
  t.same(
    errorsOf(tables, { functions: { 'round(x)': "'mine'" }, assert: "round(1) == 'mine'" }),
    [],
    'it hides a built-in one',
  )
})

t.test('mistakes are found with the schema', async (t) => {
  for (const [schema, words] of [
    [{ functions: { 'f(x)': 'f(x)' } }, /"f" calls itself/],
    [{ functions: { 'f()': 'g()', 'g()': 'f()' } }, /circle of calls/],
    [{ functions: { f: '1' } }, /declared with its parameters/],
    [{ functions: { 'f(a, a)': '1' } }, /same name/],
    [{ functions: { 'length(t)': '1' }, assert: 'lenght(1)' }, /Did you mean "length"/],
    [{ functions: { 'f(a)': '1' }, assert: 'f()' }, /takes 1 argument/],
    [{ functions: { 'f()': 'n' }, let: { n: '1' } }, /unknown name "n"/],
    [{ members: { a: { functions: {} } } }, /only at the top/],
    [{ let: { self: '1' } }, /cannot be a name/],
    [{ let: { 'a-b': '1' } }, /cannot be a name/],
    [{ let: { a: 'b', b: '1' } }, /unknown name "b"/],
    [{ let: { n: 1 } }, /an expression in a string/],
    [{ members: { a: { let: { count: '1' } }, b: below } }, /unknown name "count"/],
  ]) {
    const [{ message, suggestion }] = checkSchema(schema)
    t.match(`${message} ${suggestion}`, words)
  }
})
