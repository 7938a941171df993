import t from 'tap'
import { errorsOf, lawful, writeFamily } from './support.mjs'

t.test('what agrees by chance is not tied', async (t) => {
  const { samples } = writeFamily(
    5,
    `
      rng = np.random.default_rng(i)
      f['position'] = np.zeros(3); f['corners'] = np.zeros(4); f.attrs['version'] = 3
      f['noise'] = np.zeros(500 + 37 * i); f['flags'] = rng.integers(0, 3 + i, 60 + i)
      f['ids'] = np.arange(9 + 2 * i); f['values'] = np.zeros(9 + 2 * i)
      f['label'] = ['noise', 'one', 'two', 'three', 'four'][i]
    `,
  )
  t.notMatch(JSON.stringify(await lawful(t, samples)), /"(\$expr|assert|sorted|refersTo)"/)
})

const UNRELATED_LISTS = `
    rng = np.random.default_rng(i)
    for at, name in enumerate(a + b for a in 'abcde' for b in 'fghijklm'):
        size = rng.integers(3, 200)
        f[name] = rng.integers(0, rng.integers(2, 200), size) if at % 2 else rng.random(size)`

t.test('among many unrelated lists, those that fit a length by chance are not tied', async (t) => {
  const { samples, files } = writeFamily(3, UNRELATED_LISTS, { unseen: '' })
  const schema = await lawful(t, samples)
  t.notMatch(JSON.stringify(schema), /\$expr/)
  t.strictSame(errorsOf(schema, files.unseen), [])
})

t.test('among many unrelated lists, true indexes and lengths are still tied', async (t) => {
  const recipe = `${UNRELATED_LISTS}
    n = 220 + 13 * i
    f['points'] = np.zeros(n); f['edges'] = np.zeros(n + 1); f['chosen'] = rng.permutation(n)[:-2].repeat(2)`
  const { members } = await lawful(t, writeFamily(3, recipe).samples)
  t.strictSame(members.chosen.exclusiveMaximum, { $expr: "len(parent['points'])" })
  t.strictSame(members.edges.shape, [{ $expr: "len(parent['points']) + 1" }])
})

t.test('among many short lists, one that is longer than another by chance is not tied', async (t) => {
  const recipe = `
    rng = np.random.default_rng(i)
    for name in (a + b for a in 'abcde' for b in 'fghi'): f[name] = np.zeros(rng.integers(3, 20))
    f['first'] = np.zeros([2, 4, 3][i]); f['second'] = np.zeros([3, 5, 4][i])`
  const schema = await lawful(t, writeFamily(3, recipe).samples)
  t.notMatch(JSON.stringify(schema), /\+ 1/)
})
