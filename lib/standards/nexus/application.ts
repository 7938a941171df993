// From an application definition to the schema of an entry that names it.
import type { AttributeSchema, SchemaObject } from '../../schema/index.js'
import type { Budget } from '../budget.js'
import { either, tidy } from '../defs.js'
import type { Catalogue } from './catalogue.js'
import type { Definition, Item } from './model.js'
import { attributeName, namePattern, narrowness } from './names.js'
import { enumerationSchema, valueRules, valuesWords } from './values.js'
import type { ApplicationWording } from './wording.js'

type MemberRule = NonNullable<SchemaObject['memberRules']>[number]

/** A required attribute of one fixed value, which tells a group from others of its class. */
interface Mark {
  readonly name: string
  readonly values: readonly string[]
}

/** The labels of the fields that have the symbol. Two groups that inherit the same fields give the same text. */
function uses(item: Item, symbol: string): string {
  const own = item.dimensions?.axes.includes(symbol) ? `${item.label} ` : ''
  return own + item.items.map((each) => uses(each, symbol)).join('')
}

const isNamedAttribute = ({ kind, naming }: Item): boolean => kind === 'attribute' && naming !== 'any'

function marksOf({ items }: Item): Mark[] {
  return items
    .filter((item) => item.kind === 'attribute' && item.naming === 'specified' && item.least > 0)
    .map(({ name, enumeration }) => ({
      name,
      values: enumeration?.isOpen === false ? enumeration.values : [],
    }))
    .filter(({ name, values }) => name !== 'signal' && values.length === 1)
}

/** What a member must be to count as an item of a free name. Any name is one that no other item has taken. */
function outlineOf(item: Item, taken: readonly string[], marks: readonly Mark[] = []): SchemaObject {
  const { kind, naming, type = '' } = item
  const partial = `matches(${JSON.stringify(namePattern(item))}, self.name)`
  const free = taken.length > 0 ? `self.name not in ${JSON.stringify(taken)}` : undefined
  const marked = marks.map(({ name, values }) => ({ name, ...enumerationSchema(values) }))
  return tidy({
    type: kind === 'group' ? ('group' as const) : ('dataset' as const),
    attrs: kind === 'group' ? [{ name: 'NX_class', const: type }, ...marked] : marked,
    assert: naming === 'partial' ? partial : free,
  })
}

/** As `NXem/NXentry/eventID:NXem_event`, with the marks that tell it from its rivals. */
function titleOf({ kind, name, label, type }: Item, marks: readonly Mark[] = []): string {
  const classed = kind === 'group' && type !== name ? `${label}:${type}` : label
  return classed + marks.map((mark) => `[@${mark.name}=${valuesWords(mark.values)}]`).join('')
}

export class ApplicationWriter {
  readonly #symbols: readonly string[]

  constructor(
    private readonly definition: Definition,
    private readonly catalogue: Catalogue,
    private readonly wording: ApplicationWording,
    private readonly budget: Budget,
  ) {
    this.#symbols = [...new Set(definition.symbols)]
  }

  /** For an NXentry or NXsubentry. A few definitions describe the entry's contents with no group around them. */
  entry(): SchemaObject {
    const { name: label, deprecated, items } = this.definition
    const entry = items.find(
      ({ kind, type }) => kind === 'group' && (type === 'NXentry' || type === 'NXsubentry'),
    )
    const contents = this.#contents(entry?.items ?? items, 'NXentry', this.#symbols)
    return tidy({
      ...contents,
      allOf: [...(contents.allOf ?? []), ...this.wording.deprecation({ label, deprecated })],
    })
  }

