import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { decode } from '../../schema/source/decode.js'
import { parseJson } from '../../schema/source/json.js'
import { parseYaml } from '../../schema/source/yaml.js'
import { type SchemaStyle, serializeSchema } from '../serialize.js'
import { commentsIn, editJson } from './json.js'
import { editYaml } from './yaml.js'

const BYTE_ORDER_MARK = '\ufeff'

/** The text of a schema's file, changed no more than it must be to hold `schema`. Without a style, it keeps its own. */
export function editSchema(
  path: string,
  schema: unknown,
  style: SchemaStyle | undefined,
  warn: (message: string) => void,
): string {
  const bytes = readFileSync(path)
  const { text } = decode(bytes)
  const mark = bytes.toString('utf8', 0, 3) === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : ''
  const asSaved = (it: string): string => mark + (bytes.includes('\r') ? it.replaceAll('\n', '\r\n') : it)
  const json = parseJson(text).value
  const isYaml = json === undefined
  const hasComments = isYaml ? /(^|\s)#/.test(text) : commentsIn(text).length > 0
  const isBareLine = !isYaml && !hasComments && !text.trim().includes('\n')
  if (isBareLine || (style && isYaml !== (style === 'yaml'))) {
    if (hasComments)
      warn(`the comments of ${path} are left behind, since the new schema is in another format`)
    return serializeSchema(schema, style ?? 'json')
  }
  const before = json ?? parseYaml(text).value
  if (isDeepStrictEqual(before, schema)) return asSaved(text)
  const edited = (isYaml ? editYaml : editJson)(text, before, schema)
  if (isDeepStrictEqual((isYaml ? parseYaml : parseJson)(edited).value, schema)) return asSaved(edited)
  throw new Error(`${path} cannot be edited without changing its meaning; have -o name another format`)
}
