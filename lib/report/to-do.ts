// What a run over many files leaves to do, by rule. It keeps one example of each, and no report.
import { cached } from '../cached.js'
import { noteLine, notesOn } from './standard.js'
import type { Report, ValidationError } from './types.js'

export type Standing = 'error' | 'warning' | 'waived'

export interface Item {
  /** From 0, in the order in which the items were first met. */
  readonly number: number
  readonly standing: Standing
  readonly name: string
  files: number
  /** The place in the run of the last file that was counted. */
  lastFile: number
  /** A waived finding has no words. */
  readonly example: { readonly file: string; readonly index: number; readonly finding?: ValidationError }
}

const ORDER: readonly Standing[] = ['error', 'warning', 'waived']

/** Its rule; or else why it is unreadable, or where its keyword stands. */
export function nameOf({ rule, reason, schemaPath }: ValidationError): string {
  return rule ?? reason ?? schemaPath
}

export class ToDo {
  readonly #items = new Map<string, Item>()
  readonly #notes = new Map<string, Set<string>>()

  add(report: Report, index: number): void {
    const { file, errors, warnings, waived = [], standard } = report
    const count = (standing: Standing, name: string, finding?: ValidationError): void => {
      const item = cached(this.#items, `${standing} ${name}`, () => {
        return {
          number: this.#items.size,
          standing,
          name,
          files: 0,
          lastFile: -1,
          example: { file, index, finding },
        }
      })
      if (item.lastFile !== index) item.files++
      item.lastFile = index
    }
    for (const finding of errors) count('error', nameOf(finding), finding)
    for (const finding of warnings) count('warning', nameOf(finding), finding)
    for (const { rule } of waived) count('waived', rule)
    for (const [heading, parts] of notesOn(report)) {
      const known = cached(this.#notes, standard ? `${heading} (${standard.name})` : heading, () => new Set())
      for (const part of parts) known.add(part)
    }
  }

  itemOf(standing: Standing, finding: ValidationError): Item | undefined {
    return this.#items.get(`${standing} ${nameOf(finding)}`)
  }

  /** Errors first, and among them those of the most files. */
  get items(): Item[] {
    const rank = ({ standing }: Item): number => ORDER.indexOf(standing)
    return [...this.#items.values()].sort((one, other) => rank(one) - rank(other) || other.files - one.files)
  }

  get notes(): string[] {
    return Array.from(this.#notes, noteLine)
  }
}