  /** A symbol is shared by the smallest group that holds all its uses, so two detectors may differ in size. */
  #contents(
    items: readonly Item[],
    className: string | undefined,
    unplaced: readonly string[],
  ): SchemaObject {
    this.budget.spendParts(items.length)
    const shared = unplaced.filter(
      (symbol) => new Set(items.map((item) => uses(item, symbol)).filter(Boolean)).size > 1,
    )
    const rest = unplaced.filter((symbol) => !shared.includes(symbol))
    const schemaOf = (item: Item): SchemaObject => this.#member(this.#typed(item, className), rest)
    const members = items.filter(({ kind }) => kind !== 'attribute')
    const named = members.filter(({ naming }) => naming === 'specified')
    const { memberRules, counts } = this.#freelyNamed(members, schemaOf)
    return tidy({
      dims: shared,
      attrs: this.#attributes(items),
      members: Object.fromEntries(named.map((item) => [item.name, schemaOf(item)])),
      memberRules,
      additionalMembers: true,
      allOf: [
        ...named.flatMap((item) => this.#presence(item, titleOf(item), { required: [item.name] })),
        ...counts,
        ...this.#attributePresence(items),
      ],
    })
  }

  /** The rule that an item is there, if it is required or recommended. */
  #presence({ least, isRecommended }: Item, title: string, test: SchemaObject): SchemaObject[] {
    if (least === 0 && !isRecommended) return []
    return [{ ...this.wording.label(least > 0 ? 'required' : 'recommended', title), ...test }]
  }

  /** A field that states no type has that of its base class, where a departure is only a warning, or else NX_CHAR. */
  #typed(item: Item, className: string | undefined): Item {
    if (item.kind !== 'field' || item.type !== undefined || item.naming !== 'specified') return item
    const base = this.catalogue.inBaseClass(className, item)
    const isText =
      [item, base].every((each) => !each?.hasUnits && !each?.dimensions) &&
      (base?.type ?? 'NX_CHAR') === 'NX_CHAR'
    return isText && className !== 'NXdata' ? { ...item, type: 'NX_CHAR' } : item
  }

  #member(item: Item, unplaced: readonly string[]): SchemaObject {
    const { kind, label, most } = item
    const deprecation = this.wording.deprecation(item)
    if (most === 0) return { ...this.wording.label('forbidden', label), allOf: [false, ...deprecation] }
    if (kind === 'link')
      return tidy({
        ...this.wording.label('link', label),
        assert: "self.kind != 'datatype'",
        allOf: deprecation,
      })
    if (kind === 'field') {
      const values = valueRules(item, this.#symbols, this.wording)
      return tidy({
        ...this.wording.label('field', label),
        type: 'dataset' as const,
        attrs: this.#attributes(item.items),
        additionalAttrs: true,
        allOf: [...values, ...this.#attributePresence(item.items), ...deprecation],
      })
    }
    const choices = kind === 'choice' ? item.items : [item]
    const classesOf = ({ type = '' }: Item): string[] => this.catalogue.withSubclasses(type)
    const contentsOf = (each: Item): SchemaObject => this.#contents(each.items, each.type, unplaced)
    const classTest = { name: 'NX_class', required: true, enum: [...new Set(choices.flatMap(classesOf))] }
    const cases = (): [string, SchemaObject][] => choices.map((each) => [each.type ?? '', contentsOf(each)])
    const contents: SchemaObject =
      kind === 'choice'
        ? { select: "self.attrs.get('NX_class')", selectCases: Object.fromEntries(cases()) }
        : contentsOf(item)
    return tidy({
      ...this.wording.label('group', label, { CLASS: either(choices.flatMap(({ type }) => type ?? [])) }),
      type: 'group' as const,
      ...contents,
      // A member of a free name has come here by its class.
      attrs: [...(item.naming === 'specified' ? [classTest] : []), ...(contents.attrs ?? [])],
      allOf: [...(contents.allOf ?? []), ...deprecation],
    })
  }

  #attributes(items: readonly Item[]): AttributeSchema[] {
    return items.filter(isNamedAttribute).map((item) => {
      const allOf = [...valueRules(item, this.#symbols, this.wording), ...this.wording.deprecation(item)]
      // One that asks nothing still keeps its name from a partial one.
      return tidy({ ...attributeName(item), allOf })
    })
  }

  #attributePresence(items: readonly Item[]): SchemaObject[] {
    return items
      .filter(isNamedAttribute)
      .flatMap((item) =>
        this.#presence(item, item.label, { attrs: [{ ...attributeName(item), required: true }] }),
      )
  }

  /**
   * A member goes to the first item that its class, name and marks fit. Where those cannot tell which item a member
   * is meant to be, it is enough that some member satisfies the item.
   */
  #freelyNamed(
    members: readonly Item[],
    schemaOf: (item: Item) => SchemaObject,
  ): { memberRules: MemberRule[]; counts: SchemaObject[] } {
    const memberRules: MemberRule[] = []
    const counts: SchemaObject[] = []
    const items = members.filter(({ naming }) => naming !== 'specified')
    for (const item of items.toSorted((one, other) => narrowness(other) - narrowness(one))) {
      const { kind, type, least, most } = item
      const isAlike = (other: Item): boolean =>
        other !== item && other.kind === kind && (kind !== 'group' || other.type === type)
      const hasRival = items.some((other) => isAlike(other) && namePattern(other) === namePattern(item))
      const taken = members
        .filter((other) => isAlike(other) && other.naming === 'specified')
        .map(({ name }) => name)
      const marks = hasRival ? marksOf(item) : []
      const outline = outlineOf(item, taken, marks)
      const title = titleOf(item, marks)
      const isUncertain =
        kind === 'group' ? hasRival && marks.length === 0 : hasRival || narrowness(item) <= 1
      const contains = isUncertain && least > 0 ? { ...outline, anyOf: [schemaOf(item)] } : outline
      counts.push(...this.#presence(item, title, { contains, minContains: Math.max(least, 1) }))
      if (isUncertain) continue
      const bound = most ? this.wording.label('most', title, { COUNT: String(most) }) : {}
      memberRules.push(
        tidy({
          match: { ...bound, ...outlineOf(item, [], marks) },
          then: schemaOf(item),
          maxCount: most || undefined,
        }),
      )
    }
    return { memberRules, counts }
  }
}
