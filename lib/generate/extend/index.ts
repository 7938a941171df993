import { FORMATS } from '../../hdf5/checks.js'
import { UnreadableError } from '../../hdf5/model.js'
import type { ValidationError } from '../../report/types.js'
import { compileSchema, type Schema } from '../../schema/index.js'
import { printable } from '../../text/printable.js'
import { Evaluator } from '../../validate/evaluator.js'
import { type Draft, type DraftAttribute, isRecord } from '../draft.js'
import { inferFormat } from '../infer/index.js'
import type { Interests } from '../observe/interests.js'
import type { ObserveSettings } from '../observe/walk.js'
import type { InferenceOptions } from '../options.js'
import { FILL_EXPRESSION } from '../write/data.js'
import { Document } from './document.js'
import { dropTie } from './ties.js'
import { Widener } from './widener.js'

const ERRORS_AT_ONCE = 100
const KEYWORDS_NAMED = 5

/** Adds to what the options ask for all that the schema's own keywords are about. */
function interestsFor(document: Document, base: Interests): Interests {
  const { records } = document
  const uses = (...keywords: string[]): boolean => records.some((it) => keywords.some((key) => key in it))
  const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : [])
  const patterns = [...new Set(records.flatMap(({ patternMembers }) => keysOf(patternMembers)))]
  const listed = new Set(
    records.flatMap(({ members, required }) => [
      ...keysOf(members),
      ...(Array.isArray(required) ? required : []),
    ]),
  )
  return {
    exact: base.exact,
    formats: FORMATS.filter((it) => base.formats.includes(it) || records.some(({ format }) => format === it)),
    distinct: base.distinct || uses('enum'),
    ranges: base.ranges || uses('minimum', 'maximum', 'finite'),
    codeRanges: uses('minimum', 'maximum'),
    storage: base.storage || uses('storage'),
    lengths: base.lengths,
    ties: false,
    fills: records.some(({ missing }) => missing?.$expr === FILL_EXPRESSION),
    everyText: true,
    namedAttributes: new Set(records.flatMap(({ name }: DraftAttribute) => name ?? [])),
    // A family forgets its names, so it takes none that the schema tells from the rest.
    familyOf(name) {
      const family = listed.has(name) ? undefined : base.familyOf(name)
      return family && patterns.some((it) => it !== family && document.matches(it, name)) ? undefined : family
    },
  }
}

/** The errors of each file that the document does not pass. */
function failures(
  document: Document,
  paths: readonly string[],
  { group, open, onFile }: ObserveSettings,
): Map<string, ValidationError[]> {
  const evaluator = new Evaluator(compileSchema(document.root as Schema, { limits: open.limits }).graph)
  const failed = new Map<string, ValidationError[]>()
  for (const path of paths) {
    onFile?.(path)
    const report = evaluator.validate(path, {
      ...open,
      group,
      maxErrors: ERRORS_AT_ONCE,
      allowAdditional: false,
    })
    if (!report.valid) failed.set(path, report.errors)
  }
  return failed
}

/** The names of the members that the schema has no place for. */
function unlistedNames(failed: ReadonlyMap<string, ValidationError[]>): Set<string> {
  const errors = [...failed.values()].flat().filter(({ keyword }) => keyword === 'additionalMembers')
  return new Set(errors.map(({ path }) => path.slice(path.lastIndexOf('/') + 1)))
}

function refusal(path: string, errors: readonly ValidationError[]): UnreadableError {
  const byKeyword = [
    ...new Map(errors.toReversed().map((error) => [error.schemaPath, error])).values(),
  ].reverse()
  const causes = byKeyword
    .slice(0, KEYWORDS_NAMED)
    .map((error) => `"${error.keyword}" at ${error.schemaPath} (${error.path}: ${error.message})`)
  const rest = byKeyword.length > KEYWORDS_NAMED ? ` and ${byKeyword.length - KEYWORDS_NAMED} more` : ''
  return new UnreadableError(
    printable(
      `${path}: cannot safely widen ${causes.join(', ')}${rest}; change that by hand, and extend again`,
    ),
  )
}

/** The evaluator has the last word, so a keyword that the widener does not know is never silently broken. */
function confirm(document: Document, paths: readonly string[], settings: ObserveSettings): void {
  let failed = failures(document, paths, settings)
  for (let first; (first = [...failed][0]); failed = failures(document, [...failed.keys()], settings)) {
    // One tie of a schema at a time, since taking it out moves what the other errors point to.
    const byPlace = new Map(
      [...failed.values()].flat().map((error) => [error.schemaPath.replace(/\/\d+$/, ''), error]),
    )
    const dropped = [...byPlace.values()].filter((error) => dropTie(error, document))
    if (dropped.length === 0) throw refusal(...first)
  }
}

/** Widens `options.extend` until the files pass it too. All that it passed before, it passes still. */
export function extendSchema(
  paths: readonly string[],
  options: InferenceOptions,
  base: ObserveSettings,
): [Draft, string[]] {
  const { maxPatternSteps, maxSchemaDepth } = base.open.limits
  const document = new Document(options.extend, maxPatternSteps)
  const failed = failures(document, paths, base)
  const failing = [...failed.keys()]
  if (failing.length === 0) return [document.root, []]

  const open = { ...base.open, view: document.root.view }
  const settings = { ...base, open, interests: interestsFor(document, base.interests) }
  const untied = { ...options, dimensions: false, ties: false }
  const formats = (options.merge ? [failing] : failing.map((path) => [path])).map((some) =>
    inferFormat(some, settings, untied, options.merge && !options.exact ? 'weighed' : 'literal'),
  )
  const widener = new Widener(document, options, settings.interests, maxSchemaDepth, unlistedNames(failed))
  for (const { root } of isRecord(document.root) ? formats : []) {
    if (options.merge) widener.widen(root)
    else widener.addBranch(root)
  }
  confirm(document, paths, base)
  return [document.root, [...formats.flatMap(({ warnings }) => warnings), ...document.losses.map(printable)]]
}
