// Tests a built-in standard on sound files, and on copies of them with one change each.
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

const byStandard = compileStandard()
// Under a lowered limit the schema is compiled at run time, and not taken from the build.
const compiledAfresh = compileStandard({ limits: { maxSchemaDepth: 500 } })

/** Tests that the schema of a standard, as its source stands, draws no warning. */
export function testSchema(standard) {
  t.same(checkSchema(`${ROOT}standards/${standard}.yaml`), [], 'the schema draws no warning')
}

/**
 * `base` is Python that writes a sound file `f`, and each entry of `sound` a change that leaves it so. Each entry of
 * `errors` and `warnings` is a change, the path that is then blamed, and what the message says.
 */
export function testLayout(
  title,
  { standard, base, sound = [], errors = [], warnings = [], unreadable = [], uncovered = [] },
) {
  t.test(title, async (t) => {
    const changes = [
      '',
      ...sound,
      ...unreadable,
      ...uncovered,
      ...[...errors, ...warnings].map(([change]) => change),
    ]
    const files = writeFiles(changes.map((change) => `${HELPERS}${base}\n${change}`))
    const reportAfter = (change, validator = byStandard) =>
      validator.validateSync(files[changes.indexOf(change)])
    const lines = (findings) => findings.map(({ path, message }) => `${path}: ${message}`)

    t.strictSame(
      changes.map((change) => reportAfter(change, compiledAfresh)),
      changes.map((change) => reportAfter(change)),
      'the precompiled schema gives the same reports',
    )
    for (const change of ['', ...sound]) {
      const report = reportAfter(change)
      t.same(
        [report.standard?.name, ...lines([...report.errors, ...report.warnings])],
        [standard],
        change || 'sound',
      )
    }
    for (const [kind, status, faults] of [
      ['errors', 'invalid', errors],
      ['warnings', 'valid', warnings],
    ]) {
      for (const [change, path, message] of faults) {
        const report = reportAfter(change)
        const isFound = report[kind].some((found) => found.path === path && message.test(found.message))
        t.ok(isFound && report.status === status, change, {
          found: lines([...report.errors, ...report.warnings]),
        })
      }
    }
    for (const change of unreadable) {
      t.match(reportAfter(change), { status: 'error', errors: [{ keyword: 'unreadable' }] }, change)
    }
    for (const change of uncovered) {
      t.match(reportAfter(change), { status: 'error', errors: [{ message: /cover/ }] }, change)
    }
  })
}
