// Rules with an id: their words, their conditions and their order.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { checkSchema } from '../../dist/index.js'
import { scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'
import { errorsOf, only, reportOn } from './support.mjs'

const { file, trials } = writeFiles({
  file: `
    f['x'], f['y'], f['names'], f['ids'] = [1, 5, 7], [1, 2], ['mouse', 'rat', 'mosue'], [9606, 7]
    f['x'].attrs.update(units='bananas', coordinates='y lat')
    f['letters'] = np.bytes_(['ab  ', 'ab', '', '', 'c']).view('S1').reshape(5, 4)
    f.create_group('rat')`,
  trials: `
    f['t/outcome'], f['t/reward'], f['t/short'] = ['hit', 'miss', 'miss', 'miss'], [1, 0, 2, 3], [1]
    f['t/place'] = [[0, 1]] * 3 + [[0, -1]]
    f.create_group('t/sub')`,
})

const RULE = { rule: 'lab/x', source: 'Lab 1.2', errorMessage: 'It must be so.' }
const open = { allowAdditional: true }

t.test('a rule gives its words, then what was found, and never its expression', async (t) => {
  const functions = { 'exists(name)': 'name in root' }
  for (const [schema, found] of [
    [{ maximum: 4 }, 'found 5 at [1], and 1 more'],
    [{ maximum: { $expr: "len(parent['y'])" } }, '5 at [1] is above 2, and 1 more'],
    [{ shape: [{ $expr: "len(parent['y'])" }, -1] }, 'it has shape [3], expected [2, any]'],
    [{ anyOf: [{ const: 1 }, { const: 7 }] }, 'found 5 at [1]'],
    [{ assert: "len(self) == len(parent['y'])" }, 'its length is 3, expected 2, as the length of "y"'],
    [{ let: { other: "parent['y']" }, assert: 'other.ndim > 1' }, 'the rank of "y" is 1'],
    [{ assert: 'all(v < 5 for v in self)' }, 'found 5 at [1], and 1 more'],
    [{ assert: "self.attrs['axis'] == 'X'" }, 'there is no attribute "axis"'],
    [{ attrs: [{ name: 'units', pattern: 'K' }] }, 'attribute "units": found "bananas"'],
    [
      { attrs: [{ name: 'coordinates', assert: 'all(exists(name) for name in self.split())' }] },
      'attribute "coordinates": "lat": there is no member "lat"',
    ],
    [
      { let: { big: '[v for v in self if v > 1]' }, assert: 'big == []', found: 'it holds {big}' },
      'it holds [5, 7]',
    ],
  ]) {
    const { errors } = reportOn(file, only('x', { ...RULE, ...schema }, { functions }))
    t.same(
      errors.map(({ rule, message }) => [rule, message]),
      [['lab/x', `Lab 1.2: It must be so (${found})`]],
    )
  }
})

t.test('a finding has the nearest id, and the remedy of its own words', async (t) => {
  const x = { allOf: [{ maximum: 6 }, { rule: 'lab/inner', errorMessage: 'Inner', minimum: 2 }] }
  const { errors } = reportOn(file, only('x', x, { ...RULE, remedy: 'Mend it.' }))
  t.match(errors, [
    { rule: 'lab/x', remedy: 'Mend it.', message: /\)\. Mend it\.$/ },
    { rule: 'lab/inner', remedy: undefined, message: 'Lab 1.2: Inner (found 1 at [0])' },
  ])
  t.equal(
    reportOn(file, only('x', { ...RULE, minimum: 2, maximum: 4 })).errors.length,
    1,
    'one rule is reported once',
  )
  t.match(checkSchema({ rule: 'Lab X' })[0].message, /lower-case words/)
})

t.test('"when" guards all the rest of its schema', async (t) => {
  for (const rest of [
    { maximum: 0 },
    { type: 'group' },
    { attrs: [{ name: 'axis', required: true }] },
    { allOf: [false] },
  ]) {
    const count = (when, wrap = (schema) => schema) =>
      errorsOf(file, only('x', wrap({ when, ...rest }))).length
    t.same([count('len(self) == 3'), count('len(self) == 2'), count("self.attrs['absent']")], [1, 0, 0])
    const twiceNot = (schema) => ({ not: { not: schema } })
    if (!rest.attrs) t.same([count('self.ndim', twiceNot), count('[]', twiceNot)], [1, 0], 'also in a branch')
  }
  t.match(
    checkSchema({ attrs: [{ name: 'a', required: true, when: 'True' }] })[0].message,
    /cannot make an attribute required/,
  )
})

t.test('"inOrder" reports the first that fails, and the warnings before it', async (t) => {
  const inOrder = [{ shape: [3] }, { severity: 'warning', maximum: 6 }, { minimum: 2 }, { dtype: 'string' }]
  const { errors, warnings } = reportOn(file, only('x', { inOrder }))
  t.same(
    [errors.map(({ keyword }) => keyword), warnings.map(({ keyword }) => keyword)],
    [['minimum'], ['maximum']],
  )
  t.same(errorsOf(file, only('x', { inOrder: [{ shape: [3] }, { dtype: 'string' }] })), ['/x dtype'])
})

t.test('"$file" gives the entries of an enum', async (t) => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'terms.txt'), '\ufeffmouse \r\n\r\n\t rat\r9606\nhouse mouse\n')
  const terms = { enum: { $file: 'terms.txt' } }
  const schema = writeSchema(folder, { members: { names: terms, ids: terms, rat: terms } })
  t.same(
    reportOn(file, schema, open).errors.map(({ message }) => message),
    ['7 at [1] is not in terms.txt', '"mosue" at [2] is not in terms.txt; should it be "mouse"?'],
  )
  t.match(
    checkSchema(writeSchema(folder, { enum: { $file: 'none.txt' } }))[0].message,
    /none\.txt" does not exist/,
  )
})

t.test('"rows" is a rule for each row of a table', async (t) => {
  const check = (rows) => reportOn(trials, only('t', { rows })).errors
  const reward = {
    if: { fields: { outcome: { const: 'miss' } } },
    then: { fields: { reward: { const: 0 } } },
  }
  t.match(check(reward), [
    {
      path: '/t',
      keyword: 'rows',
      index: [2],
      count: 2,
      causes: [{ causes: [{ path: '/t/reward', actual: 2 }] }],
    },
  ])
  t.equal(
    check({ ...RULE, ...reward })[0].message,
    'Lab 1.2: It must be so (the row at [2] has 2 in "reward", and 1 more)',
  )
  t.match(check({ fields: { place: { minimum: 0 } } }), [{ index: [3], count: 1 }], 'a column of two axes')
  t.same(check({ ...reward, if: { fields: { absent: true } } }), [], 'a condition on no column is not met')
  t.match(check({ fields: { absent: true } }), [{ message: /lacks the column "absent"/ }])
  t.match(check({ fields: { reward: true, short: true } }), [
    { message: /4 rows in "reward", but 1 row in "short"/ },
  ])
  t.match(check({ fields: { sub: true } }), [{ message: /"sub", which is no column/ }])
})

t.test('"characters" sees strings along the last axis', async (t) => {
  const check = (characters, name = 'letters') => reportOn(file, only(name, { characters })).errors
  t.match(check({ missing: '', uniqueItems: true }), [
    { path: '/letters', actual: 'ab', index: [1], count: 1 },
  ])
  t.same(check({ enum: ['ab', '', 'c'], shape: [5], assert: "self[-1] == 'c'" }), [])
  t.match(check(true, 'x'), [{ message: /expected single characters/ }])
})
