import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { attribute, failedKeywords, lawful, lawfulWithWarnings } from './support.mjs'

const TEXTS = `
    f['when'] = ['2024-01-02T03:04:05Z', '2025-06-07 08:09:10']
    f['almost'] = ['2024-01-02', 'yesterday']
    f['site'] = 'https://example.org/a'; f['method'] = 'time:mean'
    f['state'] = ['on', 'off'] * 20; f['few'] = ['on', 'off']; f['ids'] = [f'n{i}' for i in range(200)]
    f.create_dataset('blank', (50,), 'S4'); f['none'] = np.zeros(0, 'S4')
    f['rows'] = np.array([(b'2024-01-02', 1)], [('day', 'S10'), ('n', 'i4')])
    f.attrs['fixed'] = np.bytes_('abc')
`
const files = writeFiles({
  texts: TEXTS,
  sameTexts: TEXTS,
  numbers: `
    f['tenths'] = np.array([0.1, 0.7], 'f4'); f['gaps'] = [1.0, np.nan, 3.0, np.inf]
    f['big'] = np.array([2**63 + 1, 2**64 - 1], 'u8'); f['flag'] = True
    f['rows'] = np.array([(1, 2.5), (3, -1)], [('n', 'i4'), ('x', 'f8')])
  `,
  packed: `f.create_dataset('x', (6, 4), 'f4', chunks=(2, 4), maxshape=(None, 4), compression='gzip', shuffle=True)`,
  repacked: `f.create_dataset('x', (6, 4), 'f4', chunks=(3, 4), maxshape=(None, 4), compression='gzip')`,
  plain: `f.create_dataset('x', (6, 4), 'f4')`,
  unreadable: `
    for name in 'xy':
        d = f.create_dataset(name, (4,), 'S4', chunks=(4,), compression='gzip')
        d.id.write_direct_chunk((0,), b'not gzip')
  `,
  types: `
    f['bool'] = True; f['complex'] = np.complex64(1); f['half'] = np.float16(1); f['big'] = np.zeros(1, '>u2')
    f.create_dataset('enum', (1,), h5py.enum_dtype({'A': 1}, 'i2'))
    f.create_dataset('array', (1,), '(2,3)f4')
    f.create_dataset('nested', (1,), [('p', [('x', 'f4')]), ('v', 'i2', (2,)), ('r', [('x', 'u1')], (2,))])
    f.create_dataset('sequence', (1,), h5py.vlen_dtype('i4'))
    f.create_dataset('reference', (1,), h5py.ref_dtype)
    f['opaque'] = np.void(b'abc'); f['null'] = h5py.Empty('f8'); f['committed'] = np.dtype('i4')
    f['time'] = np.zeros(1, h5py.opaque_dtype(np.dtype('M8[s]')))
    odd = h5py.h5t.STD_I32LE.copy(); odd.set_precision(24); odd.set_size(3)
    for name, kind in ((b'odd', odd), (b'bits', h5py.h5t.STD_B16LE)):
        h5py.h5d.create(f.id, name, kind, h5py.h5s.create_simple((1,)))
  `,
})

const each = (members, keyword) =>
  Object.fromEntries(
    Object.entries(members).flatMap(([name, schema]) => (keyword in schema ? [[name, schema[keyword]]] : [])),
  )

t.test('formats and enums need evidence', async (t) => {
  const samples = [files.texts, files.sameTexts]
  const schema = await lawful(t, samples)
  const { members } = schema
  t.strictSame(each(members, 'format'), { site: 'uri', when: 'date-time' })
  t.strictSame(each(members, 'enum'), { state: ['off', 'on'] })
  t.strictSame(members.rows.fields, { day: { format: 'date' } })
  t.strictSame([members.ids.dtype, members.blank.dtype], ['string', 'string'])
  t.equal(attribute(schema, 'fixed').dtype, 'string')
  t.strictSame(each((await lawful(t, files.texts, { formats: false })).members, 'format'), {})
  t.strictSame(each((await lawful(t, samples, { enums: false })).members, 'enum'), {})
})

