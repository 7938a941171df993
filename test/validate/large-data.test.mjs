// Expressions read no more of a dataset than they need.
import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { only, rulesAlone } from './support.mjs'

const { errorsOf, reportOn } = rulesAlone

const { file } = writeFiles({
  file: `
    damaged = f.create_dataset('damaged', data=np.arange(1000), chunks=(100,), fletcher32=True)
    damaged.id.write_direct_chunk((500,), b'x' * 804)
    f.create_dataset('ones', (2 ** 40,), 'i4', chunks=(1024,), fillvalue=1)[5] = 7
    f.create_dataset('zeros', (2 ** 40,), 'i2', chunks=(1000,))[2 ** 39] = 2
    f.create_dataset('unallocated', (2 ** 40,), 'f8', fillvalue=1)
    cube = np.arange(40 * 50 * 60).reshape(40, 50, 60)
    for number in range(6):
        f.create_dataset(f'cube{number}', data=cube, chunks=(3 + number, 17, 9), compression='gzip')
  `,
})

const each = (name) => ({ $each: `parent['${name}']` })

for (const fastPaths of [true, false]) {
  const errors = (name, schema) => errorsOf(file, only(name, schema), { fastPaths })

  t.test(`an index reads only its chunk, with fastPaths ${fastPaths}`, async (t) => {
    t.same(errors('damaged', { assert: 'self[499] + self[600] == 1099 and self[2:4] == [2, 3]' }), [])
    t.same(errors('damaged', { assert: 'self[500] == 500' }), ['/damaged unreadable'])
    t.same(errors('ones', { assert: 'self[5] == 7 and self[-1] == 1' }), [])
    const inTurns = "all(parent['cube' + str(i % 6)][i, 49 - i, i + 7] == 2941 * i + 2947 for i in range(40))"
    t.same(errors('cube0', { assert: [inTurns, "self[39] == parent['cube5'][-1]"] }), [])
  })

  t.test(`$each compares unwritten parts once, with fastPaths ${fastPaths}`, async (t) => {
    const failures = (name, schema) =>
      reportOn(file, only(name, schema), { fastPaths }).errors.map(({ index, count }) => [index, count])
    t.same(failures('ones', { minimum: each('unallocated') }), [])
    t.same(failures('ones', { minimum: each('zeros') }), [[[2 ** 39], 1]])
    t.same(failures('ones', { maximum: each('zeros') }), [[[0], 2 ** 40 - 1]])
    t.same(failures('unallocated', { const: each('ones') }), [[[5], 1]])
  })
}

t.test('what an expression cannot read is reported with that expression', async (t) => {
  const [error] = reportOn(file, { assert: ['True', "self['damaged'][500] > 0"] }).errors
  t.has(error, { keyword: 'unreadable', schemaPath: '#/assert/1' })
  t.match(error.message, /^the chunk at \[500\]/)
})

t.test('the computed keywords of a condition share one reading', async (t) => {
  const bytesRead = (schema) => {
    let bytes
    reportOn(file, only('cube0', schema), { onProgress: (progress) => (bytes = progress.bytes) })
    return bytes
  }
  const minimum = { $expr: 'self.ndim - 3' }
  const once = bytesRead({ minimum })
  t.ok(once > 0)
  t.equal(bytesRead({ if: { minimum, maximum: 10 ** 6, sorted: 'increasing' }, else: false }), once)
})

t.test('each member finds its name in a long attribute of its group', async (t) => {
  const { names } = writeFiles({
    names: `
      f.attrs['names'] = [f'größe{number}' for number in range(300)]
      f.update({name: 1 for name in ['größe0', 'größe299', 'größe300']})`,
  })
  const assert = "self.name in parent.attrs['names'] and 0 not in parent.attrs['names']"
  t.same(errorsOf(names, { additionalMembers: { assert } }), ['/größe300 assert'])
})
