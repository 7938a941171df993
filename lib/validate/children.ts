import type { FamilyStep } from './checklist.js'
import { beneath, type Entry, type EntryList, type EntryLists, type Expansion } from './entries.js'
import type { FindingLog } from './findings/log.js'
import { Listing } from './keywords/unlisted.js'
import type { Subject } from './subject.js'

/** Enough for the names that recur from object to object. */
const MOST_NAMES_KEPT = 256

/** Hands the schemas that apply to a subject on to its members, attributes or fields. */
export class Children {
  #listing: Listing | undefined

  constructor(
    private readonly step: FamilyStep,
    private readonly subject: Subject,
    private readonly expansion: Expansion,
    /** For each of the step's `additionals`, the names that it does not cover. */
    private readonly listings: readonly Listing[],
  ) {}

  /** Nothing if no schema speaks of the child. It reports a name that is not allowed. */
  entriesFor(name: string, child: Subject, lists: EntryLists, log: FindingLog): EntryList | undefined {
    const { byName } = this.step
    const known = byName?.get(name)
    if (known) return known
    const entries = this.#find(name, child, log)
    if (entries.length === 0) return undefined
    const list = lists.of(entries)
    if (byName && byName.size < MOST_NAMES_KEPT) byName.set(name, list)
    return list
  }

  #find(name: string, child: Subject, log: FindingLog): Entry[] {
    const { subject } = this
    const { family, listers, closer, additionals } = this.step
    const entries: Entry[] = []
    let isListed = false
    for (const entry of listers) {
      const schemas = family.schemasFor(entry.rule, name, subject)
      for (const schema of schemas) entries.push(beneath(entry, schema))
      isListed ||= schemas.length > 0 && !entry.rule.onlyAdds
    }
    if (closer && !isListed) {
      const { decisions, applied } = this.expansion
      this.#listing ??= new Listing(
        family,
        subject,
        decisions,
        applied.rules.filter(({ onlyAdds }) => !onlyAdds),
      )
      if (this.#listing.omits(name)) log.add([this.#listing.refuse(name, child, closer.rule)], closer)
    }
    additionals.forEach(({ entry, schema }, index) => {
      const listing = this.listings[index]
      if (!listing?.omits(name)) return
      if (schema.never) log.add([listing.refuse(name, child, entry.rule)], entry)
      else entries.push(beneath(entry, schema))
    })
    return entries
  }
}
