// The form of a configuration. The comment on a key is its description in editors: see scripts/json-schema.mjs.
import * as z from 'zod/mini'
import type { StandardNote } from '../built-in-schemas.js'
import type { Form } from '../schema/language/form.js'
import { expression, flag, once, oneOrMany, text, typeSystem } from '../schema/language/forms.js'
import type { Level } from './plan.js'

type Globs = string | readonly string[]

export interface ConfigOverride {
  /** Globs of the files that it is for. Default: all. */
  files?: Globs
  /** Globs of the objects in those files, such as `/acquisition/**`. Default: all. */
  paths?: Globs
  /** A level for each glob of rules: `off`, `warning` or `error`. */
  rules?: Readonly<Record<string, Level>>
  /** The standard to check these files against; `hdf5` for integrity alone. */
  standard?: string
  /** The path of a schema to check these files against. */
  schema?: string
}

/** An archive's policy. Its paths, and its globs of files, start from its own folder. */
export interface Config {
  /** A note for editors: where the JSON Schema of a configuration is. */
  $schema?: string
  /** Further schemas that apply beside the standard: built-in names, or paths. */
  profiles?: readonly string[]
  /** The paths of schemas with an `x-standard` note, which are tried before the built-in standards. */
  standards?: readonly string[]
  /** Folders with the standards' own definitions and tables. */
  definitions?: readonly string[]
  /** Globs of the files that the search of a folder leaves out. */
  exclude?: readonly string[]
  /** A level for each glob of rules: `off`, `warning` or `error`. Later ones win. */
  rules?: Readonly<Record<string, Level>>
  /** Globs of the rules that are waived, whatever `rules` and `overrides` say. */
  ignore?: readonly string[]
  /** Whether warnings are errors. */
  strict?: boolean
  /** What holds for some files and objects only. Later ones win. */
  overrides?: readonly ConfigOverride[]
}

const filled = once(() => text().check(z.minLength(1, 'a string that is not empty')))

export const config: () => Form<Config> = once(() => {
  const list = z.optional(z.array(filled(), 'an array of strings'))
  const globs = z.optional(oneOrMany(filled()))
  const level = z.enum(['off', 'warning', 'error'])
  const rules = z.optional(z.record(filled(), level, 'an object that gives each glob of rules a level'))
  const override = z.strictObject(
    { files: globs, paths: globs, rules, standard: z.optional(filled()), schema: z.optional(filled()) },
    'an object such as {"files": …, "rules": …}',
  )
  return z.strictObject(
    {
      $schema: z.optional(text()),
      profiles: list,
      standards: list,
      definitions: list,
      exclude: list,
      rules,
      ignore: list,
      strict: z.optional(flag()),
      overrides: z.optional(z.array(override, 'an array')),
    },
    'an object',
  )
})

export const standardNote: () => Form<Omit<StandardNote, 'title'> & { title?: string }> = once(() => {
  const name = 'a name of lower-case letters, digits and "-"'
  const gap = z.union([text(), z.strictObject({ what: text(), when: expression() })])
  return z.strictObject(
    {
      name: text().check(z.regex(/^[a-z\d-]+$/, name)),
      title: z.optional(text()),
      recognisedBy: expression(),
      lookedFor: z.optional(text()),
      version: z.optional(expression()),
      covers: z.optional(expression()),
      coveredVersions: z.optional(text()),
      notChecked: z.optional(z.array(gap, 'an array')),
      precedence: z.optional(z.number('a number')),
      ...typeSystem().shape,
    },
    'an object with "name" and "recognisedBy"',
  )
})
