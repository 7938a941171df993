import { cached } from '../../cached.js'
import type { ObjectKind } from '../../hdf5/model.js'
import { define, type Draft, isRecord, listOf, oneOrMany, own, sortedEntries } from '../draft.js'
import { BOOKKEEPING_PATTERN } from '../keywords/bookkeeping.js'
import { type GroupProfile, type ObjectProfile, type Slot } from '../merge/profile.js'
import { type Child, childrenOf } from '../merge/traverse.js'
import type { Interests } from '../observe/interests.js'
import type { InferenceOptions } from '../options.js'
import { describeAttribute, describeMember, kindsIn } from '../write/object.js'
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

/** The `memberRules` of an open group, if all are of the form that is generated. */
function breedsOf({ memberRules = [], additionalMembers }: Draft): { marks: string[]; then: unknown }[] {
  const breeds = memberRules.flatMap(({ match, then, ...counts }) => {
    const { type, required, ...more } = match
    const isPlain = type === 'group' && Object.keys({ ...counts, ...more }).length === 0
    return isPlain && Array.isArray(required) ? { marks: required, then } : []
  })
  return additionalMembers && breeds.length === memberRules.length ? breeds : []
}

/** Walks a schema beside what was seen in files, and loosens each generated keyword that they break. */
export class Widener {
  readonly #document: Document
  readonly #options: InferenceOptions
  readonly #familyOf: Interests['familyOf']
  readonly #writer: Writer
  readonly #unlisted: ReadonlySet<string>
  readonly #met = new Map<Draft, Set<Slot>>()
  readonly #queue: [Draft, Slot][] = []
  /** The slots that have been written into what was itself just written. */
  readonly #nested = new Set<Slot>()

  constructor(
    document: Document,
    options: InferenceOptions,
    interests: Interests,
    maxSchemaDepth: number,
    unlisted: ReadonlySet<string>,
  ) {
    this.#unlisted = unlisted
    this.#document = document
    this.#options = options
    this.#familyOf = interests.familyOf
    this.#writer = new Writer(options, maxSchemaDepth, Object.keys(document.root.$defs ?? {}))
  }

  widen(root: Slot): void {
    this.#enqueue(this.#document.root, root)
    for (const [schema, slot] of this.#queue) {
      this.#object(schema, slot)
      this.#writer.defineIn(this.#document.root)
    }
    this.#queue.length = 0
    this.#document.relaxChoices()
  }

  /** Allows a file by a branch of its own, and leaves the rest as it is. */
  addBranch(root: Slot): void {
    this.#addBranch(this.#document.root, this.#writer.slot(root, 'file'))
    this.#writer.defineIn(this.#document.root)
    this.#document.relaxChoices()
  }

  #enqueue(schema: unknown, slot: Slot): void {
    if (!isRecord(schema)) return
    const slots = cached(this.#met, schema, () => new Set<Slot>())
    if (!slots.has(slot)) this.#queue.push([schema, slot])
    slots.add(slot)
  }

  /** Where links form cycles, each new part of the schema could call for another, without end. */
  #mayWrite(slot: Slot, into: Draft): boolean {
    if (this.#document.isGiven(into)) return true
    const isFirst = !this.#nested.has(slot)
    this.#nested.add(slot)
    return isFirst
  }

