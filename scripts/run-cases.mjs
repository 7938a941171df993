// Runs folders of conformance cases through the library, in one process. Under emulation, two starts of Node for
// each case would take an hour. It leaves to run.py, and names, the cases that are about the command line itself.
// Use: run-cases.mjs PACKAGE FOLDER...     PACKAGE is the folder of a clone, or of the installed package.
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { fileOf, jsonOf, needsCommandLine, readCases, validatorFor } from './cases.mjs'

const [packageFolder, ...folders] = process.argv.slice(2)
const library = createRequire(import.meta.url)(resolve(packageFolder))
const scratch = mkdtempSync(join(tmpdir(), 'h5schema-cases-'))

const STATUSES = { true: 'valid', false: 'invalid', null: 'error' }

async function outcome(folder, each) {
  try {
    const validator = validatorFor(library, folder, each, scratch)
    const report = await validator.validate(join(folder, fileOf(each)), { maxErrors: 0 })
    const text = [...validator.warnings.map(library.formatProblem), library.formatReport(report)].join('\n')
    return { report, text }
  } catch (error) {
    // For a bad option too, the command line exits with 2.
    if (!(error instanceof library.SchemaError || error instanceof RangeError)) throw error
    const text = error.problems?.map(library.formatProblem).join('\n') ?? error.message
    return { report: { status: 'error', errors: [], warnings: [] }, text }
  }
}

const isAnyUnder = (findings, top) =>
  findings.some(({ path }) => top === '/' || `${path}/`.startsWith(`${top}/`))

/** For each field of a case that expects something, whether that is so. */
const HOLDS = {
  valid: (wanted, { status }) => status === STATUSES[wanted],
  says: (wanted, report, text) => new RegExp(wanted, 'i').test(`${text}\n${JSON.stringify(report)}`),
  paths: (wanted, { errors }) => isDeepStrictEqual(new Set(wanted), new Set(errors.map(({ path }) => path))),
  under: (wanted, { errors }) => isAnyUnder(errors, wanted),
  warns: (wanted, { warnings }) => isAnyUnder(warnings, wanted),
  quiet: (wanted, { warnings }) => !wanted || warnings.length === 0,
  has: (wanted, { errors, warnings }) =>
    [...errors, ...warnings].some((finding) =>
      Object.entries(JSON.parse(jsonOf(wanted))).every(([key, value]) =>
        isDeepStrictEqual(finding[key], value),
      ),
    ),
}
const OTHER_FIELDS = ['name', 'file', 'schema', 'args', 'why']

function faultOf(each, { report, text }) {
  for (const [field, wanted] of Object.entries(each)) {
    if (OTHER_FIELDS.includes(field)) continue
    if (!Object.hasOwn(HOLDS, field)) return `the field ${field} is not known`
    if (!HOLDS[field](wanted, report, text))
      return `expected ${field}: ${jsonOf(wanted)}, found ${JSON.stringify(text.slice(0, 300))}`
  }
  return undefined
}

const totals = { passed: 0, failed: 0, left: 0 }
for (const folder of folders) {
  for (const each of readCases(folder)) {
    const isLeft = needsCommandLine(folder, each)
    const remark = isLeft ? 'left to run.py' : faultOf(each, await outcome(folder, each))
    totals[isLeft ? 'left' : remark ? 'failed' : 'passed']++
    if (remark) console.log(`${basename(folder)}/${each.name}: ${remark}`)
  }
}
rmSync(scratch, { recursive: true })
console.log(
  `${totals.passed} passed, ${totals.failed} failed${totals.left ? `, ${totals.left} left to run.py` : ''}`,
)
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0
