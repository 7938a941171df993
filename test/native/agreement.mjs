// Compares every way of reading with the errors that a script of cases/ expects.
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { compile } from '../../dist/index.js'

const OTHER_READINGS = [{ threads: 4 }, { fastPaths: false, threads: 1 }, { fastPaths: false, threads: 4 }]

function summarise(errors) {
  const line = ({ field = '', keyword, count, index = [], message }) => {
    if (keyword === 'unreadable') return message
    return /contains/i.test(keyword) ? `${field} contains` : `${field} ${keyword}: ${count} from [${index}]`
  }
  return errors.map(line).sort()
}

function disagreements(report, datasets) {
  return datasets
    .map(({ path, about, errors }) => ({
      path,
      about,
      expected: summarise(errors),
      found: summarise(report.errors.filter((error) => error.path === path)),
    }))
    .filter(({ expected, found }) => !isDeepStrictEqual(expected, found))
}

/** `cases` has the expected errors of each dataset, by the name that a file and its schema share. */
export function expectAgreement(t, folder, cases, { onlyFastPaths = false } = {}) {
  const readings = OTHER_READINGS.filter(({ fastPaths = true }) => fastPaths || !onlyFastPaths)
  for (const [name, expected] of Object.entries(cases)) {
    const validator = compile(join(folder, `${name}.json`), { maxErrors: 0 })
    const validate = (options) => validator.validateSync(join(folder, `${name}.h5`), options)
    const report = validate({ threads: 1 })
    t.strictSame(disagreements(report, expected), [], `${name} agrees with NumPy`)
    for (const options of readings) {
      t.strictSame(validate(options), report, `${name} has the same report with ${JSON.stringify(options)}`)
    }
  }
}
