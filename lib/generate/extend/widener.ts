import { cached } from '../../cached.js'
import type { ObjectKind } from '../../hdf5/model.js'
import { define, type Draft, isRecord, listOf, oneOrMany, own, sortedEntries } from '../draft.js'
import type { Evidence } from '../evidence.js'
import { BOOKKEEPING_PATTERN } from '../keywords/bookkeeping.js'
import { type Entry, entriesOf } from '../merge/entries.js'
import type { Groups, Objects, Slot } from '../merge/slot.js'
import type { Interests } from '../observe/interests.js'
import { describeAttribute, describeMember } from '../write/object.js'
import { Writer } from '../write/writer.js'
import { widenData } from './data.js'
import { branchesOf, type Document } from './document.js'

/** What stays outside when a second kind of object turns a schema into an `anyOf`. */
const OUTSIDE_KIND = /^(link|view|title|description|\$(defs|id|schema|comment)|x-.*)$/

type Entries = Record<string, Draft>

function kindOf({ type }: Draft): ObjectKind | undefined {
  return type === 'object' ? 'group' : type
}

function asksOfTarget({ type, $ref, anyOf, oneOf }: Draft): boolean {
  return (type ?? $ref ?? anyOf ?? oneOf) !== undefined
}

/** Whether a rule of `memberRules` may take some of a slot's groups, going by the members that it requires. */
function mayTake({ match: { required } }: { match: Draft }, { group }: Slot): boolean {
  return Array.isArray(required) && required.every((name) => group?.members.has(name))
}

/** Walks a schema beside what was seen in files, and loosens each generated keyword that they break. */
export class Widener {
  readonly #writer: Writer
  readonly #met = new Map<Draft, Set<Slot>>()
  readonly #queue: [Draft, Slot][] = []
  /** The slots that have been written into what was itself just written. */
  readonly #nested = new Set<Slot>()

  constructor(
    private readonly document: Document,
    private readonly evidence: Evidence,
    private readonly patternOf: Interests['patternOf'],
    /** The names of the members that the schema was found to have no place for. */
    private readonly unlisted: readonly string[],
    maxSchemaDepth: number,
  ) {
    this.#writer = new Writer(evidence, maxSchemaDepth, Object.keys(document.root.$defs ?? {}))
  }

  widen(root: Slot): void {
    this.#enqueue(this.document.root, root)
    for (const [schema, slot] of this.#queue) {
      this.#object(schema, slot)
      this.#writer.defineIn(this.document.root)
    }
  }

  /** Allows a file by a branch of its own, and leaves the rest as it is. */
  addBranch(root: Slot): void {
    this.#addBranch(this.document.root, this.#writer.slot(root, 'file'))
    this.#writer.defineIn(this.document.root)
  }

  #enqueue(schema: unknown, slot: Slot): void {
    if (!isRecord(schema)) return
    const slots = cached(this.#met, schema, () => new Set<Slot>())
    if (!slots.has(slot)) this.#queue.push([schema, slot])
    slots.add(slot)
  }

