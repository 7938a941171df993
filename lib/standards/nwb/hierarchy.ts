// The types of all namespaces, and what each inherits.
import { cached } from '../../cached.js'
import { quote } from '../../text/printable.js'
import type { Budget } from '../budget.js'
import { broken } from './entry.js'
import type { Body, Dtype, Member, Namespace, TypeDefinition, TypeName } from './model.js'
import { readTypes } from './read.js'

/** The parent's items, each replaced by the child's of the same key, and then the child's others. */
function overlay<Item>(
  inherited: readonly Item[],
  own: readonly Item[],
  keyOf: (item: Item) => string,
  merge = (_inherited: Item, item: Item): Item => item,
): Item[] {
  const fromParent = new Map(inherited.map((item) => [keyOf(item), item]))
  const merged = new Map(fromParent)
  for (const item of own) {
    const earlier = fromParent.get(keyOf(item))
    merged.set(keyOf(item), earlier ? merge(earlier, item) : item)
  }
  return [...merged.values()]
}

const nameOf = ({ name }: { name: string }): string => name
const placeOf = ({ name, kind, type }: Member): string =>
  name === undefined ? `${kind} ${type?.name}` : `/${name}`

function extendDtype(inherited: Dtype | undefined, own: Dtype | undefined): Dtype | undefined {
  if (inherited?.kind !== 'compound' || own?.kind !== 'compound') return own ?? inherited
  return { kind: 'compound', fields: overlay(inherited.fields, own.fields, nameOf) }
}

function targetsOf(dtype: Dtype | undefined): TypeName[] {
  if (dtype?.kind === 'compound') return dtype.fields.flatMap((field) => targetsOf(field.dtype))
  return dtype?.kind === 'reference' ? [dtype.target] : []
}

export class Hierarchy {
  readonly types: readonly TypeDefinition[]
  readonly #byName = new Map<string, TypeDefinition[]>()
  readonly #includes: ReadonlyMap<string, readonly string[]>
  readonly #lineages = new Map<TypeDefinition, readonly TypeDefinition[]>()
  readonly #descendants = new Map<TypeDefinition, TypeDefinition[]>()
  readonly #additions = new Map<TypeDefinition, Member[]>()
  readonly #flattened = new Map<TypeDefinition, TypeDefinition>()

  constructor(
    namespaces: readonly Namespace[],
    private readonly budget: Budget,
  ) {
    this.types = namespaces.flatMap((namespace) => readTypes(namespace, budget))
    this.#includes = new Map(namespaces.map(({ name, includes }) => [name, includes]))
    for (const type of this.types) cached(this.#byName, type.name, () => []).push(type)
    for (const type of this.types) {
      for (const ancestor of this.lineage(type)) cached(this.#descendants, ancestor, () => []).push(type)
    }
    for (const type of this.types) this.#survey(type)
  }

  /** Refuses a name that is of no type, even in a part that no schema is made of. */
  #survey({ label, dtype, attributes, members }: Body): void {
    for (const name of [dtype, ...attributes.map((each) => each.dtype)].flatMap(targetsOf))
      this.resolve(name, label)
    for (const member of members) {
      const type = member.type && this.resolve(member.type, member.label)
      if (type) cached(this.#additions, type, () => []).push(...member.members)
      this.#survey(member)
    }
  }

  /** The places that other types add to an object of this type, where they include it. */
  addedTo(type: TypeDefinition): Member[] {
    return this.lineage(type).flatMap((each) => this.#additions.get(each) ?? [])
  }

  /** That one, and those that include it. */
  namespacesThatSee(namespace: string): string[] {
    const seeing = new Set([namespace])
    for (const seen of seeing) {
      this.budget.spendBytes(this.#includes.size)
      for (const [name, includes] of this.#includes) if (includes.includes(seen)) seeing.add(name)
    }
    return [...seeing]
  }

  /** There are several only if namespaces disagree on a name. */
  named(name: string): readonly TypeDefinition[] {
    return this.#byName.get(name) ?? []
  }

  /** A namespace's own type comes first, and then those of the namespaces that it includes. */
  resolve({ name, usedIn }: TypeName, user = name): TypeDefinition {
    const [first, ...others] = this.named(name)
    if (!first) throw broken(`${usedIn}, ${user}`, `there is no type ${quote(name)}`)
    if (others.length === 0) return first
    const visible = new Set([usedIn])
    for (const namespace of visible) {
      const includes = this.#includes.get(namespace) ?? []
      this.budget.spendBytes(others.length + includes.length)
      const found = this.named(name).find((type) => type.namespace === namespace)
      if (found) return found
      for (const included of includes) visible.add(included)
    }
    return first
  }

  /** The type, its parent, and so on. */
  lineage(type: TypeDefinition): readonly TypeDefinition[] {
    return cached(this.#lineages, type, () => {
      const line = new Set([type])
      for (const { parent, label, namespace, kind } of line) {
        if (!parent) break
        const next = this.resolve(parent, label)
        const where = `${namespace}, ${label}`
        if (line.has(next)) {
          throw broken(
            where,
            `types inherit in a circle: ${[...line, next].map((each) => each.label).join(' → ')}`,
          )
        }
        if (next.kind !== kind)
          throw broken(where, `a ${kind} cannot inherit from the ${next.kind} ${next.label}`)
        this.budget.requireDepth(line.add(next).size)
      }
      this.budget.spendParts(line.size)
      return [...line]
    })
  }

  /** The type, and all that inherit from it. */
  family(type: TypeDefinition): readonly TypeDefinition[] {
    return this.#descendants.get(type) ?? []
  }

  /** The type with all that it inherits. A subtype may loosen its parent, so the two cannot simply both hold. */
  flatten(type: TypeDefinition): TypeDefinition {
    const [, parent] = this.lineage(type)
    return parent ? cached(this.#flattened, type, () => this.#extend(this.flatten(parent), type)) : type
  }

  #extend<Own extends Body>(inherited: Body, own: Own): Own {
    this.budget.spendParts(inherited.attributes.length + inherited.members.length)
    const merge = (earlier: Member, member: Member): Member =>
      earlier.kind === member.kind
        ? { ...this.#extend(earlier, member), type: member.type ?? earlier.type }
        : member
    return {
      ...own,
      dtype: extendDtype(inherited.dtype, own.dtype),
      shapes: own.shapes ?? inherited.shapes,
      value: own.value ?? inherited.value,
      attributes: overlay(inherited.attributes, own.attributes, nameOf),
      members: overlay(inherited.members, own.members, placeOf, merge),
    }
  }
}
