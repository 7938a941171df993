import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import t from 'tap'
import { compile, compileStandard, generateSchema } from '../../dist/index.js'
import { collect } from '../pool/faults.mjs'
import { python, scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'
import { serveFolder } from './server.mjs'
import { cli, sampleFiles, SCHEMA, unnamed } from './support.mjs'

const folder = scratchFolder()
const files = sampleFiles(folder)
const server = await serveFolder(folder, { latencyMs: 5 })
const urlOf = (path) => server.url(basename(path))
t.teardown(server.close)
t.beforeEach(() => server.reset())

python(
  folder,
  `
  rng = np.random.default_rng(0)
  for version in ['earliest', 'latest']:
      with h5py.File(f'{version}.h5', 'w', libver=version, userblock_size=512) as f:
          values = rng.integers(0, 200, (900, 1000), 'u2')
          values[800, 7] = 999
          f['plain'] = values
          f.create_dataset('fixed', data=values, chunks=(9, 10), compression=1)
          f.create_dataset('growing', data=values, chunks=(30, 100), maxshape=(None, 1000), shuffle=True)
          f.create_dataset('tree', data=values, chunks=(30, 20), maxshape=(None, None), fletcher32=True)
          f.create_dataset('single', data=values, chunks=values.shape, compression=1)
          layout = h5py.VirtualLayout(values.shape, 'u2')
          layout[:] = h5py.VirtualSource('.', 'fixed', values.shape)
          f.create_virtual_dataset('virtual', layout)
          f['names'] = np.array([f'name {n}' for n in range(20_000)] + ['?'], h5py.string_dtype())
          for n in range(300):
              f.create_group(f'many/{n}').attrs['unit'] = 'V' if n != 250 else 'A'
  with h5py.File('scattered.h5', 'w') as f:
      for n in range(100):
          group = f.create_group(f'series{n}')
          for name in ['data', 'time']:
              group.create_dataset(name, (1_000_000,), 'u1')[-1] = 1
              group[name].attrs['unit'] = 'V'`,
)
const LAYOUTS = compile({
  members: {
    names: { pattern: '^name' },
    many: { additionalMembers: { attrs: [{ name: 'unit', const: 'V' }] } },
  },
  additionalMembers: { maximum: 200 },
})

t.test('every kind of storage gives the report that it gives from disk', async (t) => {
  for (const name of ['earliest.h5', 'latest.h5']) {
    const expected = unnamed(await LAYOUTS.validate(join(folder, name)))
    t.equal(expected.errors.length, 8)
    for (const options of [
      {},
      { fastPaths: false },
      { isolation: 'thread' },
      { threads: 5, integrity: true },
    ]) {
      const report = await LAYOUTS.validate(server.url(name), options)
      t.strictSame(report, { file: `${server.origin}/${name}`, ...expected }, JSON.stringify(options))
    }
  }
})

t.test('damage is found as on disk', async (t) => {
  const sound = readFileSync(join(folder, 'earliest.h5'))
  const copies = [Buffer.alloc(0), Buffer.from('no'), sound.subarray(0, 2_000_000), sound.subarray(0, 16_384)]
  for (const at of [0, 1500, 2_000_000, sound.length - 9000])
    copies.push(Buffer.from(sound).fill(0, at, at + 6000))
  for (const [index, copy] of copies.entries()) {
    writeFileSync(join(folder, 'damaged.h5'), copy)
    const validator = compileStandard('hdf5')
    const expected = unnamed(await validator.validate(join(folder, 'damaged.h5')))
    t.equal(expected.status, 'error')
    t.strictSame(unnamed(await validator.validate(server.url('damaged.h5'))), expected, `copy ${index}`)
  }
})

t.test('a small file takes one request, and chunks are fetched once, joined', async (t) => {
  t.equal((await compile(SCHEMA).validate(urlOf(files.good))).status, 'valid')
  t.equal(server.requests.length, 1)
  server.reset()
  t.match((await compile(SCHEMA).validate(urlOf(files.large))).errors, [{ index: [2_999_999] }])
  t.equal(server.bytes, statSync(files.large).size)
  t.ok(server.requests.length < 20, `${server.requests.length} requests for 150 chunks`)
})

t.test('scattered headers are fetched many at once, and the data between them not at all', async (t) => {
  t.equal((await compileStandard('hdf5').validate(server.url('scattered.h5'))).status, 'valid')
  t.ok(server.bytes < 15e6, `${server.bytes} of 200 MB`)
  t.ok(server.mostOpen >= 8, `${server.mostOpen} requests at once`)
})

t.test('datasets that are read side by side, and outgrow the cache, are fetched once', async (t) => {
  const { paired } = writeFiles(
    { paired: `for name in 'ab': f.create_dataset(name, (8_000_000,), 'f8')[-1] = 1` },
    folder,
  )
  const schema = { members: { a: { maximum: { $each: "parent['b']" } }, b: true } }
  t.equal((await compile(schema).validate(urlOf(paired))).status, 'valid')
  t.ok(server.bytes < 1.2 * 128e6, `${server.bytes} of 128 MB`)
  t.ok(server.requests.length < 150, `${server.requests.length} requests`)
})

t.test('many files, on disk and not, keep their order and names', async (t) => {
  const inputs = Array(20)
    .fill([urlOf(files.bad), files.good, server.url('gone.h5'), { name: 'mine', source: urlOf(files.good) }])
    .flat()
  const reports = await collect(compile(SCHEMA).validateMany(inputs, { ordered: true }))
  const expected = [
    `${urlOf(files.bad)} invalid`,
    `${files.good} valid`,
    `${server.origin}/gone.h5 error`,
    'mine valid',
  ]
  t.strictSame(
    reports.map(({ file, status }) => `${file} ${status}`),
    Array(20).fill(expected).flat(),
  )
})

t.test('the generator reads URLs', async (t) => {
  const paths = [files.good, files.large]
  t.strictSame(
    await generateSchema(paths.map(urlOf), { ranges: true }),
    await generateSchema(paths, { ranges: true }),
  )
  await t.rejects(generateSchema([files.good, server.url('gone.h5')]), {
    message: `${server.origin}/gone.h5: the file does not exist (HTTP 404)`,
  })
  t.strictSame(await cli(['generate', '-q', urlOf(files.large)]), await cli(['generate', '-q', files.large]))
})

t.test('outside data is looked for in the allowed folders, and never on a server', async (t) => {
  const { linked, hopeful } = writeFiles(
    {
      linked: `f['data'] = h5py.ExternalLink('bad.h5', 'data')`,
      hopeful: `f['data'] = h5py.ExternalLink('${server.origin}/bad.h5', 'data')`,
    },
    folder,
  )
  const check = (file, allowExternal) => compile(SCHEMA).validate(urlOf(file), { allowExternal })
  t.match(await check(linked), { errors: [{ reason: 'outside-data' }] })
  t.match(await check(linked, [scratchFolder(), folder]), { errors: [{ keyword: 'maximum' }] })
  t.match(await check(hopeful, folder), { status: 'error' })
  t.strictSame(
    server.requests.map(({ url }) => url),
    ['/linked.h5', '/linked.h5', '/hopeful.h5'],
  )
})

t.test('the command line takes URLs as arguments and in lists, but fetches no schema', async (t) => {
  const schema = writeSchema(folder, SCHEMA)
  t.match(await cli(['validate', urlOf(files.bad), schema]), { status: 1, stdout: `${urlOf(files.bad)}: ` })
  t.match(await cli(['validate', '-s', schema, '--files-from', '-'], { input: `${urlOf(files.good)}\n` }), {
    status: 0,
  })
  t.match(await cli(['validate', '-s', schema, 'http://']), { status: 2, stdout: 'this is not a valid URL' })
  server.reset()
  t.match(await cli(['validate', files.good, server.url('schema.json?key=secret')]), {
    status: 2,
    stderr: `a schema is never fetched: download ${server.origin}/schema.json and name the file`,
  })
  t.throws(() => compile({ $ref: server.url('schema.json').href }))
  t.strictSame(server.requests, [])
})

t.test('a run on local files loads nothing of this', async (t) => {
  const env = { ...process.env, NODE_OPTIONS: `--require=${join(folder, 'spy.cjs')}` }
  const spy = `const fs = require('fs'), { readFileSync } = fs
    fs.readFileSync = (path, ...rest) => (/remote\\.js$/.test(path) && console.error('loaded'), readFileSync(path, ...rest))`
  writeFileSync(join(folder, 'spy.cjs'), spy)
  t.equal((await cli(['validate', '--standard', 'hdf5', files.good], { env })).stderr, '')
  t.equal((await cli(['validate', '--standard', 'hdf5', urlOf(files.good)], { env })).stderr, 'loaded\n')
})
