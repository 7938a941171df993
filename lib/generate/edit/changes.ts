import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '../draft.js'

export type Key = string | number

export const itemAt = (container: unknown, key: Key): unknown => (container as Record<Key, unknown>)[key]

export const keysOf = (container: unknown): Key[] =>
  Array.isArray(container) ? [...container.keys()] : Object.keys(container as object)

/** The new key of each item that is still there, if both are arrays or both objects. Items keep their order. */
export function successorsOf(before: unknown, after: unknown): Map<Key, Key> | undefined {
  if (isRecord(before) && isRecord(after))
    return new Map(keysOf(before).flatMap((key) => (Object.hasOwn(after, key) ? [[key, key]] : [])))
  if (!Array.isArray(before) || !Array.isArray(after)) return undefined
  const successors = new Map<Key, Key>()
  before.forEach((item, index) => {
    const isSurplus = before.length - index > after.length - successors.size
    if (!isSurplus || isDeepStrictEqual(item, after[successors.size])) successors.set(index, successors.size)
  })
  return successors
}
