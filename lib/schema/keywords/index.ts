// The keywords of the language, and the types that follow from their definitions. The comment on a definition is
// its description in editors: see scripts/json-schema.mjs.
import type { Dtype, Nested, NestedAttribute, SchemaValue } from '../language/types.js'
import { DATA_KEYWORDS } from './data.js'
import type { Definition } from './definition.js'
import { GROUP_KEYWORDS } from './groups.js'
import { LOGIC_KEYWORDS } from './logic.js'
import { NOTE_KEYWORDS } from './notes.js'
import { type ATTRIBUTE_KEYWORDS, OBJECT_KEYWORDS } from './objects.js'
import { VALUE_KEYWORDS } from './values.js'

export { ATTRIBUTE_KEYWORDS } from './objects.js'

type Definitions = typeof OBJECT_KEYWORDS &
  typeof GROUP_KEYWORDS &
  typeof DATA_KEYWORDS &
  typeof VALUE_KEYWORDS &
  typeof LOGIC_KEYWORDS &
  typeof NOTE_KEYWORDS

export type Keyword = keyof Definitions

export const KEYWORDS: Readonly<Record<Keyword, Definition<unknown, unknown>>> = {
  ...OBJECT_KEYWORDS,
  ...GROUP_KEYWORDS,
  ...DATA_KEYWORDS,
  ...VALUE_KEYWORDS,
  ...LOGIC_KEYWORDS,
  ...NOTE_KEYWORDS,
}

export function isKeyword(name: string): name is Keyword {
  return Object.hasOwn(KEYWORDS, name)
}

export function keywordsWhere(
  test: (definition: Definition<unknown, unknown>) => boolean | undefined,
): Keyword[] {
  return (Object.keys(KEYWORDS) as Keyword[]).filter((name) => test(KEYWORDS[name]))
}

type WrittenOf<Defined> = Defined extends Definition<infer Written, unknown> ? Written : never
type StoredOf<Defined> = Defined extends { read(...given: never): infer Stored }
  ? Exclude<Stored, undefined>
  : never

/** Puts schemas in the places that are held for them, and accepts constant arrays. */
type Filled<Value> = Value extends Nested
  ? Schema
  : Value extends NestedAttribute
    ? AttributeSchema
    : Value extends readonly (infer Item)[]
      ? readonly (Item extends SchemaValue | Dtype ? Item : Filled<Item>)[]
      : Value extends object
        ? { readonly [Key in keyof Value]: Filled<Value[Key]> }
        : Value

type WrittenKeywords<Table> = { [Name in keyof Table]?: Filled<WrittenOf<Table[Name]>> }

/** A schema: an object of keywords that all hold together, `true` for anything, or `false` for nothing. */
export type Schema = boolean | SchemaObject

export interface SchemaObject extends WrittenKeywords<Definitions> {
  /** Notes of your own. */
  [note: `x-${string}`]: unknown
}

/** An entry of `attrs`: which attribute is meant, and a schema for it. */
export type AttributeSchema = Omit<SchemaObject, 'required'> &
  WrittenKeywords<typeof ATTRIBUTE_KEYWORDS> &
  ({ name: string } | { namePattern: string })

/** What a compiled schema keeps of each keyword. */
export type StoredKeywords = {
  readonly [Name in Keyword as [StoredOf<Definitions[Name]>] extends [never] ? never : Name]?: StoredOf<
    Definitions[Name]
  >
}

/** These only shape the work of other keywords, so no error bears their name. */
type Unreported =
  | 'members'
  | 'attrs'
  | 'dims'
  | 'dependentSchemas'
  | 'allOf'
  | 'if'
  | 'selectCases'
  | 'selectDefault'
  | 'view'
  | 'appliesTo'
  | 'types'
  | 'refersFrom'
  | 'severity'
  | 'errorMessage'
  | 'rule'
  | 'source'
  | 'found'
  | 'remedy'
  | 'when'
  | 'inOrder'
  | 'characters'

export type ReportedKeyword = Exclude<keyof StoredKeywords, Unreported>
