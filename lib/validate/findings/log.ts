import type { ObjectId } from '../../hdf5/model.js'
import type { Levels } from '../../policy/levels.js'
import type { Report, ValidationError } from '../../report/types.js'
import { Backlog } from './backlog.js'
import { type Findings, labelledAround } from './finding.js'
import type { Label } from './label.js'
import { render } from './render.js'

const unreadKeys = (id: ObjectId | undefined, { path, attribute, reason }: ValidationError): string[] =>
  [id, path].map((object) => JSON.stringify([object, attribute, reason]))

/** Ends the walk when the list of errors is full. */
export class LogFull extends Error {}

/** How the faults of a schema are reported, given the `severity` and the labels above it. */
export interface Reporting {
  readonly onlyWarns: boolean
  readonly label: Label | undefined
}

/** A finding in words. */
export interface Said {
  readonly error: ValidationError
  readonly isWarning: boolean
}

/** With the list full, this many more objects are visited, so that a small file is not called cut when it is not. */
const GRACE = 200

/**
 * Equal for findings that say the same. Every schema that needs what cannot be opened or read runs into it. And one rule
 * may be several keywords, or reach an object by two ways; but each name that it misses is a fault of its own.
 */
function repeatKey({
  path,
  attribute,
  field,
  keyword,
  reason,
  rule,
  expected,
  errorMessage,
}: ValidationError): string | undefined {
  if (keyword === 'unreadable') return JSON.stringify([path, attribute, reason])
  if (keyword === 'link') return JSON.stringify([path, attribute, rule, expected])
  const name = keyword === 'required' || keyword === 'dependentRequired' ? expected : undefined
  return rule === undefined ? undefined : JSON.stringify([path, attribute, field, rule, errorMessage, name])
}

/** The errors and warnings of one file. */
export class FindingLog {
  readonly backlog = new Backlog()
  /** It grows with each call that has findings, even if they must wait their turn. */
  additions = 0
  /** Told of each finding as it is added, with its label and severity. */
  onAdd: ((findings: Findings) => void) | undefined
  readonly #errors: ValidationError[] = []
  readonly #warnings: ValidationError[] = []
  readonly #reported = new Set<string>()
  readonly #maxErrors: number
  /** What the rules could not read, by its path and by its object. */
  readonly #unread = new Set<string>()
  #grace = GRACE
  #isTruncated = false

  readonly #waived = new Map<string, number>()

  constructor(
    maxErrors: number,
    private readonly levels?: Levels,
  ) {
    this.#maxErrors = maxErrors || Infinity
  }

  add(findings: Findings, reporting: Reporting): void {
    if (findings.length === 0) return
    const { onlyWarns, label } = reporting
    const labelled = findings.map((found) => ({
      ...labelledAround(found, label),
      isWarning: found.keyword !== 'unreadable' && (onlyWarns || found.isWarning === true),
    }))
    this.onAdd?.(labelled)
    this.#inTurn(() => {
      for (const found of labelled) {
        const error = render(found)
        if (error.keyword === 'unreadable')
          for (const key of unreadKeys(found.subject.place.tryId(), error)) this.#unread.add(key)
        this.#addOnce(error, found.isWarning)
      }
    })
  }

  /** Adds, at another path, what has been said of an object that looks the same. */
  repeat({ error, isWarning }: Said, path: string): void {
    this.#inTurn(() => this.#addOnce({ ...error, path }, isWarning))
  }

  /** Adds what cannot be read of an object that no rule need have met. If one has, that says enough. */
  addUnreadable(id: ObjectId, error: ValidationError, isWarning: boolean): void {
    if (unreadKeys(id, error).some((key) => this.#unread.has(key))) return
    this.#file(error, isWarning)
  }

  /** Announces work, counted in objects. It throws `LogFull` if that work can no longer add an error. */
  spend(work: number): void {
    if (this.backlog.isAhead) return this.backlog.append(() => this.spend(work))
    if (this.#errors.length >= this.#maxErrors && (this.#grace -= work) < 0) this.#stop()
  }

  report(file: string): Report {
    const errors = this.#errors
    const isUnread = errors.some(({ keyword }) => keyword === 'unreadable')
    const status = isUnread ? 'error' : errors.length > 0 ? 'invalid' : 'valid'
    return {
      file,
      valid: status === 'valid',
      status,
      truncated: this.#isTruncated,
      errors,
      warnings: this.#warnings,
      ...(this.#waived.size > 0 && {
        waived: Array.from(this.#waived, ([rule, count]) => ({ rule, count })),
      }),
    }
  }

  #inTurn(add: () => void): void {
    this.additions++
    if (this.backlog.isAhead) this.backlog.append(add)
    else add()
  }

  #addOnce(error: ValidationError, isWarning: boolean): void {
    const key = repeatKey(error)
    if (key !== undefined) {
      if (this.#reported.has(`${isWarning} ${key}`)) return
      this.#reported.add(`${isWarning} ${key}`)
    }
    this.#file(error, isWarning)
  }

  #file(error: ValidationError, isWarning: boolean): void {
    const { rule = '' } = error
    const written = isWarning ? 'warning' : 'error'
    const level = this.levels?.of(error, written) ?? written
    if (level === 'off') this.#waived.set(rule, (this.#waived.get(rule) ?? 0) + 1)
    else if (level === 'warning') this.#warnings.push(error)
    else if (this.#errors.length < this.#maxErrors) this.#errors.push(error)
    else this.#stop()
  }

  #stop(): never {
    this.#isTruncated = true
    throw new LogFull()
  }
}
