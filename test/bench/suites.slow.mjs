// Runs the benchmark on tiny files, to see that it still works. Only CI runs it.
import { spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { WORKLOADS } from '../../bench/catalogue.mjs'
import { medianRatio, peakMemory } from '../../bench/measure.mjs'
import { ROOT, scratchFolder } from '../support/fixtures.mjs'

const data = scratchFolder()

function bench(...args) {
  const tiny = ['--scale', '0.001', '--runs', '1', '--data', data]
  return spawnSync(process.execPath, [join(ROOT, 'bench/run.mjs'), ...tiny, ...args], { encoding: 'utf8' })
}

t.test('both sides reach the right verdict on every workload', async (t) => {
  const { status, stdout, stderr } = bench('all')
  t.equal(status, 0, stderr)
  for (const { name } of WORKLOADS) t.match(stdout, new RegExp(`^\\| ${name} +\\| [\\d.]+ s`, 'm'), name)
})

t.test('every suite runs', async (t) => {
  const { status, stdout, stderr } = bench('contiguous', '--suite', 'all', '--draws', '1-3')
  t.equal(status, 0, stderr)
  t.ok(stdout.match(/^## /gm).length >= readdirSync(join(ROOT, 'bench/suites')).length, 'and prints a table')
})

t.test('a wrong verdict is never timed', async (t) => {
  const baseline = join(data, 'wrong.py')
  writeFileSync(baseline, 'raise SystemExit(1)')
  t.match(bench('small', '--baseline', baseline), { status: 2, stderr: 'ended with 1, not 0' })
})

t.test('a ratio is the median of the rounds', async (t) => {
  t.equal(medianRatio([2, 30, 4], [1, 1, 1]), 4)
  t.equal(medianRatio([2, 8], [1, 2]), 3)
})

t.test('peak memory includes a child', { skip: process.platform !== 'linux' }, async (t) => {
  const hold = 'globalThis.held = Buffer.alloc(300 * 2 ** 20, 1); setTimeout(() => {}, 500)'
  const parent = `child_process.spawn(process.execPath, ['-e', ${JSON.stringify(hold)}])`
  t.ok((await peakMemory({ program: process.execPath, args: ['-e', parent] })) > 300)
})
