import { cached } from '../cached.js'
import type { Surroundings } from '../expression/types.js'
import { Hdf5File } from '../hdf5/file.js'
import { UnreadableError } from '../hdf5/model.js'
import { inView } from '../hdf5/open.js'
import { failureReport } from '../report/failure.js'
import type { Report } from '../report/types.js'
import type { SchemaGraph } from '../schema/graph.js'
import { EntryLists } from './entries.js'
import { FindingLog, LogFull } from './findings/log.js'
import { verifyIntegrity } from './integrity.js'
import { namesDimensions } from './keywords/dimensions.js'
import { linkRules } from './link.js'
import { rootOf } from './root.js'
import type { Rule } from './rule.js'
import type { RunSettings } from './settings.js'
import { Subject } from './subject.js'
import { runTask } from './task.js'
import { Passes } from './values/passes.js'
import { Scans } from './values/scans.js'
import { Walker } from './walker.js'

/** Opens a file for `check`, and closes it after. A file that cannot be opened gives a report too. */
export function reportOn(path: string, settings: RunSettings, check: (file: Hdf5File) => Report): Report {
  let file: Hdf5File | undefined
  try {
    file = new Hdf5File(path, settings)
    try {
      const report = check(file)
      return settings.integrity ? report : { ...report, integrity: false }
    } finally {
      // Whatever was found, it may never have been true of the file at one moment.
      file.requireUnchanged()
    }
  } catch (error) {
    if (error instanceof UnreadableError) return failureReport(path, error)
    throw error
  } finally {
    file?.close()
  }
}

/** Only the top of a document has one, so a `$ref` to that document brings its view along. */
const viewOf = ({ nodes }: SchemaGraph): Rule['view'] => nodes.find(({ view }) => view)?.view

/** Checks files against a schema and its profiles. What it compiles for the first file serves the later ones. */
export class Evaluator {
  /** All that see the file in the same way share one walk, and one reading of each dataset. */
  readonly #rootsByView = new Map<Rule['view'], Rule[]>()
  readonly #hasDimensions: boolean
  readonly #entryLists = new EntryLists()
  readonly #passes = new Passes()

  constructor(graph: SchemaGraph, profiles: readonly SchemaGraph[] = []) {
    const view = viewOf(graph)
    this.#rootsByView.set(view, [linkRules(graph)])
    profiles.forEach((profile, index) =>
      cached(this.#rootsByView, viewOf(profile) ?? view, () => []).push(linkRules(profile, index + 1)),
    )
    this.#hasDimensions = [graph, ...profiles].some(({ nodes }) => nodes.some(namesDimensions))
  }

  validate(path: string, settings: RunSettings): Report {
    return reportOn(path, settings, (file) => this.check(file, settings).report(path))
  }

  /** Checks a file that is open with no view, and leaves it so. It throws `UnreadableError` if the root cannot be had. */
  check(
    file: Hdf5File,
    { limits, group, maxErrors, allowAdditional, integrity }: RunSettings,
    log = new FindingLog(maxErrors),
    surroundings?: Surroundings,
  ): FindingLog {
    const options = { allowAdditional, hasDimensions: this.#hasDimensions }
    try {
      for (const [view, rules] of this.#rootsByView) {
        inView(file, view, (shown) => {
          const root = new Subject(rootOf({ file: shown, limits, surroundings }, group, rules))
          runTask(new Walker(this.#entryLists, new Scans(this.#passes, log), log, options).walk(rules, root))
          log.backlog.catchUp()
        })
      }
      if (integrity)
        verifyIntegrity(rootOf({ file, limits }, group, [...this.#rootsByView.values()].flat()), log)
    } catch (error) {
      if (!(error instanceof LogFull)) throw error
    }
    return log
  }
}
