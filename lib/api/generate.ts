import type { Assessment } from '../generate/assessment.js'
import { DEFAULT_INFERENCE_OPTIONS, type InferenceOptions } from '../generate/options.js'
import { pack, type Packed, unpack } from '../pool/packed.js'
import { TaskFailure } from '../pool/task.js'
import { readSchemaDocument, type Schema } from '../schema/index.js'
import { printable } from '../text/printable.js'
import {
  CALLBACK,
  checkOptions,
  FLAG,
  isPath,
  isRecord,
  oneOf,
  rule,
  type Rules,
  RUN_RULES,
  TEXT,
} from './check-options.js'
import { type Source, sourcesOf, withPaths } from './input.js'
import { IsolatedCall } from './isolated-call.js'
import type { Input, RunOptions, SchemaSource } from './options.js'
import { pathOf } from './paths.js'
import { compile } from './schema.js'
import { openSettings, overlay } from './settings.js'

export interface GenerateOptions extends RunOptions, Partial<Omit<InferenceOptions, 'extend'>> {
  /** A generated schema to widen until these files pass too. */
  extend?: SchemaSource
  /** Told of what could not be read or widened. */
  onWarning?: (message: string) => void
  /** Told how far to trust the schema. Not under `exact` or `extend`, nor where files are not merged. */
  onAssessment?: (assessment: Assessment) => void
}

interface Inference {
  schema: Schema
  warnings: string[]
  assessment?: Assessment | undefined
}

const INFERENCE_RULES: Rules<InferenceOptions> = {
  group: TEXT,
  merge: FLAG,
  baseOf: oneOf('anyOf', 'oneOf'),
  patterns: FLAG,
  dimensions: FLAG,
  defs: FLAG,
  formats: FLAG,
  enums: FLAG,
  ties: FLAG,
  required: FLAG,
  ranges: FLAG,
  storage: FLAG,
  exact: FLAG,
  allowAdditional: FLAG,
  title: TEXT,
  id: TEXT,
  extend: rule(
    'a schema or its path',
    (value) => isPath(value) || isRecord(value) || typeof value === 'boolean',
  ),
}

const GENERATE_RULES: Rules<GenerateOptions> = {
  ...RUN_RULES,
  ...INFERENCE_RULES,
  onWarning: CALLBACK,
  onAssessment: CALLBACK,
}

function inferenceOptions(options: GenerateOptions): InferenceOptions {
  const given = Object.fromEntries(Object.entries(options).filter(([name]) => name in INFERENCE_RULES))
  const { extend, limits } = options
  if (extend !== undefined) compile(extend, { limits })
  if (isPath(extend)) given.extend = readSchemaDocument(pathOf(extend))
  return overlay(DEFAULT_INFERENCE_OPTIONS, given)
}

/** Has a worker's message, which starts with a file's path, start with the caller's name for it. */
function renamer(paths: readonly string[], sources: readonly Source[]): (message: string) => string {
  const prefixes = paths.map((path) => `${printable(path)}:`)
  return (message) => {
    const index = prefixes.findIndex((prefix) => message.startsWith(prefix))
    const name = sources[index]?.name
    return name === undefined ? message : `${printable(name)}:${message.slice(prefixes[index]?.length)}`
  }
}

async function infer(call: IsolatedCall, sources: Source[]): Promise<Inference> {
  const names = sources.map(({ name }) => name)
  let paths: string[] = []
  try {
    const packed = await withPaths(sources, call, (given) => call.run((paths = given), names))
    const { schema, warnings, assessment } = unpack(packed as Packed<Inference>)
    const nameOf = new Map(paths.map((path, index) => [path, names[index]]))
    for (const variation of assessment?.varied ?? [])
      variation.file = nameOf.get(variation.file) ?? variation.file
    return { schema, warnings: warnings.map(renamer(paths, sources)), assessment }
  } catch (error) {
    if (!(error instanceof TaskFailure)) throw error
    const { message, fileIndex } = error
    const named =
      fileIndex === undefined ? renamer(paths, sources)(message) : `${names[fileIndex]}: ${message}`
    throw new Error(printable(named), { cause: error })
  }
}

/** Infers, in a worker, a schema that all the files satisfy. Rejects if one of them cannot be opened. */
export async function generateSchema(
  files: Input | Iterable<Input>,
  options: GenerateOptions = {},
): Promise<Schema> {
  checkOptions(options, GENERATE_RULES)
  const isMany = typeof files === 'object' && files && !ArrayBuffer.isView(files) && Symbol.iterator in files
  const inputs = isMany ? [...files] : [files]
  if (inputs.length === 0) throw new TypeError('generateSchema needs at least one file')

  const call = new IsolatedCall(
    { type: 'generate', options: pack(inferenceOptions(options)), settings: openSettings(options) },
    options,
  )
  try {
    const sources: Source[] = []
    for await (const source of sourcesOf(inputs, call)) sources.push(source)
    const { schema, warnings, assessment } = await infer(call, sources)
    for (const warning of warnings) options.onWarning?.(warning)
    if (assessment) options.onAssessment?.(assessment)
    return schema
  } finally {
    call.close()
  }
}
