import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { brief, errorsOf, only, reportOn } from './support.mjs'

const { file, runs, many } = writeFiles({
  file: `
    f['a'] = [1]
    f['b'] = [2.0]
    f['b'].attrs['units'] = 'm'
    f.attrs['title'] = 'a long title'
  `,
  runs: `
    for run, length in [('run_1', 2), ('run_2', 3)]:
        f[f'{run}/time'] = np.arange(length)
        f[f'{run}/value'] = np.arange(length)
  `,
  many: `
    for index in range(5):
        f[f'd{index}'] = [index + 10]
  `,
})
const UNLISTED_B = ['/b additionalMembers']

t.test('a group is closed by `members`, and by nothing less', async (t) => {
  t.same(errorsOf(file, { type: 'group', required: ['a'] }), [])
  t.same(errorsOf(file, { members: { a: true } }), UNLISTED_B)
  t.same(errorsOf(file, { members: { a: true }, required: ['b'] }), [])
  t.same(errorsOf(file, { members: { a: true } }, { allowAdditional: true }), [])
  t.same(errorsOf(file, { members: { a: true }, additionalMembers: false }, { allowAdditional: true }), [
    '/b additionalMembers',
  ])
})

t.test('only the schemas that apply list names', async (t) => {
  const b = (dtype) => ({ members: { b: { dtype } } })
  t.same(errorsOf(file, { allOf: [{ members: { a: true } }, b('f8')] }), [])
  t.same(errorsOf(file, { anyOf: [{ members: { a: true } }, b('f8')] }), [])
  t.same(errorsOf(file, { members: { a: true }, if: b('i1') }), [], 'an `if` lists even if it fails')
  t.same(errorsOf(file, { members: { a: true }, not: b('i1') }), UNLISTED_B)

  const { errors } = reportOn(file, { anyOf: [{ members: { a: true } }, b('i1')] })
  t.same(errors.map(brief), UNLISTED_B)
  t.same(errors[0].causes.map(brief), ['/b dtype'], 'it says why the branch that lists it failed')
})

t.test('`additionalMembers` covers what its own schema, and those beneath it, do not list', async (t) => {
  const a = { members: { a: true } }
  t.same(errorsOf(file, { allOf: [a], additionalMembers: { dtype: 'f8' } }), [])
  t.same(errorsOf(file, { ...a, allOf: [{ additionalMembers: { dtype: 'f8' } }] }), ['/a dtype'])
  t.same(errorsOf(file, { anyOf: [{ ...a, additionalMembers: false }] }), ['/ anyOf'])
})

t.test("a dataset's attributes are closed by `type`, and a group's never", async (t) => {
  t.same(errorsOf(file, only('b', { type: 'dataset' })), ['/b@units additionalAttrs'])
  t.same(errorsOf(file, only('b', { dtype: 'f8' })), [])
  t.same(errorsOf(file, only('b', { type: 'dataset', attrs: [{ namePattern: 'un' }] })), [])
  t.same(errorsOf(file, { type: 'group', attrs: [] }), [])
  t.same(errorsOf(file, { additionalAttrs: false }), ['/@title additionalAttrs'])
})

t.test("a long string is only a warning on a group's attribute", async (t) => {
  const report = reportOn(file, { attrs: [{ name: 'title', dtype: 'U4' }] })
  t.same([report.valid, report.warnings.map(brief)], [true, ['/@title dtype']])
  t.same(errorsOf(file, { attrs: [{ name: 'title', maxLength: 4 }] }), ['/@title maxLength'])
})

t.test('the pattern with the highest score wins, and of a tie one is enough', async (t) => {
  t.same(errorsOf(runs, { patternMembers: { '.*': false, run_: true } }), [])
  t.same(errorsOf(runs, { patternMembers: { run_: true, run_2$: false } }), ['/run_2 false'])
  t.same(errorsOf(runs, { patternMembers: { 'r.n': false, 'ru.': true } }), [])
  t.same(errorsOf(runs, { patternMembers: { un_: true } }), [
    '/run_1 additionalMembers',
    '/run_2 additionalMembers',
  ])
})

t.test('a named dimension belongs to its group, or to the one that declares it', async (t) => {
  const patternMembers = { run_: { members: { time: { shape: ['n'] }, value: { shape: ['n'] } } } }
  t.same(errorsOf(runs, { patternMembers }), [])
  const { errors } = reportOn(runs, { dims: ['n'], patternMembers })
  t.same(errors.map(brief), ['/run_2/time shape', '/run_2/value shape'])
  t.match(errors[0].message, /3 in .*\/run_2\/time.* 2 in .*\/run_1\/time/)
})

t.test('`maxErrors` cuts the list, and says so only if it did', async (t) => {
  const schema = { additionalMembers: { maximum: 0 } }
  const cut = (maxErrors) => {
    const { errors, truncated } = reportOn(many, schema, { maxErrors })
    return [errors.length, truncated]
  }
  t.same([1, 4, 5, 6, 0].map(cut), [
    [1, true],
    [4, true],
    [5, false],
    [5, false],
    [5, false],
  ])
})

t.test('`group` makes another object the root', async (t) => {
  t.same(errorsOf(runs, { required: ['time', 'x'] }, { group: 'run_2/' }), ['/run_2 required'])
  t.same(errorsOf(runs, { type: 'dataset', maximum: 1 }, { group: '/run_2/time' }), ['/run_2/time maximum'])
  t.match(reportOn(runs, true, { group: '/run_3' }), { status: 'error', errors: [{ message: /run_3/ }] })
})

t.test('a pattern matches the same names among many others as alone', async (t) => {
  const others = Object.fromEntries([...'abcdefghij'].map((letter) => [`^${letter}x_[0-9]+$`, false]))
  const patterns = [
    '^run_[0-9]',
    'run_x?[12]',
    'runx*_',
    'rung{0}_',
    'walk|run',
    '(?i)RUN',
    'rux(?#note)?n',
    'r',
  ]
  for (const pattern of patterns) {
    const patternMembers = { ...others, [pattern]: { type: 'dataset' } }
    t.same(errorsOf(runs, { patternMembers }), ['/run_1 type', '/run_2 type'], pattern)
  }
})

t.test('a name that another schema of the group knows is not taken for a misspelling', async (t) => {
  const { cells } = writeFiles({ cells: "f['obsm'] = 1" })
  const hint = (...others) =>
    reportOn(cells, { allOf: [{ required: ['obs'] }, ...others] }).errors[0].suggestion
  t.same([hint(), hint({ members: { obsm: true } })], ['obsm', undefined])
})
