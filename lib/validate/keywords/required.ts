// Names that must exist: `required`, required attributes and `dependentRequired`.
import { nearest } from '../../text/nearest.js'
import { quote } from '../../text/printable.js'
import { type Finding, finding, labelledBy } from '../findings/finding.js'
import { closure, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { matchesPattern } from './families.js'
import type { KeywordModule, LocalKeyword } from '../keyword.js'

export type NameKind = 'member' | 'attribute'

/** Past this many names, looking for a similar one for each error would take quadratic time. */
const MOST_COMPARED = 1000

export function similarName(name: string, others: readonly string[]): string | undefined {
  return others.length > MOST_COMPARED ? undefined : nearest(name, others)
}

export function has(subject: Subject, kind: NameKind, name: string): boolean {
  return kind === 'member' ? subject.hasMember(name) : subject.attributeNames.includes(name)
}

/** The names that `dependentRequired` and `dependentSchemas` speak of. */
export function dependencyKind(subject: Subject): NameKind {
  return subject.kind === 'group' ? 'member' : 'attribute'
}

interface Need {
  readonly kind: NameKind
  readonly name: string
  /** The name whose presence calls for this one. */
  readonly trigger?: string
  readonly schemaPath?: string
}

export function missing(rule: Rule, subject: Subject, { kind, name, trigger, schemaPath }: Need): Finding {
  return finding(rule, trigger === undefined ? 'required' : 'dependentRequired', subject, () => {
    const isMember = kind === 'member'
    const present = isMember ? (subject.isObject ? subject.place.links : []) : subject.attributeNames
    // A name that any schema of the subject knows is no misspelling.
    const rules = [rule, ...subject.entries.flatMap(closure)]
    const strangers = (present.length > MOST_COMPARED ? [] : present)
      .map((other) => (typeof other === 'string' ? other : other.name))
      .filter((other) => !rules.some((each) => isNamedBy(each, kind, other)))
    const need =
      trigger === undefined
        ? `required ${kind} ${quote(name)}`
        : `${kind} ${quote(name)}, which ${quote(trigger)} requires`
    return {
      says: `lacks the ${need}`,
      ...(!isMember && { attribute: name }),
      ...(schemaPath !== undefined && { schemaPath }),
      expected: name,
      suggestion: nearest(name, strangers),
    }
  })
}

function isNamedBy({ members, required, attrs }: Rule, kind: NameKind, name: string): boolean {
  if (kind === 'attribute') return attrs?.some((entry) => entry.name === name) ?? false
  return (members?.has(name) ?? false) || (required?.includes(name) ?? false)
}

const members: LocalKeyword = (rule) => {
  const { required } = rule
  if (!required) return undefined
  return (subject) => {
    if (subject.kind !== 'group') return undefined
    return required
      .filter((name) => !subject.hasMember(name))
      .map((name) => missing(rule, subject, { kind: 'member', name }))
  }
}

const attributes: LocalKeyword = (rule) => {
  const required = rule.attrs?.filter((entry) => entry.required)
  if (!required?.length) return undefined
  return (subject) => {
    if (!subject.isObject) return undefined
    const findings: Finding[] = []
    for (const { name, namePattern = '', schema } of required) {
      const fits = (other: string): boolean =>
        name === undefined ? matchesPattern(rule, namePattern, other, subject) : other === name
      if (subject.attributeNames.some(fits)) continue
      const schemaPath = `${schema.location}/required`
      const found =
        name === undefined
          ? finding(rule, 'required', subject, () => ({
              says: `lacks an attribute whose name matches ${quote(namePattern)}`,
              schemaPath,
              expected: namePattern,
            }))
          : missing(rule, subject, { kind: 'attribute', name, schemaPath })
      // `required` stands in the attribute's own entry, so that entry's severity and words count.
      findings.push({ ...labelledBy(schema, found), isWarning: schema.severity === 'warning' })
    }
    return findings
  }
}

const dependents: LocalKeyword = (rule) => {
  const dependencies = rule.dependentRequired && [...rule.dependentRequired]
  if (!dependencies) return undefined
  return (subject) => {
    const kind = dependencyKind(subject)
    return dependencies
      .filter(([trigger]) => has(subject, kind, trigger))
      .flatMap(([trigger, names]) =>
        names
          .filter((name) => !has(subject, kind, name))
          .map((name) => missing(rule, subject, { kind, name, trigger })),
      )
  }
}

export const required: KeywordModule = { check: members }
export const requiredAttributes: KeywordModule = { check: attributes }
export const dependentRequired: KeywordModule = { check: dependents }
