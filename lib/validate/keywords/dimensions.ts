// Named dimensions: each has one length within its scope.
import { cached, memoised } from '../../cached.js'
import type { ShapePattern } from '../../hdf5/checks.js'
import { quote } from '../../text/printable.js'
import { finding } from '../findings/finding.js'
import type { FindingLog, Reporting } from '../findings/log.js'
import { counted, nameOf } from '../findings/words.js'
import type { Place } from '../place.js'
import type { Rule } from '../rule.js'
import { Subject } from '../subject.js'
import { lengthAt, matcherOf } from './shape.js'

/** A name stands for this length in this dataset or attribute. A `length` of null is an unlimited axis. */
export interface Use {
  readonly name: string
  /** The name, apart from the same in another profile. */
  readonly key: string
  readonly length: number | null
  readonly rule: Rule
  readonly place: Place
  readonly attribute: number | undefined
  readonly reporting: Reporting
}

const hasNames = (pattern: ShapePattern | null | undefined): pattern is ShapePattern =>
  pattern?.some((axis) => typeof axis === 'object' && axis.name !== undefined) ?? false

export const namesDimensions = memoised(({ shape, storage }: Pick<Rule, 'shape' | 'storage'>) =>
  [shape, storage?.chunks, storage?.maxshape].some(hasNames),
)

type Lengths = readonly (number | null)[]

function namedLengths(
  pattern: ShapePattern | null | undefined,
  lengths: Lengths | null | undefined,
): Pick<Use, 'name' | 'length'>[] {
  if (!hasNames(pattern) || !lengths || !matcherOf(pattern)(lengths)) return []
  return pattern.flatMap((axis, place) => {
    if (typeof axis === 'string' || axis.name === undefined) return []
    const length = lengthAt(pattern, place, lengths) ?? null
    return [{ name: axis.name, length }]
  })
}

const keyOf = ({ profile }: Rule, name: string): string => (profile ? `${name}\0${profile}` : name)

export const declaredBy = (rule: Rule): string[] => rule.dims?.map((name) => keyOf(rule, name)) ?? []

export function usesOf(rule: Rule, subject: Subject, reporting: Reporting): Use[] {
  if (!namesDimensions(rule) || !subject.hasValues) return []
  const storage =
    rule.storage && subject.kind === 'dataset' ? subject.file.storage(subject.place.open().id) : undefined
  return [
    ...namedLengths(rule.shape, subject.data?.shape),
    ...namedLengths(rule.storage?.chunks, storage?.chunks),
    ...namedLengths(rule.storage?.maxshape, storage?.maxshape),
  ].map((named) => ({
    ...named,
    key: keyOf(rule, named.name),
    rule,
    place: subject.place,
    attribute: subject.attribute,
    reporting,
  }))
}

/** A use under `severity: "warning"` must not make an error of another, so it gives way. */
const givesWay = (kept: Use | undefined, use: Use): boolean =>
  !kept || (kept.reporting.onlyWarns && !use.reporting.onlyWarns)

/** One visit of an object. Only a group's scope holds names; any other hands them to its group. */
export class Scope {
  /** The first use of each name that belongs to a scope further out. A second visit repeats only these. */
  readonly escaped = new Map<string, Use>()
  /** Equal for scopes that hand the same names outwards. */
  readonly signature: string
  readonly #uses = new Map<string, Use[]>()
  readonly #declarers: ReadonlyMap<string, Scope>

  constructor(
    readonly outer: Scope | undefined,
    private readonly isGroup: boolean,
    declared: readonly string[],
  ) {
    const inherited = outer ? outer.#declarers : new Map<string, Scope>()
    this.#declarers =
      declared.length === 0
        ? inherited
        : new Map([...inherited, ...declared.map((name) => [name, this] as const)])
    this.signature =
      declared.length === 0 ? (outer?.signature ?? '') : JSON.stringify([...this.#declarers.keys()].sort())
  }

  bind(use: Use): void {
    const owner = this.#declarers.get(use.key) ?? (this.isGroup ? this : (this.outer ?? this))
    noteEscape(this, owner, use)
    cached(owner.#uses, use.key, () => []).push(use)
  }

  /** Reports the uses that differ from the length on which most agree. */
  close(log: FindingLog): void {
    for (const uses of this.#uses.values()) {
      if (uses.every(({ length }) => length === uses[0]?.length)) continue
      const { use: agreed, voters } = prevailing(uses)
      const others = voters > 1 ? ` and ${counted(voters - 1, 'other')}` : ''
      for (const use of uses.filter(({ length }) => length !== agreed.length)) {
        const message = `the dimension ${quote(use.name)} is ${spell(use)}, but ${spell(agreed)}${others}`
        const wording = { message, expected: agreed.length, actual: use.length }
        log.add([finding(use.rule, 'shape', subjectOf(use), () => wording)], use.reporting)
      }
    }
  }
}

const subjectOf = ({ place, attribute }: Use): Subject => new Subject(place, attribute)
const spell = (use: Use): string => `${use.length ?? 'unlimited'} in ${nameOf(subjectOf(use))}`

/** The first use of the length that most datasets and attributes have. A use that only warns has no say beside a strict one. */
function prevailing(uses: readonly Use[]): { use: Use; voters: number } {
  const strict = uses.filter(({ reporting }) => !reporting.onlyWarns)
  const camps = new Map<Use['length'], { use: Use; voters: Set<string> }>()
  for (const use of strict.length > 0 ? strict : uses) {
    const camp = cached(camps, use.length, () => ({ use, voters: new Set<string>() }))
    camp.voters.add(`${use.attribute} ${use.place.path}`)
  }
  return Array.from(camps.values(), ({ use, voters }) => ({ use, voters: voters.size })).reduce(
    (best, camp) => (camp.voters > best.voters ? camp : best),
  )
}

function noteEscape(from: Scope | undefined, owner: Scope, use: Use): void {
  for (
    let scope = from;
    scope && scope !== owner && givesWay(scope.escaped.get(use.key), use);
    scope = scope.outer
  ) {
    scope.escaped.set(use.key, use)
  }
}
