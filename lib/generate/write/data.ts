import type { Format } from '../../hdf5/checks.js'
import { define, type Draft, fingerprint, own } from '../draft.js'
import { alternatives } from '../keywords/alternatives.js'
import { describeRange } from '../keywords/range.js'
import { joinFills } from '../merge/clues.js'
import type { Form, Forms } from '../merge/form.js'
import type { Texts, Values } from '../merge/values.js'
import { INFERRED_FORMATS } from '../observe/interests.js'
import { FILL_VALUE } from '../observe/values.js'
import type { InferenceOptions } from '../options.js'

export const FILL_EXPRESSION = `self.attrs.get('${FILL_VALUE}')`
const LARGEST_ENUM = 12
const FEWEST_ENUM_SAMPLES = 20
const FEWEST_REPEATS = 10

/** Whether so few strings, so often repeated, look like a choice between them. */
export function isEnumSized(distinct: readonly string[], total: number): boolean {
  const isRepeated = total >= Math.max(FEWEST_ENUM_SAMPLES, FEWEST_REPEATS * distinct.length)
  // Empty strings alone are data that has not been written yet.
  return isRepeated && distinct.length <= LARGEST_ENUM && distinct.some((text) => text !== '')
}

export function likeliestFormat({ formats }: Texts): Format | undefined {
  return INFERRED_FORMATS.find((known) => formats.includes(known))
}

function describeTexts(texts: Texts, options: InferenceOptions): Draft {
  const { total, areUrls, isOpenEnded, isFormatDoubted } = texts
  const format = options.formats && total > 0 && likeliestFormat(texts)
  if (format && !isFormatDoubted && (format !== 'uri' || areUrls)) return { format }
  const distinct = [...(texts.distinct?.keys() ?? [])]
  return options.enums && !isOpenEnded && isEnumSized(distinct, total) ? { enum: distinct.sort() } : {}
}

function describeValues(all: readonly Values[], options: InferenceOptions): Draft {
  const top: Draft = {}
  for (const { path, texts, range } of all) {
    const keywords = texts
      ? describeTexts(texts, options)
      : range && options.ranges
        ? describeRange(range)
        : {}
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

/** Strings that can get no keyword are not all read, so it is not known that they can be. */
function mayBeUnread({ values: [first] }: Form): boolean {
  return first?.path.length === 0 && first.texts?.formats.length === 0 && !first.texts.distinct
}

function isUnsummarised({ values: [first] }: Form): boolean {
  return first?.path.length === 0 && !first.texts && !first.range
}

function describeElements({ values, clues, looseDtype }: Form, options: InferenceOptions): Draft {
  if (looseDtype === null || looseDtype === 'compound') return {}
  // The ranges of the other samples lack their fill values, which `missing` can no longer excuse.
  if (clues.fill === 'unusable' && values[0]?.range) return {}
  return describeValues(values, options)
}

/** Every branch is tried on every sample, so none may ask what one of the samples cannot answer. */
export function describeForms(all: readonly Form[], options: InferenceOptions, isAnyShape = false): Draft[] {
  const hasShapes = !isAnyShape && all.every(({ shape }) => shape !== undefined)
  const isRisky = (form: Form): boolean => mayBeUnread(form) || (isAnyShape && isUnsummarised(form))
  const hasValues = all.every((form) => !form.unreadable && !(all.length > 1 && isRisky(form)))
  // In a branch with no shape, `fields` would look like a rule for each row.
  const hasElements = (form: Form): boolean => hasShapes || all.length === 1 || !form.values[0]?.path.length
  const hasStorage = options.storage && all.every(({ storage }) => storage)
  // Branches that differed only in this would say the same twice.
  const sharesFill = isAnyShape && all.map(({ clues }) => clues.fill).reduce(joinFills, 'none') === 'usable'
  const shapeOf = ({ shape, axes }: Form): Draft['shape'] =>
    shape && shape.map((length, axis) => axes[axis] ?? length)
  return all.map((form) => ({
    ...(form.looseDtype !== null && { dtype: form.looseDtype ?? form.dtype }),
    ...(hasShapes && { shape: shapeOf(form) }),
    ...(hasValues && hasElements(form) && describeElements(form, options)),
    ...((sharesFill || (hasValues && form.clues.fill === 'usable')) && {
      missing: { $expr: FILL_EXPRESSION },
    }),
    ...form.ties,
    ...(hasStorage && { storage: form.storage }),
  }))
}

export function describeData(forms: Forms, options: InferenceOptions): Draft {
  const branches = describeForms(forms.sorted, options, forms.isAnyShape)
  // Forms that were told apart by what is now left unsaid have become one.
  const isWeighed = forms.size > 1 && forms.sorted.some(({ looseDtype }) => looseDtype !== undefined)
  const distinct = isWeighed ? [...new Map(branches.map((it) => [fingerprint(it), it])).values()] : branches
  return alternatives(distinct, options.baseOf)
}
