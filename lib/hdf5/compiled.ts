import { addon, type Compiled } from './addon.js'
import type { Check, CheckResult, Predicate, ShapePattern } from './checks.js'
import type { Hdf5File } from './file.js'
import { guarded } from './guarded.js'
import { type ObjectId, requireAnswers } from './model.js'

/** Checks that one pass over the data answers together. Compile once, and use with any file. */
export type Program = Compiled<'program'>

/** The programs whose checks each element passes or fails by itself. */
export const elementPrograms = new WeakSet<Program>()

export function compileProgram(checks: readonly Check[]): Program {
  const program = addon().compileProgram(checks)
  if (checks.every(({ kind }) => kind === 'every' || kind === 'lengths')) elementPrograms.add(program)
  return program
}

/** Frees a program that will not be run again. Otherwise that waits for a turn of the event loop. */
export function releaseProgram(program: Program): void {
  addon().releaseProgram(program)
}

/** Tests lengths against a pattern. A length of `null` is unlimited. */
export function shapeMatcher(pattern: ShapePattern): (lengths: readonly (number | null)[]) => boolean {
  const native = addon()
  const compiled = native.compileShape(pattern)
  return (lengths) => native.matchShape(compiled, lengths)
}

/** Tests a name as a string element would be. It throws `UnreadableError` past the limit on backtracking. */
export type TextMatcher = (text: string, maxPatternSteps: number) => boolean

export function textMatcher(predicate: Predicate): TextMatcher {
  const native = addon()
  const compiled = native.compileTextTest(predicate)
  return (text, maxPatternSteps) => guarded(() => native.matchText(compiled, text, maxPatternSteps))
}

/** For the predicate `listed`. The entries are joined by line feeds. */
export function compileVocabulary(entries: string): Compiled<'vocabulary'> {
  return addon().compileVocabulary(entries)
}

/** For checks that are made for one scan. Throws `UnreadableError` unless each has a result. */
export function scanOnce(
  file: Hdf5File,
  id: ObjectId,
  attribute: number | undefined,
  checks: readonly Check[],
): CheckResult[] {
  const program = compileProgram(checks)
  try {
    const results = file.scan(id, attribute, program)
    requireAnswers(results)
    return results
  } finally {
    releaseProgram(program)
  }
}