t.test('ranges are exact, and only on request', async (t) => {
  t.strictSame(each((await lawful(t, files.numbers)).members, 'minimum'), {})
  const { members } = await lawful(t, files.numbers, { ranges: true })
  t.strictSame(each(members, 'minimum'), { big: 2n ** 63n + 1n, tenths: 0.1 })
  t.strictSame(each(members, 'finite'), { tenths: true })
  t.strictSame(members.gaps.anyOf, [{ minimum: 1, maximum: 3 }, { enum: ['NaN', 'Infinity'] }])
  t.strictSame(members.rows.fields, {
    n: { minimum: 1, maximum: 3 },
    x: { minimum: -1, maximum: 2.5, finite: true },
  })
})

t.test('storage is merged, and only on request', async (t) => {
  t.equal((await lawful(t, files.packed)).members.x.storage, undefined)
  const schema = await lawful(t, [files.packed, files.repacked], { storage: true })
  t.strictSame(schema.members.x.storage, {
    layout: 'chunked',
    chunks: [-1, 4],
    maxshape: [null, 4],
    filters: { required: ['gzip'], allowed: ['gzip', 'shuffle'] },
  })
  t.ok(failedKeywords(schema, files.plain).includes('storage'))
})

t.test('exact copies the structure and infers nothing', async (t) => {
  const schema = await lawful(t, files.texts, { exact: true })
  t.notMatch(JSON.stringify(schema), /"(enum|fields|\$defs)"/)
  t.equal(attribute(schema, 'fixed').dtype, 'S3')
  t.strictSame(schema.members.rows.dtype, {
    formats: [
      { name: 'day', format: 'S10', offset: 0 },
      { name: 'n', format: '<i4', offset: 10 },
    ],
    itemsize: 14,
  })
})

t.test('unreadable data is described from its metadata, with one warning', async (t) => {
  const { schema, warnings } = await lawfulWithWarnings(t, files.unreadable)
  t.strictSame(schema.members.x, { type: 'dataset', dtype: 'string', shape: [4] })
  t.equal(warnings.length, 1)
  t.match(warnings[0], /unreadable\.h5: \/x and 1 more: .*gzip.*metadata/)
})

t.test('every type has a spelling', async (t) => {
  const { members } = await lawful(t, files.types)
  t.strictSame(each(members, 'dtype'), {
    array: '(2,3)<f4',
    big: '>u2',
    bits: '<u2',
    bool: 'bool',
    committed: '<i4',
    complex: '<c8',
    enum: 'enum',
    half: '<f2',
    nested: [
      { name: 'p', dtype: [{ name: 'x', dtype: '<f4' }] },
      { name: 'v', dtype: '(2,)<i2' },
      { name: 'r', dtype: '(2,)compound' },
    ],
    null: '<f8',
    odd: 'signedinteger',
    opaque: 'V3',
    reference: 'reference',
    sequence: { vlen: '<i4' },
    time: 'M8[s]',
  })
  t.strictSame([members.null.shape, members.committed.type], [null, 'datatype'])
  await lawful(t, files.types, { exact: true, ranges: true, storage: true })
})

t.test('an unusual number is known by its layout, and gets no bound that cannot be checked', async (t) => {
  const { unusual } = writeFiles({
    unusual: `
      def floating(size, exponent, mantissa):
          kind = h5py.h5t.IEEE_F64LE.copy(); kind.set_size(16); kind.set_precision(128)
          kind.set_fields(exponent + mantissa, mantissa, exponent, 0, mantissa); kind.set_ebias(2 ** (exponent - 1) - 1)
          kind.set_precision(8 * size); kind.set_size(size)
          return kind
      wide = h5py.h5t.STD_I64LE.copy(); wide.set_size(16); wide.set_precision(128)
      narrow = h5py.h5t.STD_I16LE.copy(); narrow.set_precision(12)
      kinds = dict(brain=floating(2, 8, 7), tiny=floating(1, 4, 3), quadruple=floating(16, 15, 112), wide=wide, narrow=narrow)
      for name, kind in kinds.items():
          space = h5py.h5s.create_simple((2,))
          h5py.h5d.create(f.id, name.encode(), kind, space).write(space, space, np.array([1.0, 2.0]))
          h5py.h5a.create(f.id, name.encode(), kind, space).write(np.array([1.0, 2.0]))
    `,
  })
  const { members } = await lawful(t, unusual, { ranges: true })
  t.hasStrict(each(members, 'dtype'), { brain: 'bfloat16', tiny: 'floating', wide: 'signedinteger' })
  t.strictSame(each(members, 'maximum'), { brain: 2, narrow: 2, tiny: 2 })
  await lawful(t, unusual, { exact: true })
})
