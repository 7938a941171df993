import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PYTHON, scratchFolder } from '../../test/support/fixtures.mjs'

const LIMITS = { stallTimeoutMs: 3000, maxMemoryMiB: 512, maxErrors: 1 }

/** A report's status, or how its worker ended. */
export function outcomeOf({ status, errors }) {
  const fatal = /^the (worker crashed|check (timed out|passed the memory limit|ran out of memory|failed))/
  return fatal.exec(errors[0]?.message ?? '')?.[1] ?? status
}

/** Validates the copy of each seed. A report has that seed as its `file`. */
export async function judgeCopies(validator, copyOf, seeds, options) {
  function* copies() {
    for (const seed of seeds) yield { name: String(seed), source: copyOf(seed) }
  }
  const reports = []
  for await (const report of validator.validateMany(copies(), { ...LIMITS, ...options })) reports.push(report)
  return reports.sort((left, right) => left.file - right.file)
}

const seedsThatPassed = (reports) => reports.filter(({ valid }) => valid).map(({ file }) => Number(file))

/** The `{ seed, why }` of each copy that passed, and that libhdf5 alone refuses. A crash or hang is no verdict. */
export async function askLibhdf5(validator, copyOf, reports) {
  const second = await judgeCopies(validator, copyOf, seedsThatPassed(reports), {
    fastPaths: false,
    maxErrors: 0,
  })
  return second.flatMap((report) => {
    // libhdf5 1.14 cannot read the references of one of the originals either.
    const error = report.errors.find(({ message }) => !/addresses of under 8 bytes/.test(message))
    if (!error || outcomeOf(report) !== report.status) return []
    return [{ seed: Number(report.file), why: `${error.path}: ${error.message}` }]
  })
}

/** For each file, why h5py cannot read all of it, or an empty string. */
export function objectionsOfH5py(paths) {
  const script = fileURLToPath(new URL('witness.py', import.meta.url))
  const input = paths.map((path) => `${path}\n`).join('')
  const answers = execFileSync(PYTHON, [script], { input, encoding: 'utf8', stdio: 'pipe' }).split('\n')
  return paths.map((_, place) => JSON.parse(answers[place]) ?? 'h5py crashed or hung')
}

/** The `{ seed, why }` of each copy that passed, and that h5py cannot read. */
export function askH5py(copyOf, reports) {
  const folder = scratchFolder()
  const seeds = seedsThatPassed(reports)
  const pathOf = (seed) => join(folder, `${seed}.h5`)
  for (const seed of seeds) writeFileSync(pathOf(seed), copyOf(seed))
  return objectionsOfH5py(seeds.map(pathOf)).flatMap((why, place) =>
    why ? [{ seed: seeds[place], why }] : [],
  )
}

export function countOutcomes(reports) {
  const counts = {}
  for (const outcome of reports.map(outcomeOf)) counts[outcome] = (counts[outcome] ?? 0) + 1
  return Object.entries(counts)
    .map(([outcome, count]) => `${outcome}: ${count}`)
    .sort()
    .join(', ')
}
