import t from 'tap'
import { errorsOf, expectTie, lawful, whatVaried, writeFamily } from './support.mjs'

t.test('a length is tied to an attribute, though the rank of attributes varies', async (t) => {
  const changes = { unseen: '', faulty: `shorten('run/signal')` }
  const recipe = (owner, value) => `
    n = 100 + i * i; f['run/signal'] = np.zeros(n)
    f['${owner}'].attrs['duration'] = ${value}; f.attrs['gain'] = [1.5] if i % 2 else 1.5`
  for (const owner of ['run', 'run/signal'])
    for (const value of ['n', '[n]', '[n] if i % 3 else n'])
      await expectTie(t, writeFamily(5, recipe(owner, value), changes), 'shape')
})

t.test('a length is tied to a dataset that some writers store as a list of one', async (t) => {
  const recipe = `n = 100 + i * i; f['signal'] = np.zeros(n); f['samples'] = [n] if i % 2 else n`
  await expectTie(t, writeFamily(5, recipe, { unseen: '', faulty: `shorten('signal')` }), 'shape')
})

t.test('data that is written in blocks must hold whole ones', async (t) => {
  const recipe = (block) => `f['frames'] = np.zeros(${block} * (3 + i * i))`
  const family = writeFamily(6, recipe(64), { unseen: '', faulty: `shorten('frames')` })
  const { members } = await expectTie(t, family, 'assert')
  t.equal(members.frames.assert, 'len(self) % 64 == 0')
  t.match(await whatVaried([...family.samples, family.files.faulty]), [{ file: family.files.faulty }])

  const assertionOf = async (samples) => (await lawful(t, samples)).members.frames.assert
  t.equal(await assertionOf(family.samples.slice(1)), undefined, 'five files are too few')
  t.equal(await assertionOf(writeFamily(6, recipe(2)).samples), undefined, 'six may be even by chance')
})

t.test('indexes that count from 1 may reach a length that no sample reached', async (t) => {
  const recipe = `n = 200 + 70 * i; f['points'] = np.zeros(n); f['corners'] = (np.arange(900 + i) % (n - 2) + 1)[::-1]`
  const changes = { last: `f['corners'][0] = n`, beyond: `f['corners'][0] = n + 1` }
  const { samples, files } = writeFamily(4, recipe, changes)
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.last), [])
  t.match(errorsOf(schema, files.beyond), [/^exclusiveMaximum/])
})

t.test('lengths are tied whichever type or rank each file has', async (t) => {
  const arrays = [
    `np.zeros(length, 'f8' if i % 3 else [('x', 'f8'), ('y', 'f4')])`,
    `np.zeros(length if i % 3 else (length, 2))`,
  ]
  const ties = [
    [`f['b'] = np.zeros(n)`, 'b'],
    [`f['a'].attrs['rows'] = n`, 'a'],
    [`f['edges'] = array(n + 1)`, 'a'],
    [`f['codes'] = (np.arange(3 * n + i) % n)[::-1]`, 'a'],
  ]
  for (const array of arrays) {
    for (const [tie, short] of ties) {
      const recipe = `n = 40 + 13 * i; array = lambda length: ${array}; f['a'] = array(n); ${tie}`
      const { samples, files } = writeFamily(7, recipe, { unseen: '', faulty: `shorten('${short}')` })
      const schema = await lawful(t, samples)
      t.strictSame(errorsOf(schema, files.unseen), [])
      t.equal(errorsOf(schema, files.faulty).length, 1, `${array}; ${tie}`)
    }
  }
})

t.test('a length is tied to an attribute of its own that not every file has', async (t) => {
  const recipe = `n = 100 + i * i; f['signal'] = np.zeros(n)\nif i != 2: f['signal'].attrs['samples'] = n`
  await expectTie(t, writeFamily(5, recipe, { unseen: '', faulty: `shorten('signal')` }), 'shape')
})

t.test('a long list in an attribute keeps its rank where single values do not', async (t) => {
  const recipe = `
    n = 10 + 3 * i; f['table'] = np.zeros((n, 3)); f.attrs['rows'] = [f'r{k}' for k in range(n)]
    f.attrs['gain'] = [1.5] if i % 2 else 1.5`
  const { samples, files } = writeFamily(5, recipe, { faulty: `shorten('table')` })
  t.match(errorsOf(await lawful(t, samples), files.faulty), [/^shape/])
})
