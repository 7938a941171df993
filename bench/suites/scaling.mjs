import { median, medianRatio, peakMemory, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times } from '../table.mjs'
import { validateCommand } from './whole.mjs'

const MOST_GROWTH = 12
const ROOM_FOR_UNIQUE_ITEMS = ['--max-table-bytes', String(2 ** 33)]

export const about = 'a tenth of the size beside the full size'

export async function run(workloads, settings) {
  const tenth = { ...settings, scale: settings.scale / 10 }
  const pairs = workloads.map((workload) =>
    [tenth, settings].map((size) => validateCommand(workload, size, ROOM_FOR_UNIQUE_ITEMS)),
  )
  const headings = ['workload', 'a tenth', 'full size', 'growth', 'target', 'memory, a tenth', 'memory, full']
  const row = table(`From scale ${tenth.scale} to scale ${settings.scale}`, headings)
  for (const [index, { name }] of workloads.entries()) {
    const [small, large] = await timeCommands(pairs[index], settings.runs)
    const growth = medianRatio(large, small)
    const peaks = [await peakMemory(pairs[index][0]), await peakMemory(pairs[index][1])]
    const verdict = goal(`${MOST_GROWTH}×`, growth <= MOST_GROWTH)
    row(name, seconds(median(small)), seconds(median(large)), times(growth), verdict, ...peaks.map(memory))
  }
}
