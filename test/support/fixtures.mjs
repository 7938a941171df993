import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.js')

// Debian's h5py is installed for the system's interpreter, which may not be the first on PATH.
export const PYTHON = process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3')

/** A Python with python-blosc2, and an h5py on libhdf5 2. The tests that need one skip without it. */
export const { NEWER_PYTHON } = process.env

const scratchFolders = []
process.on('exit', () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A new folder that is removed when the test process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'h5schema-test-'))
  scratchFolders.push(folder)
  return folder
}

/** Runs Python in `folder` with `h5py` and `np` imported, and returns what it prints. */
export function python(folder, code, interpreter = PYTHON) {
  const input = `import h5py, numpy as np\n${dedent(code)}`
  return execFileSync(interpreter, ['-'], { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 28 })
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

function dedent(code) {
  const indents = code.match(/^ *(?=\S)/gm) ?? ['']
  return code.replace(new RegExp(`^ {${Math.min(...indents.map(({ length }) => length))}}`, 'gm'), '')
}
