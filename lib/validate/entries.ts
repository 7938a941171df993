// The schemas that a subject is entered with. Equal ones are one object, so that what follows from the schema
// alone is worked out once, and not for each subject.
import { cached, memoised } from '../cached.js'
import type { Label } from './findings/label.js'
import { over } from './findings/label.js'
import type { Reporting } from './findings/log.js'
import type { Decision } from './keywords/logic.js'
import { countInClosure, type Rule } from './rule.js'

/** A rule that applies to a subject. */
export interface Entry extends Reporting {
  readonly id: number
  readonly rule: Rule
  /** Whether its named dimensions take a length. */
  readonly binds: boolean
}

/** All that applies to a subject, from the entries that it is visited with. */
export interface Expansion {
  readonly applied: EntryList
  /** It may leave out the rules that have nothing to decide. */
  readonly decisions: ReadonlyMap<Rule, Decision>
}

/** A fork in the ways that the decisions on a list of entries have gone: see routes.ts. */
export interface Route {
  /** The rules since the last decision that may refuse the subject outright. Undefined within a decision. */
  guards: readonly Rule[] | undefined
  /** The rule to decide next, or else all that applies. */
  undecided: Rule | undefined
  applied: EntryList | undefined
  readonly next: Map<number, Route>
}

export function newRoute(): Route {
  return { guards: undefined, undecided: undefined, applied: undefined, next: new Map() }
}

/** The entries that a subject is visited with, or those that apply to it. */
export interface EntryList {
  readonly entries: readonly Entry[]
  readonly rules: readonly Rule[]
  /** Equal for lists that differ only in their notes. */
  readonly key: string
  /** Whether a `select` may apply from them. */
  readonly selects: boolean
  readonly route: Route
  routeCount: number
}

const MOST_LISTS_KEPT = 4096

let lastId = 0
const entriesOf = memoised<Rule, Entry[]>(() => [])

function entryOf(rule: Rule, onlyWarns: boolean, label: Label | undefined, binds: boolean): Entry {
  const known = entriesOf(rule)
  for (const entry of known) {
    if (entry.onlyWarns === onlyWarns && entry.label === label && entry.binds === binds) return entry
  }
  const entry = { id: ++lastId, rule, onlyWarns, label, binds }
  known.push(entry)
  return entry
}

export function beneath(outer: Omit<Entry, 'id' | 'rule'>, rule: Rule, binds = true): Entry {
  const onlyWarns = outer.onlyWarns || rule.severity === 'warning'
  return entryOf(rule, onlyWarns, over(rule.label, outer.label), outer.binds && binds)
}

export function rootEntry(rule: Rule): Entry {
  return beneath({ onlyWarns: false, label: undefined, binds: true }, rule)
}

/** A rule that applies by two ways is as strict as either. */
export function strongest(known: Entry, other: Entry): Entry {
  const { onlyWarns, label } = known.onlyWarns && !other.onlyWarns ? other : known
  return entryOf(known.rule, onlyWarns, label, known.binds || other.binds)
}

const countSelects = countInClosure(({ select }) => select !== undefined)

/** Serves every file of one schema. */
export class EntryLists {
  readonly #byIds = new Map<number | string, EntryList>()

  of(entries: readonly Entry[]): EntryList {
    if (this.#byIds.size > MOST_LISTS_KEPT) this.#byIds.clear()
    const ids = entries.length === 1 && entries[0] ? entries[0].id : entries.map(({ id }) => id).join()
    return cached(this.#byIds, ids, () => ({
      entries,
      rules: entries.map(({ rule }) => rule),
      key: entries.map(({ rule, onlyWarns, binds }) => `${rule.id} ${onlyWarns} ${binds}`).join(),
      selects: entries.some(({ rule }) => countSelects(rule) > 0),
      route: newRoute(),
      routeCount: 0,
    }))
  }
}
