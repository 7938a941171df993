import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { errorsOf, expectTie, failedKeywords, lawful, lawfulWithWarnings, writeFamily } from './support.mjs'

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
  let varied
  await generateSchema([...samples, files.half], { onAssessment: (assessment) => ({ varied } = assessment) })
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