  #kindBranches(schema: Draft): Draft[] {
    const branches = schema.type ? [] : branchesOf(schema)
    const kinds = (branch: Draft): Draft[] => (kindOf(branch) ? [branch] : this.#kindBranches(branch))
    const nested = branches.map((branch) => kinds(this.#document.resolve(branch)))
    if (nested.length === 0 || nested.some(({ length }) => length === 0)) return []
    this.#document.touchChoice(schema)
    return nested.flat()
  }

  #addBranch(schema: Draft, branch: Draft): void {
    if (this.#kindBranches(schema).length > 0) branchesOf(schema).push(branch)
    else this.#document.split(schema, (keyword) => !OUTSIDE_KIND.test(keyword), branch)
  }

  #object(schema: Draft, slot: Slot): void {
    this.#enqueue(this.#document.resolve(schema), slot)
    for (const kind of kindsIn(slot)) {
      const branches = this.#kindBranches(schema)
      const holder = (branches.length > 0 ? branches : [schema]).find((it) => (kindOf(it) ?? kind) === kind)
      const profile = slot[kind]
      if (!holder) {
        const anyOfKind = { type: kind, additionalAttrs: true }
        this.#addBranch(schema, this.#mayWrite(slot, schema) ? this.#writer.kind(slot, kind) : anyOfKind)
      }
      if (!holder || !profile) continue
      this.#attributes(holder, profile)
      if ('forms' in profile) widenData(holder, profile.forms, this.#options, this.#document)
      else this.#group(holder, profile, childrenOf(slot))
    }
  }

  #attributes(schema: Draft, { attributes, count, hasBookkeeping }: ObjectProfile): void {
    const attrs = schema.attrs ?? []
    for (const entry of attrs) {
      if (entry.name === undefined) continue
      const attribute = attributes.get(entry.name)
      if (entry.required && attribute?.count !== count) delete entry.required
      if (attribute) widenData(entry, attribute.forms, this.#options, this.#document)
    }
    // Where attributes are open, listing one would narrow the schema.
    if (schema.type !== 'dataset' || schema.additionalAttrs) return
    for (const [name, attribute] of sortedEntries(attributes)) {
      const isListed = attrs.some(({ name: listed, namePattern }) =>
        namePattern === undefined ? listed === name : this.#document.matches(namePattern, name),
      )
      if (!isListed) attrs.push(structuredClone(describeAttribute(name, attribute, false, this.#options)))
    }
    if (hasBookkeeping && !attrs.some(({ namePattern }) => namePattern === BOOKKEEPING_PATTERN)) {
      attrs.push({ namePattern: BOOKKEEPING_PATTERN })
    }
    if (attrs.length > 0) schema.attrs = attrs
  }

  #group(schema: Draft, group: GroupProfile, children: readonly Child[]): void {
    if (Array.isArray(schema.required)) {
      schema.required = schema.required.filter((name) => group.members.get(name)?.count === group.count)
      if (schema.required.length === 0) delete schema.required
    }
    if (typeof schema.minMembers === 'number')
      schema.minMembers = Math.min(schema.minMembers, group.sizes.least)
    if (schema.minMembers === 0) delete schema.minMembers
    const breeds = breedsOf(schema)
    const hasRules = ('memberRules' in schema && breeds.length === 0) || 'select' in schema
    const isClosed =
      (hasRules || (schema.members ?? schema.patternMembers) !== undefined) && !schema.additionalMembers
    for (const child of children) {
      if (this.#widenEntries(schema, group, child)) continue
      if (breeds.length > 0 && child.member.unopened.length > 0) {
        // A rule would have to open the link to see whether it matches.
        this.#defineEntry(schema, child, {})
        continue
      }
      const { slot } = child.member
      for (const { marks, then } of breeds) {
        if (marks.every((name) => slot.group?.members.has(name))) this.#enqueue(then, slot)
      }
      // Listing a member would take it from the author's rules, if they have a place for it.
      if (hasRules && !this.#isUnlisted(child)) continue
      if (isClosed) this.#addEntry(schema, child)
      else if (isRecord(schema.additionalMembers))
        this.#widenEntry(schema as Entries, 'additionalMembers', child)
    }
  }

  #isUnlisted({ label, pattern }: Child): boolean {
    return pattern
      ? [...this.#unlisted].some((name) => this.#familyOf(name) === pattern)
      : this.#unlisted.has(label)
  }

  /** Widens each entry that a child's names may fall under. Tells whether all the names have one. */
  #widenEntries({ members = {}, patternMembers = {} }: Draft, group: GroupProfile, child: Child): boolean {
    const { label, pattern } = child
    const names = pattern
      ? Object.keys(members).filter((name) => !group.members.has(name) && this.#familyOf(name) === pattern)
      : [label].filter((name) => own(members, name) !== undefined)
    for (const name of names) this.#widenEntry(members, name, child)
    if (!pattern && names.length > 0) return true
    const patterns = Object.keys(patternMembers).filter((known) =>
      pattern ? known === pattern : this.#document.matches(known, label),
    )
    for (const known of patterns) this.#widenEntry(patternMembers, known, child)
    return patterns.length > 0
  }

  #widenEntry(entries: Entries, key: string, { member, label }: Child): void {
    const entry = own(entries, key) ?? {}
    const { slot, followed, unopened } = member
    const guard = entry.if?.link ? entry.if : entry
    if (asksOfTarget(entry) || !guard.link) {
      this.#enqueue(entry, slot)
      if (asksOfTarget(entry) && unopened.length > 0)
        define(entries, key, { if: { link: oneOrMany(unopened) }, else: entry })
      return
    }
    const kinds = [...listOf(guard.link), ...unopened]
    guard.link = oneOrMany(kinds)
    if (guard !== entry) this.#enqueue(entry.else, slot)
    else if (followed.some((kind) => !kinds.includes(kind))) {
      define(entries, key, { if: entry, else: this.#writer.slot(slot, label) })
    }
  }

  #addEntry(schema: Draft, child: Child): void {
    const { member, label } = child
    const entry = describeMember(member, () =>
      this.#mayWrite(member.slot, schema) ? this.#writer.slot(member.slot, label) : {},
    )
    this.#defineEntry(schema, child, entry)
  }

  #defineEntry(schema: Draft, { label, pattern }: Child, entry: Draft): void {
    define(pattern ? (schema.patternMembers ??= {}) : (schema.members ??= {}), pattern ?? label, entry)
  }
}
