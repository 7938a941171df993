// Questions that each element answers by itself: element keywords, and combinators of them.
import type { Check } from '../../hdf5/checks.js'
import { closestFirst } from '../findings/closest.js'
import { type Finding, finding, type Findings, labelledBy, NONE } from '../findings/finding.js'
import { counted, literalToJson } from '../findings/words.js'
import { conjuncts, defined, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { complaint, type ElementTest, elementTests } from './elements.js'
import { evaluateOperand } from './operands.js'
import { comparesWhole, isPerElement } from './per-element.js'
import { hasWarnings, PredicateBuilder, type Rigour } from './predicate.js'
import { type Asking, failedOperand, type Failure, type Question, wordFailure } from './question.js'
import { nearestEntry } from './vocabulary.js'

export const LOGIC_KEYWORDS = ['anyOf', 'oneOf', 'not', 'then', 'else'] as const
type LogicKeyword = (typeof LOGIC_KEYWORDS)[number]

/** Each probe is one more test of an element that has already failed, and serves only the explanation. */
export const MOST_PROBES = 64

export function elementFault(
  { rule }: Asking,
  test: ElementTest,
  subject: Subject,
  first: Failure,
  count: number,
): Finding {
  const { expected, operand } = test
  return finding(test.rule, test.keyword, subject, (voice) => {
    const failure = operand && evaluateOperand(operand, rule, subject).failure
    if (failure) return failure(voice.isPlain)
    return {
      expected: expected === undefined ? undefined : literalToJson(expected),
      suggestion:
        test.vocabulary && 'text' in first.value
          ? nearestEntry(test.vocabulary, first.value.text)
          : undefined,
      ...wordFailure(first, count, voice, complaint(test, first.value, voice)),
    }
  })
}

function keywordQuestion(asking: Asking, test: ElementTest): Question {
  if (test.operand && test.expected === undefined)
    return failedOperand(asking, test.rule, test.keyword, test.operand)
  return {
    checks: [{ ...asking.about, kind: 'every', test: test.predicate }],
    judge: ([result], subject) =>
      result?.first ? [elementFault(asking, test, subject, result.first, result.failures)] : NONE,
  }
}

/** Where there are warnings, a second check finds the elements that earn only those. */
export function rigoursFor(schemas: readonly Rule[]): readonly Rigour[] {
  return schemas.some(hasWarnings) ? ['errorsOnly', 'withWarnings'] : ['errorsOnly']
}

export function logicComplaint(
  rule: Rule,
  keyword: LogicKeyword,
  causes: Findings,
  failedBranches: number,
): string {
  if (keyword === 'not') return 'matches the schema under "not"'
  if (keyword === 'then') return 'matches "if" but not "then"'
  if (keyword === 'else') return 'matches neither "if" nor "else"'
  const branches = rule[keyword]?.length ?? 0
  if (keyword === 'anyOf') return `matches none of the ${counted(branches, 'schema')} of "anyOf"`
  if (causes.length > 0 && failedBranches === branches)
    return `matches none of the ${counted(branches, 'schema')} of "oneOf"`
  return 'does not match exactly one schema of "oneOf"'
}

function logicQuestion(asking: Asking, keyword: LogicKeyword): Question | undefined {
  const { rule, operands, about } = asking
  if (!rule[keyword] || !isPerElement(rule, keyword === 'then' || keyword === 'else' ? 'if' : keyword))
    return undefined
  const branches = [rule[keyword]].flat()
  const probed = (keyword === 'not' ? [] : branches)
    .flatMap((branch) =>
      conjuncts(branch)
        .flatMap((part) => elementTests(part, operands))
        .map((test) => ({ branch, test })),
    )
    .slice(0, MOST_PROBES)
  const probes = probed.map(({ test }) => test.predicate)
  const tests = defined(
    rigoursFor(branches).map((rigour) => new PredicateBuilder(operands, rigour).keyword(rule, keyword)),
  )

  return {
    checks: tests.map((test): Check => ({ ...about, kind: 'every', test, probes })),
    judge(results, subject) {
      const result = results.find(({ first }) => first)
      if (!result?.first) return NONE
      const { first, failures } = result
      const failed = probed.filter((_, probe) => first.failedProbes?.includes(probe))
      const ranked = closestFirst(
        [...new Set(failed.map(({ branch }) => branch))].map((branch) => ({
          findings: failed
            .filter((probe) => probe.branch === branch)
            .map(({ test }) => elementFault(asking, test, subject, first, 1)),
        })),
      )
      const matchesSeveral = keyword === 'oneOf' && ranked.length < branches.length
      const causes = matchesSeveral ? NONE : ranked.flatMap(({ findings }) => findings)
      const word: Finding['word'] = (voice) =>
        wordFailure(
          first,
          failures,
          voice,
          voice.isPlain ? '' : logicComplaint(rule, keyword, causes, ranked.length),
        )
      const found = finding(rule, keyword, subject, word, causes)
      return [
        {
          ...labelledBy(branches.length === 1 ? branches[0] : undefined, found),
          isWarning: result !== results[0],
        },
      ]
    },
  }
}

export function elementQuestions(asking: Asking): Question[] {
  const { rule, operands } = asking
  return [
    ...elementTests(rule, operands)
      .filter(({ keyword }) => (keyword !== 'const' && keyword !== 'enum') || !comparesWhole(rule, keyword))
      .map((test) => keywordQuestion(asking, test)),
    ...defined(LOGIC_KEYWORDS.map((keyword) => logicQuestion(asking, keyword))),
  ]
}
