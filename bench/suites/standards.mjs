import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { workloadFiles } from '../files.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times } from '../table.mjs'
import { BASELINE } from './whole.mjs'

const LIBRARY = join(ROOT, 'bench/library.py')
const FILES = [
  { name: 'anndata', target: 3, libraryName: 'anndata' },
  { name: 'anndata-gzip', target: 3, libraryName: 'anndata' },
  { name: 'cooler', target: 3, libraryName: 'cooler' },
  { name: 'cf-packed', target: 3.5 },
]
const MOST_MEMORY = 200

export const about = 'large AnnData, cooler and CF files, with no schema'

function isInstalled(library) {
  const script = `import importlib.util; print(importlib.util.find_spec('${library}') is not None)`
  return execute(python(['-c', script])).trim() === 'True'
}

/** The target is against the h5py script, which reads all that we verify. The libraries check less, and are far slower. */
export async function run(_workloads, settings) {
  const columns = ['file', 'ours', 'h5py', 'speed-up', 'target'.padEnd(20), 'our memory', 'its library']
  const row = table('Standards with no schema', columns)
  for (const { name, target, libraryName } of FILES) {
    const { file } = workloadFiles(name, settings)
    const command = ours(['validate', file])
    const [our, their] = await timeCommands([command, python([BASELINE, name, file])], settings.runs)
    const [library] =
      libraryName && isInstalled(libraryName)
        ? await timeCommands([python([LIBRARY, libraryName, file])], 1)
        : []
    const ratio = medianRatio(their, our)
    const peak = await peakMemory(command)
    row(
      name,
      seconds(median(our)),
      seconds(median(their)),
      times(ratio),
      goal(`${target}×, ${MOST_MEMORY} MiB`, ratio >= target && !(peak > MOST_MEMORY)),
      memory(peak),
      library ? seconds(median(library)) : libraryName ? 'not installed' : '',
    )
  }
}
