import type { Expression } from '../expression/types.js'
import { DEFAULT_LIMITS, type Limits } from '../limits.js'
import { type Compiled, compileDocuments } from './compiler.js'
import type { SchemaGraph } from './graph.js'
import { typeSystem } from './language/forms.js'
import { Library, type SchemaSource } from './library.js'
import { meansLess } from './lint/means-less.js'
import { unseenColumns } from './lint/unseen-columns.js'
import { checkLoops } from './loops.js'
import { checkMissing } from './missing.js'
import { checkPlacement } from './placement.js'
import { DocumentLoader, type SchemaDocument } from './source/document.js'
import { locateProblems } from './source/locate.js'
import { SchemaError, type SchemaProblem } from './source/problem.js'
import { valueAt } from './source/values.js'
import { fileDoubt, fileWarnings } from './warnings.js'

export type { AttributeSchema, Schema, SchemaObject } from './keywords/index.js'
export type { Axis, Dtype, SchemaValue } from './language/types.js'
export type { SchemaSource } from './library.js'
export { formatProblem, SchemaError, type SchemaProblem } from './source/problem.js'

export interface SchemaOptions {
  /** Makes an unknown keyword a warning. */
  allowUnknownKeywords?: boolean
  limits?: Partial<Limits>
  /** The schemas that `$ref` may name, by `$id`. */
  schemas?: Readonly<Record<string, SchemaSource>>
}

function loaderWithin(limits: Partial<Limits> = {}, hasSoundPatterns = false): DocumentLoader {
  const { maxSchemaBytes = DEFAULT_LIMITS.maxSchemaBytes, maxSchemaDepth = DEFAULT_LIMITS.maxSchemaDepth } =
    limits
  return new DocumentLoader({ maxSchemaBytes, maxSchemaDepth }, hasSoundPatterns)
}

function build(
  source: SchemaSource,
  options: SchemaOptions,
  loader = loaderWithin(options.limits),
): { compiled: Compiled[]; definitions: Expression[]; documents: SchemaDocument[] } {
  const library = new Library(loader, source, options.schemas)
  const { compiled, definitions } = compileDocuments(library, {
    allowUnknownKeywords: options.allowUnknownKeywords ?? false,
    maxExpressionDepth: options.limits?.maxExpressionDepth ?? DEFAULT_LIMITS.maxExpressionDepth,
  })
  if (checkLoops(compiled)) checkMissing(compiled)
  checkPlacement(compiled)
  for (const [{ site }, doubt] of [...meansLess(compiled), ...unseenColumns(compiled)]) fileDoubt(site, doubt)
  return { compiled, definitions, documents: loader.documents }
}

/** Returns the warnings on the documents, or throws if there is an error. */
export function warningsOn(documents: readonly SchemaDocument[]): SchemaProblem[] {
  const problems = documents.flatMap(locateProblems)
  if (problems.some(({ severity }) => severity === 'error')) throw new SchemaError(problems)
  return problems
}

/** A note is never a mistake, so one of another form is passed over. */
function typesIn(documents: readonly SchemaDocument[]): SchemaGraph['types'] {
  const note = documents
    .map(({ value }) => valueAt(value, ['x-standard']))
    .find((each) => valueAt(each, ['typeAttribute']))
  return note === undefined ? undefined : typeSystem().safeParse(note).data
}

/** Reads and compiles a schema. Throws a `SchemaError` that lists every mistake. */
export function compileSchema(
  source: SchemaSource,
  options: SchemaOptions = {},
  { hasSoundPatterns = false } = {},
): { graph: SchemaGraph; warnings: SchemaProblem[]; document: SchemaDocument } {
  const loader = loaderWithin(options.limits, hasSoundPatterns)
  const { compiled, definitions, documents } = build(source, options, loader)
  const types = typesIn(documents)
  const nodes = compiled.map(({ node }) => node)
  const graph = { nodes, ...(definitions.length > 0 && { definitions }), ...(types && { types }) }
  return { warnings: warningsOn(documents), graph, document: documents[0] as SchemaDocument }
}

/** Every mistake in a schema, and warnings of what can never hold or never matter. */
export function checkSchema(source: SchemaSource, options: SchemaOptions = {}): SchemaProblem[] {
  const { compiled, documents } = build(source, options)
  fileWarnings(compiled)
  return documents.flatMap(locateProblems)
}

/** A file of JSON or YAML, or a value in its place. Its mistakes are among its remarks. */
export function openDocument(source: string | object, limits?: Partial<Limits>): SchemaDocument {
  const loader = loaderWithin(limits)
  return typeof source === 'string' ? loader.fromFile('', source) : loader.fromValue('', source)
}

/** The plain value of a schema file, with integers past 2^53 as bigints. Throws a `SchemaError`. */
export function readSchemaDocument(path: string | URL, limits?: Partial<Limits>): unknown {
  const { main } = new Library(loaderWithin(limits), path)
  warningsOn([main])
  return main.value
}
