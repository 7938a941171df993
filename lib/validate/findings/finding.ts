import type { Expression } from '../../expression/types.js'
import { UnreadableError } from '../../hdf5/model.js'
import type { ErrorKeyword, ValidationError } from '../../report/types.js'
import { DanglingLink } from '../place.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import type { Label } from './label.js'
import { over } from './label.js'
import type { Voice } from './voice.js'

type Details = Pick<
  ValidationError,
  'expected' | 'actual' | 'index' | 'count' | 'suggestion' | 'attribute' | 'field' | 'schemaPath' | 'reason'
>

/** `says` goes on from the name of the subject, and `message` stands by itself. In plain words either may be empty. */
export type Wording = Partial<Details> & ({ says: string } | { message: string })

/** A failure. Most are of branches that are only being tried, so it is put into words only if it is reported. */
export interface Finding {
  readonly rule: Rule
  readonly keyword: ErrorKeyword
  readonly subject: Subject
  readonly word: (voice: Voice) => Wording
  readonly causes?: readonly Finding[]
  readonly isWarning?: boolean
  readonly label?: Label | undefined
}

export type Findings = readonly Finding[]

export const NONE: Findings = []

export function finding(
  rule: Rule,
  keyword: ErrorKeyword,
  subject: Subject,
  word: Finding['word'],
  causes?: Findings,
): Finding {
  return { rule, keyword, subject, word, causes, label: rule.label }
}

/** What an expression needs cannot be read, or it has passed a limit. */
export class UnreadableInExpression extends UnreadableError {
  constructor(
    { message, reason }: UnreadableError,
    readonly expression: Expression,
  ) {
    super(message, reason)
  }
}

/** The finding for something that could not be opened or read. Any other error is thrown on. */
export function findingFor(error: unknown, rule: Rule, subject: Subject): Finding {
  if (error instanceof UnreadableError) {
    const { message, reason, expression } = error as UnreadableError & Partial<UnreadableInExpression>
    return finding(rule, 'unreadable', subject.whole, () => ({
      message,
      reason,
      schemaPath: expression?.location ?? rule.location,
    }))
  }
  if (!(error instanceof DanglingLink)) throw error
  return finding(rule, 'link', subject, () => ({ says: `is ${error.message}`, schemaPath: rule.location }))
}

/** A test with one of these has no outcome. Every combinator hands them on, so that none can turn into a pass. */
export function unreadables(findings: Findings): Findings {
  return findings.length === 0 ? NONE : findings.filter(({ keyword }) => keyword === 'unreadable')
}

/** The finding of a schema that lies within another, whose label counts where it has none. */
export function labelledAround(found: Finding, label: Label | undefined): Finding {
  return label ? { ...found, label: over(found.label, label) } : found
}

/** A finding that is really about a subschema, whose label therefore comes first. */
export function labelledBy(subschema: Rule | undefined, found: Finding): Finding {
  return subschema?.label ? { ...found, label: over(subschema.label, found.label) } : found
}
