import { type Draft, isComputed, isRecord, listOf } from '../draft.js'
import { isListable, kindsOf } from '../keywords/dtype.js'
import { greatest, least, NON_FINITE, type Range } from '../keywords/range.js'
import { MOST_DISTINCT, type Texts, type Values } from '../merge/values.js'
import type { Document } from './document.js'

const VALUE_KEYWORDS = ['format', 'enum', 'minimum', 'maximum', 'finite'] as const

/** The two branches that `describeRange` writes for data that is not all finite. */
function rangeBranches({ anyOf }: Draft): [bounds: Draft, others: Draft] | undefined {
  const [bounds, others] = anyOf?.length === 2 ? anyOf : []
  const isRange =
    Array.isArray(others?.enum) && others.enum.every((value) => NON_FINITE.includes(value as string))
  return bounds && others && isRange ? [bounds, others] : undefined
}

export function hasValueKeywords(schema: Draft): boolean {
  return VALUE_KEYWORDS.some((keyword) => keyword in schema) || rangeBranches(schema) !== undefined
}

function widenTexts(schema: Draft, { formats, distinct }: Texts, document: Document): void {
  if (schema.format && !formats.includes(schema.format)) {
    document.remove(schema, 'format', `not every value is a ${schema.format}`)
  }
  const known = schema.enum
  // A longer list is somebody's own, and the values were not kept to compare with it.
  if (!Array.isArray(known) || known.length > MOST_DISTINCT) return
  const widened = distinct && [
    ...known,
    ...[...distinct.keys()].filter((text) => !known.includes(text)).sort(),
  ]
  if (widened && widened.length <= MOST_DISTINCT) schema.enum = widened
  else document.remove(schema, 'enum', 'there are too many values, or too long ones')
}

function widenRange(schema: Draft, range: Range, document: Document): void {
  const [bounds, others] = rangeBranches(schema) ?? [schema]
  if ([bounds.minimum, bounds.maximum].some(isComputed)) return
  if (bounds.minimum !== undefined) bounds.minimum = least(bounds.minimum, range.minimum)
  if (bounds.maximum !== undefined) bounds.maximum = greatest(bounds.maximum, range.maximum)
  if (range.nonFinite.length === 0) return
  document.remove(schema, 'finite', `there is ${range.nonFinite.join(' and ')}`)
  if (others)
    others.enum = NON_FINITE.filter((it) => others.enum?.includes(it) || range.nonFinite.includes(it))
  else if (!schema.anyOf && (schema.minimum ?? schema.maximum) !== undefined) {
    document.split(schema, (it) => it === 'minimum' || it === 'maximum', { enum: [...range.nonFinite] })
  }
}

/** A `dtype` may allow more than the value keywords do: the samples of the other types were empty, or of another rank. */
export function allowsStringsAndMore({ dtype }: Draft): boolean {
  const names = dtype !== undefined && !isComputed(dtype) && isListable(dtype) ? listOf(dtype) : []
  return new Set(names.map((name) => kindsOf(name)?.[0] === 'string')).size > 1
}

function isForStrings({ format, enum: choices }: Draft): boolean {
  return format !== undefined || (Array.isArray(choices) && choices.every((it) => typeof it === 'string'))
}

function forget(schema: Draft, reason: string, document: Document): void {
  for (const keyword of VALUE_KEYWORDS)
    if (!isComputed(schema[keyword])) document.remove(schema, keyword, reason)
  if (rangeBranches(schema)) document.remove(schema, 'anyOf', reason)
}

/**
 * Widens the value keywords of a schema and its `fields`. `doubt` says why keywords that the values say nothing
 * about can no longer be trusted, if they cannot.
 */
export function widenValues(
  top: Draft,
  all: readonly Values[],
  doubt: string | undefined,
  document: Document,
): void {
  for (const { path, texts, range, hasWideNumbers } of all) {
    const schema = path.reduce<unknown>(
      (outer, name) =>
        Object.entries((outer as Draft | undefined)?.fields ?? {}).find(([it]) => it === name)?.[1],
      top,
    )
    if (!isRecord(schema) || (schema !== top && 'missing' in schema)) continue
    const { format, enum: choices, minimum, maximum }: Draft = schema
    const hasBounds = (minimum ?? maximum) !== undefined || rangeBranches(schema) !== undefined
    if (texts && !hasBounds) widenTexts(schema, texts, document)
    else if (range && !format && typeof choices?.[0] !== 'string') widenRange(schema, range, document)
    else if (doubt) forget(schema, doubt, document)
    else if (hasWideNumbers && hasBounds) forget(schema, 'there are numbers of more than 64 bits', document)
    else if (allowsStringsAndMore(schema) && (texts || isForStrings(schema)))
      forget(schema, `not every value is a ${texts ? 'number' : 'string'}`, document)
  }
}
