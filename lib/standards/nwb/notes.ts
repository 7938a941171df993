// What expressions and profiles are told of the types.
import type { StandardNote } from '../../built-in-schemas.js'
import { basicDtype } from './dtypes.js'
import type { Hierarchy } from './hierarchy.js'
import type { Attribute, Body, Member, TypeDefinition } from './model.js'

type Field = Attribute | Member

const fieldsOf = ({ attributes, members }: Body): Field[] => [
  ...attributes,
  ...members.filter(({ kind }) => kind === 'dataset'),
]
const namesOf = (fields: readonly Field[]): string[] => fields.flatMap(({ name }) => name ?? [])
const isOptional = (field: Field): boolean => ('required' in field ? !field.required : field.least === 0)

function isOptionalText(field: Field): boolean {
  const { dtype, shapes, hasDefault } = field
  return (
    isOptional(field) && !hasDefault && !shapes && dtype?.kind === 'basic' && !!basicDtype(dtype.name).isText
  )
}

/** With those of its groups that have no type, as in `general/notes`. */
function optionalTexts(body: Body): string[] {
  const nested = body.members.flatMap((member) =>
    member.kind === 'group' && !member.type
      ? optionalTexts(member).map((path) => `${member.name}/${path}`)
      : [],
  )
  return [...namesOf(fieldsOf(body).filter(isOptionalText)), ...nested]
}

/** For each type, the names of some of its attributes and datasets, one on a line. */
const TABLES: Readonly<Record<string, (type: Body) => string[]>> = {
  'nwb-fields': (type) => namesOf(fieldsOf(type)),
  'nwb-optional-fields': (type) => namesOf(fieldsOf(type).filter(isOptional)),
  'nwb-optional-texts': optionalTexts,
}

export function typeNotes(hierarchy: Hierarchy, names: readonly string[]): Partial<StandardNote> {
  const byType = <Fact>(factOf: (type: TypeDefinition) => Fact): Record<string, Fact> =>
    Object.fromEntries(names.map((name) => [name, factOf(hierarchy.resolve({ name, usedIn: 'core' }))]))
  const tables = Object.entries(TABLES).map(
    ([table, namesIn]) => [table, byType((type) => namesIn(hierarchy.flatten(type)).join('\n'))] as const,
  )
  const supertypes = byType((type) =>
    hierarchy.lineage(type).flatMap((each) => (each === type ? [] : each.name)),
  )
  return { supertypes, tables: Object.fromEntries(tables) }
}
