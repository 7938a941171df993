// Members and attributes that no schema lists.
import { memoised } from '../../cached.js'
import { quote } from '../../text/printable.js'
import { closestFirst } from '../findings/closest.js'
import { type Finding, finding, type Findings, labelledBy, unreadables } from '../findings/finding.js'
import { nameOf } from '../findings/words.js'
import { closure, conjuncts, defined, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { type Family, lists, MEMBERS, sortingBy } from './families.js'
import type { Branch, Decision } from './logic.js'
import { similarName } from './required.js'

/** A rule, and the conditions that list names along with it. */
const listers = memoised((rule: Rule) => [rule, ...defined([rule.if, rule.matched]).flatMap(conjuncts)])

/** The names that some rules list on one subject. */
export class Listing {
  readonly #rules: readonly Rule[]
  readonly #rejected: readonly Branch[]
  #absentNames: string[] | undefined
  /** What could not be read. If there is anything, more rules might apply. */
  readonly obstacles: Findings

  constructor(
    private readonly family: Family,
    private readonly subject: Subject,
    decisions: ReadonlyMap<Rule, Decision>,
    applied: readonly Rule[] = [...decisions.keys()],
  ) {
    const all = [...decisions.values()]
    this.#rules = applied.flatMap(listers)
    this.#rejected = all.flatMap(({ rejected }) => rejected)
    this.obstacles = all.flatMap(({ faults }) => unreadables(faults))
  }

  /** Whether it is certain that no rule lists the name. */
  omits(name: string): boolean {
    return (
      this.obstacles.length === 0 && !this.#rules.some((rule) => lists(this.family, rule, name, this.subject))
    )
  }

  /** `closer` is the rule that allows no other names. */
  refuse(name: string, child: Subject, closer: Rule): Finding {
    const { family, subject } = this
    const { noun, additional = 'additionalMembers' } = family
    const listsName = ({ rule }: Branch): boolean =>
      closure(rule).some((part) => lists(family, part, name, subject))
    const [branch] = closestFirst(this.#rejected.filter(listsName))
    const [miss] =
      family === MEMBERS ? defined(this.#rules.map((rule) => sortingBy(rule, subject)?.misses.get(name))) : []
    const reason = miss
      ? 'the schema does not list, and which fits none of its "memberRules"'
      : 'the schema does not list'
    const why = branch ? `only ${branch.rule.location} lists, and that does not apply` : reason
    const word: Finding['word'] = ({ isPlain }) => ({
      // An attribute is named by the finding itself.
      ...(isPlain || family !== MEMBERS
        ? { says: isPlain ? 'is not expected here' : `is one which ${why}` }
        : { message: `${nameOf(subject)} has the ${noun} ${quote(name)}, which ${why}` }),
      schemaPath: closer[additional]?.location ?? closer.location,
      actual: name,
      suggestion: branch ? undefined : similarName(name, this.#absent()),
    })
    const found = finding(closer, additional, child, word, branch?.findings ?? miss)
    return labelledBy(closer[additional], found)
  }

  #absent(): string[] {
    if (this.#absentNames) return this.#absentNames
    const present = new Set(this.family.names(this.subject))
    const listed = this.#rules.flatMap((rule) => [...this.family.literalNames(rule)])
    return (this.#absentNames = listed.filter((name) => !present.has(name)))
  }
}
