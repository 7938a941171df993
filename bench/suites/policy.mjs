import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { ROOT } from '../../test/support/fixtures.mjs'
import { copies, workloadFiles } from '../files.mjs'
import { execute, median, medianRatio, ours, peakMemory, python, timeCommands } from '../measure.mjs'
import { goal, memory, seconds, table, times, whole } from '../table.mjs'

const SCRIPT = join(ROOT, 'bench/atlas.py')
const OVERRIDES = 1000

export const about = 'a profile on 10 million cells beside pandas, and 1,000 overrides'

async function timeProfile({ data, scale, runs }) {
  const cells = Math.ceil(10_000_000 * scale)
  const folder = join(data, `atlas-${cells}`)
  const profile = join(folder, 'profile.json')
  mkdirSync(folder, { recursive: true })
  if (!existsSync(profile)) execute(python([SCRIPT, 'write', String(cells), folder]))
  const command = ours(['validate', join(folder, 'atlas.h5ad'), '--profile', profile])
  const [our, their] = await timeCommands([command, python([SCRIPT, 'check', folder])], runs)
  const [ratio, peak] = [medianRatio(their, our), await peakMemory(command)]
  const row = table('A profile of 20 rules', ['cells', 'ours', 'pandas', 'speed-up', 'target', 'our memory'])
  const verdict = goal('3×, 300 MiB', ratio >= 3 && peak < 300)
  row(whole(cells), seconds(median(our)), seconds(median(their)), times(ratio), verdict, memory(peak))
}

/** Each file has a warning, so that every override is held against it. */
async function timeOverrides(settings) {
  const { file, schema } = workloadFiles('small', settings)
  const { folder, paths } = copies(file, Math.ceil(10_000 * settings.scale), settings)
  const write = (name, value) => {
    writeFileSync(join(settings.data, name), stringify(value))
    return join(settings.data, name)
  }
  const warns = { rule: 'lab/owner', severity: 'warning', attrs: [{ name: 'owner', required: true }] }
  const globs = (n) => [`legacy/${n}/**`, `**/run-${n}-*.h5`, `**/${n}.h5`][n % 3]
  const overrides = Array.from({ length: OVERRIDES }, (_, n) =>
    n % 10 === 0 ? { files: globs(n), standard: 'hdf5' } : { files: globs(n), rules: { 'lab/**': 'off' } },
  )
  const common = ['validate', '-s', schema, '--profile', write('owner.yaml', warns), folder]
  const commands = [ours(common), ours([...common, '--config', write('overrides.yaml', { overrides })])]
  const [plain, configured] = await timeCommands(commands, settings.runs)
  const ratio = medianRatio(configured, plain)
  const row = table(`${OVERRIDES} overrides`, ['files', 'without', 'with', 'ratio', 'target'])
  row(
    whole(paths.length),
    seconds(median(plain)),
    seconds(median(configured)),
    times(ratio),
    goal('1.10×', ratio < 1.1),
  )
}

export async function run(_workloads, settings) {
  await timeProfile(settings)
  await timeOverrides(settings)
}
