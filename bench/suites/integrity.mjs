import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { python as runPython } from '../../test/support/fixtures.mjs'
import { median, medianRatio, ours, peakMemory, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times } from '../table.mjs'
import { validateCommand } from './whole.mjs'

const MOST_COST = 1.05

export const about = 'what integrity adds to each workload, and to 100 GB without filters'

/** Space is given to all of it, and nothing written, so the disk holds only the index. */
const sparseFile = (chunk) => `
  creation = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
  ${chunk ? `creation.set_chunk((${chunk},))` : ''}
  creation.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
  creation.set_fill_time(h5py.h5d.FILL_TIME_NEVER)
  with h5py.File('sparse.h5', 'w') as file:
      h5py.h5d.create(file.id, b'data', h5py.h5t.STD_U8LE, h5py.h5s.create_simple((10 ** 11,)), creation)`

export async function run(workloads, settings) {
  const columns = ['workload'.padEnd(24), 'verified', '--no-integrity', 'ratio', 'our memory', 'target']
  const row = table('The cost of integrity', columns)
  async function compare(name, commandWith, hasTarget) {
    const [verified, bare] = await timeCommands(
      [commandWith([]), commandWith(['--no-integrity'])],
      settings.runs,
    )
    const ratio = medianRatio(verified, bare)
    const peak = memory(await peakMemory(commandWith([])))
    const verdict = hasTarget ? goal(`${MOST_COST}×`, ratio <= MOST_COST) : ''
    row(name, seconds(median(verified)), seconds(median(bare)), times(ratio), peak, verdict)
  }

  for (const workload of workloads)
    await compare(workload.name, (flags) => validateCommand(workload, settings, flags), true)
  mkdirSync(settings.data, { recursive: true })
  const sparse = join(settings.data, 'sparse.h5')
  for (const [name, chunk] of [['100 GB, contiguous'], ['100 GB in 100,000 chunks', 10 ** 6]]) {
    runPython(settings.data, sparseFile(chunk))
    await compare(name, (flags) => ours(['validate', sparse, '--standard', 'hdf5', ...flags]), false)
    rmSync(sparse)
  }
}
