// The module of each keyword. The walker and the matcher know the keywords only through this table.
import { memoised } from '../cached.js'
import type { StoredKeywords } from '../schema/keywords/index.js'
import { type Findings, findingFor, NONE } from './findings/finding.js'
import type { Judge, KeywordModule, LocalCheck, Search } from './keyword.js'
import { assert } from './keywords/assert.js'
import { axes } from './keywords/axes.js'
import { maxItems, maxMembers, minItems, minMembers } from './keywords/bounds.js'
import { characters } from './keywords/characters.js'
import { contains } from './keywords/contains.js'
import { byteOrder, dtype, fields, stringKind } from './keywords/dtype.js'
import { groupName } from './keywords/identity.js'
import { memberNames } from './keywords/member-names.js'
import { refersTo } from './keywords/refers-to.js'
import { dependentRequired, required, requiredAttributes } from './keywords/required.js'
import { rows } from './keywords/rows.js'
import { shape } from './keywords/shape.js'
import { storage } from './keywords/storage.js'
import { target } from './keywords/target.js'
import { defined, ownKeywords, type Rule } from './rule.js'
import type { Subject } from './subject.js'
import type { Task } from './task.js'

/** A question about the values, which shares one pass over them with the others: see values/. */
const SCANNED: KeywordModule = {}
/** It chooses schemas for the subject (keywords/logic.ts), or for what lies beneath it (keywords/families.ts). */
const APPLIES_SCHEMAS: KeywordModule = {}
/** It is read by the module of another keyword, or by the walk itself. */
const PASSIVE: KeywordModule = {}

/** Faults are reported in this order. */
const MODULES: Readonly<Record<keyof StoredKeywords, KeywordModule>> = {
  type: PASSIVE,
  link: PASSIVE,
  const: groupName('const'),
  enum: groupName('enum'),

  dtype,
  byteOrder,
  stringKind,
  fields,
  shape,
  axes,
  minMembers,
  maxMembers,
  minItems,
  maxItems,
  storage,
  required,
  attrs: requiredAttributes,
  dependentRequired,
  memberNames,
  dims: PASSIVE,
  assert,

  minimum: SCANNED,
  maximum: SCANNED,
  exclusiveMinimum: SCANNED,
  exclusiveMaximum: SCANNED,
  multipleOf: SCANNED,
  finite: SCANNED,
  minLength: SCANNED,
  maxLength: SCANNED,
  pattern: SCANNED,
  format: SCANNED,
  encoding: SCANNED,
  missing: SCANNED,
  items: SCANNED,
  sorted: SCANNED,
  sortedWithin: PASSIVE,
  uniqueItems: SCANNED,
  uniqueWithin: PASSIVE,
  contains,
  minContains: PASSIVE,
  maxContains: PASSIVE,
  target,
  refersTo,
  rows,
  characters,

  members: APPLIES_SCHEMAS,
  patternMembers: APPLIES_SCHEMAS,
  memberRules: APPLIES_SCHEMAS,
  additionalMembers: APPLIES_SCHEMAS,
  additionalAttrs: APPLIES_SCHEMAS,
  dependentSchemas: APPLIES_SCHEMAS,
  types: APPLIES_SCHEMAS,
  appliesTo: PASSIVE,
  refersFrom: PASSIVE,
  allOf: APPLIES_SCHEMAS,
  inOrder: APPLIES_SCHEMAS,
  when: PASSIVE,
  anyOf: APPLIES_SCHEMAS,
  oneOf: APPLIES_SCHEMAS,
  not: APPLIES_SCHEMAS,
  if: APPLIES_SCHEMAS,
  then: APPLIES_SCHEMAS,
  else: APPLIES_SCHEMAS,
  select: APPLIES_SCHEMAS,
  selectCases: PASSIVE,
  selectDefault: PASSIVE,

  view: PASSIVE,
  severity: PASSIVE,
  errorMessage: PASSIVE,
  rule: PASSIVE,
  source: PASSIVE,
  found: PASSIVE,
  remedy: PASSIVE,
}

const ACTIVE = Object.entries(MODULES).filter(([, { check, search }]) => check ?? search)

/** What the modules of a rule's keywords do. */
export interface RuleChecks {
  readonly rule: Rule
  readonly local: readonly LocalCheck[]
  readonly searches: readonly Search[]
}

export const checksOf = memoised((rule: Rule): RuleChecks => {
  const keywords: readonly string[] = ownKeywords(rule)
  const modules = ACTIVE.filter(([name]) => keywords.includes(name)).map(([, module]) => module)
  return {
    rule,
    local: defined(modules.map(({ check }) => check?.(rule))),
    searches: defined(modules.map(({ search }) => search)),
  }
})

/** The faults that show without scanning values or applying a subschema. */
export function localFaults({ rule, local }: RuleChecks, subject: Subject): Findings {
  let findings = NONE
  for (const check of local) {
    let found
    try {
      found = check(subject)
    } catch (error) {
      found = findingFor(error, rule, subject)
    }
    if (found && !('length' in found && found.length === 0)) findings = findings.concat(found)
  }
  return findings
}

export function* searchFaults(
  { rule, searches }: RuleChecks,
  subject: Subject,
  judge: Judge,
): Task<Findings> {
  subject.place.notice('identity')
  let findings = NONE
  for (const search of searches) findings = findings.concat(yield* search(rule, subject, judge))
  return findings
}
