// What the build works out for the built-in standards, so that no run has to. `precompiled.ts` reads it.
import { builtInNotes, type StandardNote } from '../built-in-schemas.js'
import { parseOwnExpression } from '../expression/index.js'
import { pack } from '../pool/packed.js'
import { compileSchema } from '../schema/index.js'
import { trustingPatterns } from '../schema/language/pattern.js'
import { builtIn } from './importer.js'
import type { StandardName } from './names.js'

function expressionsIn({ recognisedBy, version, covers, notChecked = [] }: StandardNote): string[] {
  const conditions = notChecked.flatMap((entry) => (typeof entry === 'string' ? [] : [entry.when]))
  return [recognisedBy, version, covers, ...conditions].filter((source) => source !== undefined)
}

/** The text of each file, by its name in dist/standards/. */
export function precompile(): Map<string, string> {
  const notes = builtInNotes()
  const expressions = notes.flatMap(expressionsIn).map((source) => [source, pack(parseOwnExpression(source))])
  const files = new Map([['expressions', JSON.stringify(Object.fromEntries(expressions))]])
  for (const { name } of notes.filter(({ needsDefinitions }) => !needsDefinitions))
    files.set(
      `${name}.graph`,
      pack(trustingPatterns(() => compileSchema(builtIn(name as StandardName))).graph),
    )
  return files
}