  /** Where links form cycles, each new part of the schema could call for another, without end. */
  #mayWrite(slot: Slot, into: Draft): boolean {
    if (this.document.isGiven(into)) return true
    const isFirst = !this.#nested.has(slot)
    this.#nested.add(slot)
    return isFirst
  }

  #kindBranches(schema: Draft): Draft[] {
    const branches = schema.type ? [] : branchesOf(schema)
    const kinds = (branch: Draft): Draft[] => (kindOf(branch) ? [branch] : this.#kindBranches(branch))
    const nested = branches.map((branch) => kinds(this.document.resolve(branch)))
    if (nested.length === 0 || nested.some(({ length }) => length === 0)) return []
    this.document.touchChoice(schema)
    return nested.flat()
  }

  #addBranch(schema: Draft, branch: Draft): void {
    if (this.#kindBranches(schema).length > 0) branchesOf(schema).push(branch)
    else this.document.split(schema, (keyword) => !OUTSIDE_KIND.test(keyword), branch)
  }

  #object(schema: Draft, slot: Slot): void {
    this.#enqueue(this.document.resolve(schema), slot)
    for (const kind of slot.kinds) {
      const branches = this.#kindBranches(schema)
      const holder = (branches.length > 0 ? branches : [schema]).find((it) => (kindOf(it) ?? kind) === kind)
      const objects = slot[kind]
      if (!holder) {
        const anyOfKind = { type: kind, additionalAttrs: true }
        this.#addBranch(schema, this.#mayWrite(slot, schema) ? this.#writer.kind(slot, kind) : anyOfKind)
      }
      if (!holder || !objects) continue
      this.#attributes(holder, objects)
      if ('variants' in objects) widenData(holder, objects.variants, this.evidence, this.document)
      else this.#group(holder, objects, entriesOf(slot))
    }
  }

  #attributes(schema: Draft, { attributes, count, hasBookkeeping }: Objects): void {
    const attrs = schema.attrs ?? []
    for (const entry of attrs) {
      if (entry.name === undefined) continue
      const attribute = attributes.get(entry.name)
      if (entry.required && attribute?.count.samples !== count.samples) delete entry.required
      if (attribute) widenData(entry, attribute.variants, this.evidence, this.document)
    }
    // Where attributes are open, listing one would narrow the schema.
    if (schema.type !== 'dataset' || schema.additionalAttrs) return
    if (hasBookkeeping && !attrs.some(({ namePattern }) => namePattern === BOOKKEEPING_PATTERN))
      attrs.push({ namePattern: BOOKKEEPING_PATTERN })
    for (const [name, attribute] of sortedEntries(attributes)) {
      const isListed = attrs.some(({ name: listed, namePattern }) =>
        namePattern === undefined ? listed === name : this.document.matches(namePattern, name),
      )
      if (!isListed) attrs.push({ name, ...describeAttribute(attribute, this.evidence) })
    }
    if (attrs.length > 0) schema.attrs = attrs
  }

  #group(schema: Draft, group: Groups, entries: readonly Entry[]): void {
    if (Array.isArray(schema.required)) {
      const isAlways = (name: string): boolean =>
        group.members.get(name)?.count.samples === group.count.samples
      schema.required = schema.required.filter(isAlways)
      if (schema.required.length === 0) delete schema.required
    }
    if (typeof schema.minMembers === 'number')
      schema.minMembers = Math.min(schema.minMembers, group.sizes.least())
    if (schema.minMembers === 0) delete schema.minMembers
    const { memberRules = [], additionalMembers } = schema
    const hasRules = 'memberRules' in schema || 'select' in schema
    const isClosed =
      (hasRules || (schema.members ?? schema.patternMembers) !== undefined) && !additionalMembers
    for (const entry of entries) {
      if (this.#widenListed(schema, entry)) continue
      const { slot, unopened } = entry.member
      for (const rule of memberRules) if (mayTake(rule, slot)) this.#enqueue(rule.then, slot)
      // A rule would have to open the link to see whether it matches.
      if (memberRules.length > 0 && unopened.length > 0) this.#list(schema, entry, {})
      else if (isRecord(additionalMembers)) this.#widenEntry(schema as Entries, 'additionalMembers', entry)
      // Listing a member would take it from the rules, if they have a place for it.
      else if (isClosed && (!hasRules || this.unlisted.some((name) => this.#hasName(entry, name))))
        this.#add(schema, entry)
    }
  }

  #hasName({ keyword, key }: Entry, name: string): boolean {
    return key === (keyword === 'members' ? name : this.patternOf(name))
  }

  /** Widens each schema that an entry's names fall under. Tells whether they have one. */
  #widenListed({ members = {}, patternMembers = {} }: Draft, entry: Entry): boolean {
    const { keyword, key } = entry
    const isSeries = keyword === 'patternMembers'
    const names = isSeries ? Object.keys(members).filter((it) => this.#hasName(entry, it)) : [key]
    for (const name of names) if (Object.hasOwn(members, name)) this.#widenEntry(members, name, entry)
    if (!isSeries && Object.hasOwn(members, key)) return true
    const patterns = Object.keys(patternMembers).filter((it) =>
      isSeries ? it === key : this.document.matches(it, key),
    )
    for (const pattern of patterns) this.#widenEntry(patternMembers, pattern, entry)
    return patterns.length > 0
  }

  #widenEntry(entries: Entries, key: string, { member, label }: Entry): void {
    const entry = own(entries, key) ?? {}
    const { slot, unopened } = member
    const guard = entry.if?.link ? entry.if : entry
    if (asksOfTarget(entry) || !guard.link) {
      this.#enqueue(entry, slot)
      if (asksOfTarget(entry) && unopened.length > 0)
        define(entries, key, { if: { link: oneOrMany(unopened) }, else: entry })
      return
    }
    guard.link = oneOrMany([...listOf(guard.link), ...unopened])
    if (guard !== entry) this.#enqueue(entry.else, slot)
    else if (slot.kinds.length > 0 || slot.isDamaged)
      define(entries, key, { if: entry, else: this.#writer.slot(slot, label) })
  }

  #add(schema: Draft, entry: Entry): void {
    const { member, label } = entry
    const write = (): Draft =>
      this.#mayWrite(member.slot, schema) ? this.#writer.slot(member.slot, label) : {}
    this.#list(schema, entry, describeMember(member, write))
  }

  #list(schema: Draft, { keyword, key }: Entry, described: Draft): void {
    define(keyword === 'members' ? (schema.members ??= {}) : (schema.patternMembers ??= {}), key, described)
  }
}
