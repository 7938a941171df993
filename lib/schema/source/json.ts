import type * as Jsonc from 'jsonc-parser'
import { quote } from '../../text/printable.js'
import { ValueBuilder } from './builder.js'
import type { Parsed, Remark } from './remark.js'
import { exactNumber } from './values.js'

const DOUBLE_THE_BACKSLASH = 'In JSON a backslash is written twice, as in "\\\\d+".'

const SYNTAX_ERRORS: Record<string, [message: string, suggestion?: string]> = {
  InvalidNumberFormat: ['this is not a number'],
  UnexpectedEndOfNumber: ['this number is not complete'],
  PropertyNameExpected: ['a key in double quotes is missing here'],
  ValueExpected: ['a value is missing here'],
  ColonExpected: ['a colon is missing here'],
  CommaExpected: ['a comma is missing before this'],
  CloseBraceExpected: ['a closing "}" is missing'],
  CloseBracketExpected: ['a closing "]" is missing'],
  EndOfFileExpected: ['the document has ended before this', 'Look for a "}" too many above.'],
  UnexpectedEndOfComment: ['this comment is never closed'],
  UnexpectedEndOfString: ['this string is not closed on its line'],
  InvalidUnicode: ['this string has a "\\u" without four hexadecimal digits', DOUBLE_THE_BACKSLASH],
  InvalidEscapeCharacter: ['this string has an unknown escape', DOUBLE_THE_BACKSLASH],
  InvalidCharacter: ['this string holds a raw control character', 'Write a tab as \\t.'],
}

/** After any other error the parser has lost its way, and what it says next would mislead. */
const RECOVERABLE = new Set(['CommaExpected', 'InvalidUnicode', 'InvalidEscapeCharacter', 'InvalidCharacter'])

const SYMBOL_ADVICE: [RegExp, string][] = [
  [/^(True|False|None)$/, 'JSON writes true, false and null.'],
  [/^(NaN|-?Infinity)$/, 'Write "NaN", "Infinity" and "-Infinity" in quotes.'],
  [/^#/, 'A comment begins with //. For YAML, name the file *.yaml.'],
  [/^['\u2018-\u201e]/, 'Use straight double quotes.'],
  [/^[\s\u200b\ufeff]/, 'Replace this unusual space with a plain one.'],
  [/^[$\w]/, 'Keys and strings stand in double quotes. For YAML, name the file *.yaml.'],
]

function describeError(code: string, { offset, length }: Jsonc.ParseError, text: string): Remark {
  const symbol = text.slice(offset, offset + length)
  const [message, suggestion] = SYNTAX_ERRORS[code] ?? [
    `unexpected ${quote(symbol)}`,
    SYMBOL_ADVICE.find(([pattern]) => pattern.test(symbol))?.[1],
  ]
  return { message: `not valid JSON: ${message}`, suggestion, offset }
}

class JsonBuilder extends ValueBuilder<Jsonc.Node | undefined> {
  constructor(private readonly text: string) {
    super()
  }

  protected offsetOf(node?: Jsonc.Node): number | undefined {
    return node?.offset
  }

  protected convert(node: Jsonc.Node | undefined, pointer: string): unknown {
    if (node?.type === 'array') return this.array(node.children ?? [], pointer)
    if (node?.type === 'object') {
      const entries = (node.children ?? []).map(({ offset, children = [] }) => ({
        key: String(children[0]?.value),
        keyOffset: offset,
        node: children[1],
      }))
      return this.object(entries, pointer)
    }
    if (node?.type !== 'number') return node?.value
    return exactNumber(this.text.slice(node.offset, node.offset + node.length), Number(node.value))
  }
}

/** Parses JSON with comments and trailing commas. */
export function parseJson(text: string): Parsed {
  const jsonc = require('jsonc-parser') as typeof Jsonc
  const errors: Jsonc.ParseError[] = []
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
  const builder = new JsonBuilder(text)
  for (const error of errors) {
    const code = jsonc.printParseErrorCode(error.error)
    builder.remarks.push(describeError(code, error, text))
    if (!RECOVERABLE.has(code)) break
  }
  const value = errors.length > 0 ? undefined : builder.build(tree)
  return { value, remarks: builder.remarks, places: builder.places }
}
