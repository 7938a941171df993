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

/** Checks files against one schema. What it compiles for the first file serves the later ones. */
export class Evaluator {
  readonly #root: Rule
  readonly #hasDimensions: boolean
  readonly #view: Rule['view']
  readonly #entryLists = new EntryLists()
  readonly #passes = new Passes()

  constructor(graph: SchemaGraph) {
    this.#root = linkRules(graph)
    this.#hasDimensions = graph.nodes.some(namesDimensions)
    // Only the top of a document has one, so a `$ref` to that document brings its view along.
    this.#view = graph.nodes.find(({ view }) => view)?.view
  }

  validate(path: string, settings: RunSettings): Report {
    return reportOn(path, settings, (file) => this.check(file, settings).report(path))
  }

  /** Checks a file that is open with no view, and leaves it so. It throws `UnreadableError` if the root cannot be had. */
  check(file: Hdf5File, settings: RunSettings): FindingLog {
    return inView(file, this.#view, (shown) =>
      this.#walk(new Subject(rootOf(shown, settings, this.#root)), settings),
    )
  }

  #walk(root: Subject, { maxErrors, allowAdditional, integrity }: RunSettings): FindingLog {
    const log = new FindingLog(maxErrors)
    const options = { allowAdditional, hasDimensions: this.#hasDimensions }
    try {
      runTask(new Walker(this.#entryLists, new Scans(this.#passes, log), log, options).walk(this.#root, root))
      log.backlog.catchUp()
      if (integrity) verifyIntegrity(root.place, log)
    } catch (error) {
      if (!(error instanceof LogFull)) throw error
    }
    return log
  }
}
