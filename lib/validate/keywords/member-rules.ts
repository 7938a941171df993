// `memberRules`: members are sorted by what they are, not by their names.
import { memoised } from '../../cached.js'
import { quote } from '../../text/printable.js'
import { closestFirst } from '../findings/closest.js'
import { type Finding, finding, type Findings, labelledBy, NONE, unreadables } from '../findings/finding.js'
import { counted, listOf } from '../findings/words.js'
import type { Judge } from '../keyword.js'
import { makeRule, type Rule } from '../rule.js'
import { Subject } from '../subject.js'
import type { Task } from '../task.js'
import { type Sorting, schemasByName } from './families.js'

type MemberRule = NonNullable<Rule['memberRules']>[number]

/** What a member is entered with: `then` applies, and `match` only lists names, as an `if` does. */
const entryFor = memoised(({ match, then }: MemberRule) => [
  makeRule({
    location: match.location,
    matched: match,
    ...(then && { ref: then }),
    ...(then?.usesNames && { usesNames: true }),
    ...(then?.seesPaths && { seesPaths: true }),
  }),
])

const closer = (one: Findings, other: Findings): Findings =>
  closestFirst([{ findings: one }, { findings: other }])[0]?.findings ?? NONE

interface Tally {
  readonly entry: MemberRule
  readonly names: string[]
  /** Why the closest of the members that no rule took does not match. */
  nearMiss: Findings
}

function countFault(
  rule: Rule,
  subject: Subject,
  { entry, names, nearMiss }: Tally,
  index: number,
): Findings {
  const { minCount = 0, maxCount = Infinity, title, match } = entry
  const isTooFew = names.length < minCount
  if (!isTooFew && names.length <= maxCount) return NONE
  const word: Finding['word'] = ({ isPlain }) => {
    const untitled = isPlain ? 'it' : `the rule at ${rule.location}/memberRules/${index}`
    const what = title === undefined ? untitled : quote(title)
    const which = names.length > 0 ? ` (${listOf(names, quote)})` : ''
    const expected = isTooFew ? minCount : maxCount
    return {
      says: `has ${counted(names.length, 'member')} for ${what}${which}, expected at ${isTooFew ? 'least' : 'most'} ${expected}`,
      schemaPath: `${rule.location}/memberRules/${index}/${isTooFew ? 'minCount' : 'maxCount'}`,
      expected,
      actual: names.length,
    }
  }
  const found = finding(rule, 'memberRules', subject, word, isTooFew ? nearMiss : NONE)
  return [labelledBy(match, found)]
}

function* sort(rule: Rule, entries: readonly MemberRule[], subject: Subject, judge: Judge): Task<Sorting> {
  const { place } = subject
  const tallies = entries.map((entry): Tally => ({ entry, names: [], nearMiss: NONE }))
  const schemas = new Map<string, readonly Rule[]>()
  const misses = new Map<string, Findings>()
  const obstacles: Finding[] = []
  for (const link of place.links) {
    if (schemasByName(rule, link.name, subject).length > 0) continue
    const member = place.member(link)
    const reasons: Findings[] = []
    for (const { entry, names } of tallies) {
      const findings = yield* judge.enter(entry.match, new Subject(member, undefined, subject), true)
      obstacles.push(...unreadables(findings))
      if (unreadables(findings).length > 0) break
      if (findings.length === 0) {
        names.push(link.name)
        schemas.set(link.name, entryFor(entry))
        break
      }
      reasons.push(findings)
    }
    if (reasons.length < tallies.length) continue
    misses.set(link.name, reasons.reduce(closer, NONE))
    tallies.forEach((tally, index) => {
      if (tally.entry.minCount) tally.nearMiss = closer(tally.nearMiss, reasons[index] ?? NONE)
    })
  }
  const faults =
    obstacles.length > 0
      ? obstacles
      : tallies.flatMap((tally, index) => countFault(rule, subject, tally, index))
  return { schemas, misses, faults }
}

/** Gives each member of a group its rule, for `MEMBERS` to hand on. Returns the faults of the counts. */
export function* sortMembers(rule: Rule, subject: Subject, judge: Judge): Task<Findings> {
  const entries = rule.memberRules
  if (!entries || subject.kind !== 'group') return NONE
  const sorting = subject.sortings?.get(entries) ?? (yield* sort(rule, entries, subject, judge))
  subject.place.notice('identity')
  subject.sortings = (subject.sortings ?? new Map<object, Sorting>()).set(entries, sorting)
  return sorting.faults
}
