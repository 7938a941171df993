// Validates damaged copies of small files, and has a witness read each copy that passed. It fails if the witness
// cannot, or if a copy makes the evaluator throw.
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import {
  damagedCopy,
  readOriginal,
  spoiltCopy,
  writeOriginals,
  writeStandardFiles,
} from './damage/copies.mjs'
import { askH5py, askLibhdf5, countOutcomes, judgeCopies, outcomeOf } from './damage/trial.mjs'
import { fail } from './shell.mjs'

const USAGE = `Use: damage.mjs [--copies N] [--seed FIRST] [--trial NAME] [--file FILE]... [--keep DIR] [PACKAGE]
  --trial NAME  One of these, and not both:
                  parsers    Files with every structure, under a schema. libhdf5 alone is the witness.
                  standards  Files of the standards, with no schema. h5py is the witness.
  --file FILE   A sound file of a standard, in place of those that are written.
  --count-only  Count the outcomes, and ask no witness.
  --keep DIR    Write there each copy that passed wrongly or ended a worker, and the schema.
  PACKAGE       The folder of an installed package, in place of this clone.`

const TRIALS = {
  parsers() {
    const { originals, schema } = writeOriginals()
    if (keep) writeFileSync(join(keep, 'schema.json'), JSON.stringify(schema))
    const validator = library.compile(schema)
    return { originals, validator, damage: damagedCopy, ask: (...copies) => askLibhdf5(validator, ...copies) }
  },
  standards() {
    const originals = file?.map(readOriginal) ?? writeStandardFiles()
    return { originals, validator: library.compileStandard(), damage: spoiltCopy, ask: askH5py }
  },
}

function readArguments() {
  const options = {
    copies: { type: 'string', default: '3000' },
    seed: { type: 'string', default: '1' },
    trial: { type: 'string' },
    file: { type: 'string', multiple: true },
    'count-only': { type: 'boolean' },
    keep: { type: 'string' },
  }
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true })
    if (![values.copies, values.seed].every((text) => /^[1-9]\d*$/.test(text))) fail(USAGE)
    if (values.trial !== undefined && !Object.hasOwn(TRIALS, values.trial)) fail(USAGE)
    return { ...values, folder: positionals[0] ?? fileURLToPath(new URL('..', import.meta.url)) }
  } catch {
    return fail(USAGE)
  }
}

async function run(name) {
  const { originals, validator, damage, ask } = TRIALS[name]()
  for (const original of originals) {
    const { errors } = await validator.validate(original.bytes)
    if (errors.length > 0) fail(`${original.name} is sound, but ${errors[0].path}: ${errors[0].message}`)
  }

  const copyOf = (number) => damage(originals, number)
  const seeds = Array.from({ length: Number(copies) }, (_, index) => Number(seed) + index)
  const reports = await judgeCopies(validator, copyOf, seeds)
  console.log(`${name}: ${copies} copies. ${countOutcomes(reports)}`)

  const wrongPasses = countsOnly ? [] : await ask(copyOf, reports)
  const fatal = reports
    .filter((report) => outcomeOf(report) !== report.status)
    .map((report) => ({
      seed: Number(report.file),
      why: report.errors[0].message,
      outcome: outcomeOf(report),
    }))
  const faults = [...wrongPasses, ...fatal.filter(({ outcome }) => outcome === 'check failed')]
  for (const fault of faults)
    console.log(`seed ${fault.seed} (${originals[fault.seed % originals.length].name}): ${fault.why}`)
  if (!countsOnly) console.log(`${wrongPasses.length} wrong passes`)
  if (faults.length > 0) process.exitCode = 1

  for (const kept of keep ? [...wrongPasses, ...fatal] : [])
    writeFileSync(join(keep, `${name}-${kept.seed}.h5`), copyOf(kept.seed))
}

const { copies, seed, trial, file, 'count-only': countsOnly, keep, folder } = readArguments()
const library = createRequire(import.meta.url)(resolve(folder))
if (keep) mkdirSync(keep, { recursive: true })
for (const name of trial ? [trial] : Object.keys(TRIALS)) await run(name)
