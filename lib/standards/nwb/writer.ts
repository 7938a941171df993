// From types to schemas. Text of the specification stands only where a schema takes it literally.
import type { Schema, SchemaObject } from '../../schema/index.js'
import { quote, shorten } from '../../text/printable.js'
import type { Budget } from '../budget.js'
import { type Defs, tidy } from '../defs.js'
import { DataWriter } from './data.js'
import type { Hierarchy } from './hierarchy.js'
import { type Kinds, labelled } from './kinds.js'
import type { Body, Member, TypeDefinition, TypeName } from './model.js'
import { sourceOf, typeWords } from './words.js'

type MemberRule = NonNullable<SchemaObject['memberRules']>[number]

/** The prose of the specification lets these hold anything. */
const FREE_FORM = ['NWBFile/analysis', 'NWBFile/scratch']

const asksNothing = ({ dtype, shapes, value, attributes, members }: Body): boolean =>
  !dtype && !shapes && value === undefined && attributes.length === 0 && members.length === 0

export class Writer {
  readonly #data: DataWriter

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly kinds: Kinds,
    private readonly defs: Defs,
    private readonly budget: Budget,
    writtenBy: string | undefined,
  ) {
    this.#data = new DataWriter(kinds, defs, budget, (name) => this.#isA(name), writtenBy)
  }

  /** All that an object of exactly this type must satisfy. `others` are the rules that the frame has for it. */
  type(type: TypeDefinition, others: readonly SchemaObject[]): SchemaObject {
    return this.defs.refer('type', type.name, type, () => {
      const flat = this.hierarchy.flatten(type)
      const body =
        type.kind === 'group'
          ? this.#group(flat, this.#strays(flat, this.hierarchy.addedTo(type)))
          : this.#dataset(flat, false)
      const allOf = [body, this.#namespace(type.namespace), ...this.#name(type), ...others]
      return { source: sourceOf(type), allOf }
    })
  }

  #namespace(namespace: string): SchemaObject {
    return this.defs.refer('namespace', namespace, namespace, () => {
      const label = labelled(this.kinds.namespace, quote(namespace))
      const names = this.hierarchy.namespacesThatSee(namespace)
      return { attrs: [{ name: 'namespace', required: true, ...label, shape: [], enum: names }] }
    })
  }

  /** HDF5 has no name for the root. */
  #name({ fixedName }: TypeDefinition): SchemaObject[] {
    if (fixedName === undefined) return []
    const assert = `self.name in ['/', ${JSON.stringify(fixedName)}]`
    return [{ ...labelled(this.kinds.name, quote(fixedName)), assert }]
  }

  /** That an object is of this type or of one that inherits from it. Its contents are checked where it lies. */
  #isA(name: TypeName): SchemaObject {
    const type = this.hierarchy.resolve(name)
    return this.defs.refer('is', type.name, type, () => ({
      ...labelled(this.kinds.type, shorten(type.name)),
      attrs: [{ name: 'neurodata_type', required: true, enum: this.#namesOf([type]) }],
    }))
  }

  #namesOf(types: readonly TypeDefinition[]): string[] {
    const names = types.flatMap((type) => this.hierarchy.family(type).map(({ name }) => name))
    this.budget.spendBytes(names.length)
    return [...new Set(names)]
  }

  #object({ attributes }: Body, kind: 'group' | 'dataset'): SchemaObject {
    const attrs = attributes.map((attribute) => this.#data.attribute(attribute))
    return { ...labelled(this.kinds.kind, kind), type: kind, attrs }
  }

  #dataset(body: Body, isScalarByDefault: boolean): SchemaObject {
    const values = this.#data.dataset(body, isScalarByDefault)
    return tidy({ ...this.#object(body, 'dataset'), ...values, additionalAttrs: true })
  }

  #group(body: Body, additionalMembers: Schema): SchemaObject {
    return tidy({ ...this.#object(body, 'group'), ...this.#contents(body.members), additionalMembers })
  }

  #contents(places: readonly Member[]): SchemaObject {
    const named = places.flatMap((member) =>
      member.name === undefined ? [] : [[member.name, member] as const],
    )
    const members = named.map(([name, member]) => [name, this.#member(member)] as const)
    const required = named.filter(([, { least }]) => least > 0).map(([name]) => name)
    const byType = this.#byType(
      places.filter(({ name }) => name === undefined),
      named.map(([name]) => name),
    )
    return {
      ...(members.length > 0 && { members: Object.fromEntries(members) }),
      allOf: [...(required.length > 0 ? [{ ...labelled(this.kinds.member), required }] : []), ...byType],
    }
  }

  /** For the members of free names. `added` are places that the group has only in some settings. */
  #strays({ label: owner, members: places }: Body, added: readonly Member[]): Schema {
    if (FREE_FORM.includes(owner)) return true
    const typesOf = (members: readonly Member[]): TypeDefinition[] =>
      members.flatMap(({ type }) => (type ? this.hierarchy.resolve(type) : []))
    const taken = typesOf(places.filter(({ name }) => name === undefined))
    const allowed = this.#namesOf([...taken, ...typesOf(added)])
    const words = typeWords(taken)
    return this.defs.refer('holds', words, JSON.stringify([words, allowed]), () => {
      const label = labelled(taken.length > 0 ? this.kinds.misplaced : this.kinds.unexpected, words)
      const then = allowed.length > 0 ? { ...label, enum: allowed } : { ...label, assert: 'False' }
      return {
        attrs: [{ name: 'neurodata_type', if: { $ref: '#/$defs/known' }, then }],
        ...(taken.length > 0 && { $ref: '#/$defs/untyped' }),
      }
    })
  }

  #member(member: Member): SchemaObject {
    const { type, isLinkable } = member
    const [first, ...allOf] = [
      ...(type ? [this.#isA(type)] : []),
      ...this.#refinement(member),
      ...(isLinkable ? [] : [{ ...labelled(this.kinds.linkable), link: 'hard' as const }]),
    ]
    return tidy({ source: sourceOf(member), ...first, allOf })
  }

  /** What a member asks beyond its type. Subtypes that inherit the member share the schema. */
  #refinement(member: Member): SchemaObject[] {
    const { kind, label, type } = member
    if (kind === 'link' || (type && asksNothing(member))) return []
    const make = (): SchemaObject =>
      kind === 'group'
        ? this.#group(member, type ? true : this.#strays(member, []))
        : this.#dataset(member, !type)
    return [this.defs.refer('member', label.replaceAll('/', '.'), member, make)]
  }

  /** Members of free names. Places for any number, that ask nothing more, need no rule. */
  #byType(members: readonly Member[], fixedNames: readonly string[]): SchemaObject[] {
    if (members.every((member) => member.least === 0 && member.most === Infinity && asksNothing(member)))
      return []
    const places = new Map<TypeDefinition, Member & { type: TypeName }>()
    for (const { type: name, ...member } of members) {
      if (!name) continue
      const type = this.hierarchy.resolve(name)
      const twin = places.get(type)
      places.set(
        type,
        twin
          ? { ...twin, least: twin.least + member.least, most: twin.most + member.most }
          : { ...member, type: name },
      )
    }
    const generality = (type: TypeDefinition): number => this.hierarchy.family(type).length
    const narrowestFirst = [...places].sort(([one], [other]) => generality(one) - generality(other))
    const memberRules: MemberRule[] = []
    const allOf: SchemaObject[] = []
    for (const [type, member] of narrowestFirst) {
      const { least, most } = member
      const match = this.#isA(member.type)
      const family = this.hierarchy.family(type)
      this.budget.spendBytes(family.length)
      // An object that goes to the place of a subtype fills this one too.
      const isShared = family.some((each) => each !== type && places.has(each))
      if (isShared && least > 0) {
        this.budget.spendParts(fixedNames.length)
        const contains = { ...match, assert: `self.name not in ${JSON.stringify(fixedNames)}` }
        allOf.push({ source: sourceOf(member), contains, minContains: least })
      }
      const [refinement] = this.#refinement(member)
      memberRules.push(
        tidy({
          title: type.label,
          match: { allOf: [match] },
          then: refinement && { source: sourceOf(member), ...refinement },
          minCount: isShared || least === 0 ? undefined : least,
          maxCount: most === Infinity ? undefined : most,
        }),
      )
    }
    // The members of fixed names are not for these places.
    const others = fixedNames.length > 0 && {
      members: Object.fromEntries(fixedNames.map((name) => [name, true])),
    }
    return [tidy({ ...labelled(this.kinds.quantity), ...others, memberRules, allOf })]
  }
}
