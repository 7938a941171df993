// Strings as Python has them: sequences of code points, where JavaScript has UTF-16 units.
import { printable, quote } from '../../text/printable.js'
import type { Budget } from './budget.js'
import { fail } from './failure.js'

const SURROGATE = /[\ud800-\udfff]/
const BLANKS =
  '\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000'
const WORD = new RegExp(`[^${BLANKS}]+`, 'g')
/** Python's own limit. Reading more takes time that grows with the square. */
const MOST_DIGITS = 4300

/** The string itself where each unit is a code point. */
export function characters(budget: Budget, text: string): string | readonly string[] {
  budget.scanText(text.length)
  if (!SURROGATE.test(text)) return text
  budget.admit(text.length / 2)
  budget.spend(text.length)
  return [...text]
}

export function compareText(left: string, right: string): number {
  if (left === right) return 0
  let index = 0
  while (left.charCodeAt(index) === right.charCodeAt(index)) index++
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1)
}

export function strip(text: string, unwanted = BLANKS): string {
  if (!unwanted.includes(text.charAt(0)) && !unwanted.includes(text.charAt(text.length - 1))) return text
  const set = new Set(unwanted)
  let [start, end] = [text.length, 0]
  let offset = 0
  for (const character of text) {
    if (!set.has(character)) [start, end] = [Math.min(start, offset), offset + character.length]
    offset += character.length
  }
  return text.slice(start, end)
}

/** Without a separator, at runs of white space. A negative `most` is no limit. */
export function split(budget: Budget, text: string, separator: string | undefined, most: number): string[] {
  if (separator === '') fail('the separator is empty')
  const parts: string[] = []
  const add = (part: string): void => {
    budget.hold(1)
    parts.push(part)
  }
  if (separator === undefined) {
    for (const word of text.matchAll(WORD)) {
      const isLast = parts.length === most
      add(isLast ? text.slice(word.index) : word[0])
      if (isLast) break
    }
    return parts
  }
  let start = 0
  for (
    let end;
    parts.length !== most && (end = text.indexOf(separator, start)) >= 0;
    start = end + separator.length
  ) {
    add(text.slice(start, end))
  }
  add(text.slice(start))
  return parts
}

/** Without white space at its ends, or underscores between its digits. */
const bare = (text: string): string => strip(text).replace(/(?<=\d)_(?=\d)/g, '')

export function parseInteger(text: string): bigint {
  const digits = bare(text)
  if (digits.length > MOST_DIGITS || !/^[+-]?\d+$/.test(digits)) fail(`${quote(text)} is not an integer`)
  return BigInt(digits)
}

export function parseFloating(text: string): number {
  const digits = bare(text).toLowerCase()
  if (/^[+-]?nan$/.test(digits)) return NaN
  if (/^[+-]?inf(?:inity)?$/.test(digits)) return digits.startsWith('-') ? -Infinity : Infinity
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/.test(digits)
    ? Number(digits)
    : fail(`${quote(text)} is not a number`)
}

/** As Python's `repr`, but for how rare control characters are escaped. */
export function spellText(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'"
  return mark + printable(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark
}

/** The numbers of the first version in a text, without final zeros, so that 1.0 equals 1 and 1.10 follows 1.9. */
export function parseVersion(budget: Budget, text: string): bigint[] {
  budget.spend(text.length)
  const [digits] = /\d{1,20}(?:\.\d{1,20})*/.exec(text) ?? fail(`${quote(text)} holds no version`)
  const numbers = digits.split('.').map(BigInt)
  return numbers.slice(0, numbers.findLastIndex((number) => number !== 0n) + 1)
}

/** `a: x y b: z` gives `[a, 'x y']` and `[b, 'z']`. A name is a word that ends in a colon, outside brackets. */
export function parsePairs(budget: Budget, text: string): [string, string][] {
  const pairs: { name: string; words: string[] }[] = []
  let depth = 0
  for (const word of split(budget, text, undefined, -1)) {
    if (depth === 0 && /^[^(:][^(]*:$/.test(word)) pairs.push({ name: word.slice(0, -1), words: [] })
    else (pairs.at(-1) ?? fail(`${quote(text)} does not begin with a name and a colon`)).words.push(word)
    depth = Math.max(0, depth + word.split('(').length - word.split(')').length)
  }
  return pairs.map(({ name, words }) => [name, words.join(' ')])
}
