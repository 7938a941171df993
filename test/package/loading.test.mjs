import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import t from 'tap'
import { ROOT, runCli, scratchFolder } from '../support/fixtures.mjs'

const require = createRequire(import.meta.url)
const VALIDATE = [
  'validate',
  ...['good.h5', 'schema.json'].map((name) => join(ROOT, 'examples/weather', name)),
]
const { H5SCHEMA_ADDON, ...env } = process.env

/** A copy of the package without its addon. */
function copyPackage(folder) {
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true })
  return (args) =>
    spawnSync(process.execPath, [join(folder, 'dist/cli.js'), ...args], { env, encoding: 'utf8' })
}

function checkRefusal(t, { status, stderr }, ...phrases) {
  t.equal(status, 2)
  for (const phrase of phrases) t.match(stderr, phrase)
  t.notMatch(stderr, /^\s+at /m, 'no stack trace')
}

t.test('a missing addon says what to install', async (t) => {
  const cli = copyPackage(scratchFolder())
  checkRefusal(t, cli(VALIDATE), 'No native build was found', 'npm rebuild h5schema-native', /install .*hdf5/)
  t.equal(cli(['--help']).status, 0, 'help needs no addon')
})

t.test('a damaged addon is named', async (t) => {
  const folder = scratchFolder()
  const cli = copyPackage(folder)
  mkdirSync(join(folder, 'build/Release'), { recursive: true })
  writeFileSync(join(folder, 'build/Release/h5schema.node'), 'not a library')
  checkRefusal(t, cli(VALIDATE), 'h5schema.node', 'npm rebuild h5schema-native')
})

t.test('a wrong H5SCHEMA_ADDON is named', async (t) => {
  const result = runCli(VALIDATE, { env: { ...env, H5SCHEMA_ADDON: 'nowhere.node' } })
  checkRefusal(t, result, 'nowhere.node', 'H5SCHEMA_ADDON')
})

t.test('the addon and the worker are found beside an Electron archive', async (t) => {
  const resources = scratchFolder()
  const [packed, unpacked] = ['app.asar', 'app.asar.unpacked'].map((name) => join(resources, name, 'package'))
  const cli = copyPackage(packed)
  copyPackage(unpacked)
  writeFileSync(join(packed, 'dist/worker.js'), 'process.exit(9)')
  const addon = H5SCHEMA_ADDON ?? require('node-gyp-build').resolve(ROOT)
  cpSync(addon, join(unpacked, 'build/Release/h5schema.node'))
  t.match(cli(VALIDATE), { status: 0 })
  t.match(cli(['--version']), { status: 0, stdout: /hdf5 \d/i })
})

t.test('saved bytecode is used, but never for a bundle that has changed', async (t) => {
  const folder = scratchFolder()
  const cli = copyPackage(folder)
  const spy = join(folder, 'spy.cjs')
  writeFileSync(
    spy,
    `const vm = require('node:vm')
    vm.Script = class extends vm.Script {
      constructor(...args) { super(...args); console.error('rejected:', this.cachedDataRejected) }
    }`,
  )
  const spied = spawnSync(process.execPath, ['-r', spy, join(folder, 'dist/cli.js'), '--help'], { env })
  t.match(String(spied.stderr), /^(rejected: false\n)+$/)

  const bundle = join(folder, 'dist/commands.js')
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll('check-schema', 'check-SCHEMA'))
  t.match(cli(['--help']).stdout, 'check-SCHEMA')
})

t.test('import and require give the same things', async (t) => {
  for (const entry of ['h5schema-native', 'h5schema-native/bullmq', 'h5schema-native/electron']) {
    const [imported, required] = [await import(entry), require(entry)]
    t.ok(Object.keys(required).length > 0, entry)
    for (const name of Object.keys(required)) t.equal(imported[name], required[name], name)
  }
})
