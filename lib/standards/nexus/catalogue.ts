// The definitions of a checkout, each read when it is first needed, and what each inherits.
import { basename, dirname } from 'node:path'
import { cached } from '../../cached.js'
import type { Budget } from '../budget.js'
import { NXDL_FILE } from '../folder.js'
import type { Definition, Item } from './model.js'
import { broken, readDefinition } from './read.js'

const OFFICIAL_FOLDERS = ['base_classes', 'applications', 'contributed_definitions']

const isFree = ({ naming }: Item): boolean => naming === 'any'

function isSamePlace(one: Item, other: Item): boolean {
  const isAttribute = one.kind === 'attribute'
  if (isAttribute !== (other.kind === 'attribute')) return false
  return (
    one.name === other.name && (one.naming === 'specified' || one.type === other.type || one.kind !== 'group')
  )
}

function refine(inherited: Item, own: Item): Item {
  if (inherited.kind !== own.kind) return own
  return {
    ...own,
    type: own.type ?? inherited.type,
    hasUnits: own.hasUnits || inherited.hasUnits,
    dimensions: own.dimensions ?? inherited.dimensions,
    enumeration: own.enumeration ?? inherited.enumeration,
    deprecated: own.deprecated ?? inherited.deprecated,
    items: extend(inherited.items, own.items),
  }
}

/** A group of a free name and a named one of its class, in parent and child, are the same group. */
function extend(inherited: readonly Item[], own: readonly Item[]): Item[] {
  const items = [...inherited]
  for (const item of own) {
    const twin = inherited.find((each) => isSamePlace(each, item) && items.includes(each))
    const kin = inherited.filter(
      (each) =>
        item.kind === 'group' &&
        each.kind === 'group' &&
        each.type === item.type &&
        isFree(each) !== isFree(item),
    )
    const [only] = kin
    const place = items.indexOf(twin ?? only ?? item)
    if (twin) items[place] = refine(twin, item)
    else if (!only || kin.length > 1) items.push(item)
    else if (isFree(item)) {
      if (place >= 0) items[place] = { ...refine(only, item), name: only.name, naming: only.naming }
      items.push({ ...item, least: 0, isRecommended: false })
    } else {
      if (place >= 0) items[place] = { ...only, least: 0, isRecommended: false }
      items.push(refine(only, item))
    }
  }
  return items
}

export class Catalogue {
  readonly #paths: ReadonlyMap<string, string>
  readonly #read = new Map<string, Definition>()
  readonly #flattened = new Map<Definition, Definition>()
  readonly #subclasses = new Map<string, string[]>()
  #supertypes: Record<string, string[]> | undefined

  /** A checkout also has examples and tests, which give way to the definitions proper. */
  constructor(
    files: readonly string[],
    private readonly budget: Budget,
  ) {
    const official = files.filter((path) => OFFICIAL_FOLDERS.includes(basename(dirname(path))))
    const nameOf = (path: string): string => basename(path).replace(NXDL_FILE, '')
    this.#paths = new Map([...files, ...official].map((path) => [nameOf(path), path]))
  }

  get names(): string[] {
    return [...this.#paths.keys()].sort()
  }

  find(name: string | undefined): Definition | undefined {
    const path = this.#paths.get(name ?? '')
    return path === undefined ? undefined : cached(this.#read, path, () => readDefinition(path, this.budget))
  }

  /** The definition, the one that it extends, and so on. */
  lineage(definition: Definition): Definition[] {
    const line = new Set([definition])
    for (const { name, parent } of line) {
      const next = this.find(parent)
      if (!next && parent !== undefined && parent !== 'NXobject') {
        throw broken(name, `it extends ${parent}, which is not among them`)
      }
      if (!next || (next.name === name && name === 'NXobject')) break
      if (line.has(next)) throw broken(name, `they extend each other in a circle, through ${next.name}`)
      this.budget.requireDepth(line.add(next).size)
    }
    return [...line]
  }

  /** For each base class, all that it extends. */
  get supertypes(): Record<string, string[]> {
    const classes = (): Definition[] =>
      this.names.flatMap((name) => this.find(name) ?? []).filter(({ isApplication }) => !isApplication)
    const above = (each: Definition): string[] =>
      this.lineage(each)
        .slice(1)
        .map(({ name }) => name)
    return (this.#supertypes ??= Object.fromEntries(classes().map((each) => [each.name, above(each)])))
  }

  withSubclasses(className: string): string[] {
    const classes = cached(this.#subclasses, className, () => [
      className,
      ...Object.entries(this.supertypes).flatMap(([name, above]) => (above.includes(className) ? name : [])),
    ])
    this.budget.spendParts(classes.length - 1)
    return classes
  }

  /** An application definition with all that it takes from those that it extends. */
  flatten(definition: Definition): Definition {
    const [, parent] = this.lineage(definition)
    if (!parent?.isApplication) return definition
    return cached(this.#flattened, definition, () => {
      const { items, symbols } = this.flatten(parent)
      return {
        ...definition,
        items: extend(items, definition.items),
        symbols: [...symbols, ...definition.symbols],
      }
    })
  }

  /** The field or attribute of that name in a base class, or in one that it extends. */
  inBaseClass(className: string | undefined, { kind, name }: Item): Item | undefined {
    const definition = this.find(className)
    const items = definition ? this.lineage(definition).flatMap((each) => each.items) : []
    return items.find((item) => item.kind === kind && item.name === name)
  }
}
