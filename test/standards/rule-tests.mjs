// Tests a built-in standard or profile on sound files, and on copies of them with one change each.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { checkSchema, compileStandard } from '../../dist/index.js'
import { ROOT, writeFiles } from '../support/fixtures.mjs'

const HELPERS = `
def replace(path, data, **options):
    attrs = dict(f[path].attrs)
    del f[path]
    f.create_dataset(path, data=data, **options).attrs.update(attrs)
def shorten(path):
    replace(path, f[path][:-1], dtype=f[path].dtype)
def retype(path, dtype):
    replace(path, f[path][()].astype(dtype))
`

/** What only the author of a schema should ever read. */
const SCHEMA_TALK =
  /\bself\b|\bparent[.[]|\.attrs\b|#\/|"(?:anyOf|oneOf|not|if|then|items|contains)"|None has no|\$expr/

const built = (name) => JSON.parse(readFileSync(join(ROOT, `dist/standards/${name}.json`), 'utf8'))
const lines = ({ errors, warnings }) =>
  [...errors, ...warnings].map(({ path, rule, message }) => `${path} ${rule}: ${message}`)

/** The ids of the rules that a test of this process has broken. */
const broken = new Set()

/** Asserts that a report has a finding of that rule at that path, and in words that fit `says`. */
export function expectFinding(t, report, [title, rule, path, says = /./], severity) {
  const listed = built('rules').find((each) => each.rule === rule)
  const isError = (severity ?? listed?.severity) === 'error'
  const fits = (found) => found.rule === rule && found.path === path && says.test(found.message)
  const all = [...report.errors, ...report.warnings]
  const isPlain = all.every(
    ({ rule: id, keyword, message }) => (id ?? keyword === 'unreadable') && !SCHEMA_TALK.test(message),
  )
  const isFound =
    (isError ? report.errors : report.warnings).some(fits) &&
    report.status === (isError ? 'invalid' : 'valid')
  t.ok(listed && isFound && isPlain, `${rule}: ${title}`, { status: report.status, found: lines(report) })
  if (isFound) broken.add(rule)
}

/**
 * `base` is Python that writes a sound file `f`, and each entry of `sound` a change that leaves it so. Each entry of
 * `faults` is a change, the rule that it breaks, the path that is blamed, and perhaps what the message says. `lenient`
 * is the same, for an error that is only a warning in this file. `write` makes the files, if h5py is not to.
 */
export function testLayout(title, layout) {
  const { standard, options = {}, base, write = writeFiles } = layout
  const { sound = [], faults = [], lenient = [], unreadable = [], uncovered = [] } = layout
  t.test(title, async (t) => {
    const changes = [
      ...new Set([
        '',
        ...sound,
        ...unreadable,
        ...uncovered,
        ...[...faults, ...lenient].map(([change]) => change),
      ]),
    ]
    const files = write(changes.map((change) => `${HELPERS}${base}\n${change}`))
    const reportsBy = (validator) => changes.map((_, index) => validator.validateSync(files[index]))
    const reports = reportsBy(compileStandard(options))
    const reportAfter = (change) => reports[changes.indexOf(change)]

    // Under a lowered limit the schema is compiled at run time, and not taken from the build.
    const afresh = compileStandard({ ...options, limits: { maxSchemaDepth: 500 } })
    t.strictSame(reportsBy(afresh), reports, 'the precompiled schema gives the same reports')
    for (const change of ['', ...sound])
      t.same(
        [reportAfter(change).standard?.name, ...lines(reportAfter(change))],
        [standard],
        change || 'sound',
      )
    for (const fault of faults) expectFinding(t, reportAfter(fault[0]), fault)
    for (const fault of lenient) expectFinding(t, reportAfter(fault[0]), fault, 'warning')
    for (const change of unreadable)
      t.match(reportAfter(change), { status: 'error', errors: [{ keyword: 'unreadable' }] }, change)
    for (const change of uncovered)
      t.match(reportAfter(change), { status: 'error', errors: [{ message: /cover/ }] }, change)
  })
}

/** The last test of a standard or profile: each of its rules has been broken, and its schema draws no warning. */
export function testEveryRule(name) {
  t.test(`every rule of ${name} has a file that breaks it`, async (t) => {
    const ids = built('rules').flatMap(({ rule }) => (rule.startsWith(`${name}/`) ? rule : []))
    t.not(ids.length, 0)
    t.same(
      ids.filter((id) => !broken.has(id)),
      [],
    )
    t.same(checkSchema(built(name)), [], 'the schema draws no warning')
  })
}
