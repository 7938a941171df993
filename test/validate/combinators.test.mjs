import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { brief, errorsOf, only, reportOn } from './support.mjs'

const { file } = writeFiles({
  file: `
    f['mixed'] = [-999.0, 3.0, 7.0]
    f['empty'] = np.zeros(0)
    f['image'] = np.zeros((2, 2), 'u1')
    f['image'].attrs['kind'] = 'grey'
    f.create_group('run').attrs['mode'] = 'scan'
    f['run/x'] = [1, 2]
    f['run/y'] = [3, 4]
    f['table'] = np.array([(1, 2.0), (2, -1.0)], [('id', 'i4'), ('mass', 'f8')])
  `,
})
const on = (name, schema, rest) => errorsOf(file, only(name, schema, rest))

t.test('combinators of element keywords are decided for each element', async (t) => {
  t.same(on('mixed', { anyOf: [{ const: -999 }, { minimum: 0 }] }), [])
  t.same(on('mixed', { not: { const: -999 } }), ['/mixed not'])
  t.same(on('mixed', { oneOf: [{ maximum: 3 }, { minimum: 3 }] }), ['/mixed oneOf'])
  t.same(on('mixed', { if: { minimum: 0 }, then: { maximum: 7 }, else: { const: -999 } }), [])
  t.same(on('mixed', { if: { minimum: 0 }, then: { maximum: 6 } }), ['/mixed then'])
  t.same(on('empty', { not: { minimum: 0 } }), [], 'no element breaks it')
  const $defs = { fill: { const: -999 } }
  t.same(on('mixed', { anyOf: [{ $ref: '#/$defs/fill' }, { minimum: 0 }] }, { $defs }), [])
  t.same(on('table', { fields: { mass: { anyOf: [{ const: -1 }, { minimum: 0 }] } } }), [])
  t.same(on('table', { fields: { mass: { not: { const: -1 } } } }), ['/table.mass not'])
})

t.test('with any other keyword, they are decided for the object', async (t) => {
  t.same(on('mixed', { anyOf: [{ const: -999 }, { dtype: 'f8', minimum: 0 }] }), ['/mixed anyOf'])
  t.same(on('mixed', { not: { dtype: 'f8', const: -999 } }), [])
  t.same(on('image', { oneOf: [{ dtype: 'u1' }, { shape: [2, 2] }] }), ['/image oneOf'])
  t.same(on('image', { oneOf: [{ dtype: 'u1' }, { shape: [2] }] }), [])
})

t.test('siblings of a combinator hold too', async (t) => {
  t.same(on('image', { anyOf: [{ dtype: 'u1' }], shape: [3], allOf: [{ minimum: 1 }] }).sort(), [
    '/image minimum',
    '/image shape',
  ])
  t.same(on('image', { type: 'group', shape: [3], allOf: [{ minimum: 1 }] }), ['/image type'])
})

t.test('`if` needs what it names to be there', async (t) => {
  const branches = { then: { required: ['then'] }, else: { required: ['else'] } }
  const chosen = (condition, rest) =>
    reportOn(file, only('run', { if: condition, ...branches }, rest)).errors.map(({ expected }) => expected)
  t.same(chosen({ members: { x: { dtype: 'i8' } } }), ['then'])
  t.same(chosen({ members: { x: { dtype: 'f8' } } }), ['else'])
  t.same(chosen({ members: { z: true } }), ['else'])
  t.same(chosen({ attrs: [{ name: 'mode', const: 'scan' }] }), ['then'])
  t.same(chosen({ attrs: [{ name: 'absent', const: 'scan' }] }), ['else'])
  t.same(chosen({ attrs: [{ name: 'absent', const: 'scan', required: false }] }), ['then'])
  t.same(chosen({ allOf: [{ $ref: '#/$defs/z' }] }, { $defs: { z: { members: { z: true } } } }), ['else'])
})

t.test('`not` and `oneOf` do not match by absence', async (t) => {
  t.same(on('run', { not: { members: { z: true } } }), [])
  t.same(on('run', { not: { members: { z: true, x: true } } }), ['/run not'])
  const oneOf = [{ members: { x: true, y: true } }, { members: { z: true } }]
  t.same(on('run', { oneOf }), [])
})

t.test('dependencies speak of members on a group, and of attributes on a dataset', async (t) => {
  t.same(on('run', { dependentRequired: { x: ['y'], mode: ['z'] } }), [])
  t.same(on('run', { dependentRequired: { x: ['z'] } }), ['/run dependentRequired'])
  t.same(on('image', { dependentRequired: { kind: ['depth'] } }), ['/image@depth dependentRequired'])
  t.same(on('run', { dependentSchemas: { x: { members: { x: true, y: true, z: true } } } }), [
    '/run required',
  ])
})

t.test('the closest branch explains an `anyOf`', async (t) => {
  const anyOf = [{ type: 'dataset' }, { type: 'group', members: { x: { maximum: 1 }, y: true } }]
  const [error] = reportOn(file, only('run', { anyOf })).errors
  t.equal(error.keyword, 'anyOf')
  t.same(error.causes.map(brief), ['/run/x maximum', '/run type'])
})

t.test('a branch of the right type and rank is closer than one of another', async (t) => {
  const anyOf = [{ dtype: 'string' }, { shape: [] }, { dtype: 'f8', shape: [4] }]
  const [error] = reportOn(file, only('mixed', { anyOf })).errors
  t.match(error.causes[0].schemaPath, /anyOf\/2\/shape$/)
})

t.test('a warning is reported, and its schema counts as matched', async (t) => {
  const lenient = { severity: 'warning', dtype: 'i8', members: { x: { maximum: 1 }, y: true } }
  const report = reportOn(file, only('run', { anyOf: [lenient, { type: 'dataset' }] }))
  t.match(report, { valid: true, errors: { length: 0 } })
  t.same(report.warnings.map(brief), ['/run/x maximum'])
  t.same(on('run', { not: lenient }), ['/run not'])

  const $defs = { small: { maximum: 1 } }
  const twice = [{ severity: 'warning', $ref: '#/$defs/small' }, { $ref: '#/$defs/small' }]
  for (const allOf of [twice, twice.toReversed()]) {
    t.same(on('mixed', { allOf, shape: [3] }, { $defs }), ['/mixed maximum'], 'the stricter way wins')
  }
})
