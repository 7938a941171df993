import type { AttributeSchema, SchemaObject } from '../../schema/index.js'
import { tidy } from '../defs.js'
import type { Catalogue } from './catalogue.js'
import type { Definition, Item } from './model.js'
import { attributeName, namePattern, narrowness } from './names.js'
import { valueRules } from './values.js'
import type { Wording } from './wording.js'

/** Where a partial name begins with this, it stands for another field of the group. */
const OTHER_FIELD = 'FIELDNAME'

/** A field with units and no type is a number, though NXDL's default type is NX_CHAR. */
function typed(item: Item): Item {
  return item.type !== undefined || item.hasUnits || item.dimensions ? item : { ...item, type: 'NX_CHAR' }
}

/** A base class gives the dimensions of a common case, as of one kind of detector. Only fixed ones always hold. */
function withFixedDimensions(item: Item): Item {
  const isFixed = item.dimensions?.axes.every((axis) => typeof axis === 'number')
  return isFixed ? item : { ...item, dimensions: undefined }
}

const isNamed = (item: Item): boolean => item.naming === 'specified' || narrowness(item) > 1

/** A base class is a dictionary of terms: it requires nothing, and a departure from it is a warning. */
export class BaseClassWriter {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly wording: Wording,
    /** Gives a `$ref` to the one schema of an item, which all classes that inherit it share. */
    private readonly shared: (item: Item, make: () => SchemaObject) => SchemaObject,
  ) {}

  schema(definition: Definition): SchemaObject {
    const lineage = this.catalogue.lineage(definition)
    const all = lineage.toReversed().flatMap(({ items }) => items)
    const items = [...new Map(all.map((item) => [`${item.kind} ${item.name}`, item])).values()]
    const of = (wanted: Item['kind'], naming: Item['naming']): Item[] =>
      items.filter((item) => item.kind === wanted && item.naming === naming)
    const schemaOf = (item: Item): SchemaObject =>
      definition.items.includes(item) ? this.#member(item) : this.shared(item, () => this.#member(item))
    // Where a name may be either, the field takes its place: what is asked of a field says nothing of a group.
    const named = [...of('group', 'specified'), ...of('field', 'specified')]
    const partial = of('field', 'partial').filter(isNamed)
    const outdated = of('group', 'any').filter(({ deprecated }) => deprecated !== undefined)
    return tidy({
      severity: 'warning' as const,
      attrs: this.#attributes(items),
      members: Object.fromEntries(named.map((item) => [item.name, schemaOf(item)])),
      patternMembers: Object.fromEntries(partial.map((item) => [namePattern(item), schemaOf(item)])),
      memberRules: outdated.map((item) => ({
        match: { link: 'hard' as const, attrs: [{ name: 'NX_class', const: item.type ?? '' }] },
        then: { allOf: this.wording.deprecation(item) },
      })),
      additionalMembers: true,
      allOf: this.wording.deprecation({ label: definition.name, deprecated: definition.deprecated }),
    })
  }

  #attributes(items: readonly Item[]): AttributeSchema[] {
    return items
      .filter((item) => item.kind === 'attribute' && isNamed(item))
      .map((item) => tidy({ ...attributeName(item), allOf: this.#values(item) }))
      .filter(({ allOf }) => allOf)
  }

  #values(item: Item): SchemaObject[] {
    return [...valueRules(withFixedDimensions(item), [], this.wording), ...this.wording.deprecation(item)]
  }

  #member(item: Item): SchemaObject {
    const { kind, name, label, type = '' } = item
    if (kind === 'group')
      return tidy({
        ...this.wording.label('group', label, { CLASS: type }),
        type: 'group' as const,
        attrs: [{ name: 'NX_class', enum: this.catalogue.withSubclasses(type) }],
        allOf: this.wording.deprecation(item),
      })
    const suffix = name.startsWith(OTHER_FIELD) ? name.slice(OTHER_FIELD.length) : undefined
    return tidy({
      when: suffix && `self.name.removesuffix(${JSON.stringify(suffix)}) in parent`,
      attrs: this.#attributes(item.items),
      allOf: this.#values(typed(item)),
    })
  }
}
