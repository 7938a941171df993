// What an expression sees of the subject that it is evaluated for, and of the names from `let` around it.
import { memoised } from '../cached.js'
import type { Context, Expression, Site, Surroundings } from '../expression/index.js'
import type { Constant } from '../hdf5/checks.js'
import type { Hdf5File } from '../hdf5/file.js'
import type { Limits } from '../limits.js'
import { Place } from './place.js'
import { onSameSubject, type Rule } from './rule.js'
import type { Subject } from './subject.js'

/** Where an expression stands in its schema. */
export interface Standing {
  /** The expressions of the schema's `let` and `functions`. */
  readonly definitions: readonly Expression[]
  /** How many subjects, at the least, lie between its own and the one that gives a name. */
  levelsBeneath(definition: number): number
}

export const standings = new WeakMap<Expression, Standing>()
/** The names that only the root can give. A `$ref` into the middle of a file brings those at its top along. */
export const namesOfRoot = new WeakSet<Expression>()

/** The rule that gives each name, among those that may be applied to a subject that is entered with this one. */
const giversFrom = memoised((entry: Rule) => {
  const givers = new Map<Expression, Rule>()
  for (const rule of onSameSubject(entry))
    for (const name of rule.let ?? []) if (!givers.has(name)) givers.set(name, rule)
  return givers
})

function giverOf(name: Expression, { entries }: Subject): Rule | undefined {
  for (const entry of entries) {
    const giver = giversFrom(entry).get(name)
    if (giver) return giver
  }
  return undefined
}

/** The value of a name on one subject. It is undefined while it is being computed. */
interface Known {
  value?: unknown
  /** How many links of the path to that subject it depends on. */
  links: number
}

/** The values that a rule skips on a subject. */
export type MissingValues = (rule: Rule, subject: Subject) => readonly Constant[] | undefined

export class SubjectContext implements Context {
  readonly file: Hdf5File
  readonly limits: Limits
  readonly site: Site
  readonly attribute: number | undefined

  constructor(
    private readonly expression: Expression,
    private readonly rule: Rule | undefined,
    private readonly subject: Subject,
    private readonly missingValues: MissingValues | undefined,
  ) {
    const { place, attribute } = subject
    this.file = place.source.file
    this.limits = place.source.limits
    this.site = place
    this.attribute = attribute
  }

  get root(): Site {
    return this.subject.place.source.root
  }

  get surroundings(): Surroundings | undefined {
    return this.subject.place.source.surroundings
  }

  get definitions(): readonly Expression[] | undefined {
    return standings.get(this.expression)?.definitions
  }

  missing(): readonly Constant[] | undefined {
    const { rule, subject } = this
    // Under `fields`, `self` is the whole data, to which the `missing` of one field does not apply.
    return rule?.missingFrom && subject.whole === subject && subject.hasValues
      ? this.missingValues?.(rule, subject)
      : undefined
  }

  contextOf(definition: number): SubjectContext | undefined {
    const name = this.definitions?.[definition] as Expression
    const { whole, top } = this.subject
    let owner = namesOfRoot.has(name) ? top : whole
    // In a recursive schema the subjects on the way may have the same rules, so some are passed over by count.
    let levels = owner.outer ? (standings.get(this.expression)?.levelsBeneath(definition) ?? 0) : 0
    // Which subject gives the name depends on the path here.
    for (; owner.outer && (levels-- > 0 || !giverOf(name, owner)); owner = owner.outer.whole)
      if (owner.isObject) owner.place.lookAt(1)
    const giver = giverOf(name, owner)
    if (!giver && !namesOfRoot.has(name)) return undefined
    return new SubjectContext(name, giver, owner, this.missingValues)
  }

  recall<Value>(definition: number, compute: (context: Context) => Value): Value | undefined {
    const context = this.contextOf(definition)
    if (!context) return undefined
    const { place } = context.subject
    const names = context.subject.names<Known>()
    const earlier = names.get(context.expression)
    if (earlier) {
      place.lookAt(earlier.links)
      return earlier.value as Value | undefined
    }
    const known: Known = { links: 0 }
    const since = Place.looks
    names.set(context.expression, known)
    try {
      known.value = compute(context)
    } finally {
      if (known.value === undefined) names.delete(context.expression)
    }
    known.links = place.linksLookedAt(since)
    return known.value as Value
  }
}
