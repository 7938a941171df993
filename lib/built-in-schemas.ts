// The files of standards/, which the bundler has written to dist/standards/ as JSON.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cached } from './cached.js'
import type { TypeSystem } from './expression/types.js'

/** An entry with `when` counts only where that expression is `True`. */
type NotChecked = readonly (string | { readonly what: string; readonly when: string })[]

/** What a schema says of its standard, under `x-standard`. The expressions are evaluated on the root. */
export interface StandardNote extends TypeSystem {
  readonly name: string
  /** The name as people write it. */
  readonly title: string
  /** An expression that is `True` for a file of the standard. */
  readonly recognisedBy: string
  /** The same in words. */
  readonly lookedFor?: string
  /** Standards are tried from the lowest. Default: 50. */
  readonly precedence?: number
  /** An expression that gives the file's version, or `None`. */
  readonly version?: string
  /** An expression that is `False` for a version that the schema does not describe. */
  readonly covers?: string
  /** The versions that it does describe, in words. */
  readonly coveredVersions?: string
  readonly notChecked?: NotChecked
  /** The schema is only a frame, which an importer fills in from the standard's definitions. */
  readonly needsDefinitions?: boolean
}

/** What a built-in profile says of itself, under `x-profile`. */
export interface ProfileNote {
  readonly name: string
  readonly appliesTo?: readonly string[] | undefined
  readonly notChecked?: NotChecked
  /** For a rule of its own, the standard's rule that says nothing more where both are broken. */
  readonly replaces?: Readonly<Record<string, string>>
}

/** A rule of a built-in standard or profile. */
export interface RuleInfo {
  rule: string
  severity: 'error' | 'warning'
  message: string
  /** The section of the specification. */
  source: string
  remedy?: string
}

export function expressionsIn(note: Partial<StandardNote>): string[] {
  const { recognisedBy, version, covers, notChecked = [] } = note
  const conditions = notChecked.flatMap((entry) => (typeof entry === 'string' ? [] : [entry.when]))
  return [recognisedBy, version, covers, ...conditions].filter((source) => source !== undefined)
}

const parsed = new Map<string, unknown>()

// Every bundle lies in dist/.
const pathOf = (name: string): string => join(__dirname, 'standards', `${name}.json`)

export function readStandardsFile(name: string): string {
  return readFileSync(pathOf(name), 'utf8')
}

function read(name: string): unknown {
  return cached(parsed, name, () => JSON.parse(readStandardsFile(name)) as unknown)
}

/** The note of each built-in standard, in the order in which a file is tried. No schema is loaded for it. */
export function builtInNotes(): readonly StandardNote[] {
  return read('index') as StandardNote[]
}

export function builtInProfiles(): readonly ProfileNote[] {
  return read('profiles') as ProfileNote[]
}

export function builtInRules(): readonly RuleInfo[] {
  return read('rules') as RuleInfo[]
}

/** The built-in schema of that name, if there is one. All callers share it, so none may change it. */
export function builtInSchema(name: string): unknown {
  return [...builtInNotes(), ...builtInProfiles()].some((note) => note.name === name) ? read(name) : undefined
}

/** The schema that `{"$ref": "h5schema:NAME"}` stands for, or why there is none. */
export function referableSchema(name: string): { schema: unknown } | { refusal: string; suggestion: string } {
  const note = builtInNotes().find((each) => each.name === name)
  if (note?.needsDefinitions) {
    return {
      refusal: `the schema of ${note.title} is not built in, since it differs with each version and extension`,
      suggestion: `Write it with "h5schema-native import ${name} FILE -o ${name}.yaml", and refer to that.`,
    }
  }
  if (note) return { schema: read(name) }
  const names = builtInNotes().flatMap((each) => (each.needsDefinitions ? [] : [each.name]))
  return { refusal: 'there is no built-in schema of that name', suggestion: `They are: ${names.join(', ')}.` }
}

/** A built-in schema as stored schemas may point into it: see standards/released. */
export function releasedSchema(name: string): unknown {
  const isKept = builtInNotes().some((note) => note.name === name) && existsSync(pathOf(`released/${name}`))
  return isKept ? read(`released/${name}`) : undefined
}
