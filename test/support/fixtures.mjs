import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeOnce } from './recipe-cache.mjs'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.js')

// Debian's h5py is installed for the system's interpreter, which may not be the first on PATH.
export const PYTHON = process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3')

/** A Python with python-blosc2, and an h5py on libhdf5 2. The tests that need one skip without it. */
export const { NEWER_PYTHON } = process.env

const NAMES_A_PATH = [tmpdir(), ROOT, '../', 'environ']

const scratchFolders = []
process.on('exit', () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A new folder that is removed when the test process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'h5schema-test-'))
  scratchFolders.push(folder)
  return folder
}

/**
 * Runs Python in `folder`, and returns what it prints. `sources` are the texts of the scripts that it runs.
 * A run that names a path may depend on what lies there, so only the others are remembered.
 */
export function runPython(
  folder,
  args,
  { input = '', sources = [], env = process.env, interpreter = PYTHON },
) {
  // The sanitizers are for the addon.
  const options = {
    cwd: folder,
    input,
    env: { ...env, LD_PRELOAD: '' },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  }
  const run = () => execFileSync(interpreter, ['-B', ...args], options)
  const given = [input, ...args.slice(1)]
  if (!existsSync(interpreter) || given.some((text) => NAMES_A_PATH.some((start) => text.includes(start))))
    return run()
  const installed = [interpreter, statSync(interpreter).ctimeMs, ...librariesOf(interpreter)]
  return writeOnce(folder, [installed, basename(args[0]), given, sources], run)
}

/** Runs Python in `folder` with `h5py` and `np` imported, and returns what it prints. */
export function python(folder, code, interpreter) {
  return runPython(folder, ['-'], { input: `import h5py, numpy as np\n${dedent(code)}`, interpreter })
}

/**
 * Writes HDF5 files in one run of Python. Each value is code that fills the open file `f`.
 * Returns each name's path.
 */
export function writeFiles(recipes, folder = scratchFolder()) {
  const blocks = Object.entries(recipes).map(
    ([name, code]) =>
      `with h5py.File(${JSON.stringify(`${name}.h5`)}, 'w') as f:\n${dedent(code).replace(/^/gm, '    ')}\n    pass`,
  )
  python(folder, blocks.join('\n'))
  return Object.fromEntries(Object.keys(recipes).map((name) => [name, join(folder, `${name}.h5`)]))
}

export function writeSchema(folder, schema, name = 'schema.json') {
  const path = join(folder, name)
  writeFileSync(path, typeof schema === 'string' ? schema : JSON.stringify(schema))
  return path
}

/** Runs the built command line, and returns `{ status, signal, stdout, stderr }`. */
export function runCli(args, options = {}) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, ...options })
}

/** The names under which Python's packages are installed, which hold their versions. */
function librariesOf(interpreter) {
  const folders = ['../../lib/python3/dist-packages', '../../conda-meta'].map((path) =>
    join(interpreter, path),
  )
  return folders.filter(existsSync).flatMap((folder) => readdirSync(folder))
}

function dedent(code) {
  const indents = code.match(/^ *(?=\S)/gm) ?? ['']
  return code.replace(new RegExp(`^ {${Math.min(...indents.map(({ length }) => length))}}`, 'gm'), '')
}
