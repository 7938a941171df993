// From the documents of a namespace to its types, as they are written.
import type { SchemaValue } from '../../schema/index.js'
import { quote, shorten } from '../../text/printable.js'
import type { Budget } from '../budget.js'
import { isBasicDtype } from './dtypes.js'
import { broken, Entry } from './entry.js'
import type {
  Attribute,
  Body,
  Data,
  Dtype,
  Form,
  Member,
  Namespace,
  TypeDefinition,
  TypeName,
} from './model.js'

const QUANTITIES = new Map<unknown, readonly [least: number, most: number]>([
  ['?', [0, 1]],
  ['zero_or_one', [0, 1]],
  ['*', [0, Infinity]],
  ['zero_or_many', [0, Infinity]],
  ['+', [1, Infinity]],
  ['one_or_many', [1, Infinity]],
])
const MOST_AXES = 32

/** It was given floats until NWB 2.4, whose release notes call that a mistake: it has always held text. */
const MISTYPED = 'NWBFile/general/extracellular_ephys/electrodes/filtering'

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0
const isList = (value: unknown): value is unknown[] => Array.isArray(value)

/** An object would be read as an expression. */
function isValue(value: unknown, depth = 0): value is SchemaValue {
  if (isList(value)) return depth < MOST_AXES && value.every((each) => isValue(each, depth + 1))
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value)
}

function quantityOf(entry: Entry): readonly [least: number, most: number] {
  const written = entry.get('quantity') ?? 1
  const count = typeof written === 'string' && /^\d+$/.test(written) ? Number(written) : written
  const quantity = isCount(count) ? ([count, count] as const) : QUANTITIES.get(count)
  if (!quantity) throw entry.mistake('quantity', '"?", "*", "+" or a count')
  return quantity
}

/** `shape` and `dims` are each one list, or a list of alternatives. */
function alternatives(written: unknown): unknown[][] | undefined {
  if (!isList(written) || written.length === 0) return undefined
  return written.some(isList) ? written.map((each) => (isList(each) ? each : [each])) : [written]
}

function shapesOf(entry: Entry): Form[] | undefined {
  const written = entry.get('shape')
  if (written === 'scalar') return [[]]
  const labels = alternatives(entry.get('dims'))
  const shapes = alternatives(written) ?? labels?.map((names) => names.map(() => null))
  const isSound = shapes?.every((shape) => shape.every((length) => length === null || isCount(length)))
  if (isSound === false || (written !== undefined && !isList(written))) {
    throw entry.mistake('shape', 'a list of lengths and nulls, or a list of such lists')
  }
  return shapes?.map((shape, choice) =>
    shape.map((length, axis) => {
      const label = labels?.[choice]?.[axis]
      return {
        length: isCount(length) ? length : undefined,
        label: typeof label === 'string' ? label : undefined,
      }
    }),
  )
}

class Reader {
  readonly types: TypeDefinition[] = []

  constructor(
    private readonly namespace: string,
    private readonly budget: Budget,
  ) {}

  /** Registers the types that the members define. */
  members(entry: Entry, owner: string, depth: number): Member[] {
    this.budget.requireDepth(depth)
    return (['group', 'dataset', 'link'] as const).flatMap((kind) =>
      entry.entries(`${kind}s`).map((each) => this.#member(each, kind, owner, depth)),
    )
  }

  #member(entry: Entry, kind: Member['kind'], owner: string, depth: number): Member {
    const name = entry.text('name')
    const defined = entry.text('neurodata_type_def') ?? entry.text('data_type_def')
    const included = entry.text('neurodata_type_inc') ?? entry.text('data_type_inc')
    const typeName = kind === 'link' ? entry.neededText('target_type') : (defined ?? included)
    if (name === undefined && typeName === undefined) throw broken(entry.where, 'it has no name and no type')
    if (defined !== undefined && kind !== 'link') {
      const body = this.#body(entry, shorten(defined), depth)
      this.types.push({ ...body, kind, name: defined, parent: this.#named(included), fixedName: name })
    }
    const label = shorten(`${owner}/${name ?? `<${typeName}>`}`, 200)
    const [least, most] = quantityOf(entry)
    const hasOwnBody = kind !== 'link' && defined === undefined
    const body = this.#body(hasOwnBody ? entry : new Entry({}, entry.where), label, depth)
    const isLinkable = entry.flag('linkable') ?? true
    return { ...body, kind, name, type: this.#named(typeName), least, most, isLinkable }
  }

  #body(entry: Entry, label: string, depth: number): Body {
    const attributes = entry.entries('attributes').map((each) => this.#attribute(each, label))
    const members = this.members(entry, label, depth + 1)
    const data = this.#data(entry)
    const dtype = label === MISTYPED && entry.get('dtype') !== 'text' ? undefined : data.dtype
    return { ...data, dtype, namespace: this.namespace, label, attributes, members }
  }

  #attribute(entry: Entry, label: string): Attribute {
    const data = this.#data(entry)
    const required = (entry.flag('required') ?? true) && !data.hasDefault
    return { ...data, namespace: this.namespace, label, name: entry.neededText('name'), required }
  }

  #data(entry: Entry): Data {
    this.budget.spendParts(1)
    const value = entry.get('value')
    if (value !== undefined && !isValue(value))
      throw entry.mistake('value', 'a number, text or a list of them')
    const hasDefault = entry.get('default_value') !== undefined
    return { dtype: this.#dtype(entry, true), shapes: shapesOf(entry), value, hasDefault }
  }

  #dtype(entry: Entry, mayBeCompound: boolean): Dtype | undefined {
    const written = entry.get('dtype')
    if (written === undefined) return undefined
    if (typeof written === 'string') {
      if (!isBasicDtype(written)) throw broken(entry.where, `there is no dtype ${quote(written)}`)
      return { kind: 'basic', name: written }
    }
    if (!isList(written)) {
      const name = new Entry(written, `${entry.where}, dtype`).neededText('target_type')
      return { kind: 'reference', target: { name, usedIn: this.namespace } }
    }
    if (!mayBeCompound) throw broken(entry.where, 'a compound dtype may not hold another')
    const fields = entry.entries('dtype').map((field) => {
      const dtype = this.#dtype(field, false)
      if (!dtype) throw broken(field.where, '"dtype" is missing')
      return { name: field.neededText('name'), dtype }
    })
    return { kind: 'compound', fields }
  }

  #named(name: string | undefined): TypeName | undefined {
    return name === undefined ? undefined : { name, usedIn: this.namespace }
  }
}

export function readTypes(namespace: Namespace, budget: Budget): TypeDefinition[] {
  const reader = new Reader(namespace.name, budget)
  for (const source of new Set(namespace.sources)) {
    reader.members(new Entry(namespace.load(source), `${namespace.name}, ${source}`), '', 0)
  }
  return reader.types
}
