// Keywords about the members of a group.
import type { Form } from '../language/form.js'
import { count, memberRules, namedSchemas, names } from '../language/forms.js'
import { checkPattern, patternScore } from '../language/pattern.js'
import type { Edge, MemberRule, PatternRule } from '../language/stored.js'
import type { MemberRuleSchema, Nested } from '../language/types.js'
import { addEach, entriesOf, GROUPS, kept, keyword, oneSchema, type Reading } from './definition.js'
import { taking } from './operands.js'

type Members = Record<string, Nested | string[]>

/** An array under `required` is hdf5schema's way to write the keyword of that name. */
function readMembers({ required }: Members, reading: Reading): ReadonlyMap<string, Edge> {
  if (!Array.isArray(required)) return addEach(entriesOf(reading), reading)
  reading.require(reading.site.at('required').parse(names(), required) ?? [])
  const members = entriesOf(reading).filter(([name]) => name !== 'required')
  return addEach(members, reading)
}

function readPatternMembers(_: unknown, reading: Reading): readonly PatternRule[] {
  return Array.from(addEach(entriesOf(reading), reading), ([pattern, schema]) => {
    checkPattern(pattern, reading.site.at(pattern), true)
    return { pattern, score: patternScore(pattern), schema }
  })
}

function readMemberRules(rules: MemberRuleSchema[], { add, site }: Reading): readonly MemberRule[] {
  return rules.map(({ match, then, ...rest }, index) => ({
    match: add(match, site.at(index, 'match')),
    ...(then !== undefined && { then: add(then, site.at(index, 'then')) }),
    ...rest,
  }))
}

export const GROUP_KEYWORDS = {
  /** A schema for each member of a group, by name. Members that are not listed are errors. */
  members: keyword(
    (): Form<Members> => namedSchemas(),
    { about: GROUPS, synonyms: ['properties', 'children', 'groups', 'datasets'] },
    readMembers,
  ),
  /** A schema for the members whose names match each pattern and that `members` does not list. */
  patternMembers: keyword<Record<string, Nested>, readonly PatternRule[]>(
    namedSchemas,
    { about: GROUPS, synonyms: ['patternProperties'] },
    readPatternMembers,
  ),
  /** Rules for the other members, by what they are. Each member goes to the first rule whose `match` holds. */
  memberRules: keyword(memberRules, { about: GROUPS }, readMemberRules),
  /** The names of the members that must exist. */
  required: keyword(names, { about: GROUPS }, (required, reading) => reading.require(required)),
  /** A schema for the members that are not listed: `true` allows them, `false` forbids them. */
  additionalMembers: oneSchema({
    about: GROUPS,
    synonyms: ['additionalProperties', 'unevaluatedProperties'],
  }),
  /** The fewest members that a group may have. */
  minMembers: taking(['$expr'], kept(count, { about: GROUPS, synonyms: ['minProperties'] })),
  /** The most members that a group may have. */
  maxMembers: taking(['$expr'], kept(count, { about: GROUPS, synonyms: ['maxProperties'] })),
  /** String keywords that the name of each member must satisfy. */
  memberNames: oneSchema({ about: GROUPS, synonyms: ['propertyNames'] }),
  /** A schema for each row of a table that has a dataset for each column. Its `fields` name members. */
  rows: oneSchema({ about: GROUPS }),
  /** The named dimensions that have one length in the whole subtree of this group. */
  dims: kept(names, { about: GROUPS }),
}
