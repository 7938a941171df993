// Carries out a plan on one file: chooses its schema and profiles, and reports.
import { cached, memoised } from '../cached.js'
import { UnreadableError } from '../hdf5/model.js'
import { Overrides } from '../policy/levels.js'
import type { Plan, Profile } from '../policy/plan.js'
import { failureReport } from '../report/failure.js'
import type { Report, StandardInfo, ValidationError } from '../report/types.js'
import type { SchemaGraph } from '../schema/graph.js'
import { StandardError } from '../standards/standard-error.js'
import { Evaluator, reportOn } from './evaluator.js'
import { FileFacts, standards } from './file-facts.js'
import { FindingLog } from './findings/log.js'
import type { CheckSettings } from './settings.js'

/** The evaluator of one schema with some profiles, and those with more. */
interface Combination {
  evaluator?: Evaluator
  readonly more: WeakMap<SchemaGraph, Combination>
}

const newCombination = (): Combination => ({ more: new WeakMap() })
const combinationOf = memoised<SchemaGraph, Combination>(newCombination)

function evaluatorOf(schema: SchemaGraph, profiles: readonly Profile[]): Evaluator {
  const graphs = profiles.map(({ name, graph }) => graph ?? standards().builtInGraph(name))
  const combination = graphs.reduce(
    ({ more }, graph) => cached(more, graph, newCombination),
    combinationOf(schema),
  )
  return (combination.evaluator ??= new Evaluator(schema, graphs))
}

/** Leaves out the standard's findings that a profile's rule has said again, at least as strictly. */
function withoutReplaced(report: Report, profiles: readonly Profile[]): Report {
  const replaced = new Map(profiles.flatMap(({ replaces = {} }) => Object.entries(replaces)))
  const without = (findings: ValidationError[], others: ValidationError[]): ValidationError[] => {
    const said = new Set(
      others.flatMap(({ rule = '', path }) => (replaced.has(rule) ? `${replaced.get(rule)} ${path}` : [])),
    )
    return findings.filter(({ rule, path }) => !said.has(`${rule} ${path}`))
  }
  const { errors, warnings } = report
  return { ...report, errors: without(errors, errors), warnings: without(warnings, [...errors, ...warnings]) }
}

export class Checker {
  readonly #overrides: Overrides

  constructor(private readonly plan: Plan) {
    this.#overrides = new Overrides(plan)
  }

  /** `name` is what globs and `root.filename` see. A file that cannot be checked at all gives a report too. */
  validate(path: string, given: CheckSettings, name = path): Report {
    const settings = { ...given, definitions: [...given.definitions, ...(this.plan.definitions ?? [])] }
    return reportOn(path, settings, (file) => {
      const facts = new FileFacts(file, path, name, settings)
      const terms = this.#overrides.termsFor(name)
      const { schema, standard: named } = terms.choice ?? {
        schema: this.plan.schema,
        standard: settings.standard,
      }
      let standard: StandardInfo | undefined
      const graphOfStandard = (): SchemaGraph => {
        const { standards: own = [] } = this.plan
        const note = facts.find(named, own)
        standard = { ...standards().nameAndVersion(note, facts.root), notChecked: [] }
        standards().requireCoveredVersion(note, facts.root)
        facts.standard = own.find((each) => each.note === note) ?? facts.schemaOf(note)
        return facts.standard.graph
      }
      try {
        const graph = schema ?? graphOfStandard()
        facts.schemaTypes = graph.types
        const profiles = (this.plan.profiles ?? []).filter(
          ({ appliesTo }) => appliesTo?.some((each) => facts.isOf(each)) ?? true,
        )
        const log = new FindingLog(settings.maxErrors, terms)
        const report = evaluatorOf(graph, profiles).check(file, settings, log, facts).report(path)
        if (standard) report.standard = this.#describe(standard, facts, profiles)
        if (profiles.length === 0) return report
        return {
          ...withoutReplaced(report, profiles),
          profiles: profiles.map((each) => each.name),
        }
      } catch (error) {
        if (!(error instanceof UnreadableError || error instanceof StandardError)) throw error
        return { ...failureReport(path, error), ...(standard && { standard }) }
      }
    })
  }

  #describe(standard: StandardInfo, facts: FileFacts, profiles: readonly Profile[]): StandardInfo {
    const notes = [facts.standard?.note ?? {}, ...profiles]
    const notChecked = notes.flatMap((note) => standards().notCheckedBy(note, facts.root))
    const tables = facts.tablesUsed.toSorted((one, other) => (one.name < other.name ? -1 : 1))
    return { ...standard, notChecked, ...(tables.length > 0 && { tables }) }
  }
}
