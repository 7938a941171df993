const HEX = '[0-9a-fA-F]'
const UUID = `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`
const NUMBER = '[0-9]+'
const VARIABLE_PART = new RegExp(`(?<!${HEX})(${UUID})(?!${HEX})|(${NUMBER})|[\\\\^$.*+?()[\\]{}|]`, 'g')
const LONGEST_NAME = 256

/**
 * The pattern of the names that differ from this one only in their numbers or UUIDs; a date is a row of numbers.
 * It means the same in JavaScript as in a schema.
 */
export function patternOf(name: string): string | undefined {
  // Most names end here. A UUID may have no digit, but always has hyphens.
  if (!/[\d-]/.test(name)) return undefined
  // `$` also matches before a final line break, so a name with one must be listed.
  if (name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) return undefined
  let varies = false
  const body = name.replace(VARIABLE_PART, (text, uuid?: string, number?: string) => {
    if (!uuid && !number) return `\\${text}`
    varies = true
    return uuid ? UUID : NUMBER
  })
  return varies ? `^${body}$` : undefined
}

export function countUuids(pattern: string): number {
  return pattern.split(UUID).length - 1
}

export function isDated(name: string): boolean {
  return /(?<!\d)(19|20)\d\d([-_]?)(0[1-9]|1[0-2])\2[0-3]\d/.test(name)
}

/** The fixed text of a pattern: `sensor_` of `^sensor_[0-9]+$`. */
export function stemOf(pattern: string): string {
  return pattern.replaceAll(UUID, '').replaceAll(NUMBER, '').slice(1, -1)
}

/** A pattern as a person would write it: `sensor_*`. */
export function globOf(pattern: string): string {
  return pattern.replaceAll(UUID, '*').replaceAll(NUMBER, '*').slice(1, -1).replace(/\\(.)/g, '$1')
}

/** Whether one name could fit both patterns. Only a UUID that also reads as numbers and letters can. */
export function mayOverlap(a: string, b: string): boolean {
  const skeleton = (pattern: string): string =>
    pattern.replaceAll(UUID, '----').replaceAll(NUMBER, '').replace(/[a-f]/gi, '')
  return countUuids(a) !== countUuids(b) && skeleton(a) === skeleton(b)
}
