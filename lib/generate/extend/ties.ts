// Whether a tie still holds is a question about other data, so it is the evaluator's errors that tell.
import type { ValidationError } from '../../report/types.js'
import { type Axis, type Draft, isRecord, listOf } from '../draft.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import { isInferredTie } from '../ties/operands.js'
import { FILL_EXPRESSION } from '../write/data.js'
import type { Document } from './document.js'

const NO_LONGER = 'it no longer holds'
const VALUE_TIES = ['sorted', 'exclusiveMaximum', 'refersTo']

const sourceOf = (operand: unknown): unknown => (isRecord(operand) ? operand.$expr : undefined)

function undeclareIfUnused(dimension: string, { records }: Document): void {
  if (records.some(({ shape }) => Array.isArray(shape) && shape.includes(dimension))) return
  for (const schema of records) {
    if (!Array.isArray(schema.dims)) continue
    schema.dims = schema.dims.filter((name) => name !== dimension)
    if (schema.dims.length === 0) delete schema.dims
  }
}

function dropAxis(schema: Draft, { message }: ValidationError, document: Document): boolean {
  const shape = Array.isArray(schema.shape) ? schema.shape : []
  const ties = shape.filter((axis) =>
    typeof axis === 'string' ? axis !== '...' : isInferredTie(sourceOf(axis)),
  )
  const isBlamed = (axis: Axis): boolean =>
    message.includes(typeof axis === 'string' ? JSON.stringify(axis) : String(sourceOf(axis)))
  const tie = ties.find(isBlamed) ?? ties.find((axis) => typeof axis !== 'string') ?? ties[0]
  if (tie === undefined) return false
  schema.shape = shape.map((axis) => (axis === tie ? ANY_LENGTH : axis))
  const loss =
    typeof tie === 'string'
      ? `the dimension ${JSON.stringify(tie)} became -1: it has more than one length`
      : `the length ${JSON.stringify(sourceOf(tie))} became -1: ${NO_LONGER}`
  document.report(schema, loss)
  if (typeof tie === 'string') undeclareIfUnused(tie, document)
  return true
}

const endsOffsets = (source: string): boolean => isInferredTie(source) && source.startsWith('self[-1]')

function dropAssertion(schema: Draft, source: string | undefined, document: Document): boolean {
  if (source === undefined || !isInferredTie(source)) return false
  const kept = listOf(schema.assert ?? []).filter((it) => it !== source)
  if (kept.length > 0) schema.assert = kept
  else delete schema.assert
  document.report(schema, `the tie ${JSON.stringify(source)} was removed: ${NO_LONGER}`)
  // The two were written together, and alone `sorted` could not be told from an author's.
  if (endsOffsets(source)) document.remove(schema, 'sorted', 'the values are no longer offsets')
  return true
}

function isInferred(schema: Draft, keyword: string): keyword is keyof Draft {
  if (keyword === 'exclusiveMaximum') return isInferredTie(sourceOf(schema.exclusiveMaximum))
  if (keyword === 'missing') return sourceOf(schema.missing) === FILL_EXPRESSION
  if (keyword === 'refersTo') return isRecord(schema.refersTo) && Object.keys(schema.refersTo).length === 0
  return keyword === 'axes' && schema.axes !== undefined
}

/** The keyword of the tie that needed what could not be read, with its place. */
function unreadableTie(schemaPath: string, document: Document): [keyword: string, schemaPath: string] {
  const found = document.at(schemaPath)
  // An expression is blamed by its own place, and a rule for each value by that of its schema.
  const [, keyword] = (isInferredTie(found) && /\/([a-zA-Z]+)(\/\d+)?(\/\$expr)?$/.exec(schemaPath)) || []
  if (keyword) return [keyword, schemaPath]
  const ofValues = VALUE_TIES.find((it) => isRecord(found) && it in found) ?? 'refersTo'
  return [ofValues, `${schemaPath}/${ofValues}`]
}

/** Takes out the tie that an error is about, if it is of a kind that `generate` writes. Tells whether it did. */
export function dropTie(error: ValidationError, document: Document): boolean {
  const { causes = [] } = error
  const [keyword, schemaPath] =
    error.keyword === 'unreadable'
      ? unreadableTie(error.schemaPath, document)
      : [error.keyword, error.schemaPath]
  const at = schemaPath.lastIndexOf(`/${keyword}`)
  const found = at < 0 ? undefined : document.at(schemaPath.slice(0, at))
  if (!isRecord(found)) return false
  const schema: Draft = found
  const assertions = listOf(schema.assert ?? [])
  const rest = schemaPath.slice(at + keyword.length + 2)
  if (keyword === 'shape') return dropAxis(schema, error, document)
  if (keyword === 'assert') return dropAssertion(schema, assertions[Number(rest)], document)
  if (keyword === 'sorted') return dropAssertion(schema, assertions.find(endsOffsets), document)
  if (!isInferred(schema, keyword)) return causes.some((cause) => dropTie(cause, document))
  document.remove(schema, keyword, NO_LONGER)
  return true
}
