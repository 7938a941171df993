import { existsSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times, whole } from '../table.mjs'

const SCRIPT = join(ROOT, 'bench/cf.py')
const VARIABLES = 1000
const TARGET = 1.5

function cfFile(folder, kind, count) {
  const path = join(folder, `${kind}-${count}.nc`)
  if (existsSync(path)) return path
  const draft = join(folder, 'draft.nc')
  mkdirSync(folder, { recursive: true })
  execute(python([SCRIPT, 'write', kind, String(count), draft]))
  renameSync(draft, path)
  return path
}

export const about = 'CF files of many small variables, beside a script that only reads them'

export async function run(_workloads, { data, scale, runs }) {
  if (execute(python([SCRIPT, 'peer'])).trim() !== 'True') {
    console.error("The suite cf needs Python's netCDF4.")
    return
  }
  const count = Math.ceil(VARIABLES * scale)
  const row = table('CF with no schema', ['variables', 'ours', 'netCDF4', 'speed-up', 'target', 'our memory'])
  for (const kind of ['grids', 'series']) {
    const file = cfFile(join(data, 'cf'), kind, count)
    const command = ours(['validate', file])
    const [our, their] = await timeCommands([command, python([SCRIPT, 'read', file])], runs)
    const ratio = medianRatio(their, our)
    row(
      `${whole(count)} ${kind}`,
      seconds(median(our)),
      seconds(median(their)),
      times(ratio),
      goal(`${TARGET}×`, ratio >= TARGET),
      memory(await peakMemory(command)),
    )
  }
}
