// `items`: one schema for each whole element, such as a row of a table.
import type { Check, Predicate, Value } from '../../hdf5/checks.js'
import { quote, showIndex } from '../../text/printable.js'
import { deepestCause } from '../findings/closest.js'
import type { Finding, Wording } from '../findings/finding.js'
import { finding, type Findings, labelledBy, NONE } from '../findings/finding.js'
import type { Voice } from '../findings/voice.js'
import { PLAIN } from '../findings/voice.js'
import { indexOf } from '../findings/words.js'
import { conjuncts, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { elementFault, LOGIC_KEYWORDS, logicComplaint, MOST_PROBES, rigoursFor } from './element-questions.js'
import { ALWAYS, elementTests } from './elements.js'
import { PredicateBuilder } from './predicate.js'
import { type Asking, failedOperand, type Failure, type Question, wordFailure } from './question.js'

type Path = readonly string[]

/** Tells why an element fails a part of the schema, if it does. The subject is the whole that `items` is about. */
type Explain = (subject: Subject, first: Failure) => Findings

function fieldAt(subject: Subject, path: Path): Subject {
  return path.reduce((outer, name) => {
    const column = outer.kind === 'group' && outer.place.links.find((link) => link.name === name)
    if (column) return outer.member(column)
    const field = outer.fields.find((other) => other.name === name)
    return field ? outer.field(field) : outer
  }, subject)
}

/** Words as a row what has no value to show. */
function wordElement(first: Failure, count: number, voice: Voice, complaint: string): Wording {
  if (!('other' in first.value)) return wordFailure(first, count, voice, complaint)
  const index = indexOf(first)
  return {
    message: `the row${showIndex(index)}${complaint && ` ${complaint}`}${voice.andMore(count)}`,
    index,
    count,
  }
}

/** In plain words, the value that breaks a row is told with the row. */
function culprit(causes: Findings): string {
  const cause = causes[0] && deepestCause(causes[0])
  const { actual } = cause?.word(PLAIN) ?? {}
  if (!cause || actual === undefined) return ''
  const { fieldPath, place } = cause.subject
  return `has ${JSON.stringify(actual)} in ${quote(fieldPath.length > 0 ? fieldPath.join('.') : place.link.name)}`
}

/** Gathers a probe for each keyword within a schema, to be tried on the first element that fails. */
class Explainer {
  readonly probes: Predicate[] = []

  constructor(private readonly asking: Asking) {}

  schema(schema: Rule, path: Path): Explain {
    const parts =
      this.probes.length < MOST_PROBES ? conjuncts(schema).flatMap((rule) => this.#keywords(rule, path)) : []
    return (subject, first) => parts.flatMap((explain) => explain(subject, first))
  }

  #keywords(rule: Rule, path: Path): Explain[] {
    const { operands } = this.asking
    const missing: Predicate = { op: 'in', values: operands.missing(rule.missingFrom) }
    const probe = (
      test: Predicate,
      explain: (field: Subject, first: Failure, whole: Subject) => Findings,
    ): Explain => this.#probe({ op: 'any', of: [missing, test] }, path, explain)

    const parts = elementTests(rule, operands).map((test) =>
      probe(test.predicate, (field, first) => [elementFault(this.asking, test, field, first, 1)]),
    )
    for (const keyword of LOGIC_KEYWORDS) {
      const test = new PredicateBuilder(operands, 'withWarnings').keyword(rule, keyword)
      if (!test) continue
      const branches =
        keyword === 'not' ? [] : [rule[keyword] ?? []].flat().map((branch) => this.schema(branch, path))
      parts.push(
        probe(test, (field, first, whole) => {
          const failed = branches.map((explain) => explain(whole, first)).filter(({ length }) => length > 0)
          const causes = failed.length < branches.length ? NONE : failed.flat()
          const complaint = logicComplaint(rule, keyword, causes, failed.length)
          return [
            finding(
              rule,
              keyword,
              field,
              (voice) => wordElement(first, 1, voice, voice.isPlain ? '' : complaint),
              causes,
            ),
          ]
        }),
      )
    }
    for (const [name, schema] of rule.fields ?? []) {
      const within = this.schema(schema, [...path, name])
      const lacks = this.#probe({ op: 'field', text: name, of: [ALWAYS] }, path, (field, first) => [
        finding(rule, 'fields', field, (voice) =>
          wordElement(first, 1, voice, `lacks the field ${quote(name)}`),
        ),
      ])
      parts.push((subject, first) => {
        const absence = lacks(subject, first)
        return absence.length > 0 ? absence : within(subject, first)
      })
    }
    return rule.items ? [...parts, this.schema(rule.items, path)] : parts
  }

  #probe(
    test: Predicate,
    path: Path,
    explain: (field: Subject, first: Failure, whole: Subject) => Findings,
  ): Explain {
    const probe = this.probes.length
    this.probes.push(
      path.reduceRight((inner, text): Predicate => ({ op: 'field', text, of: [inner] }), {
        op: 'all',
        of: [test],
      }),
    )
    return (subject, first) => {
      const value: Value | undefined = first.probedValues?.[first.failedProbes?.indexOf(probe) ?? -1]
      return value ? explain(fieldAt(subject, path), { ...first, value }, subject) : NONE
    }
  }
}

export function itemsQuestions(asking: Asking, keyword: 'items' | 'rows' = 'items'): Question[] {
  const { rule, operands, about } = asking
  const items = rule[keyword]
  if (!items) return []
  // These fail even where there are no elements.
  const failed = conjuncts(items)
    .flatMap((part) => elementTests(part, operands))
    .flatMap(({ rule: owner, keyword, operand, expected }) =>
      operand && expected === undefined && !owner.severity
        ? [failedOperand(asking, owner, keyword, operand)]
        : [],
    )
  if (failed.length > 0) return failed

  const explainer = new Explainer(asking)
  const explain = explainer.schema(items, [])
  const checks = rigoursFor([items]).map((rigour): Check => ({
    ...about,
    kind: 'every',
    test: new PredicateBuilder(operands, rigour).schema(items),
    probes: explainer.probes,
  }))
  const judge: Question['judge'] = (results, subject) => {
    const result = results.find(({ first }) => first)
    if (!result?.first) return NONE
    const { first, failures } = result
    const causes = explain(subject, first)
    const plainly = (): string => ('other' in first.value ? culprit(causes) : '')
    const word: Finding['word'] = (voice) =>
      wordElement(first, failures, voice, voice.isPlain ? plainly() : `does not match "${keyword}"`)
    return [
      {
        ...labelledBy(items, finding(rule, keyword, subject, word, causes)),
        isWarning: result !== results[0],
      },
    ]
  }
  return [{ checks, judge }]
}
