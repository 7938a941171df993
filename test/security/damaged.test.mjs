// A short run of what scripts/damage.mjs does.
import t from 'tap'
import { compile } from '../../dist/index.js'
import { writeOriginals } from '../../scripts/damage/copies.mjs'
import {
  askLibhdf5,
  countOutcomes,
  judgeCopies,
  outcomeOf,
  showsWrongPass,
} from '../../scripts/damage/trial.mjs'

const COPIES = 160

const { originals, schema } = writeOriginals()
const validator = compile(schema)

t.test('the originals are valid', async (t) => {
  for (const { name, bytes } of originals) t.same((await validator.validate(bytes)).errors, [], name)
})

t.test(`each of ${COPIES} damaged copies gets a report, and none passes wrongly`, async (t) => {
  const seeds = Array.from({ length: COPIES }, (_, index) => index + 1)
  const reports = await judgeCopies(validator, originals, seeds)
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
  t.same((await askLibhdf5(validator, originals, reports)).filter(showsWrongPass), [])
})
