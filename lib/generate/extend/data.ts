import type { DtypePattern } from '../../hdf5/checks.js'
import { dtypeNamed } from '../../schema/language/dtype-names.js'
import { type Draft, type DraftDtype, isComputed, listOf } from '../draft.js'
import { fieldsOf, isListable, joinDtypes, kindsOf } from '../keywords/dtype.js'
import { arrayShapeOf } from '../keywords/loose-dtype.js'
import { joinShapes } from '../keywords/shape.js'
import { joinStorage } from '../keywords/storage.js'
import type { Form, Forms } from '../merge/form.js'
import type { InferenceOptions } from '../options.js'
import { describeForms, FILL_EXPRESSION } from '../write/data.js'
import { branchesOf, type Document } from './document.js'
import { allowsStringsAndMore, hasValueKeywords, widenValues } from './values.js'

/** What stays outside when a second form turns a dataset or attribute into an `anyOf`. */
const OUTSIDE_FORM =
  /^(type|link|view|name|required|attrs|additionalAttrs|title|description|examples|default|severity|errorMessage|[$].*|x-.*)$/

function patternCovers(wide: DtypePattern | undefined, narrow: DtypePattern | undefined): boolean {
  if (wide?.kind === 'any') return wide.of.some((choice) => patternCovers(choice, narrow))
  if (!wide || wide.kind !== narrow?.kind) return false
  return Object.keys(wide).length === 1 || JSON.stringify(wide) === JSON.stringify(narrow)
}

function covers(known: string, observed: string): boolean {
  // An enum counts as its integer, whatever size that has.
  if (observed === 'enum' && (known === 'integer' || known === 'number')) return true
  if (known === 'V' && arrayShapeOf(observed)) return true
  return patternCovers(dtypeNamed(known), dtypeNamed(observed))
}

function fitsFields(dtype: DraftDtype, observed: DraftDtype): boolean {
  const [fields, others] = [Array.isArray(dtype) ? fieldsOf(dtype) : undefined, fieldsOf(observed)]
  if (!fields || fields.length !== others?.length) return false
  return fields.every(
    ({ name, dtype: inner }, at) =>
      others[at]?.name === name && widenDtype(inner, others[at].dtype) === inner,
  )
}

/** Leaves alone a spelling that already fits, such as an author's `float64` or `number`. */
function widenDtype(dtype: DraftDtype, observed: DraftDtype): DraftDtype | undefined {
  if (isComputed(dtype) || (fieldsOf(observed) && listOf<unknown>(dtype).includes('compound'))) return dtype
  if (!isListable(dtype) || !isListable(observed))
    return fitsFields(dtype, observed) ? dtype : joinDtypes(dtype, observed)
  const others = listOf(observed).filter((name) => !listOf(dtype).some((known) => covers(known, name)))
  return others.length > 0 ? joinDtypes(dtype, others) : dtype
}

const isOfForm = (branch: Draft): boolean => 'dtype' in branch || 'shape' in branch || 'storage' in branch

function canHold({ dtype, shape }: Draft, form: Form): boolean {
  const fitsRank =
    shape === undefined || isComputed(shape) || shape?.includes('...') || shape?.length === form.shape?.length
  return fitsRank && (dtype === undefined || widenDtype(dtype, form.dtype) !== undefined)
}

/** Why value keywords can no longer be trusted, should the samples' values say nothing of them. */
function doubtAbout({ dtype, unreadable }: Form, schema: Draft, hasNewType: boolean): string | undefined {
  if (unreadable) return 'the values cannot be read'
  if (hasNewType || allowsStringsAndMore({ dtype })) return 'the values are of different types'
  const bringsStrings = kindsOf(dtype)?.includes('string') && allowsStringsAndMore(schema)
  return bringsStrings ? 'not every value is a number' : undefined
}

function widenForm(schema: Draft, form: Form, document: Document): void {
  const { dtype, shape, storage } = schema
  if (dtype !== undefined) schema.dtype = widenDtype(dtype, form.dtype)
  if (Array.isArray(shape) && form.shape && !shape.includes('...'))
    schema.shape = joinShapes(shape, form.shape)
  if (storage && form.storage) schema.storage = joinStorage(storage, form.storage)
  // What was seen includes the values that an author's `missing` excuses.
  if (schema.missing !== undefined && schema.missing.$expr !== FILL_EXPRESSION) return
  // Where nothing needs it, `missing` would only fail the earlier files whose fill value is not one number.
  if (form.clues.fill === 'usable' && form.values[0]?.range && hasValueKeywords(schema))
    schema.missing = { $expr: FILL_EXPRESSION }
  widenValues(schema, form.values, doubtAbout(form, schema, schema.dtype !== dtype), document)
}

/** Widens the schema of a dataset, attribute or committed type until it holds these forms. */
export function widenData(schema: Draft, forms: Forms, options: InferenceOptions, document: Document): void {
  for (const form of forms.sorted) {
    const branches = branchesOf(schema)
    const isChoice = branches.length > 0 && branches.every(isOfForm)
    const candidates = isChoice ? branches : [schema]
    if (isChoice) document.touchChoice(schema)
    if (form.shape === undefined)
      for (const it of candidates) document.remove(it, 'shape', 'it cannot be read')

    const [holder, ...more] = candidates.filter((candidate) => canHold(candidate, form))
    // Every branch that the data fits is tried, so none may ask for values that cannot be read.
    for (const it of form.unreadable ? more : []) widenForm(it, form, document)
    const [fresh = {}] = holder ? [] : structuredClone(describeForms([form], options))
    if (holder) widenForm(holder, form, document)
    else if (isChoice) branches.push(fresh)
    else document.split(schema, (keyword) => !OUTSIDE_FORM.test(keyword), fresh)
  }
}
