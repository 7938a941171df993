// What a subject is: `false`, `link`, `type`, and a group's own name.
import { quote } from '../../text/printable.js'
import { evaluateFor, expressionFault } from '../expressions.js'
import { type Finding, finding } from '../findings/finding.js'
import { listOf, literalToJson, showLiteral } from '../findings/words.js'
import { asksOfTarget, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import type { KeywordModule } from '../keyword.js'
import type { Vocabulary } from '../../schema/graph.js'
import { hasEntry, nearestEntry } from '../values/vocabulary.js'

const KINDS = {
  group: 'a group',
  dataset: 'a dataset',
  datatype: 'a committed type',
  attribute: 'an attribute',
  field: 'a field',
}

/** After this fault, a rule has nothing more to say. It opens the subject if the rule needs that, or throws. */
export function fatalFault(rule: Rule, subject: Subject): Finding | undefined {
  if (rule.never) {
    return finding(rule, 'false', subject, () => ({
      says: `is not allowed`,
      schemaPath: rule.location,
    }))
  }
  if (!asksOfTarget(rule)) return undefined
  const expected = rule.type
  const actual = subject.kind
  // A schema for datasets can be shared with attributes.
  if (expected === undefined || expected === (subject.isObject ? actual : 'dataset')) return undefined
  return finding(rule, 'type', subject, () => ({
    says: `is ${KINDS[actual]}, expected ${KINDS[expected]}`,
    expected,
    actual,
  }))
}

/** It comes before all else, since it holds or fails even for a link that cannot be followed. */
export function linkFault(rule: Rule, subject: Subject): Finding | undefined {
  const expected = rule.link
  const actual = subject.place.link.kind
  if (!expected || !subject.isObject || expected.includes(actual)) return undefined
  return finding(rule, 'link', subject, () => ({
    says: `is ${actual === 'external' ? 'an' : 'a'} ${actual} link, expected ${expected.join(' or ')}`,
    expected: [...expected],
    actual,
  }))
}

function unlistedName(rule: Rule, vocabulary: Vocabulary, subject: Subject): Finding | undefined {
  const actual = subject.place.link.name
  if (hasEntry(vocabulary, actual)) return undefined
  return finding(rule, 'enum', subject, () => ({
    says: `is named ${quote(actual)}, which is not in ${vocabulary.file}`,
    actual,
    suggestion: nearestEntry(vocabulary, actual),
  }))
}

/** On a group. On data, these are questions of the scan. */
export const groupName = (keyword: 'const' | 'enum'): KeywordModule => ({
  check(rule) {
    const expression = rule.computed?.[keyword]
    const written = { value: rule[keyword], failure: undefined }
    return (subject) => {
      if (subject.kind !== 'group') return undefined
      subject.place.notice('identity')
      const { value: expected, failure } = expression
        ? evaluateFor(expression, keyword, rule, subject)
        : written
      if (failure) return expressionFault(rule, keyword, subject, failure)
      const { vocabulary } = rule
      if (vocabulary && keyword === 'enum') return unlistedName(rule, vocabulary, subject)
      if (expected === undefined) return undefined
      const choices = keyword === 'enum' && typeof expected === 'object' ? expected : [expected]
      const actual = subject.place.link.name
      if (choices.includes(actual)) return undefined
      return finding(rule, keyword, subject, (voice) => ({
        says: `is named ${quote(actual)}, expected ${keyword === 'enum' ? 'one of ' : ''}${listOf(choices, showLiteral)}${voice.origin(expression)}`,
        expected: literalToJson(expected),
        actual,
      }))
    }
  },
})
