// A hunt for cliffs: files and schemas that bench/workloads/drawn draws from seeds, each beside its h5py script.
import { readFileSync, rmSync } from 'node:fs'
import { workloadFiles } from '../files.mjs'
import { median, medianRatio, ours, timeCommands } from '../measure.mjs'
import { goal, seconds, table, times } from '../table.mjs'
import { baselineCommand, validateCommand } from './whole.mjs'

const TARGET = 1.5
/** Below this many seconds for the script, starting the two programs is much of the time. */
const SHORTEST_JUDGED = 1
const WORST = 5
const HEADINGS = ['seed', 'ours', 'h5py', 'speed-up', 'target', 'what was drawn']

async function measure(seed, settings) {
  const workload = { name: `drawn-${seed}`, valid: true }
  const { file, schema } = workloadFiles(workload.name, settings)
  const { description, $ref } = JSON.parse(readFileSync(schema, 'utf8'))
  const command = $ref?.startsWith('h5schema:')
    ? ours(['validate', file])
    : validateCommand(workload, settings)
  const [our, their] = await timeCommands([command, baselineCommand(workload, settings)], settings.runs)
  return {
    seed,
    description,
    our: median(our),
    their: median(their),
    ratio: medianRatio(their, our),
    paths: [schema, file],
  }
}

function cells({ seed, description, our, their, ratio }) {
  const verdict = their < SHORTEST_JUDGED ? 'too short' : goal(`${TARGET}×`, ratio >= TARGET)
  return [String(seed), seconds(our), seconds(their), times(ratio), verdict, description]
}

export const about = 'files and schemas drawn at random, beside h5py scripts'

export async function run(_workloads, settings) {
  const row = table('Drawn files', HEADINGS)
  const results = []
  for (const seed of settings.draws) {
    const result = await measure(seed, settings)
    row(...cells(result))
    results.push(result)
    // Together the files would fill a disk. Those that miss the target are kept for the profiler.
    if (result.ratio >= TARGET) for (const path of result.paths) rmSync(path)
  }
  const judged = results.filter(({ their }) => their >= SHORTEST_JUDGED).sort((a, b) => a.ratio - b.ratio)
  const worstRow = table(
    `The worst of the ${judged.length} that take the script ${SHORTEST_JUDGED} s or more`,
    HEADINGS,
  )
  for (const result of judged.slice(0, WORST)) worstRow(...cells(result))
}
