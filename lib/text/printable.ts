// Controls, line separators, lone surrogates, and the marks that reorder text on a screen.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Makes text safe for a terminal, and legal in XML. Applying it twice changes nothing. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (mark) => SHORT_ESCAPES[mark] ?? `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Cuts text to `length` code points, marking the cut. */
export function shorten(text: string, length = 80): string {
  if (text.length <= length) return text
  const points = Array.from(text.slice(0, 2 * length + 1))
  return points.length <= length ? text : `${points.slice(0, length).join('')}…`
}

/** A name or value as it stands in a message. */
export function quote(text: string): string {
  return `"${printable(shorten(text))}"`
}

/** ` at [3, 0]`, or nothing for a scalar. */
export function showIndex(index: readonly number[]): string {
  return index.length === 0 ? '' : ` at [${index.join(', ')}]`
}

export function andMore(count: number, isInBrackets = false): string {
  if (count <= 1) return ''
  return isInBrackets ? `, and ${count - 1} more` : ` (and ${count - 1} more)`
}

/** How a message ends where its rule has a remedy. */
export function withRemedy(message: string, remedy: string | undefined): string {
  return remedy === undefined ? message : `${message}. ${printable(shorten(remedy, 1000))}`
}
