import { textMatcher } from '../../hdf5/compiled.js'
import { quote } from '../../text/printable.js'
import { expressionFault } from '../expressions.js'
import { type Finding, finding, labelledBy } from '../findings/finding.js'
import { showPath } from '../findings/words.js'
import type { KeywordModule, LocalCheck, LocalKeyword } from '../keyword.js'
import { conjuncts, type Rule } from '../rule.js'
import { complaint, elementTests } from '../values/elements.js'
import { evaluateOperand, evaluateOperands, type Operands, operandsWithin } from '../values/operands.js'
import { hasWarnings, predicateOf } from '../values/predicate.js'

/** For a group on which the schema's expressions have these values. */
function checkWith(rule: Rule, schema: Rule, operands?: Operands): LocalCheck {
  const isAllowed = textMatcher(predicateOf(schema, 'errorsOnly', operands))
  const isBlameless = hasWarnings(schema)
    ? textMatcher(predicateOf(schema, 'withWarnings', operands))
    : isAllowed
  const parts = conjuncts(schema)
    .flatMap((part) => elementTests(part, operands))
    .map((test) => ({ test, matches: textMatcher(test.predicate) }))

  return (subject) => {
    const { place } = subject
    const steps = place.source.limits.maxPatternSteps
    const findings: Finding[] = []
    for (const { test } of parts) {
      const failure = test.operand && evaluateOperand(test.operand, rule, subject).failure
      if (!failure) continue
      const isWarning = (test.rule.severity ?? schema.severity) === 'warning'
      findings.push({ ...expressionFault(rule, 'memberNames', subject, failure), isWarning })
      if (!isWarning) return findings
    }
    for (const link of place.links) {
      const { name } = link
      const isWarning = isAllowed(name, steps)
      if (isWarning && (isBlameless === isAllowed || isBlameless(name, steps))) continue
      const broken = parts.find(({ matches }) => !matches(name, steps))?.test
      const found = finding(rule, 'memberNames', subject.member(link), (voice) => {
        const why = broken
          ? complaint(broken, { text: name, length: [...name].length }, voice)
          : 'is not allowed'
        const message = voice.isPlain
          ? `found ${quote(name)}`
          : `the name ${quote(name)} in ${showPath(place.path)} ${why}`
        return { message, actual: name }
      })
      findings.push({ ...labelledBy(broken?.rule, labelledBy(schema, found)), isWarning })
    }
    return findings
  }
}

const check: LocalKeyword = (rule) => {
  const schema = rule.memberNames
  if (!schema) return undefined
  const computed = operandsWithin([schema])
  let last: { key: string | undefined; check: LocalCheck } | undefined
  return (subject) => {
    if (subject.kind !== 'group') return undefined
    const operands = computed.length > 0 ? evaluateOperands(computed, rule, subject) : undefined
    if (!last || last.key !== operands?.key)
      last = { key: operands?.key, check: checkWith(rule, schema, operands) }
    return last.check(subject)
  }
}

export const memberNames: KeywordModule = { check }
