// `x in d`: streamed natively if the data is large, and from a set if a loop asks again and again.
import type { Check, Constant } from '../../hdf5/checks.js'
import { scanOnce } from '../../hdf5/compiled.js'
import { type DataType } from '../../hdf5/model.js'
import { STEPS_PER_CALL } from './budget.js'
import { equal } from './compare.js'
import { eachElement, shapeOf, single } from './data.js'
import { numeric } from './numbers.js'
import type { Run } from './run.js'
import { Stored } from './store.js'
import type { Data, Value } from './values.js'

const FEW_ELEMENTS = 256
const LARGEST_SET = 2 ** 21
const MOST_NAMES_KEPT = 2 ** 16
const SCANS_BEFORE_SET = 4
const ELEMENTS_PER_STEP = 64

type Key = bigint | number | string

const asked = new WeakMap<Data | Stored, number | ReadonlySet<Key>>()

/** Equal for values that are equal. What has none equals no number or string. */
function keyOf(value: Value): Key | undefined {
  if (typeof value === 'string') return value
  const number = numeric(value)
  if (Number.isNaN(number)) return undefined
  return typeof number === 'number' && Number.isInteger(number) ? BigInt(number) : number
}

/** Whether the native test of a constant, which rounds it and knows the names of an enum, is exact for the type. */
function isStreamed(type: DataType): boolean {
  return type.kind === 'float' ? type.size === 4 || type.size === 8 : holdsPlainValues(type)
}

const holdsPlainValues = ({ kind }: DataType): boolean =>
  ['integer', 'bitfield', 'enum', 'bool', 'float', 'string'].includes(kind)

/** The key as an element of the type would be, if it can be one. */
function constantFor(key: Key, type: DataType): Constant | undefined {
  if (type.kind === 'string' || typeof key === 'string') {
    return type.kind === 'string' && typeof key === 'string' ? key : undefined
  }
  if (type.kind !== 'float') return typeof key === 'bigint' ? key : undefined
  const rounded = type.size === 4 ? Math.fround(Number(key)) : Number(key)
  if (rounded < key || rounded > key) return undefined
  return Number.isFinite(rounded) ? rounded : String(rounded)
}

function scanFor(key: Key, { file, id, attribute, fields, type }: Stored): boolean {
  const constant = constantFor(key, type)
  if (constant === undefined) return false
  const check: Check = {
    kind: 'every',
    path: fields,
    test: { op: 'none', of: [{ op: 'in', values: [constant] }] },
  }
  return scanOnce(file, id, attribute, [check]).some(({ failures }) => failures > 0)
}

function setOf(run: Run, data: Data): ReadonlySet<Key> {
  const keys = new Set<Key>()
  run.hold(data.size)
  eachElement(run, data, (element) => {
    const key = keyOf(element)
    if (key !== undefined) keys.add(key)
  })
  return keys
}

export function isAmongElements(run: Run, operand: Value, data: Data): boolean {
  shapeOf(data)
  const { size, store, type } = data
  if (size <= 8 || !holdsPlainValues(type))
    return eachElement(run, data, (element) => equal(run, operand, element))
  const key = keyOf(single(run, operand))
  if (key === undefined) return false

  const isWhole = data.depth === 0 && store instanceof Stored
  // Each member of a group may look for its name in one attribute of that group, in a run of its own.
  const holder = isWhole && store.attribute !== undefined && size <= MOST_NAMES_KEPT ? store : data
  let known = asked.get(holder) ?? 0
  if (typeof known === 'number') {
    const fitsSet = size <= Math.min(LARGEST_SET, run.limits.maxExpressionItems - run.items)
    asked.set(holder, (known = known >= SCANS_BEFORE_SET && fitsSet ? setOf(run, data) : known + 1))
  }
  if (typeof known !== 'number') return known.has(key)
  if (size <= FEW_ELEMENTS || !isWhole || !isStreamed(type)) {
    return eachElement(run, data, (element) => keyOf(element) === key)
  }
  run.spend(STEPS_PER_CALL + (known > SCANS_BEFORE_SET ? size / ELEMENTS_PER_STEP : 0))
  return scanFor(key, store)
}
