// The keywords that tie elements to other data: `missing`, `$expr`, `$each`, runs, `items` and `refersTo`.
import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { only, rulesAlone } from './support.mjs'

const { errorsOf, reportOn } = rulesAlone

const { file } = writeFiles({
  file: `
    f['codes'] = [0, -1, 2, 3]
    f['codes'].attrs['low'] = np.array([0, -1, 2, 4], 'f4')
    f['names'] = ['a', 'b', 'c']
    f['fixed'] = np.array([b'a', b'b', b'd'])
    f['empty'] = np.zeros(0)
    f['large'] = np.array([2 ** 60, 2 ** 60 + 1], 'u8')
    f['rounded'] = [2.0 ** 60, 2.0 ** 60]
    f['gaps'] = [1, np.nan, 2]
    f['offsets'] = [0, 2, 2, 4]
    f['falling'] = [0, 3, 2, 4]
    f['rows'] = np.array([(b'hit', 1, 2), (b'miss', -1, 0), (b'hit', 0.1, 0)], [('kind', 'S4'), ('energy', 'f4'), ('n', 'i2')])
    for name, rows in dict(ragged=[[1, 2], [], [3]], lower=[[1, 1], [], [3]], longer=[[1, 2], [0], [3]]).items():
        ragged = f.create_dataset(name, (3,), h5py.vlen_dtype('i4'))
        for at, row in enumerate(rows): ragged[at] = row
    f.create_dataset('damaged', data=[1, 2, 3, 4], chunks=(4,), fletcher32=True).id.write_direct_chunk((0,), bytes(35) + b'x')
    f['outside'] = h5py.ExternalLink('other.h5', '/x')
    g = f.create_group('g')
    g['counts'] = [1]
    g['paths'] = ['counts', '../names', '/g/counts', './counts']
    g['broken'] = ['counts', 'count', '', 'count', 'dangling']
    g['dangling'] = h5py.SoftLink('/nowhere')
    g['counts'].attrs['self'] = 'counts'
    g.attrs['signal'] = 'counts'
    g.attrs['away'] = '/outside'
    row = np.dtype([('z', 'c8'), ('pair', 'i2', (2,)), ('name', h5py.string_dtype())])
    for name, last in dict(table=2, copy=2, edited=3).items(): f[name] = np.array([(1j, [0, 0], 'a'), (2, [1, last], 'b')], row)
    f['toCodes'] = f['codes'].ref
    f['tenth'], f['roughTenth'] = [0.1], np.array([0.1], 'f4')
    f['pointer'] = g['counts'].ref
    for number in range(1200): f[f'many/{number}'] = [number]
  `,
})

const expr = ($expr) => ({ $expr })
const each = (name) => ({ $each: `parent['${name}']` })
const messages = (name, schema) => reportOn(file, only(name, schema)).errors.map(({ message }) => message)

/** Each case is a member, its schema, and the keywords that fail. */
function cases(title, list) {
  t.test(title, async (t) => {
    for (const [name, schema, ...keywords] of list) {
      const found = reportOn(file, only(name, schema)).errors.map(({ keyword }) => keyword)
      t.strictSame(found, keywords, `${name}: ${JSON.stringify(schema)}`)
    }
  })
}

cases('missing', [
  ['codes', { missing: -1, minimum: 0, sorted: 'increasing', minItems: 4 }],
  ['codes', { missing: -1, contains: { maximum: 0 }, minContains: 2 }, 'minContains'],
  ['codes', { missing: -1, if: { dtype: 'integer' }, then: { minimum: 0 } }],
  ['codes', { missing: -1, const: [0, 1, 2, 3] }],
  ['codes', { missing: -1, attrs: [{ name: 'low', minimum: 0 }] }, 'minimum'],
  ['codes', { anyOf: [{ missing: -1, minimum: 1 }, { maximum: 0 }] }, 'anyOf'],
  ['codes', { missing: expr("self.attrs['absent']") }, 'missing'],
  ['rows', { missing: -1, fields: { energy: { minimum: 0 } } }, 'minimum'],
  ['names', { missing: ['a', 'b', 'c'], minimum: 0 }],
  ['ragged', { missing: 2, not: { const: 2 }, uniqueItems: true, sorted: 'increasing' }],
])

