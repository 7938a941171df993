import { fork } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times, whole } from '../table.mjs'

const SCRIPT = join(ROOT, 'bench/remote.py')
const MOST_MEMORY = 250
const FILES = {
  scattered: { target: 5, mostBytes: () => 100e6 },
  packed: { target: 4, mostBytes: (size) => 1.1 * size },
  small: { target: 5, mostBytes: (size) => size, count: 1000 },
}

export const about = 'files behind HTTP, at 30 ms a request and 50 MB/s a connection'

export async function run(_workloads, { data, scale, runs }) {
  const folder = join(data, `remote-${scale}`)
  mkdirSync(folder, { recursive: true })
  if (!existsSync(join(folder, 'small.json'))) execute(python([SCRIPT, 'write', folder, String(scale)]))
  const server = fork(join(ROOT, 'bench/slow-server.mjs'), [folder])
  const heard = async () => (await once(server, 'message'))[0]
  const counts = () => server.send('counts') && heard()
  const origin = await heard()
  const headings = ['file', 'ours', 'h5py', 'speed-up', 'requests', 'MB fetched', 'our memory', 'target']
  const row = table('Over HTTP', headings)
  try {
    for (const [name, { target, mostBytes, count = 0 }] of Object.entries(FILES)) {
      const urls = Array(Math.ceil(count * scale) || 1).fill(`${origin}/${name}.h5`)
      const command = ours(['validate', '-s', join(folder, `${name}.json`), ...urls])
      const [our, their] = await timeCommands([command, python([SCRIPT, 'read', ...urls])], runs)
      await counts()
      const peak = await peakMemory(command)
      const { requests, bytes } = await counts()
      const ratio = medianRatio(their, our)
      const size = urls.length * statSync(join(folder, `${name}.h5`)).size
      const isMet = ratio >= target && bytes <= mostBytes(size) && !(peak > MOST_MEMORY)
      const costs = [whole(requests), whole(bytes / 1e6), memory(peak), goal(`${target}×`, isMet)]
      row(
        count ? `${urls.length} ${name}` : name,
        seconds(median(our)),
        seconds(median(their)),
        times(ratio),
        ...costs,
      )
    }
  } finally {
    server.disconnect()
  }
}
