// What a specification asks, in its own terms.
import type { SchemaValue } from '../../schema/index.js'
import { quote, shorten } from '../../text/printable.js'
import { either } from '../defs.js'
import { basicDtype } from './dtypes.js'
import { type Declared, type Dtype, type Form, isOwn } from './model.js'

const MOST_LISTED = 12

export function dtypeWords(dtype: Dtype): string {
  if (dtype.kind === 'basic') return basicDtype(dtype.name).words
  if (dtype.kind === 'reference') return `references to ${shorten(dtype.target.name)}`
  const fields = dtype.fields.slice(0, MOST_LISTED)
  return `rows of (${fields.map((field) => `${shorten(field.name)}: ${dtypeWords(field.dtype)}`).join(', ')})`
}

function formWords(form: Form): string {
  const axes = form.slice(0, MOST_LISTED).map(({ length, label }) => length ?? shorten(label ?? 'any'))
  return form.length === 0 ? 'that of a scalar' : `[${axes.join(', ')}]`
}

export function shapeWords(shapes: readonly Form[]): string {
  return either(shapes.slice(0, MOST_LISTED).map(formWords))
}

export function valueWords(value: SchemaValue): string {
  if (Array.isArray(value)) return shorten(`[${value.slice(0, MOST_LISTED).map(valueWords).join(', ')}]`)
  return typeof value === 'string' ? quote(value) : String(value)
}

export function typeWords(types: readonly { name: string }[]): string {
  return either([...new Set(types.map(({ name }) => shorten(name)))].slice(0, MOST_LISTED))
}

/** Where the specification says it: "NWB TimeSeries/data". */
export function sourceOf(part: Declared): string {
  return `${isOwn(part) ? 'NWB' : shorten(part.namespace)} ${part.label}`
}
