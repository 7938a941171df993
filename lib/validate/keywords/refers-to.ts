// `refersTo`: strings that are the paths of objects.
import { findObject, type Steps } from '../../expression/paths.js'
import type { TextUse } from '../../hdf5/checks.js'
import { nearest } from '../../text/nearest.js'
import { quote, showIndex } from '../../text/printable.js'
import {
  finding,
  type Findings,
  labelledAround,
  NONE,
  unreadables,
  type Wording,
} from '../findings/finding.js'
import type { Voice } from '../findings/voice.js'
import { indexOf, showPath, valueToJson } from '../findings/words.js'
import type { Judge, KeywordModule } from '../keyword.js'
import type { Place } from '../place.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import type { Task } from '../task.js'

function follow(start: Place, path: string): Place | undefined {
  const steps: Steps<Place> = { top: () => start.top(), member: (_file, group, link) => group.member(link) }
  return findObject(start.source.file, start, path, steps)
}

/** The target of a reference was reached through no group, but it does have a path. */
function nearestGroup({ place }: Subject): Place | undefined {
  if (place.open().kind === 'group') return place
  return place.parent ?? follow(place, place.path.slice(0, place.path.lastIndexOf('/') + 1))
}

function startOf({ refersFrom }: Rule, subject: Subject): Place | undefined {
  const group = nearestGroup(subject)
  return group && refersFrom !== undefined ? follow(group, refersFrom) : group
}

function word(
  use: TextUse,
  target: Place | undefined,
  group: Place | undefined,
  count: number,
  voice: Voice,
): Wording {
  const { text } = use
  const index = indexOf(use)
  const from = group && text !== '' ? ` in ${showPath(group.path)}` : ''
  const fault = target
    ? `names ${showPath(target.path)}${voice.isPlain ? '' : ', which does not match "refersTo"'}`
    : `names nothing${from}`
  const others = group && !target ? [...group.memberNames].filter((name) => name !== text) : []
  return {
    message: `${quote(text)}${showIndex(index)} ${fault}${voice.andMore(count)}`,
    actual: valueToJson({ text, length: text.length }),
    index,
    count,
    suggestion: nearest(text, others),
  }
}

function* search(rule: Rule, subject: Subject, judge: Judge): Task<Findings> {
  const schema = rule.refersTo
  if (!schema) return NONE
  let first:
    { use: TextUse; target: Place | undefined; group: Place | undefined; causes: Findings } | undefined
  let count = 0
  for (const use of judge.scans.listing(rule, subject, 'refersTo')?.texts ?? []) {
    const isAbsolute = use.text.startsWith('/')
    const group = isAbsolute ? undefined : startOf(rule, subject)
    const start = isAbsolute ? subject.place : group
    const target = start && follow(start, use.text)
    const causes = target ? yield* judge.enter(schema, subject.target(target, schema), true) : NONE
    if (unreadables(causes).length > 0) return unreadables(causes)
    if (target && causes.length === 0) continue
    first ??= { use, target, group, causes }
    count += use.count
  }
  if (!first) return NONE
  const { use, target, group, causes } = first
  const found = finding(rule, 'refersTo', subject, (voice) => word(use, target, group, count, voice), causes)
  return [labelledAround(found, schema.label)]
}

export const refersTo: KeywordModule = { search }
