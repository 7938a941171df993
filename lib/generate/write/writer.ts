import { cached } from '../../cached.js'
import type { ObjectKind } from '../../hdf5/model.js'
import { type Draft, fingerprint, freshName, isRecord } from '../draft.js'
import type { Evidence } from '../evidence.js'
import { alternatives } from '../keywords/alternatives.js'
import { type Entry, entriesOf } from '../merge/entries.js'
import type { Slot } from '../merge/slot.js'
import { describeKind } from './object.js'

/** A shorter schema is easier to read in place than behind a `$ref`. */
const SHORTEST_DEFINITION = 160
const DEEPEST_INLINE_GROUPS = 24
/** The most levels of JSON that one group adds, and that a dataset with its attributes and types needs. */
const GROUP_NESTING = 5
const DATASET_NESTING = 40

/** The schema of a slot. Slots whose schemas are equal have one part. */
interface Part {
  readonly id: number
  label: string
  /** Its members' entries are placeholders: a `$ref` that is the id of a part. */
  body: Draft
  children: Part[]
  /** The length of its text, and its levels of groups, as far as they are written in place. */
  length: number
  height: number
  uses: number
  isRecursive?: true
  /** Many links lead to one of its groups, so writing it out at each could take exponential room. */
  isShared?: true
  /** Its `$ref`, once it is known to need one. */
  pointer?: string
}

/** Turns slots into schemas, moving what repeats, recurs or lies too deep into `$defs`. */
export class Writer {
  readonly #definitions: [string, Draft][] = []
  readonly #evidence: Evidence
  readonly #tallest: number
  readonly #takenNames: Set<string>
  readonly #parts: Part[] = []
  readonly #bySlot = new Map<Slot, Part>()
  readonly #byText = new Map<string, Part>()
  /** The parts that have not been through `#finish`, each after those that it contains. */
  readonly #unplaced: Part[] = []

  constructor(evidence: Evidence, maxSchemaDepth: number, takenNames: Iterable<string> = []) {
    this.#evidence = evidence
    this.#takenNames = new Set(takenNames)
    const fitting = Math.floor((maxSchemaDepth - DATASET_NESTING) / GROUP_NESTING)
    this.#tallest = Math.max(1, Math.min(DEEPEST_INLINE_GROUPS, fitting))
  }

  /** The whole document: one root, or a choice between the roots of files that were not merged. */
  document(roots: readonly Slot[]): Draft {
    const parts = [...new Set(roots.map((root) => this.#part(root, 'file')))]
    const only = parts.length === 1 ? parts[0] : undefined
    if (only) only.pointer = '#'
    const branches = only ? [only.body] : parts.map((part) => this.#placeholder(part))
    return this.defineIn(this.#finish(alternatives(branches, this.#evidence.options, this.#resolve)))
  }

  /** Adds the definitions written so far to the root of a document. */
  defineIn(root: Draft): Draft {
    for (const [name, body] of this.#definitions.splice(0)) (root.$defs ??= {})[name] = body
    return root
  }

  /** The schema of a slot, to stand anywhere in a document. */
  slot(slot: Slot, label: string): Draft {
    return this.#finish(this.#placeholder(this.#part(slot, label)))
  }

  /** The schema of a slot's objects of one kind. */
  kind(slot: Slot, kind: ObjectKind): Draft {
    const describeEntry = ({ member, label }: Entry): Draft =>
      this.#placeholder(this.#part(member.slot, label))
    return this.#finish(describeKind(slot, kind, describeEntry, this.#evidence))
  }

  readonly #resolve = (entry: Draft): Draft => this.#parts[Number(entry.$ref)]?.body ?? entry

  #placeholder(part: Part): Draft {
    part.uses++
    return { $ref: String(part.id) }
  }

  #newPart(label: string): Part {
    const id = this.#parts.length
    return (this.#parts[id] = { id, label, body: {}, children: [], length: 0, height: 0, uses: 0 })
  }

  /** Describes all that lies beneath a slot, the deepest first and without recursion. */
  #part(top: Slot, topLabel: string): Part {
    const entered = new Set<Slot>()
    const stack = [{ slot: top, label: topLabel, isReady: false }]
    for (let step; (step = stack.pop());) {
      const { slot, label, isReady } = step
      if (isReady) this.#describe(slot, label)
      if (entered.has(slot) || this.#bySlot.has(slot)) continue
      entered.add(slot)
      stack.push({ slot, label, isReady: true })
      for (const child of entriesOf(slot).reverse()) {
        stack.push({ slot: child.member.slot, label: child.label, isReady: false })
      }
    }
    return this.#partOf(top, topLabel)
  }

  /** A slot that has no part yet is one that is still being described, further up: the link closes a cycle. */
  #partOf(slot: Slot, label: string): Part {
    return cached(this.#bySlot, slot, () => Object.assign(this.#newPart(label), { isRecursive: true }))
  }

  #describe(slot: Slot, label: string): void {
    const children: Part[] = []
    const describeEntry = (child: Entry): Draft => {
      const part = this.#partOf(child.member.slot, child.label)
      children.push(part)
      return { $ref: String(part.id) }
    }
    const kinds = slot.isDamaged ? [] : slot.kinds
    const branches = kinds.map((kind) => describeKind(slot, kind, describeEntry, this.#evidence))
    const body = alternatives(branches, this.#evidence.options)
    const text = fingerprint(body)
    const known = this.#bySlot.has(slot) ? undefined : this.#byText.get(text)
    const part = known ?? this.#bySlot.get(slot) ?? this.#newPart(label)
    this.#bySlot.set(slot, part)
    if (slot.isShared && children.length > 0) part.isShared = true
    if (known) return
    this.#byText.set(text, Object.assign(part, { label, body, children, length: text.length }))
    for (const child of children) child.uses++
    this.#unplaced.push(part)
  }

  #needsDefinition({ uses, isRecursive, isShared, length, height }: Part): boolean {
    if (isRecursive || height >= this.#tallest) return true
    return uses > 1 && (isShared ?? (this.#evidence.options.defs && length >= SHORTEST_DEFINITION))
  }

  /** Decides which of the new parts become definitions, and writes those and `draft` out. */
  #finish(draft: Draft): Draft {
    const defined: [string, Part][] = []
    for (const part of this.#unplaced.splice(0)) {
      for (const child of part.children.filter(({ pointer }) => !pointer)) {
        part.length += child.length
        part.height = Math.max(part.height, child.height + 1)
      }
      if (part.pointer || !this.#needsDefinition(part)) continue
      const name = freshName(part.label.replace(/[^\w]/g, '_').slice(0, 40), (it) => this.#takenNames.has(it))
      this.#takenNames.add(name)
      part.pointer = `#/$defs/${name}`
      defined.push([name, part])
    }
    for (const [name, { body }] of defined) this.#definitions.push([name, this.#expand(body) as Draft])
    return this.#expand(draft) as Draft
  }

  /** A deep copy with the placeholders filled in. */
  #expand(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#expand(item))
    if (!isRecord(value)) return value
    const part = typeof value.$ref === 'string' ? this.#parts[Number(value.$ref)] : undefined
    if (part) return part.pointer ? { $ref: part.pointer } : this.#expand(part.body)
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.#expand(item)]))
  }
}
