// The type of the elements: `dtype`, `byteOrder`, `stringKind`, and the names under `fields`.
import type { ByteOrder, DataType } from '../../hdf5/model.js'
import type { DtypeRule } from '../../schema/language/dtype.js'
import { nearest } from '../../text/nearest.js'
import { quote, shorten } from '../../text/printable.js'
import { expressionFault } from '../expressions.js'
import { finding } from '../findings/finding.js'
import { showType } from '../findings/words.js'
import { innermost } from '../subject.js'
import { computedDtype } from '../values/computed-dtype.js'
import { matchDtype } from '../values/form.js'
import type { KeywordModule, LocalKeyword } from '../keyword.js'

/** PyTables stores a bool as a bitfield, which is an unsigned integer here as in h5py. */
function adviceOn(type: DataType, { pattern }: DtypeRule): string {
  const isFlag = pattern.kind === 'bool' && type.kind === 'bitfield' && type.size === 1
  return isFlag
    ? '. An 8-bit bitfield is how PyTables stores a bool: write "dtype": "uint8" and "enum": [0, 1]'
    : ''
}

const checkDtype: LocalKeyword = (rule) => (subject) => {
  const { type } = subject
  if (!type) return undefined
  const expression = rule.computed?.dtype
  const { value: dtype, failure } = expression
    ? computedDtype(expression, rule, subject)
    : { value: rule.dtype }
  if (failure) return expressionFault(rule, 'dtype', subject, failure)
  if (!dtype || matchDtype(dtype, subject) !== 'no') return undefined
  const expected = dtype.text
  return finding(rule, 'dtype', subject, (voice) => ({
    says: `has dtype ${showType(type)}${voice.isPlain && !expression ? '' : `, expected ${shorten(expected, 300)}${voice.origin(expression)}${adviceOn(type, dtype)}`}`,
    expected,
    actual: showType(type),
  }))
}

/** Strings and single bytes have no order. */
function hasOrder(type: DataType, order: ByteOrder): boolean {
  if ('base' in type) return hasOrder(type.base, order)
  if ('fields' in type) return type.fields.some((field) => hasOrder(field.type, order))
  return 'order' in type && type.size > 1 && type.order === order
}

const checkByteOrder: LocalKeyword = (rule) => {
  const expected = rule.byteOrder
  if (!expected) return undefined
  const actual = expected === 'little' ? 'big' : 'little'
  return (subject) => {
    if (!subject.type || !hasOrder(subject.type, actual)) return undefined
    return finding(rule, 'byteOrder', subject, () => ({
      says: `is ${actual}-endian, expected ${expected}-endian`,
      expected,
      actual,
    }))
  }
}

const checkStringKind: LocalKeyword = (rule) => {
  const expected = rule.stringKind
  if (!expected) return undefined
  return (subject) => {
    const type = subject.type && innermost(subject.type)
    if (!type || (type.kind === 'string' && type.variable === (expected === 'variable'))) return undefined
    return finding(rule, 'stringKind', subject, () => ({
      says: `has dtype ${showType(type)}, expected ${expected}-length strings`,
      expected,
      actual: type.kind !== 'string' ? showType(type) : type.variable ? 'variable' : 'fixed',
    }))
  }
}

const checkFieldNames: LocalKeyword = (rule) => {
  const { fields } = rule
  if (!fields) return undefined
  return (subject) => {
    const { type } = subject
    if (!type) return undefined
    const present = subject.fields.map(({ name }) => name)
    if (present.length === 0) {
      return finding(rule, 'fields', subject, () => ({
        says: `has dtype ${showType(type)}, expected a compound`,
        expected: 'compound',
        actual: showType(type),
      }))
    }
    return [...fields.keys()]
      .filter((name) => !present.includes(name))
      .map((name) =>
        finding(rule, 'fields', subject, () => ({
          says: `lacks the field ${quote(name)}`,
          field: [...subject.fieldPath, name].join('.'),
          expected: name,
          suggestion: nearest(
            name,
            present.filter((other) => !fields.has(other)),
          ),
        })),
      )
  }
}

export const dtype: KeywordModule = { check: checkDtype }
export const byteOrder: KeywordModule = { check: checkByteOrder }
export const stringKind: KeywordModule = { check: checkStringKind }
export const fields: KeywordModule = { check: checkFieldNames }
