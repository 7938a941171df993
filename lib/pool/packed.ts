// JSON for what JSON lacks: maps, big integers, NaN and the infinities. `v8.serialize` is no faster, and the
// standards that one Node has compiled must open under an older one.

export type Packed<Value> = string & { readonly holds?: Value }

const TAG = '\0'
const MAP = `${TAG}m`
const MAP_MARK = Symbol('map')

function tag(_key: string, value: unknown): unknown {
  if (value instanceof Map) return [MAP_MARK, ...value]
  if (value === MAP_MARK) return MAP
  if (typeof value === 'bigint') return `${TAG}b${value}`
  if (typeof value === 'number' && !Number.isFinite(value)) return `${TAG}n${value}`
  return typeof value === 'string' && value.startsWith(TAG) ? `${TAG}s${value}` : value
}

function untagText(value: string): unknown {
  const text = value.slice(2)
  if (value[1] === 'b') return BigInt(text)
  return value[1] === 'n' ? Number(text) : text
}

/** Changes the value in place, which is several times quicker than a reviver. */
function untag(value: unknown): unknown {
  if (typeof value === 'string') return value.startsWith(TAG) ? untagText(value) : value
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    return value[0] === MAP ? new Map(value.slice(1).map(untag) as [unknown, unknown][]) : value.map(untag)
  }
  const record = value as Record<string, unknown>
  for (const key in record) record[key] = untag(record[key])
  return record
}

export function pack<Value>(value: Value): Packed<Value> {
  return JSON.stringify(value, tag)
}

export function unpack<Value>(packed: Packed<Value>): Value {
  return untag(JSON.parse(packed)) as Value
}
