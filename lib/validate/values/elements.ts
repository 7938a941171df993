// The keywords that each element must satisfy: what they ask, and how a failure is worded.
import type { Predicate, Value } from '../../hdf5/checks.js'
import type { Literal, Vocabulary } from '../../schema/graph.js'
import type { Voice } from '../findings/voice.js'
import { counted, listOf, showLiteral } from '../findings/words.js'
import type { Rule } from '../rule.js'
import { FAILED, type Operand, Operands } from './operands.js'
import { ELEMENT_KEYWORDS, type ElementKeyword, isScalar } from './per-element.js'
import { isListed } from './vocabulary.js'

export interface ElementTest {
  readonly rule: Rule
  readonly keyword: ElementKeyword
  readonly predicate: Predicate
  /** Where the expected value comes from, if it is computed. */
  readonly operand: Operand | undefined
  /** Undefined if the operand fails. Then no element passes. */
  readonly expected: Literal | undefined
  /** Of an `enum` that a file lists. `expected` is then the name of that file. */
  readonly vocabulary?: Vocabulary
}

export const ALWAYS: Predicate = { op: 'all', of: [] }
export const NEVER: Predicate = { op: 'any', of: [] }

/** No single element equals an array, so those in `const` and `enum` are left out. */
function predicateFor(rule: Rule, keyword: ElementKeyword, expected: Literal): Predicate {
  switch (keyword) {
    case 'const':
      return { op: 'in', values: [expected].filter(isScalar) }
    case 'enum':
      return { op: 'in', values: isScalar(expected) ? [] : expected.filter(isScalar) }
    case 'finite':
      return { op: keyword }
    case 'minLength':
    case 'maxLength':
      return { op: keyword, length: Number(expected) }
    case 'pattern':
      return { op: keyword, text: String(expected) }
    case 'format':
      return rule.format ? { op: keyword, text: rule.format } : ALWAYS
    case 'encoding':
      return rule.encoding ? { op: rule.encoding } : ALWAYS
    default:
      return { op: keyword, number: typeof expected === 'bigint' ? expected : Number(expected) }
  }
}

export function elementTests(rule: Rule, operands = Operands.NONE): ElementTest[] {
  const { vocabulary } = rule
  const tests: ElementTest[] = vocabulary
    ? [
        {
          rule,
          keyword: 'enum',
          operand: undefined,
          expected: vocabulary.file,
          vocabulary,
          predicate: isListed(vocabulary),
        },
      ]
    : []
  for (const keyword of ELEMENT_KEYWORDS) {
    const expression = rule.computed?.[keyword]
    const use = keyword === 'const' || keyword === 'enum' ? keyword : 'bound'
    const expected = expression ? operands.get(expression, use) : rule[keyword]
    if (expected === undefined) continue
    const operand: Operand | undefined = expression && [expression, use]
    if (expected === FAILED) tests.push({ rule, keyword, operand, expected: undefined, predicate: NEVER })
    else tests.push({ rule, keyword, operand, expected, predicate: predicateFor(rule, keyword, expected) })
  }
  return tests
}

/** How a number fails each keyword that compares it with another. */
export const COMPARISONS = {
  const: 'is not',
  minimum: 'is below',
  maximum: 'is above',
  exclusiveMinimum: 'is not above',
  exclusiveMaximum: 'is not below',
  multipleOf: 'is not a multiple of',
}

const LITERAL_NOUNS = {
  minimum: ' the minimum',
  maximum: ' the maximum',
  exclusiveMinimum: ' the exclusive minimum',
  exclusiveMaximum: ' the exclusive maximum',
  multipleOf: '',
}

/** What is wrong with an element that fails a test. It goes on from the element's value, unless it is empty. */
export function complaint(
  { rule, keyword, expected, operand, vocabulary }: ElementTest,
  value: Value,
  voice: Voice,
): string {
  if (vocabulary) return `is not in ${vocabulary.file}`
  const source = voice.origin(operand?.[0])
  // The words of the rule say what is wanted, unless that depends on the file.
  const isOfForm = ['minLength', 'maxLength', 'encoding'].includes(keyword) && 'text' in value
  const isComputed =
    operand && expected !== undefined && keyword !== 'enum' && 'number' in value && value.number !== 'NaN'
  if (
    voice.isPlain &&
    !isOfForm &&
    !isComputed &&
    !(operand && keyword === 'const' && expected !== undefined)
  )
    return ''
  if (expected === undefined) return `fails "${keyword}", which cannot take its operand${source}`
  const wanted = showLiteral(expected) + source
  switch (keyword) {
    case 'const':
      return `is not ${operand ? '' : 'the expected '}${wanted}`
    case 'enum':
      return `is not one of [${listOf(isScalar(expected) ? [] : expected, showLiteral)}]${source}`
    case 'finite':
      return 'text' in value ? 'is not a number, which "finite" needs' : 'is not finite'
    case 'minLength':
    case 'maxLength':
    case 'pattern':
    case 'format':
    case 'encoding':
      if (!('text' in value)) return `is not a string, which "${keyword}" needs`
      if (keyword === 'pattern') return `does not match the pattern ${wanted}`
      if (keyword === 'format') return `is not a valid ${rule.format}`
      if (keyword === 'encoding')
        return rule.encoding === 'ascii' ? 'is not ASCII' : 'is not valid UTF-8 (it is shown as Latin-1)'
      return `has ${counted(value.length, 'character')}, expected at ${keyword === 'minLength' ? 'least' : 'most'} ${wanted}`
    default:
      if (!('number' in value) || value.number === 'NaN')
        return `is not a number, so it fails "${keyword}": ${wanted}`
      return `${COMPARISONS[keyword]}${operand ? '' : LITERAL_NOUNS[keyword]} ${wanted}`
  }
}
