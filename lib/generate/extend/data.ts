// Widens what a schema says of a dataset or attribute. What cannot be widened is dropped later, if it fails.
import { type Draft, type DraftDtype, isComputed, isRecord, listOf, own } from '../draft.js'
import type { Evidence } from '../evidence.js'
import { dtypeCovers, isListable, joinDtypes } from '../keywords/dtype.js'
import { ANY_LENGTH, joinShapes } from '../keywords/shape.js'
import { joinStorage } from '../keywords/storage.js'
import { MOST_DISTINCT, NON_FINITE, type Range, type Texts } from '../merge/values.js'
import type { Variant, Variants } from '../merge/variant.js'
import { describeVariants, FILL_EXPRESSION, joinedDtype, joinedStorage } from '../write/data.js'
import { branchesOf, type Document } from './document.js'

/** What stays outside when a second variant turns a dataset or attribute into an `anyOf`. */
const OUTSIDE_VARIANT =
  /^(type|link|view|name|required|attrs|additionalAttrs|title|description|examples|default|severity|errorMessage|[$].*|x-.*)$/

/** Leaves alone a spelling that fits already. Undefined if one `dtype` cannot spell both. */
function widenDtype(dtype: DraftDtype, seen: DraftDtype): DraftDtype | undefined {
  if (isComputed(dtype) || dtypeCovers(dtype, seen)) return dtype
  return joinDtypes(dtype, isListable(seen) ? listOf(seen).filter((name) => !dtypeCovers(dtype, name)) : seen)
}

function widenEnum(schema: Draft, { distinct }: Texts): void {
  const known = schema.enum
  if (!Array.isArray(known) || !distinct) return
  const added = [...distinct.keys()].filter((text) => !known.includes(text)).sort()
  if (known.length + added.length <= MOST_DISTINCT) known.push(...added)
}

/** The two branches that are written for numbers that are not all finite. */
export function rangeBranches({ anyOf }: Draft): [bounds: Draft, others: Draft] | undefined {
  const [bounds, others] = anyOf?.length === 2 ? anyOf : []
  const isRange = Array.isArray(others?.enum) && others.enum.every((it) => NON_FINITE.includes(it as string))
  return bounds && others && isRange ? [bounds, others] : undefined
}

function widenRange(schema: Draft, range: Range, document: Document): void {
  const [bounds, others] = rangeBranches(schema) ?? [schema]
  const { minimum, maximum } = bounds
  if ([minimum, maximum].some(isComputed)) return
  if (minimum !== undefined && range.least() < minimum) bounds.minimum = range.least()
  if (maximum !== undefined && range.greatest() > maximum) bounds.maximum = range.greatest()
  const nonFinite = NON_FINITE.filter((it) => range.nonFinite.has(it) || others?.enum?.includes(it))
  if (others) others.enum = nonFinite
  else if (nonFinite.length > 0 && !schema.anyOf && (minimum ?? maximum) !== undefined)
    document.split(schema, (it) => it === 'minimum' || it === 'maximum', { enum: nonFinite })
}

function widenValues(top: Draft, { values, isFillUsable }: Variant, document: Document): void {
  // What was seen includes the values that an author's `missing` excuses.
  if (top.missing !== undefined && top.missing.$expr !== FILL_EXPRESSION) return
  const hasBounds = (top.minimum ?? top.maximum ?? top.finite ?? rangeBranches(top)) !== undefined
  if (isFillUsable && hasBounds) top.missing = { $expr: FILL_EXPRESSION }
  for (const { path, texts, range } of values) {
    const schema = path.reduce((outer: Draft | undefined, name) => own(outer?.fields, name), top)
    if (!isRecord(schema) || (schema !== top && 'missing' in schema)) continue
    if (texts) widenEnum(schema, texts)
    if (range) widenRange(schema, range, document)
  }
}

function widenBranch(schema: Draft, variant: Variant, evidence: Evidence, document: Document): void {
  const { dtype, shape, storage } = schema
  const seenStorage = joinedStorage(variant, evidence)
  const lengths = variant.lengths.map((column) => column.agreed() ?? ANY_LENGTH)
  if (dtype !== undefined) schema.dtype = widenDtype(dtype, joinedDtype(variant, evidence))
  if (Array.isArray(shape) && !shape.includes('...')) schema.shape = joinShapes(shape, lengths)
  if (storage && seenStorage) schema.storage = joinStorage(storage, seenStorage)
  widenValues(schema, variant, document)
}

function hasRank({ shape }: Draft, { rank }: Variant): boolean {
  return (
    shape === undefined || isComputed(shape) || !!shape?.includes('...') || (shape && shape.length) === rank
  )
}

/** Widens the schema of a dataset, attribute or committed type until it holds these variants. */
export function widenData(schema: Draft, variants: Variants, evidence: Evidence, document: Document): void {
  for (const variant of variants.sorted) {
    const branches = branchesOf(schema)
    const isChoice =
      branches.length > 0 && branches.every((it) => 'dtype' in it || 'shape' in it || 'storage' in it)
    const candidates = isChoice ? branches : [schema]
    if (isChoice) document.touchChoice(schema)
    for (const it of variant.rank === undefined ? candidates.filter((it) => 'shape' in it) : []) {
      delete it.shape
      document.report(it, '"shape" was removed: it cannot be read')
    }
    const seen = joinedDtype(variant, evidence)
    const ofRank = candidates.filter((it) => hasRank(it, variant))
    const holder =
      ofRank.find(({ dtype }) => dtype === undefined || widenDtype(dtype, seen) === dtype) ??
      ofRank.find(({ dtype = seen }) => widenDtype(dtype, seen) !== undefined)
    const [fresh = {}] = holder ? [] : describeVariants([variant], evidence)
    if (holder) widenBranch(holder, variant, evidence, document)
    else if (isChoice) branches.push(fresh)
    else document.split(schema, (keyword) => !OUTSIDE_VARIANT.test(keyword), fresh)
  }
}
