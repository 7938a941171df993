// The damage that the parser of mappings lets pass. libhdf5 reads out of bounds on some, so no sanitizer runs this.
import { readFileSync } from 'node:fs'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { findChecksummed, setChecksum } from '../../scripts/damage/checksums.mjs'
import { writeFiles } from '../support/fixtures.mjs'

const files = writeFiles({
  twins: `
    f['source'] = np.arange(1, 7).reshape(2, 3)
    for name in ['a', 'b']:
        layout = h5py.VirtualLayout((4, 3), 'i8')
        layout[:2] = h5py.VirtualSource(f['source'])
        layout[2:3] = h5py.VirtualSource(f['source'])[1:]
        f.create_virtual_dataset(name, layout, fillvalue=1)`,
})

t.test('no change to one byte of a mapping passes where libhdf5 would not pass it', async (t) => {
  const sound = readFileSync(files.twins)
  const [start, end] = findChecksummed(sound).findLast(([place]) => sound[place] === 0)
  const copies = Array.from({ length: end - start }, (_, offset) => start + offset).flatMap((place) =>
    [1, 4].map((bit) => {
      const source = Buffer.from(sound)
      source[place] ^= bit
      setChecksum(source, [start, end])
      return { name: `byte ${place - start} ^ ${bit}`, source }
    }),
  )
  const validator = compile({ additionalMembers: { minimum: 1, maximum: 6 } })
  const passing = async (inputs, fastPaths) => {
    const names = []
    const options = { fastPaths, stallTimeoutMs: 3000, maxMemoryMiB: 512 }
    for await (const { file, valid } of validator.validateMany(inputs, options)) if (valid) names.push(file)
    return names.sort()
  }
  const ours = await passing(copies, true)
  t.ok(ours.length > 0 && ours.length < copies.length, 'some changes are harmless, and some are not')
  const passed = copies.filter(({ name }) => ours.includes(name))
  t.same(await passing(passed, false), ours)
})
