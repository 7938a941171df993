import { cached, memoised } from '../../cached.js'
import type { CheckResult } from '../../hdf5/checks.js'
import { failureIn, type ObjectId, UnreadableError } from '../../hdf5/model.js'
import { type Findings, findingFor, NONE } from '../findings/finding.js'
import type { FindingLog } from '../findings/log.js'
import { ownKeywords, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { elementCount } from './form.js'
import type { Pass, Passes } from './passes.js'
import { COMBINATORS, isPerElement } from './per-element.js'
import type { Question } from './question.js'
import { questionsFor, questionsOf } from './questions.js'

export type Answers = NonNullable<Subject['answers']>

/** The answers about a larger dataset are kept, in case another branch or link leads to it. */
const MOST_ELEMENTS_READ_AGAIN = 4096

interface BegunScan {
  readonly questions: readonly Question[]
  readonly finish: () => CheckResult[] | undefined
}

function isLarge(whole: Subject): boolean {
  return whole.kind === 'dataset' && !!whole.data?.shape && elementCount(whole) > MOST_ELEMENTS_READ_AGAIN
}

/** Offsets are held in memory whole, which is too much for each scan that waits for a thread. */
const readsOffsets = ({ checks }: Question): boolean =>
  checks.some((check) => 'runs' in check && typeof check.runs === 'object')

function record(questions: readonly Question[], results: CheckResult[], answers: Answers): void {
  for (const question of questions) answers.set(question, results.splice(0, question.checks.length))
}

/** Answers the questions about the values of one file, reading each dataset as seldom as it can. */
export class Scans {
  readonly #kept = new Map<ObjectId, Answers>()
  readonly #begun = new Map<Answers, BegunScan>()

  constructor(
    private readonly passes: Passes,
    private readonly log: FindingLog,
  ) {}

  faults(rule: Rule, subject: Subject): Findings {
    if (!mayAsk(rule) || !subject.hasValues) return NONE
    let findings = NONE
    const questions = questionsOf(rule, subject)
    for (const question of questions) {
      const results = this.#answer(question, subject.whole, questions)
      const unread = failureIn(results)
      const found = unread ? [findingFor(unread, rule, subject)] : question.judge(results, subject)
      if (found.length > 0) findings = findings.concat(found)
    }
    return findings
  }

  /** What the values name, for a rule with that keyword. What cannot be read is among the `faults`. */
  listing(rule: Rule, subject: Subject, keyword: 'target' | 'refersTo'): CheckResult | undefined {
    const question = subject.hasValues && questionsFor(rule, subject)[keyword]
    return question ? this.#answer(question, subject.whole)[0] : undefined
  }

  /** Has another thread begin to read what the rule asks. If it is true, `faults` would wait for that thread. */
  begin(rule: Rule, subject: Subject): boolean {
    const { whole } = subject
    if (!mayAsk(rule) || !subject.hasValues || !isLarge(whole)) return false
    const answers = this.#answersOf(whole)
    const asked = questionsOf(rule, subject)
    if (asked.every((each) => each.checks.length === 0 || answers.has(each))) return false
    if (this.#begun.has(answers)) return true
    const { questions, program } = this.passes.passFor(asked, whole, answers)
    if (questions.some(readsOffsets)) return false
    const finish = whole.file.beginScan(whole.place.open().id, program)
    if (!finish) return false
    this.#begun.set(answers, { questions, finish })
    return true
  }

  #answersOf(whole: Subject): Answers {
    whole.place.notice(whole.attribute ?? 'identity')
    return (whole.answers ??= isLarge(whole)
      ? cached(this.#kept, whole.place.open().id, () => new Map())
      : new Map<Question, readonly CheckResult[]>())
  }

  /** If the values must be read, that answers all else that is `asked` too. */
  #answer(
    question: Question,
    whole: Subject,
    asked = [question] as readonly Question[],
  ): readonly CheckResult[] {
    if (question.checks.length === 0) return []
    const answers = this.#answersOf(whole)
    if (!answers.has(question) && isLarge(whole)) {
      this.log.backlog.catchUp()
      if (!answers.has(question)) this.log.spend(Infinity)
      this.#collect(answers)
    }
    if (!answers.has(question)) this.#read(this.passes.passFor(asked, whole, answers), whole, answers)
    return answers.get(question) ?? []
  }

  #collect(answers: Answers): void {
    const begun = this.#begun.get(answers)
    this.#begun.delete(answers)
    const results = begun?.finish()
    if (begun && results) record(begun.questions, results, answers)
  }

  #read({ questions, program }: Pass, whole: Subject, answers: Answers): void {
    try {
      record(questions, whole.file.scan(whole.place.open().id, whole.attribute, program), answers)
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      for (const question of questions)
        answers.set(question, [{ total: 0, failures: 0, unreadable: error.message, reason: error.reason }])
    }
  }
}

// prettier-ignore
const NOT_OF_VALUES: ReadonlySet<keyof Rule> = new Set<keyof Rule>([
  'type', 'link', 'shape', 'computedAxes', 'minItems', 'maxItems', 'assert', 'select', 'required', 'attrs', 'dims',
  'members', 'patternMembers', 'memberRules', 'additionalMembers', 'additionalAttrs', 'when', 'inOrder', 'rows', 'characters',
])

/** False for a rule that has no questions. Asking for the subject's kind might open what such a rule leaves closed. */
export const mayAsk = memoised(
  (rule: Rule) =>
    ownKeywords(rule).some((keyword) => !NOT_OF_VALUES.has(keyword)) ||
    COMBINATORS.some((combinator) => isPerElement(rule, combinator)),
)
