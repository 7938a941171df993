// What integrity covers, what it only warns of, and what it costs.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { compile, compileStandard } from '../../dist/index.js'
import { runCli, scratchFolder, writeFiles } from '../support/fixtures.mjs'
import { ANYTHING, check, findingsOf } from './support.mjs'

const packed = (name) =>
  `f.create_dataset('${name}', data=np.arange(4000) % 7, chunks=(1000,), compression='gzip', fletcher32=True)`
const spoilt = (name) => `${packed(name)}.id.write_direct_chunk((3000,), b'spoilt' * 9)`
const virtual = (...sources) => `
layout = h5py.VirtualLayout((${sources.length}, 4000), 'i8')
for row, name in enumerate(${JSON.stringify(sources)}):
    layout[row] = h5py.VirtualSource(name, 'd', (4000,))
f.create_virtual_dataset('v', layout)`

const folder = scratchFolder()
const files = writeFiles(
  {
    sound: packed('d'),
    damaged: spoilt('d'),
    mixed: `${spoilt('a/d')}\n${packed('b/d')}\n${spoilt('c/d')}\nf['c/again'] = f['a']\nf['b/soft'] = h5py.SoftLink('/a')`,
    foreign: `f.create_dataset('d', (4,), 'u1', compression=40000, allow_unknown_filter=True).id.write_direct_chunk((0,), b'1234')`,
    link: `f['away'] = h5py.ExternalLink('damaged.h5', 'd')\nf['nowhere'] = h5py.SoftLink('/absent')`,
    overSound: virtual('sound.h5'),
    overDamaged: virtual('sound.h5', 'damaged.h5'),
    overMissing: virtual('sound.h5', 'absent.h5'),
    raw: `f.create_dataset('d', data=np.arange(9), external=[('raw.bin', 0, 72)])`,
    hidden: `${spoilt('x')}\nf['x'].make_scale('This is a netCDF dimension but not a netCDF variable.')`,
    huge: `
      f.create_dataset('unwritten', (2 ** 50,), 'f8', chunks=(1000,), compression='gzip')
      f.create_dataset('texts', (2 ** 40,), h5py.string_dtype(), chunks=(1000,))
      f['plain'] = np.zeros(100000)
      f.create_dataset('chunked', data=np.zeros(100000), chunks=(1000,))`,
    shapeless: `f['d'] = np.zeros(0x1234, 'u1')`,
  },
  folder,
)
const found = async (...call) => findingsOf(await check(...call))

t.test('each damaged object is reported once, beneath the root, and through hard links alone', async (t) => {
  t.same(await found(files.mixed), ['/a/d damaged', '/c/d damaged'])
  t.same(await found(files.mixed, { group: '/b' }), [])
  t.same(await found(files.mixed, { group: '/c' }), ['/c/again/d damaged', '/c/d damaged'])
  t.same(await found(files.link, { allowExternal: [folder] }), [])
  t.same(
    await found(files.damaged, {}, { members: { d: { minimum: 0 } } }),
    ['/d damaged'],
    'if a rule met it too',
  )
  t.has(await check(files.mixed, { maxErrors: 1 }), { status: 'error', truncated: true })
})

t.test('it covers what a view hides, and the rest of what a rule has read in part', async (t) => {
  t.same(await found(files.hidden, {}, { view: 'netcdf' }), ['/x damaged'])
  t.same(await found(files.damaged, {}, { ...ANYTHING, assert: "self['d'][0] == 0" }), ['/d damaged'])
})

t.test('it is on through every way in, and can be turned off', async (t) => {
  t.equal(compile(ANYTHING).validateSync(files.damaged).status, 'error')
  t.equal((await check(readFileSync(files.damaged))).status, 'error')
  t.equal((await compileStandard({ standard: 'hdf5' }).validate(files.damaged)).status, 'error')
  t.has(await check(files.damaged, { integrity: false }), { status: 'valid', integrity: false })
  const run = (...args) => runCli(['validate', '--standard', 'hdf5', ...args])
  t.equal(run(files.damaged).status, 2)
  t.match(run(files.damaged, '--no-integrity'), { status: 0, stdout: /integrity/ })
})

t.test('what only this run cannot read is a warning, unless a rule needs it', async (t) => {
  t.same(await found(files.foreign), ['warning /d unsupported'])
  t.same(await found(files.foreign, {}, { members: { d: { minimum: 0 } } }), ['/d unsupported'])
  t.same(await found(files.sound, { limits: { maxChunkBytes: 100 } }), ['warning /d limit'])
  t.same(await found(files.overSound), ['warning /v outside-data'])
  t.same(await found(files.raw), ['warning /d outside-data'])
})

t.test('outside data that is allowed must be there, and sound', async (t) => {
  const allowed = { allowExternal: [folder] }
  t.same(await found(files.overSound, allowed), [])
  t.same(await found(files.overDamaged, allowed), ['/v damaged'])
  t.same(await found(files.overMissing, allowed), ['/v not-found'])
  t.same(await found(files.raw, allowed), [])
  writeFileSync(join(folder, 'raw.bin'), 'short')
  t.same(await found(files.raw, allowed), ['/d damaged'])
  rmSync(join(folder, 'raw.bin'))
  t.same(await found(files.raw, allowed), ['/d not-found'])
})

t.test('a dataset that has lost its shape is not taken for a committed type', async (t) => {
  const bytes = readFileSync(files.shapeless)
  const length = bytes.indexOf(Buffer.from([0x34, 0x12, 0, 0, 0, 0, 0, 0]))
  bytes[length - 16] = 0
  t.same(await found(bytes), ['/d damaged'])
})

t.test('nothing is read twice, and nothing that needs no decoding', async (t) => {
  const bytesRead = (file, schema, options) => {
    let bytes
    const report = compile(schema).validateSync(file, {
      ...options,
      onProgress: (progress) => (bytes = progress.bytes),
    })
    t.same(findingsOf(report), [])
    return bytes
  }
  const rule = { members: { d: { minimum: 0 } } }
  const once = bytesRead(files.sound, rule, { integrity: false })
  t.ok(once > 0)
  t.equal(bytesRead(files.sound, ANYTHING), once)
  for (const threads of [1, 3]) t.equal(bytesRead(files.sound, rule, { threads }), once)
  t.equal(bytesRead(files.overSound, { members: { v: { minimum: 0 } } }, { allowExternal: [folder] }), once)
  t.equal(bytesRead(files.huge, ANYTHING), 0)
})
