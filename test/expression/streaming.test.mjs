// A long loop runs in the core, and must end as the interpreter would end it.
import t from 'tap'
import { DEFAULT_LIMITS } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'
import { randomNumbers } from '../support/random.mjs'
import { reportOn } from '../validate/support.mjs'
import { judge } from './judge.mjs'
import { SEED } from './support.mjs'

const { columns, long } = writeFiles({
  columns: `
    rng, n = np.random.default_rng(1), 3000
    def late(values, *odd):
        values[rng.choice(np.arange(100, n), len(odd), replace=False)] = odd
        return values
    f.create_dataset('a', data=late(rng.integers(1, 9, n).astype('>i2'), 0, -7), chunks=(700,), compression='gzip')
    f['b'] = late(rng.integers(1, 1000, n), 2**53 + 1, -2**63, 2**63 - 1)
    f['c'] = late(rng.integers(0, 3, n).astype('u8'), 2**64 - 1)
    f.create_dataset('x', data=late(rng.integers(1, 4000, n) / 8, np.nan, -0.0, np.inf, 2.675), chunks=(1024,))
    f['y'] = rng.random(n).astype('f4')
    f['t'] = rng.random(n) < 0.99
    f['s'] = late(rng.choice(['ab', 'abc', 'é'], n).astype(object), '', 'b.c')
    f['u'] = np.bytes_(rng.choice(['ab', 'b'], n))
    f['m'] = np.sort(rng.integers(0, 99, (n, 3)), axis=1)
    f['m'][2500] = [5, 4, 3]
    f['table'] = [3, 1, 4, 1, 5, 9, 2, 6]`,
  long: `
    n = 3_000_000
    f['start'] = np.arange(n) * 10
    f['end'] = np.arange(n) * 10 + 10
    f['end'][n - 5] += 3
    f['end'][n - 2] += 1
    f.create_dataset('grid', data=np.ones((50, 60, 2)) * [1, 2], chunks=(7, 9, 1))
    f['grid'][30, 40] = [3, 2]
    f['level'] = np.full((50, 60), 1.5)
    f['one'], f['two'] = [0] * 5, [0] * 9
    rows = np.zeros(200_000, [('count', 'i4'), ('series', h5py.ref_dtype)])
    rows['count'], rows['series'] = 5, f['one'].ref
    rows[-3], rows[-2] = (9, f['two'].ref), (6, f['one'].ref)
    f['rows'] = rows
    f.create_dataset('sparse', (10**12,), 'i4', chunks=(1000,), fillvalue=2)[5] = 1`,
})

// prettier-ignore
const FORMS = {
  number: ['a', 'b', 'c', 'x', 'y', 't', 'i', 'm[0]', 'm[-1]', '2', '-3', '0', '0.5', '1e300', '9007199254740993',
    '(N + N)', '(N - N)', '(N * N)', '(N / N)', '(N // N)', '(N % N)', '-N', 'abs(N)', 'min(N, N)', 'max(N, N, N)',
    'int(N)', 'float(N)', 'round(N)', 'round(N, 2)', '(N if B else N)', '(N or N)', '(N and N)', 'len(s)', 'sum(m)',
    'max(m)', 'm[c]', "self['table'][N]", "self['a'][i - 1]", "self['x'][i + 1]", 'len(s.upper())', 'twice(N)',
    "bisect([1, 2, 2, 50.5], N)", "{'ab': 1, 'abc': 2.5}[s]", 'sum(v for v in m if v > N)', '[N, N][0]'],
  truth: ['N < N', 'N <= N <= N', 'N == N', 'N != N', 'N >= 0', 'N', '(B or B)', '(B or B)', '(B and B)', 'not (B)',
    "s == 'ab'", "s != ''", 's <= u', "s in ['ab', 'é', 'abc']", "matches('a|é', s)", "s.endswith('.c')", 's',
    'N in [1, 2.0, 3]', 'N in m', 'a in {1, 2, 3}', 'all(v <= w for v, w in zip(m, m[1:]))', 'any(v > N for v in m)'],
}

