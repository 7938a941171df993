import { type Reason, UnreadableError } from '../../hdf5/model.js'
import type { ErrorKeyword, ValidationError } from '../../report/types.js'
import { DanglingLink } from '../place.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { nameOf } from './words.js'

export type Wording = Pick<ValidationError, 'message'> &
  Partial<
    Pick<
      ValidationError,
      | 'expected'
      | 'actual'
      | 'index'
      | 'count'
      | 'suggestion'
      | 'attribute'
      | 'field'
      | 'schemaPath'
      | 'reason'
    >
  >

/** A failure. Most are of branches that are only being tried, so it is put into words only if it is reported. */
export interface Finding {
  readonly rule: Rule
  readonly keyword: ErrorKeyword
  readonly subject: Subject
  readonly word: () => Wording
  readonly causes?: readonly Finding[]
  readonly isWarning?: boolean
  /** The nearest `errorMessage`. */
  readonly note?: string
}

export type Findings = readonly Finding[]

export const NONE: Findings = []

export function finding(
  rule: Rule,
  keyword: ErrorKeyword,
  subject: Subject,
  word: () => Wording,
  causes?: Findings,
): Finding {
  return { rule, keyword, subject, word, causes, note: rule.errorMessage }
}

/** What an expression needs cannot be read, or it has passed a limit. */
export class UnreadableInExpression extends UnreadableError {
  constructor(
    message: string,
    reason: Reason,
    readonly location: string | undefined,
  ) {
    super(message, reason)
  }
}

/** The finding for something that could not be opened or read. Any other error is thrown on. */
export function findingFor(error: unknown, rule: Rule, subject: Subject): Finding {
  if (error instanceof UnreadableError) {
    const { message, reason, location: schemaPath = rule.location } = error as UnreadableInExpression
    return finding(rule, 'unreadable', subject.whole, () => ({ message, reason, schemaPath }))
  }
  if (!(error instanceof DanglingLink)) throw error
  return finding(rule, 'link', subject, () => ({
    message: `${nameOf(subject)} is ${error.message}`,
    schemaPath: rule.location,
  }))
}

/** A test with one of these has no outcome. Every combinator hands them on, so that none can turn into a pass. */
export function unreadables(findings: Findings): Findings {
  return findings.length === 0 ? NONE : findings.filter(({ keyword }) => keyword === 'unreadable')
}

export function withNote(findings: Findings, note: string | undefined): Findings {
  return note === undefined ? findings : findings.map((found) => ({ ...found, note: found.note ?? note }))
}
