import { listRules, type RuleInfo, type Status } from '../../index.js'
import { nearest } from '../../text/nearest.js'
import { quote } from '../../text/printable.js'
import type { Command } from '../command.js'
import { UsageError } from '../exit.js'
import { choice } from '../flag.js'
import { print } from '../output.js'
import { ABOUT_FLAGS } from '../shared-flags.js'

const flags = {
  format: choice(['text', 'json'], { placeholder: 'FORMAT', help: 'text or json (default: text)' }),
  ...ABOUT_FLAGS,
}

function lines({ rule, severity, source, message, remedy }: RuleInfo): string {
  return `${rule} (${severity}; ${source})\n  ${message}\n${remedy ? `  ${remedy}\n` : ''}`
}

/** A glob that matches nothing itself, such as `cf` or `cf/*`, stands for all beneath it. */
function rulesMatching(glob: string): RuleInfo[] {
  const found = [glob || '**', `${glob.replace(/\/?\**$/, '')}/**`]
    .map(listRules)
    .find(({ length }) => length > 0)
  if (found) return found
  const ids = listRules().map(({ rule }) => rule)
  const guess = nearest(glob, [...ids, ...ids.map((id) => id.replace(/\/.*/, '/**'))])
  throw new UsageError(`no rule matches ${quote(glob)}${guess ? `; did you mean ${guess}?` : ''}`)
}

export const rules: Command<typeof flags> = {
  summary: 'List the rules of the built-in standards and profiles',
  usage: ['rules [options] [GLOB]'],
  flags,
  epilogue: "In a GLOB, * stays within one part of an id and ** takes any number, as in 'cf/**'.",

  async run([glob, extra], { format }): Promise<Status> {
    if (extra !== undefined)
      throw new UsageError('rules takes one glob; put it in quotes, or the shell expands it')
    const found = glob === undefined ? listRules() : rulesMatching(glob)
    await print(format === 'json' ? `${JSON.stringify(found, null, 2)}\n` : found.map(lines).join(''))
    return 'valid'
  },
}
