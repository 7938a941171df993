import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { copies } from '../files.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times, whole } from '../table.mjs'

const SCRIPT = join(ROOT, 'bench/formats.py')
const FILES = 1000
const TARGET = 3
const TITLES = { odim: 'ODIM volumes', fast5: 'single-read fast5' }

export const about = '1,000 ODIM volumes and 1,000 single-read fast5 files, with no schema'

export async function run(_workloads, { data, scale, runs }) {
  const columns = ['format', 'files', 'ours', 'h5py', 'speed-up', 'target', 'our memory']
  const row = table('Folders of small files with no schema', columns)
  for (const [kind, title] of Object.entries(TITLES)) {
    const home = join(data, kind)
    const sample = join(home, 'sample.h5')
    mkdirSync(home, { recursive: true })
    execute(python([SCRIPT, 'write', kind, sample]))
    const { folder, paths } = copies(sample, Math.ceil(FILES * scale), { data: home })
    const command = ours(['validate', folder])
    const [our, their] = await timeCommands([command, python([SCRIPT, 'check', kind, folder])], runs)
    const ratio = medianRatio(their, our)
    row(
      title,
      whole(paths.length),
      seconds(median(our)),
      seconds(median(their)),
      times(ratio),
      goal(`${TARGET}×`, ratio >= TARGET),
      memory(await peakMemory(command)),
    )
  }
}
