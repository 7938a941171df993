// Files repeat themselves: thousands of variables may differ only in their names, values and one attribute. What the
// checks of one such object never looked at cannot matter for the next, so only the rest is done again.
import { cached, memoised } from '../cached.js'
import type { Step } from './checklist.js'
import type { EntryList, Expansion } from './entries.js'
import type { Finding } from './findings/finding.js'
import type { FindingLog, Said } from './findings/log.js'
import { render } from './findings/render.js'
import { voiceFor } from './findings/voice.js'
import type { Decision } from './keywords/logic.js'
import type { Matcher } from './matcher.js'
import { contentsOf } from './passed-attributes.js'
import { type Look, Place } from './place.js'
import { leaveToExpand } from './routes.js'
import { countInClosure, type Rule } from './rule.js'
import type { Subject } from './subject.js'
import type { Task } from './task.js'

/** Until it has been met so often, the value of an attribute is taken to be its object's own. */
const MEETINGS_OF_COMMON_VALUE = 3
/** In a smaller group there are too few siblings to learn from, so objects of all such groups are compared. */
const FEWEST_SIBLINGS = 16
const MOST_KEPT = 4096
const MOST_VALUES_COUNTED = 65_536

/** What is left to do for an object that looks like one that has been checked. */
export interface Remainder {
  /** The decisions that depend on more than the looks, and how they must go for the rest to hold. */
  readonly decisions: (readonly [Rule, Decision])[]
  /** What follows from the looks alone is not found again, but only said again. */
  readonly steps: (Step | Said)[]
  /** By their places. */
  readonly attributes: (number | Said)[]
  expansion?: Expansion
  linksLookedAt: number
}

const countCostly = countInClosure((rule) => !!(rule.assert ?? rule.when ?? rule.select ?? rule.if))
const countCostlyOfAttributes = countInClosure(({ attrs = [] }) =>
  attrs.reduce((sum, { schema }) => sum + countCostly(schema), 0),
)

/** Only expressions and decisions cost enough to be worth sparing. */
const isWorthSparing = memoised(
  ({ rules }: EntryList) =>
    rules.reduce((sum, rule) => sum + countCostly(rule) + countCostlyOfAttributes(rule), 0) > 2,
)

/** Follows the visit of one object, and tells which parts of it went by more than the object's looks. */
export class Lesson {
  readonly remainder: Remainder = { decisions: [], steps: [], attributes: [], linksLookedAt: 0 }
  readonly #since = Place.looks
  #findings: Finding[] = []
  #wentFurther = false
  #isSpoilt = false

