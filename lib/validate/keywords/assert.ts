import type { Expression } from '../../expression/types.js'
import { evaluateFor } from '../expressions.js'
import { type Finding, finding, findingFor, NONE } from '../findings/finding.js'
import type { KeywordModule } from '../keyword.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'

function faultOf(expression: Expression, rule: Rule, subject: Subject): Finding | undefined {
  try {
    const { failure } = evaluateFor(expression, 'assertion', rule, subject)
    if (!failure) return undefined
    return finding(rule, 'assert', subject, ({ isPlain }) => ({
      ...failure(isPlain),
      schemaPath: expression.location,
      expected: isPlain ? undefined : expression.source,
    }))
  } catch (error) {
    return findingFor(error, rule, subject)
  }
}

export const assert: KeywordModule = {
  check: (rule) => (subject) => {
    let findings = NONE
    for (const expression of rule.assert ?? []) {
      const found = faultOf(expression, rule, subject)
      if (found) findings = [...findings, found]
    }
    return findings
  },
}
