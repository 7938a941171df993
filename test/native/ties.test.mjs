// `missing`, `$expr`, `$each`, runs, `items` and reductions agree with NumPy, by every way of reading.
import { join } from 'node:path'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { SEED, writeCases } from './support.mjs'

const SIZES = [
  { title: 'small datasets', files: 6, groups: 70, elements: 600 },
  { title: 'datasets that are scanned while the walk goes on', files: 2, groups: 40, elements: 12_000 },
  { title: 'datasets that threads share', files: 2, groups: 7, elements: 250_000 },
]
const OTHER_READINGS = [{ threads: 4 }, { fastPaths: false, threads: 2 }]

const summarise = (errors) =>
  errors
    .map(({ keyword, count, index, message }) => (index ? `${keyword}: ${count} from [${index}]` : message))
    .sort()
    .join('; ')

for (const { title, files, groups, elements } of SIZES) {
  await t.test(title, async (t) => {
    const folder = scratchFolder()
    const cases = writeCases(folder, 'ties.py', SEED, files, groups, elements)
    const verdicts = Object.values(cases).flatMap((all) => all.map(({ errors }) => errors.length === 0))
    t.equal(new Set(verdicts).size, 2, 'some datasets are valid and some are not')

    for (const [name, datasets] of Object.entries(cases)) {
      const validator = compile(join(folder, `${name}.json`), { maxErrors: 0 })
      const validate = (options) => validator.validateSync(join(folder, `${name}.h5`), options)
      const report = validate({ threads: 1 })
      const disagreements = datasets
        .map(({ path, about, errors }) => ({
          about,
          expected: summarise(errors),
          found: summarise(report.errors.filter((error) => error.path === path)),
        }))
        .filter(({ expected, found }) => expected !== found)
      t.strictSame(disagreements, [], `${name} agrees with NumPy`)
      for (const options of OTHER_READINGS)
        t.strictSame(validate(options), report, `${name} has the same report with ${JSON.stringify(options)}`)
    }
  })
}
