// The type, dimensions and enumeration of a field or attribute.
import type { SchemaValue } from '../../schema/index.js'
import { either, oneOfShapes, type ValueKeywords } from '../defs.js'
import type { Dimensions, Item } from './model.js'
import type { Wording } from './wording.js'

const MOST_VALUES_SHOWN = 12

function valuesOf(text: string): SchemaValue[] {
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
  return isNumber ? [text, Number(text)] : [text]
}

/** An item such as `[0, 0, 1]` or `['x', 'y']` is a whole array. */
function listOf(text: string): SchemaValue[] | undefined {
  const entries = /^\[(.*)\]$/s.exec(text)?.[1]?.split(',')
  return entries?.map(
    (entry) => /^\s*['"](.*)['"]\s*$/.exec(entry)?.[1] ?? valuesOf(entry.trim()).at(-1) ?? '',
  )
}

export function enumerationSchema(texts: readonly string[]): ValueKeywords {
  const lists = texts.map(listOf).filter((list) => list !== undefined)
  const single = { enum: [...texts.flatMap(valuesOf), ...lists.filter(({ length }) => length === 1).flat()] }
  return lists.length === 0 ? single : { anyOf: [...lists.map((list) => ({ const: list })), single] }
}

/** A list of one element may be stored as a scalar. A rank that is a symbol leaves other ranks free. */
function dimensionsSchema(
  { rank, axes, fewest }: Dimensions,
  symbols: readonly string[],
): ValueKeywords | undefined {
  const lengths = axes.map((axis) =>
    typeof axis === 'number' || (axis && symbols.includes(axis)) ? axis : -1,
  )
  const shapes = Array.from({ length: axes.length - fewest + 1 }, (_, more) =>
    lengths.slice(0, fewest + more),
  )
  if (rank === undefined) {
    const cases = shapes.filter(({ length }) => length > 0).map((shape) => [shape.length, { shape }] as const)
    return cases.length === 0 ? undefined : { select: 'self.ndim', selectCases: Object.fromEntries(cases) }
  }
  const mayBeScalar = fewest === 1 && (typeof axes[0] !== 'number' || axes[0] === 1)
  return oneOfShapes(mayBeScalar ? [[], ...shapes] : fewest === 0 ? [[1], ...shapes] : shapes)
}

export function valuesWords(values: readonly string[]): string {
  const shown = values.slice(0, MOST_VALUES_SHOWN).map((text) => `"${text}"`)
  return either(values.length > shown.length ? [...shown, '…'] : shown)
}

function enumerationRules(
  { kind, name, naming, label, enumeration }: Item,
  wording: Wording,
): ValueKeywords[] {
  if (!enumeration?.values.length) return []
  const keywords = enumerationSchema(enumeration.values)
  const VALUES = valuesWords(enumeration.values)
  if (!enumeration.isOpen) return [{ ...wording.label('enumeration', label, { VALUES }), ...keywords }]
  if (kind === 'attribute' && naming !== 'specified') return []
  const [owner, MARK] = kind === 'field' ? ['self', 'custom'] : ['parent', `${name}_custom`]
  const when = `${owner}.attrs.get(${JSON.stringify(MARK)}) not in [True, 'true', 'True']`
  return [{ ...wording.label('custom', label, { VALUES, MARK }), when, ...keywords }]
}

/** Only the dimensions that `symbols` names are tied to each other. A closed enumeration takes the place of the type. */
export function valueRules(item: Item, symbols: readonly string[], wording: Wording): ValueKeywords[] {
  const { label, type, dimensions, enumeration } = item
  const isListed = enumeration && !enumeration.isOpen && enumeration.values.length > 0
  const ofType = isListed ? undefined : wording.typeKeywords(type)
  const ofShape = dimensions && dimensionsSchema(dimensions, symbols)
  const SHAPE = `[${dimensions?.axes.map((axis) => axis ?? 'any').join(', ')}]`
  return [
    ...(ofType ? [{ ...wording.label('type', label, { TYPE: type }), ...ofType }] : []),
    ...(ofShape ? [{ ...wording.label('dimensions', label, { SHAPE }), ...ofShape }] : []),
    ...enumerationRules(item, wording),
  ]
}
