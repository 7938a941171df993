// The parts of a message that depend on who reads it.
import type { Expression } from '../../expression/index.js'
import { andMore, shorten } from '../../text/printable.js'
import type { Label } from './label.js'

export interface Voice {
  /** The reader knows the rule by its words, and has never seen the schema: the message gives only what was found. */
  readonly isPlain: boolean
  /** `, the value of len(parent['x'])`: where an expected value came from, if it was computed. */
  origin(expression: Expression | undefined): string
  andMore(count: number): string
}

export const inOneLine = ({ source }: Expression): string =>
  shorten(source.trim().replace(/\s*\n\s*/g, ' '), 200)

export const FOR_AUTHORS: Voice = {
  isPlain: false,
  origin: (expression) => (expression ? `, the value of ${inOneLine(expression)}` : ''),
  andMore,
}

export const PLAIN: Voice = { isPlain: true, origin: () => '', andMore: (count) => andMore(count, true) }

export function voiceFor(label: Label | undefined): Voice {
  return label?.errorMessage !== undefined && (label.id !== undefined || label.isOfProfile)
    ? PLAIN
    : FOR_AUTHORS
}
