// `characters`: the strings that an array of single characters spells along its last axis.
import { wholeOf } from '../../hdf5/derived.js'
import { finding, type Findings, NONE } from '../findings/finding.js'
import { showType } from '../findings/words.js'
import type { Judge, KeywordModule } from '../keyword.js'
import { Place } from '../place.js'
import type { Rule } from '../rule.js'
import { Subject } from '../subject.js'
import type { Task } from '../task.js'
import { shapeOf } from '../values/form.js'

function* search(rule: Rule, subject: Subject, judge: Judge): Task<Findings> {
  const { characters: schema } = rule
  const { data, place, file } = subject
  if (!schema || subject.kind !== 'dataset' || !data) return NONE
  const { type } = data
  if (type.kind !== 'string' || type.variable || type.size !== 1) {
    const says = `has dtype ${showType(type)}, expected single characters`
    return [finding(rule, 'dtype', subject, () => ({ says, schemaPath: `${rule.location}/characters` }))]
  }
  const stored = shapeOf(subject)
  if (stored === null) return NONE
  const shape = stored.slice(0, -1)
  const inputs = [{ name: '', part: wholeOf(place.open().id) }]
  const target = file.derive({ form: 'text', shape, inputs }, { ...data, shape })
  const strings = new Place(
    place.source,
    place.path,
    { ...place.link, kind: 'hard', target },
    place.depth,
    place.parent,
  )
  return yield* judge.enter(schema, new Subject(strings, undefined, subject))
}

export const characters: KeywordModule = { search }
