// What the build works out for the built-in standards, so that no run has to. `precompiled.ts` reads it.
import { builtInNotes, builtInProfiles, expressionsIn } from '../built-in-schemas.js'
import { parseOwnExpression } from '../expression/index.js'
import { pack } from '../pool/packed.js'
import { compileSchema } from '../schema/index.js'
import { withFoldedTrees } from './fold-trees.js'
import { builtIn } from './importer.js'

/** The text of each file, by its name in dist/standards/. */
export function precompile(): Map<string, string> {
  const notes = [...builtInNotes(), ...builtInProfiles()]
  const expressions = notes.flatMap(expressionsIn).map((source) => [source, pack(parseOwnExpression(source))])
  const files = new Map([['expressions', JSON.stringify(Object.fromEntries(expressions))]])
  // The build may run before there is an addon to ask. Tests check these patterns.
  for (const { name } of notes.filter((note) => !('needsDefinitions' in note)))
    files.set(
      `${name}.graph`,
      pack(withFoldedTrees(compileSchema(builtIn(name), {}, { hasSoundPatterns: true }).graph)),
    )
  return files
}
