import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, runPython, scratchFolder } from '../support/fixtures.mjs'

/** Set H5SCHEMA_TEST_SEED to try other random cases. */
export const SEED = Number(process.env.H5SCHEMA_TEST_SEED ?? 1)

/** The environment in which libhdf5 finds the installed filter plugins. */
export const WITH_PLUGINS = { ...process.env, OMP_NUM_THREADS: '1' }

// The encoders write the files, but must not be there to read them.
process.env.HDF5_PLUGIN_PATH = scratchFolder()

const CASES = join(ROOT, 'test/native/cases')

/** Runs a script of cases/ in `folder`, and returns what it prints. */
export function runScript(folder, [script, ...args], interpreter) {
  const names = readdirSync(CASES).filter((name) => name.endsWith('.py'))
  const sources = names.map((name) => readFileSync(join(CASES, name), 'utf8'))
  return runPython(folder, [join(CASES, script), ...args.map(String)], {
    sources,
    env: WITH_PLUGINS,
    interpreter,
  })
}

/** The same for a script that prints JSON. */
export function writeCases(folder, ...command) {
  return JSON.parse(runScript(folder, command))
}
