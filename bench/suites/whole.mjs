import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { workloadFiles } from '../files.mjs'
import { median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times } from '../table.mjs'

export const BASELINE = join(ROOT, 'bench/baseline.py')

export function validateCommand({ name, valid }, settings, flags = []) {
  const { file, schema } = workloadFiles(name, settings)
  return ours(['validate', file, schema, ...flags], valid ? 0 : 1)
}

export function baselineCommand({ name, valid }, settings) {
  return python([settings.baseline ?? BASELINE, name, workloadFiles(name, settings).file], valid ? 0 : 1)
}

export const about = 'whole processes, in turns with an h5py script'

export async function run(workloads, settings) {
  const pairs = workloads.map((workload) => [
    validateCommand(workload, settings),
    baselineCommand(workload, settings),
  ])
  const row = table('Whole processes', [
    'workload',
    'ours',
    'h5py',
    'speed-up',
    'target'.padEnd(20),
    'our memory',
    'h5py memory',
  ])
  for (const [index, { name, target, mostMemory }] of workloads.entries()) {
    const [our, their] = await timeCommands(pairs[index], settings.runs)
    const ratio = medianRatio(their, our)
    const peaks = [await peakMemory(pairs[index][0]), await peakMemory(pairs[index][1])]
    const verdict = goal(`${target}×, ${mostMemory} MiB`, ratio >= target && !(peaks[0] > mostMemory))
    row(name, seconds(median(our)), seconds(median(their)), times(ratio), verdict, ...peaks.map(memory))
  }
}
