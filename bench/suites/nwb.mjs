import { existsSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../test/support/fixtures.mjs'
import { copies } from '../files.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times, whole } from '../table.mjs'

const SCRIPT = join(ROOT, 'bench/nwb.py')
const FILES = 1000

/** `how` is a command of the script, and `size` its count of series or samples. */
function nwbFile(folder, size, how = 'write') {
  const path = join(folder, `${how}-${size}.nwb`)
  if (existsSync(path)) return path
  const draft = join(folder, 'draft.nwb')
  mkdirSync(folder, { recursive: true })
  execute(python([SCRIPT, how, String(size), draft]))
  renameSync(draft, path)
  return path
}

const INSPECT = 'from nwbinspector._nwbinspector_cli import _nwbinspector_cli as main; main()'

async function runDandi(folder, { scale, runs }) {
  const hasInspector = execute(python([SCRIPT, 'inspector'])).trim() === 'installed'
  const read = (file) => python([SCRIPT, 'read', file])
  const inspect = (file) => hasInspector && python(['-c', INSPECT, file, '--config', 'dandi'])
  const columns = ['file', 'ours', 'beside', 'its time', 'speed-up', 'target', 'our memory']
  const row = table('NWB with --profile dandi', columns)
  const series = Math.ceil(2000 * scale)
  for (const [name, file, peer, theirs, target] of [
    ['a long recording', nwbFile(folder, Math.ceil(4e6 * scale), 'record'), 'only reading', read, 2.7],
    [`${whole(series)} series`, nwbFile(folder, series), 'nwbinspector', inspect, 15],
    ['small', nwbFile(folder, 1), 'nwbinspector', inspect, 4],
  ]) {
    const command = ours(['validate', file, '--profile', 'dandi'])
    const [our, their] = await timeCommands([command, theirs(file)].filter(Boolean), runs)
    const ratio = their && medianRatio(their, our)
    const comparison = their
      ? [seconds(median(their)), times(ratio), goal(`${target}×`, ratio >= target)]
      : ['not installed', '', '']
    row(name, seconds(median(our)), peer, ...comparison, memory(await peakMemory(command)))
  }
}

export const about =
  "NWB with no schema, beside pynwb's validator, and with --profile dandi, beside nwbinspector"

/** The targets are against pynwb's validator. Without it, the files have a smaller specification. */
export async function run(_workloads, { data, scale, runs }) {
  const peer = execute(python([SCRIPT, 'peer'])).trim()
  const folder = join(data, `nwb-${peer}`)
  const row = table('NWB with no schema', ['series', 'ours', peer, 'speed-up', 'target', 'our memory'])
  for (const [series, target] of [
    [Math.ceil(10_000 * scale), 12],
    [1, 3],
  ]) {
    const file = nwbFile(folder, series)
    const command = ours(['validate', file])
    const [our, their] = await timeCommands([command, python([SCRIPT, 'check', file])], runs)
    const ratio = medianRatio(their, our)
    const verdict = peer === 'pynwb' ? goal(`${target}×`, ratio >= target) : 'needs pynwb'
    const peak = memory(await peakMemory(command))
    row(whole(series), seconds(median(our)), seconds(median(their)), times(ratio), verdict, peak)
  }

  const small = nwbFile(folder, 1)
  const many = copies(small, Math.ceil(FILES * scale), { data: folder })
  const [one, all] = await timeCommands([ours(['validate', small]), ours(['validate', many.folder])], runs)
  const manyRow = table('NWB files with one specification', ['files', 'the first', 'all', 'files/s'])
  const count = many.paths.length
  manyRow(whole(count), seconds(median(one)), seconds(median(all)), whole(count / median(all)))

  await runDandi(folder, { scale, runs })
}
