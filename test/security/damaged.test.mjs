// A short run of what scripts/damage.mjs does.
import t from 'tap'
import { compile, compileStandard } from '../../dist/index.js'
import { damagedCopy, spoiltCopy, writeOriginals, writeStandardFiles } from '../../scripts/damage/copies.mjs'
import { askH5py, askLibhdf5, countOutcomes, judgeCopies, outcomeOf } from '../../scripts/damage/trial.mjs'

const COPIES = 160
const seeds = Array.from({ length: COPIES }, (_, index) => index + 1)

const { originals, schema } = writeOriginals()
const validator = compile(schema)

t.test('the originals are valid', async (t) => {
  for (const { name, bytes } of originals) t.same((await validator.validate(bytes)).errors, [], name)
})

t.test(`each of ${COPIES} damaged copies gets a report, and none passes wrongly`, async (t) => {
  const copyOf = (seed) => damagedCopy(originals, seed)
  const reports = await judgeCopies(validator, copyOf, seeds)
  t.comment(countOutcomes(reports))
  t.same(
    reports.map(({ file }) => Number(file)),
    seeds,
  )
  const isMuddled = ({ valid, errors, status }) =>
    valid !== (errors.length === 0) || valid !== (status === 'valid')
  t.same(reports.filter(isMuddled), [], 'the verdict, the status and the errors agree')
  const outcomes = reports.map(outcomeOf)
  t.notOk(outcomes.includes('check failed'), 'no copy makes the evaluator throw')
  t.ok(
    ['valid', 'invalid', 'error'].every((status) => outcomes.includes(status)),
    'some damage shows, and some does not',
  )
  t.same(await askLibhdf5(validator, copyOf, reports), [])
})

t.test('no copy of a file of a standard is valid unless h5py reads all of it', async (t) => {
  const [sound, byStandard] = [writeStandardFiles(), compileStandard()]
  for (const { name, bytes } of sound) t.same((await byStandard.validate(bytes)).errors, [], name)
  const copyOf = (seed) => spoiltCopy(sound, seed)
  const reports = await judgeCopies(byStandard, copyOf, seeds)
  t.same(askH5py(copyOf, reports), [])

  const unverified = await judgeCopies(byStandard, copyOf, seeds, { integrity: false })
  const onlyThen = unverified.filter((_, place) => !reports[place].valid)
  t.not(askH5py(copyOf, onlyThen).length, 0, 'which is not so without integrity')
})
