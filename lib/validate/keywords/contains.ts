import { type Findings, NONE, unreadables } from '../findings/finding.js'
import { closestFirst } from '../findings/closest.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import type { Task } from '../task.js'
import { countFaults } from '../values/count.js'
import type { Judge, KeywordModule } from '../keyword.js'

function* search(rule: Rule, subject: Subject, judge: Judge): Task<Findings> {
  const schema = rule.contains
  if (!schema || subject.kind !== 'group') return NONE
  const { place } = subject
  const { minContains = 1, maxContains } = rule
  let count = 0
  let nearMiss = NONE
  for (const link of place.links) {
    if (count >= minContains && maxContains === undefined) break
    const findings = yield* judge.enter(schema, subject.member(link), true)
    if (unreadables(findings).length > 0) return unreadables(findings)
    if (findings.length === 0) count++
    else nearMiss = closestFirst([{ findings: nearMiss }, { findings }])[0]?.findings ?? NONE
  }
  return countFaults(rule, subject, count, nearMiss)
}

/** On a group. On data, it is a question of the scan. */
export const contains: KeywordModule = { search }
