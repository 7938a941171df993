// Which questions share one pass over the data.
import type { Field } from '../../hdf5/model.js'
import { defined, type Rule, unconditional } from '../rule.js'
import type { Subject } from '../subject.js'
import { matchDtype } from './form.js'
import { COMBINATORS, isPerElement, subschemasOf } from './per-element.js'
import type { Question } from './question.js'
import { hasOperands, questionsOf } from './questions.js'

export interface Plan {
  readonly questions: readonly Question[]
  /** The rules that surely apply but whose questions are made for each subject, and the fields they are about. */
  readonly computed: readonly { readonly rule: Rule; readonly fields: readonly Field[] }[]
}

/** These need memory that grows with the data, so they are not asked on the chance that they are needed. */
const isCostly = ({ checks }: Question): boolean =>
  checks.some(({ kind }) => kind === 'unique' || kind === 'references' || kind === 'texts')

function conditional(rule: Rule): Rule[] {
  return [
    ...COMBINATORS.flatMap((name) => (isPerElement(rule, name) ? [] : subschemasOf(rule, name))),
    ...(rule.dependentSchemas?.values() ?? []),
    ...(rule.inOrder ?? []),
    ...defined([rule.guarded]),
  ]
}

/** All that `rules` may come to ask of a dataset or attribute and its fields. It depends only on their type. */
export function makePlan(rules: readonly Rule[], whole: Subject): Plan {
  const planned = new Set<Question>()
  const computed: Plan['computed'][number][] = []
  const subjects = [
    { subject: whole, fields: [] as Field[], certain: new Set(rules), possible: new Set<Rule>() },
  ]
  for (const { subject, fields, certain, possible } of subjects) {
    for (const rule of certain) for (const part of unconditional(rule)) certain.add(part)
    for (const rule of certain) possible.add(rule)
    for (const rule of possible) {
      const isCertain = certain.has(rule) && !rule.when
      if (!isCertain && (rule.type === 'group' || matchDtype(rule.dtype, subject) === 'no')) continue
      if (!hasOperands(rule)) {
        for (const question of questionsOf(rule, subject))
          if (isCertain || !isCostly(question)) planned.add(question)
      } else if (isCertain) computed.push({ rule, fields })
      for (const part of [...unconditional(rule), ...conditional(rule)]) possible.add(part)
    }
    for (const field of subject.fields) {
      const entries = (among: Set<Rule>): Set<Rule> =>
        new Set([...among].flatMap((rule) => rule.fields?.get(field.name) ?? []))
      const next = {
        subject: subject.field(field),
        fields: [...fields, field],
        certain: entries(certain),
        possible: entries(possible),
      }
      if (next.possible.size > 0) subjects.push(next)
    }
  }
  return { questions: [...planned], computed }
}
