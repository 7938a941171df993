// When an object that is met again need not be checked again.
import { cached, memoised } from '../cached.js'
import type { ObjectId } from '../hdf5/model.js'
import { type Findings, NONE } from './findings/finding.js'
import { Place } from './place.js'
import { asksOfTarget, countInClosure, ownKeywords, type Rule } from './rule.js'
import type { Subject } from './subject.js'
import type { Task } from './task.js'

type Key = ObjectId | string

/** A visit of an object. */
export interface Visit {
  /** Equal for objects that the rules cannot tell apart, but by the paths that lead to them. */
  readonly key: Key
  /** Given if an expression may look at the path. */
  readonly place: Place | undefined
  /** `Place.looks` as the visit began. No two visits share it. */
  readonly since: number
}

const ofTarget = countInClosure(asksOfTarget)
const ofLink = countInClosure(({ link }) => link !== undefined)
const ofName = countInClosure((rule) =>
  ownKeywords(rule).some((keyword) => keyword === 'const' || keyword === 'enum'),
)

const interestsOf = memoised((rules: readonly Rule[]) => ({
  target: rules.some(ofTarget),
  link: rules.some(ofLink),
  name: rules.some(ofName),
  path: rules.some(({ seesPaths }) => seesPaths),
}))

/** Undefined where there is nothing to save. */
export function visitOf(rules: readonly Rule[], { isObject, place }: Subject): Visit | undefined {
  if (!isObject) return undefined
  const interests = interestsOf(rules)
  const id = interests.target ? place.tryId() : undefined
  if (id === undefined) return undefined
  const kind = interests.link ? place.link.kind : ''
  const name = interests.name && place.tryOpen()?.kind === 'group' ? place.link.name : ''
  const key = kind === '' && name === '' ? id : `${id} ${kind} ${name}`
  return { key, place: interests.path ? place : undefined, since: ++Place.looks }
}

/** The first visit of an object. Few have a second, so its key is not worth spelling out. */
interface FirstVisit<Outcome> {
  readonly since: number
  readonly holder: ObjectId | undefined
  readonly name: string
  /** 0 or 1. An outcome that depends on more links is filed like that of a later visit. */
  links: number
  outcome: Outcome | undefined
}

const keyWith = (key: Key, place: Place, links: number): Key =>
  links > 0 ? `${key}/${links}/${place.trail(links)}` : key

/**
 * What came of the visits with one list of rules. Each outcome is filed under as many links of its path as were
 * looked at, so an object is checked again only where that could end differently. A visit that is under way is filed
 * under its last link, and a cycle ends there.
 */
export class Visits<Outcome> {
  readonly #outcomes = new Map<Key, Outcome>()
  #byPath: PathVisits<Outcome> | undefined

  find({ key, place }: Visit): Outcome | undefined {
    return place ? this.#byPath?.find(key, place) : this.#outcomes.get(key)
  }

  /** `outcome` is what a cycle finds until the visit ends. */
  begin(visit: Visit, outcome: Outcome): void {
    if (visit.place) (this.#byPath ??= new PathVisits()).begin(visit, visit.place, outcome)
    else this.#outcomes.set(visit.key, outcome)
  }

  /** Returns a function that forgets the outcome. */
  end(visit: Visit, outcome: Outcome): () => void {
    if (visit.place && this.#byPath) return this.#byPath.end(visit, visit.place, outcome)
    const { key } = visit
    this.#outcomes.set(key, outcome)
    return () => this.#outcomes.delete(key)
  }
}

class PathVisits<Outcome> {
  readonly #first = new Map<Key, FirstVisit<Outcome>>()
  readonly #outcomes = new Map<Key, Outcome>()
  readonly #underWay = new Map<Key, Outcome>()
  readonly #linkCounts = new Set<number>()

  find(key: Key, place: Place): Outcome | undefined {
    const first = this.#first.get(key)
    if (!first) return undefined
    const fitsFirst = first.links === 0 || (first.holder === place.holder && first.name === place.link.name)
    const candidates = [
      { links: first.links, outcome: fitsFirst ? first.outcome : undefined },
      ...Array.from(this.#linkCounts, (links) => ({
        links,
        outcome: this.#outcomes.get(keyWith(key, place, links)),
      })),
      { links: 1, outcome: this.#underWay.get(keyWith(key, place, 1)) },
    ]
    const found = candidates.find(({ outcome }) => outcome !== undefined)
    if (found) place.lookAt(found.links)
    return found?.outcome
  }

  begin({ key, since }: Visit, place: Place, outcome: Outcome): void {
    if (this.#first.has(key)) this.#underWay.set(keyWith(key, place, 1), outcome)
    else this.#first.set(key, { since, holder: place.holder, name: place.link.name, links: 1, outcome })
  }

  end({ key, since }: Visit, place: Place, outcome: Outcome): () => void {
    const links = place.linksLookedAt(since)
    const first = this.#first.get(key)
    if (first?.since === since) {
      first.links = Math.min(links, 1)
      first.outcome = links > 1 ? undefined : outcome
      if (links <= 1) return () => (first.outcome = undefined)
    } else {
      this.#underWay.delete(keyWith(key, place, 1))
    }
    const filed = keyWith(key, place, links)
    this.#linkCounts.add(links)
    this.#outcomes.set(filed, outcome)
    return () => this.#outcomes.delete(filed)
  }
}

interface Pending {
  wasAssumed: boolean
}

/**
 * The outcomes of tests on objects. A cycle is taken to match while its test is under way. If that test then
 * fails, the matches that may have relied on it are forgotten.
 */
export class Verdicts {
  readonly #byRule = new Map<number | string, Visits<Findings | Pending>>()
  readonly #provisional: (() => void)[] = []
  #assumptions = 0;

  /** `variant` tells the rule, and the way that it is read. */
  *once(variant: number | string, visit: Visit, test: () => Task<Findings>): Task<Findings> {
    const verdicts = cached(this.#byRule, variant, () => new Visits())
    const known = verdicts.find(visit)
    if (known && !('wasAssumed' in known)) return known
    if (known) {
      if (!known.wasAssumed) this.#assumptions++
      known.wasAssumed = true
      return NONE
    }

    const pending: Pending = { wasAssumed: false }
    const provisionalBefore = this.#provisional.length
    verdicts.begin(visit, pending)
    const findings = yield* test()
    const forget = verdicts.end(visit, findings)

    if (pending.wasAssumed) {
      this.#assumptions--
      if (findings.length > 0) for (const undo of this.#provisional.splice(provisionalBefore)) undo()
    }
    if (this.#assumptions === 0) this.#provisional.length = 0
    else if (findings.length === 0) this.#provisional.push(forget)
    return findings
  }
}
