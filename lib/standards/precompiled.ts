// Reads what `precompile.ts` has made during the build.
import { readStandardsFile } from '../built-in-schemas.js'
import { cached } from '../cached.js'
import { type Expression, parseOwnExpression } from '../expression/index.js'
import { DEFAULT_LIMITS, type Limits } from '../limits.js'
import { type Packed, unpack } from '../pool/packed.js'
import type { SchemaGraph } from '../schema/graph.js'
import type { Sources } from './importer.js'
import type { StandardName } from './names.js'

const SCHEMA_LIMITS: readonly (keyof Limits)[] = ['maxSchemaBytes', 'maxSchemaDepth', 'maxExpressionDepth']

const expressions = new Map<string, Expression>()
let packedExpressions: Record<string, Packed<Expression>> | undefined

/** One of the expressions in a standard's note. Those of a user's own standard are known to have no mistake. */
export function noteExpression(source: string): Expression {
  return cached(expressions, source, () => {
    packedExpressions ??= JSON.parse(readStandardsFile('expressions')) as Record<string, Packed<Expression>>
    const packed = packedExpressions[source]
    return packed === undefined ? parseOwnExpression(source) : unpack(packed)
  })
}

/** False if there are definitions to import, or limits that the schema might not keep. */
export function isPrecompiled(name: StandardName, { folders, limits }: Sources): boolean {
  const isImported = name === 'nwb' || (name === 'nexus' && folders.length > 0)
  return !isImported && SCHEMA_LIMITS.every((limit) => limits[limit] >= DEFAULT_LIMITS[limit])
}

export function precompiledGraph(name: StandardName): SchemaGraph {
  return unpack<SchemaGraph>(readStandardsFile(`${name}.graph`))
}