  constructor(
    private readonly subject: Subject,
    private readonly log: FindingLog,
    private readonly matcher: Matcher,
    isInLooks: (look: Look) => boolean,
    private readonly keep: (remainder: Remainder) => void,
  ) {
    log.onAdd = (findings) => this.#findings.push(...findings)
    subject.place.onLook = (look) => void (this.#wentFurther ||= !isInLooks(look))
  }

  /** Whether what was done since the last call must be done for each object: it went further, or found something. */
  mustBeRepeated(): boolean {
    const must = this.#wentFurther || this.#findings.length > 0
    // A later part would otherwise use what this one has worked out, and not be seen to depend on it.
    if (this.#wentFurther) this.subject.forget()
    this.#wentFurther = false
    this.#findings = []
    return must
  }

  /** What is left for the next object of the part that has just been done: all of it, its findings, or nothing. */
  leftOf<Part>(part: Part): (Part | Said)[] {
    // Only plain words leave out the path of their object.
    const namesNoPath = ({ keyword, subject, causes, label }: Finding): boolean =>
      keyword !== 'unreadable' &&
      subject.place === this.subject.place &&
      !causes?.length &&
      voiceFor(label).isPlain
    const mayRepeat = !this.#wentFurther && this.#findings.every(namesNoPath)
    const said =
      mayRepeat && this.#findings.map((found) => ({ error: render(found), isWarning: !!found.isWarning }))
    // Putting them into words may have looked further.
    const left = said && !this.#wentFurther ? said : [part]
    this.mustBeRepeated()
    return left
  }

  *decide(rule: Rule, subject: Subject): Task<Decision> {
    const decision = yield* this.matcher.decide(rule, subject)
    if (this.mustBeRepeated()) this.remainder.decisions.push([rule, decision])
    return decision
  }

  /** `explainsByBranches`: a name that is not listed would be explained by the branches that failed on this object. */
  expanded(expansion: Expansion, explainsByBranches: boolean): void {
    const hasRejected = [...expansion.decisions.values()].some(({ rejected }) => rejected.length > 0)
    this.#isSpoilt = this.mustBeRepeated() || (explainsByBranches && hasRejected)
    this.remainder.expansion = expansion
  }

  spoil(): void {
    this.#isSpoilt = true
  }

  end(): void {
    const { place } = this.subject
    place.onLook = this.log.onAdd = undefined
    this.remainder.linksLookedAt = place.linksLookedAt(this.#since)
    if (!this.#isSpoilt) this.keep(this.remainder)
  }
}

export function* decidesAlike({ decisions }: Remainder, subject: Subject, matcher: Matcher): Task<boolean> {
  try {
    for (const [rule, earlier] of decisions) {
      const { faults, applied } = yield* matcher.decide(rule, subject)
      const isSame = (each: Decision['applied'][number], at: number): boolean =>
        each.rule === earlier.applied[at]?.rule && each.binds === earlier.applied[at].binds
      if (faults.length > 0 || applied.length !== earlier.applied.length || !applied.every(isSame))
        return false
    }
    return true
  } catch (error) {
    leaveToExpand(error)
    return false
  }
}

/** `null` marks looks that have been met once. Most that are met twice will be met again. */
type ByLooks = Map<string, Remainder | null>

/** Serves one walk. */
export class Lookalikes {
  readonly #meetings = new Map<number, number>()
  /** Where one lesson has been of use, the next is learnt at the first meeting. */
  readonly #repaying = new WeakSet<ByLooks>()
  readonly #byGroup = new WeakMap<object, Map<EntryList, ByLooks>>()

  constructor(
    private readonly log: FindingLog,
    private readonly matcher: Matcher,
  ) {}

  /** What is known of objects that look like this one, or else a way to learn it. Nothing if neither would pay. */
  consult(entered: EntryList, subject: Subject): Remainder | Lesson | undefined {
    const { place, outer } = subject
    const object =
      subject.isObject && outer && isWorthSparing(entered) && place.link.kind === 'hard'
        ? place.tryOpen()
        : undefined
    if (!object || !outer || object.data?.shapeProblem !== undefined) return undefined
    const contents = contentsOf(subject).map((content) => this.#ifCommon(content))
    const axes = object.hiddenAttributeNames.length > 0 && object.data ? this.#axesOf(subject) : undefined
    const looks = `${object.kind} ${object.data?.typeId} ${String(object.data?.shape)} ${contents.join()} ${axes} ${object.attributeNames.join('\0')}`
    const hasSiblings = (outer.place.knownLinks?.length ?? 0) >= FEWEST_SIBLINGS
    const byEntries = cached(this.#byGroup, hasSiblings ? outer : this, () => new Map())
    const byLooks = cached(byEntries, entered, (): ByLooks => new Map())
    const known = byLooks.get(looks)
    if (known) {
      this.#repaying.add(byLooks)
      return known
    }
    if (byLooks.size > MOST_KEPT) byLooks.clear()
    if (known === undefined && !this.#repaying.has(byLooks)) return void byLooks.set(looks, null)
    const isInLooks = (look: Look): boolean =>
      typeof look === 'number'
        ? !!contents[look]
        : look === 'path'
          ? hasSiblings
          : look === 'axes' && axes !== undefined
    return new Lesson(subject, this.log, this.matcher, isInLooks, (remainder) =>
      byLooks.set(looks, remainder),
    )
  }

  #ifCommon(content: number): number {
    if (this.#meetings.size > MOST_VALUES_COUNTED) this.#meetings.clear()
    const meetings = this.#meetings.get(content) ?? 0
    if (meetings >= MEETINGS_OF_COMMON_VALUE) return content
    this.#meetings.set(content, meetings + 1)
    return 0
  }

  /** A view that hides attributes has worked the axes out already. */
  #axesOf({ file, place }: Subject): string | undefined {
    try {
      return JSON.stringify(file.axes(place.open().id))
    } catch (error) {
      leaveToExpand(error)
      return undefined
    }
  }
}
