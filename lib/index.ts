export { generateSchema, type GenerateOptions } from './api/generate.js'
export type { Assessment, Variation } from './generate/assessment.js'
export { Hdf5Validator } from './api/hdf5-validator.js'
export type {
  CompileOptions,
  FileProgress,
  FileSource,
  Input,
  RangeSource,
  PolicyOptions,
  RunOptions,
  SchemaOptions,
  SchemaSource,
  StandardOptions,
  ValidateOptions,
} from './api/options.js'
export { checkSchema, compile } from './api/schema.js'
export { compileStandard, importSchema, listRules } from './api/standard.js'
export type { Validator } from './api/validator.js'
export type { RuleInfo } from './built-in-schemas.js'
export type { Reason } from './hdf5/model.js'
export { libraryInfo, type LibraryInfo } from './hdf5/runtime.js'
export { DEFAULT_LIMITS, type Limits } from './limits.js'
export type { Config, ConfigOverride } from './policy/config.js'
export type { Spawner, WorkerExit, WorkerHandle, WorkerListener } from './pool/spawner.js'
export { type FormatOptions, formatReport, type ReportFormat } from './report/index.js'
export type {
  ErrorKeyword,
  JsonValue,
  Report,
  StandardInfo,
  Status,
  ValidationError,
} from './report/types.js'
export { formatProblem, type Schema, SchemaError, type SchemaProblem } from './schema/index.js'
export { STANDARD_NAMES, type StandardName } from './standards/names.js'
