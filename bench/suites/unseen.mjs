// How well generated schemas judge files that they were not made from. docs/generate.md gives the method.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { compile, generateSchema } from '../../dist/index.js'
import { PYTHON, ROOT, scratchFolder } from '../../test/support/fixtures.mjs'
import { execute, medianRatio, ours, timeCommands } from '../measure.mjs'
import { goal, table, times } from '../table.mjs'

const SIGNATURE = Buffer.from('\x89HDF\r\n\x1a\n', 'latin1')
const FEWEST_FILES = 3
const LEAST_PASSED = 80
const LEAST_CAUGHT = 87
const MOST_SLOWDOWN = 2

function familyIn(folder) {
  const files = readdirSync(folder, { withFileTypes: true, recursive: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => readFileSync(path).includes(SIGNATURE))
  if (files.length < FEWEST_FILES)
    throw new RangeError(`${folder} has fewer than ${FEWEST_FILES} HDF5 files.`)
  return files.sort()
}

/** For each file, its copies with one fault each. */
function plantFaults(files) {
  const args = [join(ROOT, 'bench/faults.py'), scratchFolder(), ...files]
  return JSON.parse(execFileSync(PYTHON, args, { encoding: 'utf8' }))
}

/** How many times as long it takes to generate a schema from all the files as to validate them with it. */
async function slowdown(files, runs) {
  const schema = join(scratchFolder(), 'schema.json')
  const generate = ours(['generate', ...files, '-o', schema])
  execute(generate)
  return medianRatio(...(await timeCommands([generate, ours(['validate', '-s', schema, ...files])], runs)))
}

/** A schema that fails the sound file would fail its faulty copies too, so those are not counted. */
async function judge(files, faults) {
  const counts = { files: files.length, passed: 0, faults: 0, caught: 0 }
  for (const [index, file] of files.entries()) {
    const validator = compile(await generateSchema(files.toSpliced(index, 1)))
    if (!validator.validateSync(file).valid) continue
    counts.passed++
    counts.faults += faults[index].length
    counts.caught += faults[index].filter(
      ({ path }) => validator.validateSync(path).status === 'invalid',
    ).length
  }
  return counts
}

const share = (part, all) => (all > 0 ? `${part} of ${all} (${Math.round((100 * part) / all)}%)` : 'n/a')

export const about = 'schemas made from all files of a --family but one'

export async function run(_workloads, { families = [], runs }) {
  if (families.length === 0) return console.log('\nThe suite "unseen" needs --family FOLDER.')
  const row = table('Schemas made from all files but one', [
    'family',
    'sound files pass',
    'faults are caught',
    'slowdown',
  ])
  const total = { files: 0, passed: 0, faults: 0, caught: 0 }
  const shares = (counts) => [share(counts.passed, counts.files), share(counts.caught, counts.faults)]
  let slowest = 0
  for (const folder of families) {
    const files = familyIn(folder)
    const counts = await judge(files, plantFaults(files))
    const ratio = await slowdown(files, runs)
    row(basename(folder), ...shares(counts), times(ratio))
    for (const key of Object.keys(total)) total[key] += counts[key]
    slowest = Math.max(slowest, ratio)
  }
  row('all', ...shares(total), `at most ${times(slowest)}`)
  row(
    'target',
    goal(`${LEAST_PASSED}%`, 100 * total.passed >= LEAST_PASSED * total.files),
    goal(`${LEAST_CAUGHT}%`, total.faults > 0 && 100 * total.caught >= LEAST_CAUGHT * total.faults),
    goal(`${MOST_SLOWDOWN}×`, slowest <= MOST_SLOWDOWN),
  )
}
