import assert from 'node:assert/strict'
import { compile } from '../../dist/index.js'
import { loadedAddon } from '../../test/support/addon.mjs'
import { copies, workloadFiles } from '../files.mjs'
import { median, medianRatio, ours, peakMemory, python, sum, timeCommands } from '../measure.mjs'
import { children, descriptors, mebibytes } from '../processes.mjs'
import { goal, memory, table, times, whole } from '../table.mjs'
import { BASELINE } from './whole.mjs'

const FILES = 10_000
const TARGET = 4
const STAGES = 5

export const about = '10,000 small files in one pool'

export async function run(_workloads, settings) {
  const { file, schema } = workloadFiles('small', settings)
  const { folder, paths } = copies(file, STAGES * Math.ceil((FILES * settings.scale) / STAGES), settings)
  const commands = [ours(['validate', '--schema', schema, folder]), python([BASELINE, 'small', folder])]
  const [our, their] = await timeCommands(commands, settings.runs)
  const ratio = medianRatio(their, our)
  const rates = [our, their].map((timing) => whole(paths.length / median(timing)))
  const row = table(`${paths.length} small files`, [
    'our files/s',
    'h5py files/s',
    'speed-up',
    'target',
    'our memory',
  ])
  row(...rates, times(ratio), goal(`${TARGET}×`, ratio >= TARGET), memory(await peakMemory(commands[0])))
  await watchForLeaks(compile(schema), paths)
}

/** Passes the files through one pool in stages, and reads the gauges while it rests between them. */
async function watchForLeaks(validator, paths) {
  const headings = ['files', 'workers', 'their memory', 'their descriptors', 'HDF5 ids (validateSync)']
  const row = table('The same files in one pool', headings)
  const step = paths.length / STAGES
  for (let done = step; done <= paths.length; done += step) {
    const stage = paths.slice(done - step, done)
    for await (const report of validator.validateMany(stage)) assert.equal(report.status, 'valid')
    const workers = children(process.pid)
    const resident = sum(workers.map((pid) => mebibytes(pid, 'VmRSS')))
    const open = sum(workers.map(descriptors))
    // A worker's ids cannot be counted from outside, so the same evaluator also runs here.
    for (const path of stage) assert.equal(validator.validateSync(path).status, 'valid')
    row(whole(done), whole(workers.length), memory(resident), whole(open), whole(loadedAddon().openIdCount()))
  }
}
