// What only one of the files has is still checked when it comes again.
import t from 'tap'
import { errorsOf, failedKeywords, lawful, writeFamily } from './support.mjs'

t.test('like datasets that one file brings keep their names', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
if i in (0, 5):
    for name in ['density', 'pressure', 'speed']: f[name] = np.zeros(40 + i)
else:
    f.create_group('spectra')`,
    {
      unseen: '',
      wrongType: "del f['speed']; f['speed'] = np.zeros(45, 'i8')",
      short: "shorten('speed')",
    },
  )
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.wrongType), ['dtype'])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
})

const READS = `
f['version'] = 1
if i in (0, 5): f[f'reads/read_{217 + 31 * i}/signal'] = np.zeros(4321 + i, 'i2')`

t.test('the only subgroup of a rare group stands for any number', async (t) => {
  const { samples, files } = writeFamily(5, READS, {
    unseen: '',
    wrongRank: "del f['reads/read_372/signal']; f['reads/read_372/signal'] = np.zeros((9, 1), 'i2')",
  })
  const schema = await lawful(t, samples)
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.wrongRank), ['shape'])
})

t.test('a number that several files agree on is part of the name', async (t) => {
  const { samples } = writeFamily(5, "f['scans/entry1/signal'] = np.zeros(9 + i)")
  const { members } = await lawful(t, samples)
  t.strictSame(members.scans.required, ['entry1'])
})
