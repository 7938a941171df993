// Questions that one reading of the values answers together, and their compiled programs.
import { cached, memoised } from '../../cached.js'
import { compileProgram, type Program, releaseProgram } from '../../hdf5/compiled.js'
import { type DataInfo, type DataType, UnreadableError } from '../../hdf5/model.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { type Plan, makePlan } from './plan.js'
import type { Question } from './question.js'
import { questionsOf } from './questions.js'

export interface Pass {
  readonly questions: readonly Question[]
  readonly program: Program
}

/** Programs are weighed by the values in them, and this much besides. */
const WEIGHT_OF_PROGRAM = 256
const KEPT_WEIGHT = 1024 * WEIGHT_OF_PROGRAM

let lastQuestionId = 0
const idOf = memoised<Question, number>(() => ++lastQuestionId)

function weightOf({ questions }: Pass): number {
  const weigh = (part: unknown): number =>
    typeof part === 'object' && part !== null
      ? Object.values(part).reduce((sum: number, inner) => sum + weigh(inner), 0)
      : 1
  return WEIGHT_OF_PROGRAM + weigh(questions.map(({ checks }) => checks))
}

const compile = (questions: readonly Question[]): Pass => ({
  questions,
  program: compileProgram(questions.flatMap(({ checks }) => checks)),
})

/** Compiled passes, which serve every file of one schema. */
export class Passes {
  readonly #plansOf = memoised<readonly Rule[], WeakMap<DataType, Plan[]>>(() => new WeakMap())
  readonly #lasting = new Map<string, Pass>()
  readonly #passOfPlan = memoised(({ questions }: Plan) => {
    if (this.#lasting.size > KEPT_WEIGHT / WEIGHT_OF_PROGRAM) this.#lasting.clear()
    return cached(this.#lasting, questions.map(idOf).join(), () => compile(questions))
  })
  /** These can differ for every object, so they are freed by hand: no garbage is freed during a walk. */
  readonly #fleeting = new Map<string, Pass>()
  #fleetingWeight = 0

  /** All that the schemas which it was entered with may come to ask of a dataset or attribute. */
  planFor(whole: Subject): Plan {
    const { entries, kind } = whole
    const { type, shape } = whole.data as DataInfo
    const plans = cached(this.#plansOf(entries), type, () => [])
    const variant = (kind === 'dataset' ? 2 : 0) + (shape === null ? 1 : 0)
    return (plans[variant] ??= makePlan(entries, whole))
  }

  /** A pass that answers what is `asked`, and all else that is planned and not yet answered. Run it at once. */
  passFor(asked: readonly Question[], whole: Subject, answered: ReadonlyMap<object, unknown>): Pass {
    const plan = this.planFor(whole)
    const isPlanned = (question: Question): boolean => plan.questions.includes(question)
    if (answered.size === 0 && plan.computed.length === 0 && asked.every(isPlanned))
      return this.#passOfPlan(plan)
    const questions = new Set([...plan.questions, ...computedQuestions(plan, whole), ...asked])
    return this.#of([...questions].filter((other) => other.checks.length > 0 && !answered.has(other)))
  }

  #of(questions: readonly Question[]): Pass {
    return cached(this.#fleeting, questions.map(idOf).join(), () => {
      if (this.#fleetingWeight > KEPT_WEIGHT) {
        for (const { program } of this.#fleeting.values()) releaseProgram(program)
        this.#fleeting.clear()
        this.#fleetingWeight = 0
      }
      const pass = compile(questions)
      this.#fleetingWeight += weightOf(pass)
      return pass
    })
  }
}

/** An operand that cannot be read is left for its own rule to run into. */
function computedQuestions({ computed }: Plan, whole: Subject): Question[] {
  return computed.flatMap(({ rule, fields }) => {
    try {
      return questionsOf(
        rule,
        fields.reduce((outer, field) => outer.field(field), whole),
      )
    } catch (error) {
      if (error instanceof UnreadableError) return []
      throw error
    }
  })
}
