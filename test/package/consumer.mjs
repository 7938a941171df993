// What a user does with the package once it is installed in a project of their own.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'

// Nothing of this clone may leak in: not its addon, its tools, or the settings of the npm that runs the tests.
const OURS = /^(H5SCHEMA_(?!CACHE)|npm_(package|lifecycle|config_local_prefix)|INIT_CWD|NODE_TEST|TAP)/
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)))
ENVIRONMENT.PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.startsWith(ROOT))
  .join(':')

export const INSTALLED = 'node_modules/h5schema-native'

const VERDICTS = `
const validator = compile('schema.json')
Promise.all([
  validator.validate('good.h5'),
  validator.validateSync('faulty.h5'),
  generateSchema(['good.h5']).then((schema) => compile(schema).validate('good.h5')),
  compile('schema.yaml').validate('good.h5'),
]).then((reports) => console.log(reports.map(({ status }) => status).join(' ')))
`

const NAMES = {
  '': '{ compile, generateSchema }',
  '/bullmq': '{ createProcessor }',
  '/electron': '{ utilityProcessSpawner }',
}

const script = (load) =>
  Object.entries(NAMES)
    .map(([path, names]) => `${load(names, `'h5schema-native${path}'`)};\n`)
    .join('') + `if (!createProcessor || !utilityProcessSpawner) process.exit(3)\n${VERDICTS}`

export function run(cwd, [command, ...args], env = {}) {
  return spawnSync(command, args, {
    cwd,
    env: { ...ENVIRONMENT, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
}

/** Runs a command that must succeed, and returns what it prints. */
export function succeed(cwd, command, env) {
  const { status, stdout, stderr, error } = run(cwd, command, env)
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error ?? ''}\n${stdout}\n${stderr}`)
  return stdout
}

/** The tarball that `H5SCHEMA_TARBALL` names, or else a new one. */
export function packedTarball() {
  if (process.env.H5SCHEMA_TARBALL) return process.env.H5SCHEMA_TARBALL
  const shelf = scratchFolder()
  succeed(ROOT, ['npm', 'pack', '--pack-destination', shelf])
  return join(shelf, readdirSync(shelf)[0])
}

export function npmInstall(project, ...args) {
  succeed(project, ['npm', 'install', '--no-audit', '--no-fund', ...args])
}

/** A new project outside the clone, with the first example and scripts that use the library. */
export function newProject() {
  const project = scratchFolder()
  cpSync(join(ROOT, 'examples/weather'), project, { recursive: true })
  cpSync(join(ROOT, 'examples/session/good.nwb'), join(project, 'session.nwb'))
  const files = {
    'package.json': '{ "private": true }',
    'schema.yaml': 'required: [sensor_9]\n',
    'import.mjs': script((names, source) => `import ${names} from ${source}`),
    'require.cjs': script((names, source) => `const ${names} = require(${source})`),
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text)
  return project
}

/**
 * Writes a file that calls on each library, since some versions of Node export the same symbols. Returns the
 * arguments that validate it. `filters` are those that h5py knows by name.
 */
export function useEachLibrary(project, filters) {
  const libraries = `
    import subprocess
    values = np.arange(50_000) % 100
    for name in ${JSON.stringify(filters)}: f.create_dataset(name, data=values, compression=name)
    f.create_dataset('zfp', data=values, compression=32013, compression_opts=(5, 0))
    packed = subprocess.check_output(['zstd', f'--stream-size={values.nbytes}'], input=values.tobytes())
    options = dict(chunks=values.shape, compression=32015, allow_unknown_filter=True)
    f.create_dataset('zstd', values.shape, values.dtype, **options).id.write_direct_chunk((0,), packed)
    f.copy(h5py.File(${JSON.stringify(join(ROOT, 'test/native/files/blosc2.h5'))})['three axes/packed'], 'blosc2')
    f.attrs.update(speed='km/h', time='days since 1970-01-01 12:00 UTC', heat='°C', fruit='bananas')`
  writeFiles({ libraries }, project)
  const unit = { format: 'units' }
  const attrs = [
    ...['speed', 'time', 'heat'].map((name) => ({ name, ...unit })),
    { name: 'fruit', not: unit },
  ]
  const schema = { attrs, minMembers: 3 + filters.length, patternMembers: { '.*': { maximum: 100 } } }
  writeSchema(project, schema, 'libraries.json')
  return ['validate', 'libraries.h5', 'libraries.json']
}

/** `node` and `cli` are the commands that start Node and the command line. */
export function checkVerdicts(
  t,
  project,
  { node = [process.execPath], cli = [...node, `${INSTALLED}/dist/cli.js`] },
) {
  t.match(succeed(project, [...cli, '--version']), /hdf5 \d+\.\d+/i, 'the version names libhdf5')
  t.match(succeed(project, [...cli, 'validate', 'good.h5', 'schema.json']), /good\.h5/, 'a good file passes')
  const faulty = run(project, [...cli, 'validate', 'faulty.h5', 'schema.json'])
  t.equal(faulty.status, 1, 'a faulty file fails')
  t.match(faulty.stdout, /-999 at \[87\]/, 'its compressed values were read')
  t.match(succeed(project, [...cli, 'validate', 'session.nwb']), 'valid (nwb 2', 'NWB needs no schema')
  for (const name of ['import.mjs', 'require.cjs']) {
    t.equal(succeed(project, [...node, name]), 'valid invalid valid invalid\n', name)
  }
}
