// Bounds on how many members or elements there are.
import { evaluateFor, expressionFault } from '../expressions.js'
import { finding } from '../findings/finding.js'
import { counted } from '../findings/words.js'
import type { Subject } from '../subject.js'
import { elementCount } from '../values/form.js'
import type { KeywordModule } from '../keyword.js'

type Bound = 'minMembers' | 'maxMembers' | 'minItems' | 'maxItems'

const bound = (
  keyword: Bound,
  noun: string,
  count: (subject: Subject) => number | undefined,
): KeywordModule => ({
  check(rule) {
    const expression = rule.computed?.[keyword]
    const written = { value: rule[keyword], failure: undefined }
    const isLower = keyword.startsWith('min')
    return (subject) => {
      const actual = count(subject)
      if (actual === undefined) return undefined
      const { value: expected, failure } = expression
        ? evaluateFor(expression, 'count', rule, subject)
        : written
      if (failure) return expressionFault(rule, keyword, subject, failure)
      if (expected === undefined || (isLower ? actual >= expected : actual <= expected)) return undefined
      return finding(rule, keyword, subject, (voice) => ({
        says: `has ${counted(actual, noun)}, expected at ${isLower ? 'least' : 'most'} ${expected}${voice.origin(expression)}`,
        expected,
        actual,
      }))
    }
  },
})

const members = ({ kind, place }: Subject): number | undefined =>
  kind === 'group' ? place.links.length : undefined
const elements = (subject: Subject): number | undefined =>
  subject.hasValues ? elementCount(subject) : undefined

export const minMembers = bound('minMembers', 'member', members)
export const maxMembers = bound('maxMembers', 'member', members)
export const minItems = bound('minItems', 'element', elements)
export const maxItems = bound('maxItems', 'element', elements)