cases('$expr', [
  ['codes', { maximum: expr("float('inf')"), minimum: expr('None') }],
  ['codes', { maximum: expr("float('nan')") }, 'maximum'],
  ['empty', { maximum: expr("parent['absent']") }, 'maximum'],
  ['empty', { items: { maximum: expr("parent['absent']") } }, 'maximum'],
  ['codes', { if: { maximum: expr('1 / 0') }, then: false, else: { minimum: -1 } }],
  ['codes', { contains: { const: expr('max(self)') }, maxContains: 1 }],
  ['codes', { missing: 3, contains: { const: expr('max(self)') } }],
  ['gaps', { enum: expr("[1, 2, None, float('nan')]") }],
  ['large', { minimum: expr("parent['rounded'][0]"), maximum: expr('2.0 * 576460752303423488') }, 'maximum'],
  ['codes', { not: { maximum: expr("parent['damaged'][0]") } }, 'unreadable'],
  ['names', { dtype: expr("parent['fixed'].dtype") }],
  ['large', { dtype: expr("parent['codes'].dtype") }, 'dtype'],
  ['rows', { dtype: expr('self.dtype'), fields: { n: { dtype: expr("['i2', 'i4']") } } }],
  ['codes', { dtype: expr("'no such type'") }, 'dtype'],
  ['g', { minimum: expr('1 / 0'), dtype: expr('1 / 0'), missing: expr('1 / 0') }],
])

cases('$each', [
  ['codes', { maximum: { $each: "self.attrs['low']" } }],
  ['codes', { attrs: [{ name: 'low', const: { $each: 'parent' } }] }, 'const'],
  ['codes', { const: { $each: 'self' }, minimum: { $each: 'None' } }],
  ['codes', { const: { $each: '[0, -1, 2, 3]' } }, 'const'],
  ['codes', { const: each('names') }, 'const'],
  ['names', { const: each('fixed'), missing: 'c' }],
  ['names', { maximum: each('fixed') }, 'maximum'],
  ['gaps', { const: { $each: 'self' } }, 'const'],
  ['large', { minimum: each('rounded') }],
  ['large', { maximum: each('rounded') }, 'maximum'],
  ['empty', { const: each('codes') }, 'const'],
  ['rows', { fields: { energy: { maximum: { $each: "self['n']" } } } }, 'maximum'],
  ['table', { const: each('copy') }],
  ['table', { const: each('edited') }, 'const'],
  ['table', { minimum: each('copy') }, 'minimum'],
  ['codes', { const: each('toCodes') }],
  ['ragged', { minimum: each('lower') }],
  ['ragged', { const: each('lower') }, 'const'],
  ['ragged', { const: each('longer') }, 'const'],
  ['longer', { const: each('ragged') }, 'const'],
  ['codes', { not: { const: each('damaged') } }, 'unreadable'],
  ['codes', { not: { const: each('outside') } }, 'unreadable'],
])

cases('runs', [
  ['codes', { sorted: 'decreasing', sortedWithin: '2', missing: 3 }],
  ['codes', { sorted: 'increasing', sortedWithin: "parent['offsets']" }, 'sorted'],
  ['codes', { minimum: { $run: "parent['offsets']" }, missing: -1 }],
  ['codes', { minimum: { $run: "parent['falling']" } }, 'minimum'],
  ['codes', { minimum: { $run: "parent['gaps']" } }, 'minimum'],
  ['codes', { minimum: { $run: '0' } }, 'minimum'],
  ['gaps', { sorted: 'increasing', sortedWithin: "parent['offsets']", missing: 'NaN' }, 'sorted'],
  ['ragged', { exclusiveMinimum: { $run: '1' } }],
  ['codes', { uniqueItems: true, uniqueWithin: "parent['offsets']" }],
  ['codes', { uniqueItems: true, uniqueWithin: "parent['falling']" }, 'uniqueItems'],
  ['gaps', { uniqueItems: true, uniqueWithin: '1' }, 'uniqueItems'],
  ['ragged', { uniqueItems: true, uniqueWithin: '1' }, 'uniqueItems'],
])

