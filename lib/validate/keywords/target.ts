import type { ReferenceUse } from '../../hdf5/checks.js'
import type { Finding } from '../findings/finding.js'
import { finding, type Findings, NONE, unreadables } from '../findings/finding.js'
import { indexOf, showPath } from '../findings/words.js'
import { Place } from '../place.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import type { Task } from '../task.js'
import type { Judge, KeywordModule } from '../keyword.js'
import { showIndex } from '../../text/printable.js'

/** Tests the object that each of a subject's references leads to. */
function* search(rule: Rule, subject: Subject, judge: Judge): Task<Findings> {
  const { source, depth } = subject.place
  const schema = rule.target
  if (!schema) return NONE
  let first: { use: ReferenceUse; causes: Findings } | undefined
  let count = 0
  for (const use of judge.scans.listing(rule, subject, 'target')?.references ?? []) {
    const target =
      use.target && subject.target(Place.at(source, use.target.path, use.target.id, depth + 1), schema)
    const causes = target ? yield* judge.enter(schema, target, true) : NONE
    if (unreadables(causes).length > 0) return unreadables(causes)
    if (target && causes.length === 0) continue
    first ??= { use, causes }
    count += use.count
  }
  if (!first) return NONE

  const { target } = first.use
  const index = indexOf(first.use)
  const word: Finding['word'] = (voice) => {
    const fault = target
      ? `leads to ${showPath(target.path)}${voice.isPlain ? '' : ', which does not match "target"'}`
      : 'is null or leads nowhere'
    const message = `the reference${showIndex(index)} ${fault}${voice.andMore(count)}`
    return { message, actual: target?.path ?? null, index, count }
  }
  return [finding(rule, 'target', subject, word, first.causes)]
}

export const target: KeywordModule = { search }
