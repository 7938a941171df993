const HEX = '[0-9a-fA-F]'
const UUID = `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`
/** A UUID without its hyphens, or an MD5, SHA-1 or SHA-256 digest. */
const DIGESTS = [32, 40, 64].map((length) => `${HEX}{${length}}`)
const IDS = [UUID, ...DIGESTS]
const NUMBER = '[0-9]+'
const VARIABLE_PART = new RegExp(
  `(?<!${HEX})(${IDS.join('|')})(?!${HEX})|(${NUMBER})|[\\\\^$.*+?()[\\]{}|]`,
  'g',
)
const LONGEST_NAME = 256

/**
 * The pattern of the names that differ from this one only in their numbers or ids; a date is a row of numbers.
 * It means the same in JavaScript as in a schema.
 */
export function patternOf(name: string): string | undefined {
  // Most names end here. An id may have no digit, but then has hyphens or is long.
  if (!/[\d-]|[a-fA-F]{32}/.test(name)) return undefined
  // `$` also matches before a final line break, so a name with one must be listed.
  if (name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) return undefined
  let varies = false
  const body = name.replace(VARIABLE_PART, (text, id?: string, number?: string) => {
    if (!id && !number) return `\\${text}`
    varies = true
    if (!id) return NUMBER
    return id.includes('-') ? UUID : `${HEX}{${id.length}}`
  })
  return varies ? `^${body}$` : undefined
}

function withIdsAs(pattern: string, text: string): string {
  return IDS.reduce((rest, id) => rest.replaceAll(id, text), pattern)
}

export const hasIds = (pattern: string): boolean => pattern.includes(HEX)

export function isDated(name: string): boolean {
  return /(?<!\d)(19|20)\d\d([-_]?)(0[1-9]|1[0-2])\2[0-3]\d/.test(name)
}

/** The fixed text of a pattern: `sensor_` of `^sensor_[0-9]+$`. */
export function stemOf(pattern: string): string {
  return withIdsAs(pattern, '').replaceAll(NUMBER, '').slice(1, -1)
}

/** A pattern as a person would write it: `sensor_*`. */
export function globOf(pattern: string): string {
  return withIdsAs(pattern, '*').replaceAll(NUMBER, '*').slice(1, -1).replace(/\\(.)/g, '$1')
}

/** Whether one name could fit both patterns. Only an id that also reads as numbers and letters can. */
export function mayOverlap(a: string, b: string): boolean {
  const skeleton = (pattern: string): string =>
    withIdsAs(pattern.replaceAll(UUID, '----'), '').replaceAll(NUMBER, '').replace(/[a-f]/gi, '')
  return a !== b && skeleton(a) === skeleton(b)
}

/** In a schema, `$` also matches before a final line break. */
export function mayMatch(pattern: string, name: string): boolean {
  return new RegExp(`${pattern.slice(0, -1)}\n?$`).test(name)
}
