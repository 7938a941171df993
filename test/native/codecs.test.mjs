import { join } from 'node:path'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { writeCases } from './support.mjs'

const folder = scratchFolder()
const { values, sound, damaged } = writeCases(folder, 'chunks.py')
const everyDataset = (schema) => ({ patternMembers: { '.*': schema } })
const validate = (name, schema, options) =>
  compile(schema).validateSync(join(folder, `${name}.h5`), { maxErrors: 0, ...options })

for (const fastPaths of [true, false]) {
  await t.test(`with no plugin, and fastPaths ${fastPaths}`, async (t) => {
    for (const [dtype, texts] of Object.entries(values)) {
      const written = dtype.startsWith('S') ? texts : texts.map(BigInt)
      const errorsAgainst = (whole) =>
        validate('sound', everyDataset({ const: whole }), { fastPaths, group: `/${dtype}` }).errors
      t.strictSame(errorsAgainst(written), [], `every codec gives back each ${dtype} that was written`)
      t.strictSame(
        errorsAgainst(written.with(-1, written[0])).map(({ keyword }) => keyword),
        sound.map(() => 'const'),
        `and a different last ${dtype} is noticed`,
      )
    }

    const extremes = validate('checksums', everyDataset({ enum: [0, 255] }), { fastPaths })
    t.strictSame(extremes.errors, [], "Fletcher-32 carries as libhdf5's does")

    const report = validate('damaged', everyDataset({ not: { const: -1 } }), { fastPaths })
    t.equal(report.status, 'error')
    t.strictSame(
      report.errors.map(({ path, keyword }) => `${path} is ${keyword}`).sort(),
      damaged.map((name) => `/${name} is unreadable`).sort(),
      'no damaged chunk passes',
    )
  })
}

await t.test('an error names the filter and the cause', async (t) => {
  const { errors } = validate('damaged', everyDataset({ minimum: 0 }))
  const causes = {
    'gzip: flipped': '(gzip) failed: the compressed data is damaged',
    'gzip: bomb': '(gzip) failed: the data decodes to more than the 16000 bytes',
    'gzip: too few': 'decodes to 15968 bytes instead of 16000',
    'fletcher32: flipped': '(fletcher32) failed: the checksum does not match',
    'lzf: copies from before the start': '(lzf) failed: the compressed data is damaged',
    'lz4: no block size': '(lz4) failed: the header gives a block size of 0',
    'lz4: huge block': '(lz4) failed: the data is cut short',
    'bzip2: flipped': '(bzip2) failed: the compressed data is damaged',
    'blosc: huge size': '(blosc) failed: the data decodes to more than',
    'blosc: huge block size': '(blosc) failed: the header is damaged',
    'blosc: longer than stored': '(blosc) failed: the data is cut short',
    'vbz: huge size': '(vbz) failed: the data decodes to more than',
    'vbz without zstd: long keys': '(vbz) failed: the packed integers are damaged',
    'szip: cut': '(szip) failed: the data is cut short',
    'virtual: too few': 'decodes to 15968 bytes instead of 16000',
    'gzip: edge without padding': 'decodes to 48 bytes instead of 72',
    'zstd: flipped': '(zstd) failed: the compressed data is damaged',
    'bitshuffle+lz4: huge size': '(bitshuffle) failed: the data decodes to more than',
    'bitshuffle+zstd: odd block size': '(bitshuffle) failed: the block size is not a multiple of 8',
  }
  for (const [name, cause] of Object.entries(causes)) {
    t.match(errors.find(({ path }) => path === `/${name}`)?.message, cause, name)
  }
})
