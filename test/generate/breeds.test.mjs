import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { errorsOf, failedKeywords, lawful, lawfulWithWarnings, writeFamily } from './support.mjs'

const TRACES_AND_NOTES = `
    tag = 'abcdefghij'[i]
    trace, note = f.create_group('trace_' + tag), f.create_group('note_' + tag)
    trace['time'], trace['volts'] = np.zeros((2, 20 + 3 * i))
    note['author'], note['pages'] = 'nobody', i`

t.test('groups of several kinds under changing names are each checked as their kind', async (t) => {
  const { samples, files } = writeFamily(5, TRACES_AND_NOTES, {
    unseen: '',
    stranger: `f['log/time'] = 'noon'`,
    short: `shorten('trace_f/volts')`,
    mistyped: `del note['pages']; note['pages'] = 'many'`,
  })
  const schema = await lawful(t, samples)
  t.strictSame(
    schema.memberRules.map(({ match }) => match.required),
    [
      ['author', 'pages'],
      ['time', 'volts'],
    ],
  )
  t.strictSame(errorsOf(schema, [files.unseen, files.stranger]), [])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
  t.strictSame(failedKeywords(schema, files.mistyped), ['dtype'])
  t.strictSame(await generateSchema(samples.toReversed()), schema)
})

t.test('extending widens the kind that a new group is of, and no other', async (t) => {
  const { samples, files } = writeFamily(5, TRACES_AND_NOTES, {
    changed: `del note['pages']; note['pages'] = 'many'; note['year'] = 1; f['loose'] = 1`,
    short: `shorten('trace_f/volts')`,
    linked: `f['away'] = h5py.ExternalLink('elsewhere.h5', '/')`,
  })
  const before = await lawful(t, samples)
  const schema = await lawful(t, files.changed, { extend: before })
  t.strictSame(errorsOf(schema, samples), [])
  t.strictSame(schema.memberRules[1], before.memberRules[1])
  t.match((await lawfulWithWarnings(t, files.short, { extend: schema })).warnings, [/became -1/])
  t.strictSame((await lawful(t, files.linked, { extend: before })).members, { away: {} })
})

t.test('a kind is not told by names that another kind holds too', async (t) => {
  const { samples } = writeFamily(
    5,
    `
    tag = 'abcdefghij'[i]
    f[f'a_{tag}/time'], f[f'a_{tag}/volts'] = np.zeros((2, 20 + i))
    for name in ['time', 'volts', *'klmnopqrst']: f[f'b_{tag}/{name}'] = 'text'`,
  )
  const { memberRules } = await lawful(t, samples)
  t.match(memberRules, [{ match: { required: ['k', 'l'] } }])
  t.equal(memberRules.length, 1)
})

t.test('no kind is told among links that cannot be followed', async (t) => {
  const { samples } = writeFamily(
    5,
    `${TRACES_AND_NOTES}
    for name in 'klm': f[name + tag] = h5py.ExternalLink('elsewhere.h5', '/')`,
  )
  t.equal((await lawful(t, samples)).memberRules, undefined)
})

t.test('a kind is told by its members, though a group of another kind has the same attributes', async (t) => {
  const { samples, files } = writeFamily(
    5,
    `
    tag = 'abcdefghij'[i]
    curve = f.create_group('curve_' + tag); curve.attrs['class'] = 'curve'
    curve['time'], curve['volts'] = np.zeros((2, 20 + 3 * i))
    if i < 2: f.create_group('bundle_' + tag).attrs['class'] = 'bundle'
    for name in 'klmnopq' if i < 2 else '': f[f'{name}_{tag}/{name}{tag}'] = 'text' if name < 'n' else 1`,
    { unseen: '', short: `shorten('curve_f/volts')` },
  )
  const schema = await lawful(t, samples)
  t.match(schema.memberRules, [{ match: { required: ['time', 'volts'] } }])
  t.strictSame(errorsOf(schema, files.unseen), [])
  t.strictSame(failedKeywords(schema, files.short), ['shape'])
})
