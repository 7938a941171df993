import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import {
  errorsOf,
  expectTie,
  failedKeywords,
  lawful,
  lawfulWithWarnings,
  whatVaried,
  writeFamily,
} from './support.mjs'

t.test('optional datasets that always came together must do so again', async (t) => {
  const { samples, files } = writeFamily(
    6,
    `
    f['id'] = np.arange(9 + i)
    if i > 0: f['x'], f['y'] = np.zeros((2, 9 + i))
    if i > 3: f['u'], f['v'] = 1, 2
  `,
    { neither: "del f['x'], f['y']", half: "del f['y']", rare: "del f['v']" },
  )
  const schema = await lawful(t, samples)
  t.equal(schema.assert, "('x' in self) == ('y' in self)")
  t.strictSame(errorsOf(schema, [files.neither, files.rare]), [])
  t.strictSame(failedKeywords(schema, files.half), ['assert'])
  t.equal((await generateSchema(samples, { ties: false })).assert, undefined)

  const { warnings } = await lawfulWithWarnings(t, [files.half], { extend: schema })
  t.match(warnings, [/'x' in self.* was removed/])
  const varied = await whatVaried([...samples, files.half])
  t.ok(varied.some(({ file }) => file === files.half))
})

t.test('two files show that datasets come together, if nothing else there is optional', async (t) => {
  const recipe = `
    f['id'] = i
    if i > 2: f['times'], f['units'] = 1, 2`
  await expectTie(t, writeFamily(5, recipe, { unseen: '', faulty: `del f['units']` }), 'assert')
})

t.test('many datasets may come together, and the error names the one that is gone', async (t) => {
  const { samples, files } = writeFamily(
    6,
    `f['id'] = i\nfor name in 'abcdefghijklmnopqrst' if i > 0 else '': f[name] = 1`,
    { unseen: '', gone: `del f['q']`, first: `del f['a']` },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.match(errorsOf(schema, files.gone), [/^assert .*name = "q"/])
  t.strictSame(failedKeywords(schema, files.first), ['assert'])
  t.match((await lawfulWithWarnings(t, files.gone, { extend: schema })).warnings, [/no longer holds/])
})

t.test('extending drops the earlier spellings of such a tie too', async (t) => {
  const { samples, files } = writeFamily(1, `f['a'] = f['b'] = f['c'] = 1`, { gone: `del f['b']` })
  const untied = await generateSchema(samples, { required: false })
  for (const assert of [
    "('a' in self) == ('b' in self) == ('c' in self)",
    "all((name in self) == ('a' in self) for name in ['b', 'c'])",
  ]) {
    const { schema, warnings } = await lawfulWithWarnings(t, files.gone, { extend: { ...untied, assert } })
    t.strictSame(schema, untied)
    t.match(warnings, [/no longer holds/])
  }
})

t.test('datasets may come together in only some of the like groups of a file', async (t) => {
  const { samples, files } = writeFamily(
    4,
    `
      for at in range(4):
          for name in ['a', 'b', 'c', 'd'] + [['mean', 'spread'], ['gain']][at % 2]: f[f'step_{at}/{name}'] = 1
    `,
    { unseen: '', gone: `del f['step_2/mean']` },
  )
  const schema = await lawful(t, samples)
  t.equal(schema.patternMembers['^step_[0-9]+$'].assert, "('mean' in self) == ('spread' in self)")
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.gone), ['assert'])
})

t.test('among many datasets that come and go freely, those that agree are taken for chance', async (t) => {
  const { samples, files } = writeFamily(
    6,
    `for at, name in enumerate('abcdefg'): \n    if at % 6 != i: f[name] = 1`,
    { unseen: `del f['g']` },
  )
  t.strictSame(errorsOf(await lawful(t, samples), files.unseen), [])
})

t.test('a group with only a few of the companions is taken for another kind', async (t) => {
  const { samples, files } = writeFamily(
    6,
    `f['id'] = i\nfor name in 'abcdef' if i > 0 else '': f[name] = 1`,
    {
      half: `del f['a'], f['c'], f['e']`,
      most: `del f['a'], f['c']`,
    },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.half), [])
  t.strictSame(failedKeywords(schema, files.most), ['assert'])

  const variedWith = async (file) => (await whatVaried([...samples, file])).some((it) => it.file === file)
  t.equal(await variedWith(files.half), false)
  t.equal(await variedWith(files.most), true)
})

t.test('a hundred companions may have long names', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
    f['id'] = i
    names = [200 * 'x' + a + b for a in 'abcdefghij' for b in 'abcdefghij']
    for name in names if i > 0 else []: f[name] = 1`,
    { gone: `del f[names[7]]` },
  )
  t.strictSame(failedKeywords(await lawful(t, samples), files.gone), ['assert'])
})

t.test('members that are numbered from 0 may be more or fewer, but have no gap', async (t) => {
  const recipe = `for at in range(2 + i): f[f'items/{at}'] = at`
  const family = writeFamily(4, recipe, { unseen: '', faulty: `del f['items/3']` })
  await expectTie(t, family, 'assert')
  const gapped = await lawful(t, [...family.samples, family.files.faulty])
  t.equal(gapped.members.items.assert, undefined)
})

t.test('three files show that many datasets come together, but not that a few do', async (t) => {
  const lossAmong = async (names) => {
    const { samples, files } = writeFamily(
      7,
      `
      f['id'] = i
      if i % 2: f['flag'] = 1
      for name in '${names}' if i < 3 or i == 7 else '': f[name] = 1`,
      { gone: `del f['a']` },
    )
    return failedKeywords(await lawful(t, samples), files.gone)
  }
  t.strictSame(await lossAmong('abcdef'), ['assert'])
  t.strictSame(await lossAmong('abcde'), [])
})

t.test('optional datasets whose numbers are labels stay listed, so that a lost one is missed', async (t) => {
  const family = (numbers) =>
    writeFamily(
      7,
      `f['id'] = i\nfor number in [${numbers}] if i % 2 else []: f[f'signal_{number}nm'] = np.zeros(3)`,
      { unseen: '', faulty: `del f['signal_${numbers[0]}nm']` },
    )
  await expectTie(t, family([355, 532, 1064]), 'assert')
  await expectTie(t, family([355, 532]), 'assert')
  const counted = await lawful(t, family([1, 2, 3]).samples)
  t.strictSame(Object.keys(counted.patternMembers), ['^signal_[0-9]+nm$'], 'numbers that count are a series')
})
