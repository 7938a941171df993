// Packs the clone and installs the tarball elsewhere. It compiles and uses the registry, so only CI runs it.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { SOURCES } from '../../scripts/prebuild/sources.mjs'
import { ROOT } from '../support/fixtures.mjs'
import { bareRoot } from './bare-root.mjs'
import {
  checkVerdicts,
  INSTALLED,
  newProject,
  npmInstall,
  packedTarball,
  run,
  succeed,
  useEachLibrary,
} from './consumer.mjs'

const CLI = `${INSTALLED}/dist/cli.js`
const tool = (name) => join(ROOT, 'node_modules/.bin', name)

const tarball = packedTarball()
const project = newProject()
npmInstall(project, '--ignore-scripts', tarball)
const prebuild = join(project, INSTALLED, 'prebuilds', `linux-${process.arch}`)

const eachLibrary = useEachLibrary(project, ['gzip', 'lzf', 'szip'])

function checkNode(t, node) {
  checkVerdicts(t, project, { node })
  const decoded = run(project, [...node, CLI, ...eachLibrary])
  t.equal(decoded.status, 0, `each library works: ${decoded.stdout}`)
}

t.test('npx works after --ignore-scripts', async (t) => {
  checkVerdicts(t, project, { cli: ['npx', '--no', '--', 'h5schema-native'] })
})

t.test('a policy works from the command line and the library', async (t) => {
  cpSync(join(ROOT, 'examples/atlas'), join(project, 'atlas'), { recursive: true })
  const cli = (...args) => run(project, [process.execPath, CLI, ...args])
  const waived = ['--config', 'atlas/gate.yaml', '--ignore', 'atlas/{tissue,cell-type}']
  t.match(cli('validate', 'atlas', ...waived, '--format', 'csv'), {
    status: 0,
    stdout: /waived,atlas\/tissue/,
  })
  t.equal(cli('validate', 'atlas', ...waived, '--strict').status, 1)
  t.match(cli('validate', 'session.nwb', '--profile', 'dandi').stdout, /\(nwb [\d.]+, dandi\)/)
  t.match(cli('rules', 'acdd/**'), { status: 0, stdout: /^acdd\// })
  const code = `require('h5schema-native').compileStandard({ config: 'atlas/gate.yaml' })
    .validate('atlas/faulty.h5ad').then(({ errors }) => console.log(errors.map(({ rule }) => rule).join()))`
  t.equal(succeed(project, [process.execPath, '-e', code]), 'atlas/tissue,atlas/cell-type\n')
})

t.test('a plain install takes the prebuild and compiles nothing', async (t) => {
  const other = newProject()
  npmInstall(other, tarball)
  t.notOk(readdirSync(join(other, INSTALLED)).includes('build'))
  checkVerdicts(t, other, {})
})

t.test('the prebuild is stripped, tagged, and licensed', async (t) => {
  const addon = join(prebuild, 'h5schema-native.glibc.node')
  t.notMatch(succeed(project, ['readelf', '--sections', addon]), '.symtab')
  const exported = succeed(project, ['nm', '-DC', '--defined-only', addon])
  t.notMatch(
    exported,
    /\bH5|pcre2|deflate|inflate|LZ4|ZSTD|blosc|BZ2|zfp|\but_|XML_|h5schema/,
    'no library of ours can disturb another',
  )
  const needed = succeed(project, ['readelf', '--dynamic', addon]).match(/(?<=Shared library: \[)[^.]+/g)
  t.strictSame(
    needed.filter((name) => !/^(ld-|lib(c|m|gcc_s|stdc\+\+)$)/.test(name)),
    [],
    'it needs only what Node does',
  )
  for (const name of [...Object.keys(SOURCES), 'libaec', 'libstreamvbyte']) {
    t.match(readFileSync(join(prebuild, 'licences', `${name}.txt`), 'utf8'), /copyright/i, name)
  }
  t.match(succeed(project, [process.execPath, CLI, '--version']), `libhdf5 ${SOURCES.hdf5[0].split('+')[0]}`)
})

t.test('a machine with nothing but Node', async (t) => {
  const node = bareRoot(project)
  const usr = succeed(project, [...node, '-p', "fs.readdirSync('/usr', { recursive: true }).join()"])
  t.notMatch(usr, /hdf5|zstd|gcc\b/, 'has no HDF5 and no compiler')
  checkNode(t, node)
})

for (const major of [20, 22, 24, 26]) {
  t.test(`Node ${major}`, async (t) => {
    const folder = newProject()
    // The package that `node` on npm takes its binary from.
    const name = `node-linux-${process.arch}`
    npmInstall(folder, '--ignore-scripts', `${name}@${major}`)
    const node = [join(folder, 'node_modules', name, 'bin/node')]
    t.match(succeed(folder, [...node, '--version']), `v${major}.`)
    checkNode(t, node)
  })
}

t.test('publint and arethetypeswrong', async (t) => {
  for (const command of [
    [tool('publint'), 'run', '--strict', tarball],
    [tool('attw'), tarball],
  ]) {
    const { status, stdout, stderr } = run(project, command)
    t.equal(status, 0, stdout + stderr)
  }
})

t.test('the types check a project of either module system', async (t) => {
  const source = `
    import { compile, type Report, type Schema } from 'h5schema-native'
    import { createProcessor } from 'h5schema-native/bullmq'
    export { utilityProcessSpawner } from 'h5schema-native/electron'
    const schema: Schema = { type: 'group', members: { x: { dtype: 'f8', shape: [-1], minimum: 0 } } }
    // @ts-expect-error A misspelt keyword is caught.
    export const misspelt: Schema = { requierd: ['x'] }
    export const report: Report = compile(schema).validateSync('good.h5')
    export const processor = createProcessor({ root: '.', validator: compile(schema) })`
  const files = ['typed.mts', 'typed.cts']
  for (const name of files) writeFileSync(join(project, name), source)
  for (const name of ['@types/node', 'undici-types']) {
    cpSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), { recursive: true })
  }
  const flags = ['--noEmit', '--strict', '--module', 'node16', '--types', 'node']
  const { status, stdout } = run(project, [tool('tsc'), ...flags, ...files])
  t.equal(status, 0, stdout)
})
