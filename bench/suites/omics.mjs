import { existsSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times } from '../table.mjs'

const SCRIPT = join(ROOT, 'bench/omics.py')
const TARGET = 3
const MOST_MEMORY = 300

function fileOf(standard, { data, scale }) {
  const folder = join(data, `scale-${scale}`)
  const path = join(folder, `omics.${standard}`)
  if (existsSync(path)) return path
  console.error(`Writing ${path}`)
  mkdirSync(folder, { recursive: true })
  execute(python([SCRIPT, 'write', standard, `${path}.draft`, String(scale)]))
  renameSync(`${path}.draft`, path)
  return path
}

export const about = 'a BIOM table of 100 million entries and a loom file of 1 GB, with no schema'

export async function run(_workloads, settings) {
  const columns = ['file', 'ours', 'h5py', 'speed-up', 'target'.padEnd(20), 'our memory']
  const row = table('BIOM and loom with no schema', columns)
  for (const standard of ['biom', 'loom']) {
    const file = fileOf(standard, settings)
    const command = ours(['validate', file])
    const [our, their] = await timeCommands(
      [command, python([SCRIPT, 'check', standard, file])],
      settings.runs,
    )
    const ratio = medianRatio(their, our)
    const peak = await peakMemory(command)
    const verdict = goal(`${TARGET}×, ${MOST_MEMORY} MiB`, ratio >= TARGET && !(peak > MOST_MEMORY))
    row(standard, seconds(median(our)), seconds(median(their)), times(ratio), verdict, memory(peak))
  }
}
