// From the options and the configuration to a plan. Every mistake in them is found before a file is read.
import { statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { builtInNotes, builtInProfiles, builtInRules, expressionsIn } from '../built-in-schemas.js'
import { cached } from '../cached.js'
import { parseExpression } from '../expression/index.js'
import { DEFAULT_LIMITS } from '../limits.js'
import type { SchemaGraph } from '../schema/graph.js'
import {
  compileSchema,
  openDocument,
  type Schema,
  type SchemaOptions,
  type SchemaProblem,
  warningsOn,
} from '../schema/index.js'
import { listed } from '../schema/keywords/definition.js'
import { didYouMean } from '../schema/language/advice.js'
import { Site } from '../schema/language/site.js'
import { valueAt } from '../schema/source/values.js'
import { quote } from '../text/printable.js'
import { type Config, config as configForm, type ConfigOverride, standardNote } from './config.js'
import { fileName, fileTest, globTest } from './globs.js'
import type { Level, Override, OwnStandard, Plan, Profile } from './plan.js'

/** The options, with each URL made a path. */
export interface PolicyRequest {
  readonly config: string | Config | undefined
  readonly profiles: readonly (string | Schema)[]
  readonly ignore: readonly string[]
  readonly exclude: readonly string[]
  readonly strict: boolean | undefined
}

export interface Policy {
  readonly plan: Plan
  /** What is doubtful in its schemas. */
  readonly warnings: readonly SchemaProblem[]
  excludes(path: string): boolean
}

/** A place in the configuration, or an option. */
type Origin = Pick<Site, 'error'>

const OPTION: Origin = {
  error(message, suggestion) {
    throw new RangeError(suggestion ? `${message}. ${suggestion}` : message)
  },
}

const adviceAmong = (word: string, names: readonly string[]): string =>
  didYouMean(word, names) ?? `They are: ${names.join(', ')}.`

class Planner {
  readonly warnings: SchemaProblem[] = []
  readonly standards: OwnStandard[] = []
  readonly profiles = new Map<unknown, Profile>()
  readonly #compiled = new Map<string | Schema, ReturnType<typeof compileSchema>>()
  readonly #matchesSome = new Map<string, boolean>()
  #rules: string[] | undefined

  constructor(
    private readonly schema: SchemaGraph | undefined,
    private readonly options: SchemaOptions,
  ) {}

  compile(source: string | Schema): ReturnType<typeof compileSchema> {
    return cached(this.#compiled, source, () => {
      const compiled = compileSchema(source, this.options)
      this.warnings.push(...compiled.warnings)
      return compiled
    })
  }

  addStandard(path: string): void {
    const { graph, document } = this.compile(path)
    const site = new Site(document).at('x-standard')
    const note = site.parse(standardNote(), valueAt(document.value, ['x-standard']))
    if (note && this.#standardNames().includes(note.name))
      site.at('name').error(`there is a standard called ${quote(note.name)} already`)
    for (const source of note ? expressionsIn(note) : []) {
      const parsed = parseExpression(source, { maxDepth: DEFAULT_LIMITS.maxExpressionDepth })
      if ('mistake' in parsed)
        site.error(`${parsed.mistake.message} in ${quote(source)}`, parsed.mistake.suggestion)
    }
    warningsOn([document])
    if (note) this.standards.push({ note: { title: note.name, ...note }, graph })
  }

  requireStandard(name: string, origin: Origin): void {
    const names = this.#standardNames()
    if (!names.includes(name)) origin.error(`there is no standard ${quote(name)}`, adviceAmong(name, names))
  }

  /** A word with no dot or slash is the name of a built-in profile. */
  addProfile(source: string | Schema, folder: string, origin: Origin): void {
    if (typeof source === 'string' && /^[^./\\]*$/.test(source)) {
      const names = builtInProfiles().map(({ name }) => name)
      const profile = builtInProfiles()[names.indexOf(source)]
      if (profile) this.profiles.set(profile, profile)
      else origin.error(`there is no built-in profile ${quote(source)}`, adviceAmong(source, names))
      return
    }
    const { graph, document } = this.compile(typeof source === 'string' ? resolve(folder, source) : source)
    const { appliesTo } = graph.nodes[0] ?? {}
    for (const name of appliesTo ?? []) this.requireStandard(name, new Site(document).at('appliesTo'))
    warningsOn([document])
    const title = valueAt(document.value, ['title'])
    const name = document.file ? basename(document.file) : typeof title === 'string' ? title : 'unnamed'
    this.profiles.set(graph, { name, appliesTo, graph })
  }

  /** Call it once all schemas are compiled, since their rules count too. */
  requireRules(glob: string, origin: Origin): void {
    const graphs = [this.schema, ...Array.from(this.#compiled.values(), ({ graph }) => graph)]
    const rules = (this.#rules ??= [
      ...graphs.flatMap((graph) => graph?.nodes ?? []),
      ...builtInRules(),
    ].flatMap(({ rule }) => rule ?? []))
    const matchesSome = (each: string): boolean =>
      cached(this.#matchesSome, each, () => rules.some(globTest(each)))
    if (matchesSome(glob)) return
    const wider = `${glob.replace(/\/?\**$/, '')}/**`
    const families = rules.flatMap((rule) =>
      Array.from(rule.matchAll(/\//g), ({ index }) => rule.slice(0, index + 1)),
    )
    const stars = /\**$/.exec(glob)?.[0] ?? ''
    const alike = stars ? families.map((family) => family + stars) : rules
    origin.error(
      glob === 'unreadable' ? 'what is unreadable cannot be waived' : `no rule matches ${quote(glob)}`,
      didYouMean(matchesSome(wider) ? wider : glob, [...alike, ...[wider].filter(matchesSome)]) ??
        'The command "rules" lists the built-in ones.',
    )
  }

  levels(rules: Config['rules'] = {}, site: Site): [string, Level][] {
    for (const glob of Object.keys(rules)) this.requireRules(glob, site.at('rules', glob))
    return Object.entries(rules)
  }

  override({ files, paths, rules, standard, schema }: ConfigOverride, folder: string, site: Site): Override {
    if (standard !== undefined) this.requireStandard(standard, site.at('standard'))
    if (standard !== undefined && schema !== undefined)
      site.error('an override has "standard" or "schema", not both')
    if (paths !== undefined && (standard ?? schema) !== undefined)
      site.at('paths').error('a standard or schema holds for whole files, so it cannot have "paths"')
    if ((rules ?? standard ?? schema) === undefined)
      site.error('an override needs "rules", "standard" or "schema"')
    for (const glob of listed(paths ?? []).filter((each) => !/^(?:\/|\*\*)/.test(each)))
      site.at('paths').error('the path of an object begins with "/"', `Did you mean ${quote(`/${glob}`)}?`)
    return {
      files: files === undefined ? undefined : listed(files),
      paths: paths === undefined ? undefined : listed(paths),
      levels: this.levels(rules, site),
      standard,
      schema: schema === undefined ? undefined : this.compile(resolve(folder, schema)).graph,
    }
  }

  #standardNames(): string[] {
    return [...this.standards.map(({ note }) => note), ...builtInNotes()].map(({ name }) => name)
  }
}

function exclusion(globs: readonly string[], folder: string): Policy['excludes'] {
  const tests = globs.map(fileTest)
  return (path) => {
    const name = tests.length > 0 && fileName(path.includes('://') ? path : resolve(path), folder)
    return name && tests.some((test) => test(name))
  }
}

/** Throws a `SchemaError` for a mistake in a file, and a `RangeError` for one in an option. */
export function compilePolicy(
  request: PolicyRequest,
  schema: SchemaGraph | undefined,
  options: SchemaOptions,
): Policy {
  const document = openDocument(request.config ?? {}, options.limits)
  const site = new Site(document)
  const config = (document.value !== undefined && site.parse(configForm(), document.value)) || {}
  warningsOn([document])
  const folder = resolve(dirname(document.file ?? '.'))
  const planner = new Planner(schema, options)

  for (const path of config.standards ?? []) planner.addStandard(resolve(folder, path))
  config.profiles?.forEach((source, index) => planner.addProfile(source, folder, site.at('profiles', index)))
  for (const source of request.profiles) planner.addProfile(source, '', OPTION)
  for (const { schema: path } of config.overrides ?? []) if (path) planner.compile(resolve(folder, path))

  config.ignore?.forEach((glob, index) => planner.requireRules(glob, site.at('ignore', index)))
  for (const glob of request.ignore) planner.requireRules(glob, OPTION)
  const overrides: Override[] = [
    { levels: planner.levels(config.rules, site) },
    ...(config.overrides ?? []).map((each, index) =>
      planner.override(each, folder, site.at('overrides', index)),
    ),
    { levels: [...(config.ignore ?? []), ...request.ignore].map((glob) => [glob, 'off']) },
  ]
  const definitions = (config.definitions ?? []).map((path, index) => {
    const isFolder = statSync(resolve(folder, path), { throwIfNoEntry: false })?.isDirectory()
    if (!isFolder) site.at('definitions', index).error(`${quote(path)} is not a folder`)
    return resolve(folder, path)
  })

  const { standards, profiles, warnings } = planner
  const strict = request.strict ?? config.strict
  const exclusions = [exclusion(config.exclude ?? [], folder), exclusion(request.exclude, resolve())]
  return {
    plan: { schema, profiles: [...profiles.values()], standards, definitions, overrides, folder, strict },
    warnings: [...warningsOn([document]), ...warnings],
    excludes: (path) => exclusions.some((excludes) => excludes(path)),
  }
}
