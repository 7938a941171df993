import { DEFAULT_LIMITS } from '../limits.js'
import { nearest } from '../text/nearest.js'
import { printable, quote, shorten } from '../text/printable.js'
import type {
  CompileOptions,
  PolicyOptions,
  RunOptions,
  StandardOptions,
  ValidateOptions,
} from './options.js'

/** Throws unless the option called `name` may have this value. */
export type Rule = (value: unknown, name: string) => void
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule }

/** The longest delay that a timer of Node's can hold. */
const MAX_TIMER_MS = 2 ** 31 - 1
const MAX_PARALLEL = 1024

export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object'
  return printable(shorten(typeof value === 'bigint' ? `${value}n` : String(value)))
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isPath(value: unknown): value is string | URL {
  return typeof value === 'string' || value instanceof URL
}

export function rule(expected: string, holds: (value: unknown) => boolean): Rule {
  return (value, name) => {
    if (!holds(value)) throw new TypeError(`the option ${name} must be ${expected}, not ${describe(value)}`)
  }
}

function numberRule(kind: 'number' | 'whole number', least: number, most = Number.MAX_SAFE_INTEGER): Rule {
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`
  return (value, name) => {
    const isNumber = typeof value === 'number'
    if (isNumber && value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) return
    const Fault = isNumber ? RangeError : TypeError
    throw new Fault(`the option ${name} must be a ${kind} ${range}, not ${describe(value)}`)
  }
}

export function oneOf(...choices: string[]): Rule {
  return rule(choices.map(quote).join(' or '), (value) => choices.includes(value as string))
}

export const FLAG = rule('true or false', (value) => typeof value === 'boolean')
export const TEXT = rule('a string', (value) => typeof value === 'string')
export const CALLBACK = rule('a function', (value) => typeof value === 'function')

// An empty name, as from a variable that was never set, would stand for the working folder.
const isNamed = (value: unknown): boolean => isPath(value) && value !== ''
const FOLDERS = rule('a folder or an array of folders', (value) => [value].flat().every(isNamed))
const GLOBS = rule(
  'an array of globs',
  (value) => Array.isArray(value) && value.every((glob) => typeof glob === 'string' && glob !== ''),
)

const POLICY_RULES: Rules<PolicyOptions> = {
  profiles: rule(
    'an array of names, paths or schemas',
    (value) => Array.isArray(value) && value.every((each) => isNamed(each) || isRecord(each)),
  ),
  ignore: GLOBS,
  strict: FLAG,
  exclude: GLOBS,
  config: rule('a path or an object', (value) => isNamed(value) || isRecord(value)),
}

const LIMIT_RULES = Object.fromEntries(
  Object.keys(DEFAULT_LIMITS).map((name) => [name, numberRule('whole number', 1)]),
)

export const RUN_RULES: Rules<RunOptions> = {
  group: TEXT,
  allowExternal: FOLDERS,
  swmr: FLAG,
  limits: (value, name) => checkOptions(value, LIMIT_RULES, name),
  timeoutMs: numberRule('number', 0, MAX_TIMER_MS),
  stallTimeoutMs: numberRule('number', 0, MAX_TIMER_MS),
  maxMemoryMiB: numberRule('number', 0),
  maxStreamBytes: numberRule('whole number', 0),
  allowRedirect: CALLBACK,
  jobs: numberRule('whole number', 1, MAX_PARALLEL),
  threads: numberRule('whole number', 1, MAX_PARALLEL),
  fastPaths: FLAG,
  isolation: oneOf('process', 'thread'),
  spawner: CALLBACK,
  signal: rule(
    'an AbortSignal',
    (value) => isRecord(value) && 'aborted' in value && 'addEventListener' in value,
  ),
  onProgress: CALLBACK,
}

const VALIDATE_RULES: Rules<ValidateOptions> = {
  ...RUN_RULES,
  ...POLICY_RULES,
  definitions: FOLDERS,
  maxErrors: numberRule('whole number', 0),
  allowAdditional: FLAG,
  integrity: FLAG,
  ordered: FLAG,
}

export const STANDARD_RULES: Rules<StandardOptions> = {
  ...VALIDATE_RULES,
  standard: TEXT,
}

export const COMPILE_RULES: Rules<CompileOptions> = {
  ...VALIDATE_RULES,
  allowUnknownKeywords: FLAG,
  schemas: rule('a plain object of schemas by $id', (value) => isRecord(value) && !(value instanceof Map)),
}

/** Refuses an unknown option too, since a misspelt limit would otherwise be no limit. */
export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>, parent?: string): void {
  if (!isRecord(options)) {
    throw new TypeError(
      `the ${parent ? `option ${parent}` : 'options'} must be an object, not ${describe(options)}`,
    )
  }
  const prefix = parent ? `${parent}.` : ''
  for (const [name, value] of Object.entries(options)) {
    if (Object.hasOwn(rules, name)) {
      if (value !== undefined) rules[name]?.(value, prefix + name)
      continue
    }
    const names = Object.keys(rules)
    const meant = nearest(name, names) ?? names.find((known) => known.startsWith(name))
    throw new TypeError(`unknown option ${quote(prefix + name)}${meant ? `; did you mean "${meant}"?` : ''}`)
  }
}
