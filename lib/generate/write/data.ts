// What is claimed of a dataset or attribute.
import type { Format } from '../../hdf5/checks.js'
import { type Axis, define, type Draft, type DraftDtype, type DraftStorage, own } from '../draft.js'
import type { Evidence } from '../evidence.js'
import { alternatives } from '../keywords/alternatives.js'
import { familyOf, fieldsOf, joinDtypes, withoutWidths } from '../keywords/dtype.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import { joinStorage } from '../keywords/storage.js'
import { NON_FINITE, type Range, type Texts } from '../merge/values.js'
import type { Variant, Variants } from '../merge/variant.js'
import { FILL_VALUE } from '../observe/values.js'

export const FILL_EXPRESSION = `self.attrs.get('${FILL_VALUE}')`

/** Lengths up to this are mostly part of a format: a pair, a point in space. */
const SHORT = 4
const LARGEST_ENUM = 12
const FEWEST_ENUM_STRINGS = 20
const FEWEST_REPEATS = 10

/** One spelling for all the types that were seen. */
export function joinedDtype({ dtypes }: Variant, evidence: Evidence): DraftDtype {
  const seen = evidence.values(dtypes).map((json) => JSON.parse(json) as DraftDtype)
  return seen.reduce((all, dtype) => joinDtypes(all, dtype) ?? all)
}

export function joinedStorage({ storages }: Variant, evidence: Evidence): DraftStorage | undefined {
  const seen = storages && evidence.values(storages).map((json) => JSON.parse(json) as DraftStorage)
  return seen?.reduce(joinStorage)
}

function dtypeOf(variant: Variant, evidence: Evidence): DraftDtype {
  const dtype = joinedDtype(variant, evidence)
  if (evidence.isLiteral) return dtype
  if (!evidence.isFirm(variant.count)) return fieldsOf(dtype) ? 'compound' : familyOf(dtype)
  return evidence.values(variant.dtypes).length === 1 ? withoutWidths(dtype) : familyOf(dtype)
}

/** The length that the next file is expected to have too, or else any. */
export function lengthOf({ count, lengths }: Variant, axis: number, evidence: Evidence): number {
  const length = lengths[axis]?.agreed(evidence.leftOut) ?? ANY_LENGTH
  if (evidence.isLiteral) return length
  // What is always empty has not been written yet.
  const isShown = length > 0 && evidence.isFirm(count) && (evidence.files > 1 || length <= SHORT)
  return isShown ? length : ANY_LENGTH
}

function shapeOf(variant: Variant, evidence: Evidence): Axis[] | null {
  if (variant.rank === null) return null
  return variant.lengths.map((_, axis) => variant.tiedAxes[axis] ?? lengthOf(variant, axis, evidence))
}

function describeTexts({ formats, distinct, total }: Texts, evidence: Evidence): Draft {
  const format = evidence.options.formats && evidence.bestFit(formats)
  if (format) return { format: format as Format }
  if (!distinct || !evidence.options.enums || (evidence.files === 1 && !evidence.isLiteral)) return {}
  const choices = evidence.values(distinct)
  const areRepeated = total >= Math.max(FEWEST_ENUM_STRINGS, FEWEST_REPEATS * choices.length)
  const areFirm = [...distinct.values()].every((count) => !evidence.has(count) || evidence.isFirm(count))
  // Empty strings alone are data that has not been written yet.
  const isEnum = areRepeated && areFirm && choices.length <= LARGEST_ENUM && choices.some((it) => it !== '')
  return isEnum ? { enum: choices.sort() } : {}
}

/** NaN fails every bound, so what is not finite gets a branch of its own, decided for each element. */
function describeRange(range: Range, evidence: Evidence): Draft {
  const [minimum, maximum] = [range.least(evidence.leftOut), range.greatest(evidence.leftOut)]
  if (minimum > maximum || !evidence.options.ranges) return {}
  const nonFinite = NON_FINITE.filter((name) => evidence.values(range.nonFinite).includes(name))
  if (nonFinite.length > 0) return { anyOf: [{ minimum, maximum }, { enum: nonFinite }] }
  return { minimum, maximum, ...(range.hasFloats && { finite: true }) }
}

function describeValues({ values, count, isFillUsable }: Variant, evidence: Evidence): Draft {
  const top: Draft = {}
  for (const { path, texts, range } of values) {
    const keywords = {
      ...(texts && evidence.isFirm(count) && describeTexts(texts, evidence)),
      // The ranges of the other samples lack their fill values, which `missing` can no longer excuse.
      ...(range && isFillUsable !== false && describeRange(range, evidence)),
    }
    if (Object.keys(keywords).length === 0) continue
    const field = path.reduce((outer: Draft, name) => {
      const inner = own(outer.fields, name) ?? {}
      define((outer.fields ??= {}), name, inner)
      return inner
    }, top)
    Object.assign(field, keywords)
  }
  return top
}

/** Ties by name: the members that strings name, and the dimension scales of axes. */
function describeNames({ namings, scales }: Variant, evidence: Evidence): Draft | undefined {
  const naming = namings && evidence.bestFit(namings)
  if (naming === 'path') return { refersTo: {} }
  if (naming) return { assert: `all(name in ${naming} for name in self.split())` }
  const axes = scales
    ?.map((tally) => evidence.values(tally))
    .map(([name = null, ...more]) => (more.length > 0 ? null : name))
  return axes?.some((name) => name !== null) ? { axes } : undefined
}

/** A schema for each variant. Every branch is tried on every sample, so none may ask what one cannot answer. */
export function describeVariants(all: readonly Variant[], evidence: Evidence): Draft[] {
  const hasShapes = all.every(({ rank }) => rank !== undefined)
  const hasStorage = evidence.options.storage && all.every(({ storages }) => storages)
  const areReadable = (hasShapes && !evidence.isLiteral) || all.every(({ isUnreadable }) => !isUnreadable)
  return all.map((variant) => {
    const dtype = dtypeOf(variant, evidence)
    const names = evidence.isFirm(variant.count) ? describeNames(variant, evidence) : undefined
    // Strings that name members follow the members of the next file.
    const hasValues = areReadable && dtype !== 'compound' && !names?.refersTo
    return {
      dtype,
      ...(hasShapes && { shape: shapeOf(variant, evidence) }),
      ...(hasValues && describeValues(variant, evidence)),
      ...(variant.isFillUsable && { missing: { $expr: FILL_EXPRESSION } }),
      ...names,
      ...variant.ties,
      ...(hasStorage && { storage: joinedStorage(variant, evidence) }),
    }
  })
}

export function describeData(variants: Variants, evidence: Evidence): Draft {
  return alternatives(describeVariants(variants.sorted, evidence), evidence.options)
}
