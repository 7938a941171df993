import { patternProblem } from '../../hdf5/runtime.js'
import { quote } from '../../text/printable.js'
import type { Site } from './site.js'

// A small dialect that is surely valid in Python's too. Asking the addon would load libhdf5.
const ESCAPE = String.raw`\\[dDwWsS!-/:-@[-\x60{-~]`
const CLASS = String.raw`\[\^?(?:a-[f-z]|A-[F-Z]|0-\d|1-9|[\w /+]|${ESCAPE})(?:a-[f-z]|A-[F-Z]|0-\d|1-9|[\w /+.:]|${ESCAPE})*-?\]`
const CHARACTER = String.raw`[\w !"#%&',\-./:;<=>@~]|${ESCAPE}|${CLASS}`
const REPEAT = String.raw`(?:[*+?]|\{\d\d?,?\}|\{[01],[1-9]\d?\})\??`
const PLAIN_TOKEN = new RegExp(String.raw`(?:${CHARACTER})(?:${REPEAT})?|\((?:\?:)?|\)[*+?]?|[|^$]`, 'y')
const LONGEST_PLAIN = 200

/** True only of valid patterns, and of most that people write. */
function isPlainPattern(pattern: string): boolean {
  if (pattern.length > LONGEST_PLAIN) return false
  let depth = 0
  for (PLAIN_TOKEN.lastIndex = 0; PLAIN_TOKEN.lastIndex < pattern.length;) {
    const token = PLAIN_TOKEN.exec(pattern)?.[0]
    if (token === undefined) return false
    if (token.startsWith('(')) depth++
    if (token.startsWith(')') && --depth < 0) return false
  }
  return depth === 0
}

export function patternMistake(pattern: string, { document }: Site): string | undefined {
  return document.hasSoundPatterns || isPlainPattern(pattern) ? undefined : patternProblem(pattern)
}

export function checkPattern(pattern: string, site: Site, atKey = false): void {
  const problem = patternMistake(pattern, site)
  if (problem === undefined) return
  site.remark({
    message: `the pattern ${quote(pattern)} is not valid: ${problem}`,
    suggestion: pattern.startsWith('*')
      ? 'A pattern is a regular expression: write ".*" for any text.'
      : undefined,
    atKey,
  })
}

/** Among the `patternMembers` that match a name, the highest score wins. The formula is hdf5schema's. */
export function patternScore(pattern: string): number {
  let score = 0
  for (const character of pattern) score += '.\\*+?[](){}^$|'.includes(character) ? 1 : 11
  if (pattern.startsWith('^')) score += 50
  if (pattern.endsWith('$')) score += 50
  return ['.*', '.+', '.*?', '.+?'].includes(pattern) ? score - 100 : score
}
