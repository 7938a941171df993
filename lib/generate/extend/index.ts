import { UnreadableError } from '../../hdf5/model.js'
import type { ValidationError } from '../../report/types.js'
import { compileSchema, type Schema } from '../../schema/index.js'
import { printable, shorten } from '../../text/printable.js'
import { Evaluator } from '../../validate/evaluator.js'
import { isRecord } from '../draft.js'
import { Evidence } from '../evidence.js'
import type { Inference } from '../index.js'
import type { Interests } from '../observe/interests.js'
import { observe, type ObserveSettings } from '../observe/walk.js'
import { mergeSiblings } from '../siblings.js'
import { FILL_EXPRESSION } from '../write/data.js'
import { Document } from './document.js'
import { type Droppable, suspectsOf } from './drop.js'
import { Widener } from './widener.js'

const ERRORS_AT_ONCE = 100
const KEYWORDS_NAMED = 5

interface Failure {
  readonly path: string
  readonly error: ValidationError
}

/** Validates some files against the document as it now stands. */
type Check = (paths: readonly string[]) => Failure[]

const pathsOf = (failures: readonly Failure[]): string[] => [...new Set(failures.map(({ path }) => path))]

/** Adds to what the options ask for all that the schema's own keywords are about. */
function interestsFor(document: Document, base: Interests): Interests {
  const { records } = document
  const uses = (...keywords: string[]): boolean => records.some((it) => keywords.some((key) => key in it))
  const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : [])
  const patterns = [...new Set(records.flatMap(({ patternMembers }) => keysOf(patternMembers)))]
  const listed = new Set(records.flatMap(({ members, required }) => [...keysOf(members), required].flat()))
  return {
    ...base,
    stringWidths: true,
    distinct: base.distinct || uses('enum'),
    ranges: base.ranges || uses('minimum', 'maximum'),
    codes: uses('minimum', 'maximum'),
    fills: records.some(({ missing }) => missing?.$expr === FILL_EXPRESSION),
    storage: base.storage || uses('storage'),
    lengths: false,
    ties: false,
    bookkeeping: true,
    // A series takes no name that the schema tells from the rest.
    patternOf(name) {
      const pattern = listed.has(name) ? undefined : base.patternOf(name)
      const hasOther = pattern && patterns.some((it) => it !== pattern && document.matches(it, name))
      return hasOther ? undefined : pattern
    },
  }
}

function checkOf(document: Document, { options: { group }, open, onFile }: ObserveSettings): Check {
  const settings = { ...open, group, maxErrors: ERRORS_AT_ONCE, allowAdditional: false }
  return (paths) => {
    const evaluator = new Evaluator(compileSchema(document.root as Schema, { limits: open.limits }).graph)
    return paths.flatMap((path) => {
      onFile?.(path)
      return evaluator.validate(path, settings).errors.map((error) => ({ path, error }))
    })
  }
}

/** The first failure at each place of the schema. */
function distinct(failures: readonly Failure[]): Failure[] {
  const places = new Set<string>()
  return failures.filter(({ error }) => !places.has(error.schemaPath) && places.add(error.schemaPath))
}

function refusal(failures: readonly Failure[]): UnreadableError {
  const [first] = pathsOf(failures)
  const errors = distinct(failures.filter(({ path }) => path === first)).map(({ error }) => error)
  const causes = errors.map((it) => `"${it.keyword}" at ${it.schemaPath} (${it.path}: ${it.message})`)
  const rest = causes.length > KEYWORDS_NAMED ? ` and ${causes.splice(KEYWORDS_NAMED).length} more` : ''
  const message = `${first}: cannot safely widen ${causes.join(', ')}${rest}; change that by hand, and extend again`
  return new UnreadableError(printable(message), 'unsupported')
}

/** Of the rules that an error may be about, those that cause it without the others. */
function culpritsAmong(suspects: Droppable[], { path, error }: Failure, check: Check): Droppable[] {
  const failsAlone = (suspect: Droppable): boolean => {
    const before = { ...suspect.schema }
    for (const other of suspects) if (other !== suspect) other.drop()
    const fails = check([path]).some((it) => it.error.schemaPath === error.schemaPath)
    Object.assign(suspect.schema, before)
    return fails
  }
  const culprits = suspects.length > 1 ? suspects.filter(failsAlone) : []
  return culprits.length > 0 ? culprits : suspects
}

/** The evaluator has the last word: a rule that still fails is dropped if it may be, and is otherwise refused. */
function dropFailingRules(document: Document, paths: readonly string[], check: Check): void {
  for (let failures = check(paths); failures.length > 0; failures = check(pathsOf(failures))) {
    // All are found before any goes, since that moves what the other errors point to.
    const culprits = distinct(failures).flatMap((it) =>
      culpritsAmong(suspectsOf(it.error, document), it, check),
    )
    if (culprits.length === 0) throw refusal(failures)
    for (const { schema, name, drop } of culprits) {
      drop()
      document.report(schema, `${shorten(name, 200)} was removed: it no longer holds`)
    }
    document.relaxChoices()
  }
}

/** Widens `options.extend` until the files pass it too. All that it passed before, it passes still. */
export function extendSchema(paths: readonly string[], base: ObserveSettings): Inference {
  const { options } = base
  const { maxPatternSteps, maxSchemaDepth } = base.open.limits
  const document = new Document(options.extend, maxPatternSteps)
  const check = checkOf(document, base)
  const failures = check(paths)
  if (failures.length === 0) return { schema: document.root as Schema, warnings: [] }
  if (typeof document.root === 'boolean') throw refusal(failures)

  const interests = interestsFor(document, base.interests)
  const settings = { ...base, interests, open: { ...base.open, view: document.root.view } }
  const batches = options.merge ? [pathsOf(failures)] : pathsOf(failures).map((path) => [path])
  const unlisted = failures.flatMap(({ error: { keyword, path } }) =>
    keyword === 'additionalMembers' ? path.slice(path.lastIndexOf('/') + 1) : [],
  )
  const evidence = new Evidence(options, batches[0]?.length ?? 0, options.exact || !options.merge)
  const widener = new Widener(document, evidence, interests.patternOf, unlisted, maxSchemaDepth)
  const warnings = batches.flatMap((batch) => {
    const { root, warnings } = observe(batch, settings)
    if (options.merge) widener.widen(mergeSiblings(root, evidence))
    else widener.addBranch(mergeSiblings(root, evidence))
    return warnings
  })
  document.relaxChoices()
  dropFailingRules(document, paths, check)
  if (!options.exact) document.tidy()
  return { schema: document.root as Schema, warnings: [...warnings, ...[...document.losses].map(printable)] }
}
