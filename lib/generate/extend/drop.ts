// Some rules cannot be widened, but only dropped. Whether they still hold is for the evaluator to say.
import type { ValidationError } from '../../report/types.js'
import { type Draft, isComputed, isRecord, listOf } from '../draft.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import { MOST_DISTINCT } from '../merge/values.js'
import { serializeSchema } from '../serialize.js'
import { rangeBranches } from './data.js'
import type { Document } from './document.js'

/** Ties, whoever wrote them, and generated keywords for values. Any that holds an expression is a tie too. */
const DROPPABLE = new Set(['refersTo', 'axes', 'sorted', 'format', 'finite', 'minimum', 'maximum'])

/** Beneath these a rule is an author's own, and dropping it could fail what passed before. */
const KEPT_WHOLE = /(?<!\/(members|patternMembers|\$defs|fields))\/(if|not|match|contains|items)(\/|$)/

/** One rule of a schema. */
export interface Droppable {
  readonly schema: Draft
  /** What it is called in a warning. */
  readonly name: string
  readonly drop: () => void
}

const jsonOf = (value: unknown): string => serializeSchema(value, 'json').trimEnd()

function rulesUnder(schema: Draft, keyword: keyof Draft): Droppable[] {
  const operand = schema[keyword]
  const rule = (name: string, drop: () => void): Droppable => ({ schema, name, drop })
  if (keyword === 'assert') {
    return listOf(schema.assert ?? []).map((source) =>
      rule(`the assertion ${jsonOf(source)}`, () => {
        schema.assert = listOf(schema.assert ?? []).filter((it) => it !== source)
        if (schema.assert.length === 0) delete schema.assert
      }),
    )
  }
  if (keyword === 'shape' && Array.isArray(schema.shape)) {
    return schema.shape.flatMap((axis, at) => {
      const free = (): void => void (schema.shape = schema.shape?.with(at, ANY_LENGTH))
      if (typeof axis === 'string' && axis !== '...') return rule(`the dimension ${jsonOf(axis)}`, free)
      return isComputed(axis) ? rule(`the length ${jsonOf(axis)}`, free) : []
    })
  }
  // A longer list, or one of numbers, is somebody's own.
  const values = keyword === 'enum' && Array.isArray(operand) ? (operand as unknown[]) : undefined
  const isEnum = values?.every((it) => typeof it === 'string') && values.length <= MOST_DISTINCT
  const isGenerated = isEnum || (keyword === 'anyOf' ? rangeBranches(schema) : DROPPABLE.has(keyword))
  const isDroppable = operand !== undefined && (isGenerated || isComputed(operand))
  return isDroppable ? [rule(`"${keyword}": ${jsonOf(operand)}`, () => delete schema[keyword])] : []
}

/** The rules that an error may be about, and that can be dropped. */
export function suspectsOf(error: ValidationError, document: Document): Droppable[] {
  const { keyword, schemaPath, causes = [] } = error
  if (KEPT_WHOLE.test(schemaPath)) return []
  for (const { index } of schemaPath.matchAll(/\/oneOf(?=\/|$)/g)) {
    const choice = document.at(schemaPath.slice(0, index))
    if (isRecord(choice) && Array.isArray(choice.oneOf)) document.touchChoice(choice)
  }
  const [, above = '', last = '', index] =
    /^(.*?)\/([a-zA-Z]+)(?:\/(\d+))?(?:\/\$\w+)?$/s.exec(schemaPath) ?? []
  const [found, schema] = [document.at(schemaPath), document.at(above)]
  let suspects: Droppable[] = []
  // Values that cannot be read are blamed on the whole schema that asks for them.
  if (keyword === 'unreadable' && isRecord(found) && !isComputed(found))
    suspects = Object.keys(found).flatMap((it) => rulesUnder(found, it as keyof Draft))
  else if (isRecord(schema)) suspects = rulesUnder(schema, last as keyof Draft)
  if (last === 'assert' && index) suspects = suspects.slice(Number(index), Number(index) + 1)
  if (suspects.length > 0) return suspects
  return causes.map((cause) => suspectsOf(cause, document)).find(({ length }) => length > 0) ?? []
}