const HIT = { fields: { kind: { const: 'hit' } } }

cases('items', [
  ['rows', { items: { if: HIT, then: { fields: { energy: { minimum: 0.1 } } } } }],
  ['rows', { items: { not: { fields: { kind: { enum: ['hi', 'mis', 'missed'] } } } } }],
  ['rows', { items: { fields: { absent: true } } }, 'items'],
  ['rows', { items: { fields: { energy: { minimum: 0, severity: 'warning' } } } }],
  ['codes', { items: { minimum: 0 }, missing: -1 }],
  ['codes', { items: false }, 'items'],
  ['empty', { items: false }],
])

const inG = (name, schema) => ['g', only(name, schema)]

cases('refersTo', [
  inG('paths', { refersTo: { type: 'dataset' } }),
  [...inG('paths', { refersTo: { attrs: [{ name: 'self' }] } }), 'refersTo'],
  inG('broken', { refersTo: true, missing: ['count', '', 'dangling'] }),
  inG('counts', { attrs: [{ name: 'self', refersTo: { shape: [1] } }] }),
  ['g', { attrs: [{ name: 'signal', refersTo: { shape: [1] } }] }],
  ['g', { attrs: [{ name: 'away', not: { refersTo: { type: 'group' } } }] }, 'unreadable'],
  ['pointer', { target: { attrs: [{ name: 'self', refersTo: true }] } }],
  ['codes', { refersTo: true }, 'refersTo'],
])

t.test('a failure shows the values that mattered', async (t) => {
  t.same(messages('codes', { exclusiveMaximum: expr("len(parent['names'])") }), [
    "3 at [3] is not below 3, the value of len(parent['names'])",
  ])
  t.same(messages('large', { const: each('rounded') }), [
    "1152921504606846977 at [1] is not 1152921504606846976, the value of parent['rounded'] there",
  ])
  t.match(messages('codes', { const: each('names') }), [/shape \[4\].*shape \[3\]/])
  t.same(messages('codes', { const: { $run: "parent['falling']" } }), [
    "the offsets, the value of parent['falling'], fall from 3 to 2 at [2]",
  ])
  t.match(reportOn(file, only('g', only('broken', { refersTo: true }))).errors, [
    { message: '"count" at [1] names nothing in /g (and 3 more)', suggestion: 'counts', count: 4 },
  ])
  const rule = { if: HIT, then: { fields: { n: { minimum: 1 }, energy: { maximum: 0 } } } }
  t.match(reportOn(file, only('rows', { items: rule })).errors, [
    {
      message: 'the row at [0] does not match "items" (and 1 more)',
      causes: [
        { keyword: 'then', causes: [{ field: 'energy', message: '1 at [0] is above the maximum 0' }] },
      ],
    },
  ])
})

t.test('a warning within items is reported as one', async (t) => {
  const schema = only('rows', { items: { fields: { energy: { minimum: 0, severity: 'warning' } } } })
  t.match(reportOn(file, schema).warnings, [{ keyword: 'items', index: [1] }])
})

t.test('each object is held to its own operand, when there are more than are kept', async (t) => {
  const schema = { const: expr("int(self.name) if self.name != '1100' else 0"), uniqueItems: true }
  t.same(errorsOf(file, only('many', { additionalMembers: schema })), ['/many/1100 const'])
})

t.test('a failure of $each says how values differ that look alike', async (t) => {
  t.same(messages('table', { const: each('edited') }), [
    "the compound value at [1] differs from the value of parent['edited'] there",
  ])
  t.match(messages('tenth', { const: each('roughTenth') }), [/stored with different precision$/])
})
