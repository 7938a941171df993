// Values as text: in full for `str`, and cut short for a message.
import { quote } from '../../text/printable.js'
import { kindLetter } from '../dtypes.js'
import type { Budget } from './budget.js'
import { membersOf, entriesOf } from './collections.js'
import { elementAt, isListLike, lengthOf, listOf, scalar, single } from './data.js'
import { fail } from './failure.js'
import { chargeInteger, spellFloat } from './numbers.js'
import { spellText } from './text.js'
import { Attributes, Data, Dictionary, Dtype, Entity, kindOf, type Value, ValueSet } from './values.js'

const MOST_ITEMS_SHOWN = 8
const DEEPEST_SHOWN = 2
const LONGEST_INTEGER_SHOWN = 10n ** 80n

function spellPlain(budget: Budget, value: Value): string | undefined {
  if (value === null) return 'None'
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  if (typeof value === 'number') return spellFloat(value)
  if (typeof value !== 'bigint') return undefined
  chargeInteger(budget, value)
  return String(value)
}

function representation(budget: Budget, operand: Value, depth: number): string {
  budget.checkNesting(depth)
  const value = scalar(budget, operand)
  let text: string
  if (typeof value === 'string') text = spellText(value)
  else if (!isListLike(value))
    text = spellPlain(budget, value) ?? fail(`${kindOf(value)} cannot be made a string`)
  else
    text = `[${listOf(budget, value)
      .map((item) => representation(budget, item, depth + 1))
      .join(', ')}]`
  budget.holdText(text.length)
  return text
}

export function toText(budget: Budget, operand: Value): string {
  const value = single(budget, operand)
  return typeof value === 'string' ? value : representation(budget, value, 0)
}

function showDtype({ type }: Dtype): string {
  const family = new Map(Object.entries({ i: 'int', u: 'uint', f: 'float', c: 'complex' })).get(
    kindLetter(type),
  )
  if (family) return `${family}${8 * type.size}`
  return type.kind === 'compound' ? `a compound of ${type.fields.length} fields` : type.kind
}

const showObject = ({ site }: Entity): string => `the ${site.open().kind} ${quote(site.name)}`

function showList(budget: Budget, list: Parameters<typeof lengthOf>[0], depth: number): string {
  const count = lengthOf(list)
  if (depth > DEEPEST_SHOWN) return '[…]'
  const items = listOf(budget, list, 0, Math.min(count, MOST_ITEMS_SHOWN)).map((item) =>
    show(budget, item, depth + 1),
  )
  return `[${items.join(', ')}${count > MOST_ITEMS_SHOWN ? `, … ${count} in all` : ''}]`
}

export function show(budget: Budget, value: Value, depth = 0): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint' && (value > LONGEST_INTEGER_SHOWN || value < -LONGEST_INTEGER_SHOWN)) {
    return 'an integer of over 80 digits'
  }
  if (value instanceof Dtype) return showDtype(value)
  if (value instanceof Attributes) return showList(budget, value.names, depth)
  if (value instanceof ValueSet) return `{${showList(budget, membersOf(budget, value), depth).slice(1, -1)}}`
  if (value instanceof Dictionary) return showList(budget, entriesOf(budget, value), depth)
  if (value instanceof Data) {
    if (value.isTarget) return showObject(value)
    if (value.shape === null || (value.shape.length > 1 && value.size > MOST_ITEMS_SHOWN ** 2))
      return kindOf(value)
    if (value.shape.length === 0 && !('fields' in value.type))
      return show(budget, elementAt(budget, value, value.start), depth)
  }
  if (isListLike(value)) return showList(budget, value, depth)
  return value instanceof Entity ? showObject(value) : (spellPlain(budget, value) ?? kindOf(value))
}
