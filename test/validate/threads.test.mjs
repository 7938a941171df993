// Scans of small datasets run ahead of the walk on other threads, which must not show in the report.
import t from 'tap'
import { compile } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'

const { reads } = writeFiles({
  reads: `
    rng = np.random.default_rng(5)
    for n in range(150):
        values = np.arange(5000, dtype='i4')
        if rng.random() < 0.2: values[rng.integers(1, 5000)] = rng.choice([-1, 0])
        options = [{}, dict(compression=1), dict(chunks=(700,), fletcher32=True)][n % 3]
        d = f.create_dataset(f'read_{n:03}/signal', data=values, **options)
        d.attrs['units'] = 'pA' if rng.random() < 0.9 else 'V'
        if n % 20 == 7: f[f'read_{n + 2:03}/again'] = d
        if n == 100: d.id.write_direct_chunk((0,), b'not deflate')
        if n == 50: f.create_dataset('read_050/partly', (9000,), 'i4', chunks=(100,))[:300] = 1`,
})

const units = [{ name: 'units', const: 'pA' }]
const SCHEMAS = {
  bounds: { minimum: 0, attrs: units },
  'several rules': {
    allOf: [{ minimum: 0 }, { sorted: 'increasing', severity: 'warning' }, { attrs: units }],
  },
  'a second reading': { uniqueItems: true },
  'a branch': { minimum: 0, anyOf: [{ sorted: 'strictlyIncreasing' }, { shape: [1] }] },
  'a computed bound': { minimum: 0, maximum: { $expr: 'len(self) - 1' }, assert: 'min(self) >= 0' },
}

for (const [name, dataset] of Object.entries(SCHEMAS)) {
  t.test(name, async (t) => {
    const validator = compile({ additionalMembers: { additionalMembers: dataset } })
    const all = validator.validateSync(reads, { threads: 1, maxErrors: 0 })
    t.ok(all.errors.length > 10)
    t.match(
      all.errors.find(({ keyword }) => keyword === 'unreadable'),
      { path: '/read_100/signal' },
    )
    for (const maxErrors of [0, 1, 7, all.errors.length - 1, all.errors.length]) {
      const alone = validator.validateSync(reads, { threads: 1, maxErrors })
      for (const threads of [2, 5]) t.strictSame(validator.validateSync(reads, { threads, maxErrors }), alone)
    }
  })
}

t.test('reductions that are begun ahead of the walk are each of their own dataset', async (t) => {
  const { file } = writeFiles({
    file: `
      for number in range(40):
          data = f.create_dataset(f'd{number:02}', data=np.arange(50) + number, chunks=(10,), fletcher32=True)
          data.attrs['top'] = 49 + number + (number % 9 == 5)
      f['d12'].id.write_direct_chunk((10,), b'x' * 84)
      f.update({'d20 text': ['a'], 'd21 row': np.zeros(2, 'i4,f4'), 'd25 scalar': 1, 'd26 empty': np.zeros(0)})
      f['d27 null'] = h5py.Empty('i8')
      f.create_group('d30 group')`,
  })
  const validator = compile(
    { patternMembers: { 'd\\d+$': { assert: "max(self) == self.attrs['top']" } } },
    { allowAdditional: true },
  )
  const report = validator.validateSync(file, { threads: 4 })
  t.same(
    report.errors.map(({ path, keyword }) => `${path} ${keyword}`),
    ['/d05 assert', '/d12 unreadable', '/d14 assert', '/d23 assert', '/d32 assert'],
  )
  t.strictSame(validator.validateSync(file, { threads: 1 }), report)
})
