// Runs the recipes of examples/gate, with the command line on the PATH.
import { spawnSync } from 'node:child_process'
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import t from 'tap'
import { parse } from 'yaml'
import { CLI, PYTHON, ROOT, scratchFolder } from '../support/fixtures.mjs'

const RECIPES = join(ROOT, 'examples/gate')
const bin = scratchFolder()
writeFileSync(join(bin, 'h5schema-native'), `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`, {
  mode: 0o755,
})
const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, PYTHONDONTWRITEBYTECODE: '1' }

/** A folder with the atlas's policy, and a function that puts one of its samples in `data`. */
function project() {
  const cwd = scratchFolder()
  cpSync(join(ROOT, 'examples/atlas'), cwd, { recursive: true, filter: (path) => !path.endsWith('.h5ad') })
  mkdirSync(join(cwd, 'data'))
  return {
    cwd,
    put: (name) => copyFileSync(join(ROOT, `examples/atlas/${name}.h5ad`), join(cwd, 'data/my cells.h5ad')),
    run: (command) => spawnSync('sh', ['-c', command], { cwd, env, encoding: 'utf8' }),
  }
}

t.test('the nightly audit is silent unless there is something to do', async (t) => {
  const { cwd, put, run } = project()
  const audit = () => run(`sh '${RECIPES}/nightly-audit.sh' data gate.yaml reports`)
  put('good')
  t.match(audit(), { status: 0, stdout: /^$/ })
  put('faulty')
  t.match(audit(), { status: 1, stdout: /1 invalid.*the report is in/ })
  t.match(readdirSync(join(cwd, 'reports')), [/^\d{4}-\d\d-\d\d\.html$/])
})

t.test('the step of the CI job writes JUnit', async (t) => {
  const { cwd, put, run } = project()
  const { steps } = parse(readFileSync(join(RECIPES, 'ci-job.yml'), 'utf8')).jobs.validate
  put('faulty')
  t.equal(run(steps.find((step) => step.run?.startsWith('npx ')).run.slice('npx '.length)).status, 1)
  t.match(readFileSync(join(cwd, 'report.xml'), 'utf8'), /<failure type="atlas\//)
})

t.test('the hook judges what is staged', async (t) => {
  const { put, run } = project()
  const hook = () => run(`sh '${RECIPES}/pre-commit'`)
  run('git init -q && git add .')
  t.equal(hook().status, 0)
  put('faulty')
  run('git add .')
  put('good')
  t.match(hook(), { status: 1, stdout: /data\/my cells.h5ad: invalid/ })
  run('git add .')
  t.equal(hook().status, 0)
})

t.test('the test for pytest passes, and a file that is still open is refused by name', async (t) => {
  const code = `
import pathlib, sys, h5py
sys.path.insert(0, ${JSON.stringify(RECIPES)})
from test_output import errors_in, test_output_is_valid
here = pathlib.Path('.')
test_output_is_valid(here)
with h5py.File('run.h5', 'r+'):
    errors_in('run.h5', 'schema.json')`
  t.match(
    spawnSync(PYTHON, ['-c', code], { cwd: scratchFolder(), env, encoding: 'utf8' }).stderr,
    /RuntimeError[^]*"locked"/,
  )
})
