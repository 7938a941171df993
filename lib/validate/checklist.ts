// What the walker has to do on a subject, as far as that follows from the entries that apply and not from the file.
import { memoised } from '../cached.js'
import type { Entry, EntryList } from './entries.js'
import { namesDimensions } from './keywords/dimensions.js'
import { FAMILIES, type Family, speaksOf } from './keywords/families.js'
import { allowsAnything, type Rule } from './rule.js'
import { type RuleChecks, checksOf } from './table.js'
import { mayAsk } from './values/scans.js'

export interface Step {
  readonly entry: Entry
  readonly checks: RuleChecks
  readonly bindsDimensions: boolean
  readonly asksOfValues: boolean
}

/** What the entries ask of the members, the attributes or the fields. */
export interface FamilyStep {
  readonly family: Family
  /** The entry that is blamed if their names cannot be read. */
  readonly first: Entry
  /** The entries that have schemas for some names. */
  readonly listers: readonly Entry[]
  /** Each `additionalMembers` or `additionalAttrs` that asks anything. */
  readonly additionals: readonly { readonly entry: Entry; readonly schema: Rule }[]
  /** The entry that makes unlisted names errors by default, if there is one. */
  readonly closer: Entry | undefined
  /** What the names that have been met were entered with. Left out where that depends on more than the name. */
  readonly byName: Map<string, EntryList> | undefined
}

export interface Checklist {
  readonly rules: readonly Rule[]
  readonly steps: readonly Step[]
  readonly families: readonly FamilyStep[]
}

function familyStep(family: Family, entries: readonly Entry[], allowAdditional: boolean): FamilyStep | [] {
  const closers = allowAdditional
    ? []
    : entries.filter(({ rule }) => !rule.onlyAdds && family.isClosedBy(rule))
  const first = entries.find((entry) => speaksOf(family, entry.rule) || closers.includes(entry))
  if (!first) return []
  const stated = entries.flatMap((entry) => {
    const schema = family.additional && entry.rule[family.additional]
    return schema ? { entry, schema } : []
  })
  const additionals = stated.filter(({ schema }) => !allowsAnything(schema))
  const goesByName = additionals.length === 0 && !entries.some(({ rule }) => rule.memberRules)
  return {
    family,
    first,
    listers: entries.filter(({ rule }) => family.concerns(rule)),
    additionals,
    closer: stated.some(({ entry }) => !entry.rule.onlyAdds)
      ? undefined
      : (closers.find(({ onlyWarns }) => !onlyWarns) ?? closers[0]),
    byName: goesByName ? new Map() : undefined,
  }
}

/** Nothing for an entry that only leads to others. */
function stepOf(entry: Entry): Step | [] {
  const checks = checksOf(entry.rule)
  const bindsDimensions = entry.binds && namesDimensions(entry.rule)
  const asksOfValues = mayAsk(entry.rule)
  const hasWork = asksOfValues || bindsDimensions || checks.local.length + checks.searches.length > 0
  return hasWork ? { entry, checks, bindsDimensions, asksOfValues } : []
}

const checklists = (allowAdditional: boolean): ((applied: EntryList) => Checklist) =>
  memoised(({ entries, rules }: EntryList) => ({
    rules,
    steps: entries.flatMap(stepOf),
    families: FAMILIES.flatMap((family) => familyStep(family, entries, allowAdditional)),
  }))

export const closedChecklist = checklists(false)

/** For `allowAdditional`. */
export const openChecklist = checklists(true)
