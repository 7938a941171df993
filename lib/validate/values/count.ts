import type { Finding } from '../findings/finding.js'
import { finding, type Findings, labelledAround, NONE } from '../findings/finding.js'
import { counted } from '../findings/words.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'

/** Judges how many members or elements match `contains`. `nearMiss` tells why one did not. */
export function countFaults(rule: Rule, subject: Subject, actual: number, nearMiss = NONE): Findings {
  const { minContains = 1, maxContains = Infinity } = rule
  const isTooFew = actual < minContains
  if (!isTooFew && actual <= maxContains) return NONE
  const keyword = !isTooFew ? 'maxContains' : rule.minContains === undefined ? 'contains' : 'minContains'
  const expected = isTooFew ? minContains : maxContains
  const word: Finding['word'] = ({ isPlain }) => {
    const found = counted(actual, subject.kind === 'group' ? 'member' : 'element')
    const says = `has ${found} ${isPlain ? 'of that kind' : 'matching "contains"'}, expected at ${isTooFew ? 'least' : 'most'} ${expected}`
    return { says, expected, actual }
  }
  const found = finding(rule, keyword, subject, word, isTooFew ? nearMiss : NONE)
  return [labelledAround(found, rule.contains?.label)]
}