function random(below, kind, depth) {
  const forms = depth > 0 ? FORMS[kind] : FORMS[kind].filter((form) => !/[NB]/.test(form))
  const form = forms[below(forms.length)]
  return form.replace(/[NB]/g, (letter) => random(below, letter === 'N' ? 'number' : 'truth', depth - 1))
}

t.test('random loops end as they do in the interpreter', async (t) => {
  const below = randomNumbers(SEED)
  const names = [...'abcxytsum']
  const over = `for i, ${names} in zip(range(3000), ${names.map((name) => `self['${name}']`)})`
  const disagreements = []
  for (let round = 0; round < 250; round++) {
    const fold = ['all', 'all', 'any', 'sum', 'min', 'max'][below(6)]
    const isTest = fold === 'all' || fold === 'any'
    const body = random(below, isTest ? 'truth' : 'number', 1 + below(3))
    const filter = below(3) === 0 ? ` if ${random(below, 'truth', 1)}` : ''
    // Starting late leaves the odd values to the core, and not to the turns before it.
    const element = isTest ? `(${body}) if i >= 40 else ${fold === 'all' ? 'True' : 'False'}` : body
    const outcome = (items) => {
      const schema = {
        functions: { 'twice(v)': 'v + v' },
        assert: `str(${fold}(${element} ${items}${filter})) == ''`,
      }
      const [{ message }] = reportOn(columns, schema).errors
      return message.replace(/^.*(?: is "| cannot be evaluated)/s, '')
    }
    // A list is gone through by the interpreter.
    const [streamed, plain] = [outcome(over), outcome(over.replace(/zip.*/, 'list($&)'))]
    if (streamed !== plain) disagreements.push({ fold, body, filter, streamed, plain })
  }
  t.same(disagreements, [])
})

t.test('a loop of any length streams, and tells the row and the count', async (t) => {
  // The interpreter would earn its steps, but could not hold a row.
  const limits = { ...DEFAULT_LIMITS, maxExpressionItems: 1000 }
  const where = (source) => {
    const [error] = reportOn(long, { assert: source }, { limits }).errors
    return error && [error.keyword, error.index, error.count]
  }
  const [start, end] = ["self['start']", "self['end']"]
  t.same(where(`all(b - a == 10 for a, b in zip(${start}, ${end}))`), ['assert', [2_999_995], 2])
  t.same(where(`all(a == b for a, b in zip(${start}[1:], ${end}))`), ['assert', [2_999_996], 2])
  t.equal(where(`all(${start}[i] < ${start}[i + 1] for i in range(len(${start}) - 1))`), undefined)
  t.equal(where(`sum(${end}[i] - ${start}[i] for i in range(len(${start}))) == 30000004`), undefined)
  t.same(where("all(c[0] <= v <= c[1] for v, c in zip(self['level'].flat, self['grid'].flat_rows))"), [
    'assert',
    [30, 40],
    1,
  ])
  t.same(where("all(row['count'] <= len(row['series']) for row in self['rows'])"), ['assert', [199_998], 1])
  t.equal(
    judge(long, "sum(x * 2 for x in self['sparse']) == 4 * 1000000000000 - 2"),
    'holds',
    'unwritten rows cost nothing',
  )
})

t.test('a loop that cannot stream earns steps for its rows, but one within it does not', async (t) => {
  const options = { limits: { maxExpressionSteps: 1000 } }
  t.equal(
    judge(columns, "all(str(a) != str(b) + '!' for a, b in zip(self['a'], self['b']))", options),
    'holds',
  )
  t.match(
    judge(columns, "all(str(a) != str(b) + '!' for a in self['a'] for b in self['b'])", options),
    /--max-expression-steps/,
  )
})
