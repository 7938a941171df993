import type { Parsed, ParseOptions } from '../types.js'
import { linksSeen } from './links-seen.js'
import { Refusal } from './mistakes.js'
import { bindNames, definitionsIn } from './names.js'
import { Parser } from './parser.js'

export function parse(source: string, options: ParseOptions): Parsed {
  try {
    const parser = new Parser(source, options)
    const tree = parser.whole()
    const parameters = (options.parameters ?? []).map((name, slot) => ({ name, slot }))
    bindNames(tree, parameters, options.names ?? new Map())
    const uses = [...new Set(definitionsIn(tree))]
    const seen = uses.length > 0 ? 'all' : linksSeen(tree)
    return {
      expression: { source, tree, slots: parser.slots, linksSeen: seen, ...(uses.length > 0 && { uses }) },
    }
  } catch (error) {
    if (error instanceof Refusal) return { mistake: error.mistake }
    // The limit on depth can be raised past what the call stack holds.
    if (!(error instanceof RangeError)) throw error
    return {
      mistake: { message: 'the expression nests too deeply to be read', start: 0, end: source.length },
    }
  }
}
