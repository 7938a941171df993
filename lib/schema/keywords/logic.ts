// Keywords that combine schemas.
import { namedExpressions, namedSchemas, text } from '../language/forms.js'
import type { Nested } from '../language/types.js'
import {
  addEach,
  dropped,
  entriesOf,
  EVERYTHING,
  keyword,
  listOfSchemas,
  oneExpression,
  oneSchema,
  schemasByName,
  type Traits,
} from './definition.js'

const IN_PLACE: Traits = { isInPlace: true }

export const LOGIC_KEYWORDS = {
  /** Each of these schemas holds. */
  allOf: listOfSchemas(IN_PLACE),
  /** Each of these schemas holds, and only the first that fails is reported. So each may rely on those before it. */
  inOrder: listOfSchemas({ ...IN_PLACE, about: EVERYTHING, synonyms: ['steps', 'after'] }),
  /** An expression. Unless it is true, the rest of this schema says nothing. */
  when: oneExpression({ about: EVERYTHING, synonyms: ['selector', 'selectors', 'unless'] }),
  /** At least one of these schemas holds. */
  anyOf: listOfSchemas(IN_PLACE),
  /** Exactly one of these schemas holds. */
  oneOf: listOfSchemas(IN_PLACE),
  /** This schema does not hold. */
  not: oneSchema(IN_PLACE),
  /** The condition that chooses `then` or `else`. The members and attributes that it names must exist. */
  if: oneSchema({ ...IN_PLACE, partners: ['then', 'else'] }),
  /** Holds if `if` does. */
  then: oneSchema({ ...IN_PLACE, partners: ['if'] }),
  /** Holds if `if` does not. */
  else: oneSchema({ ...IN_PLACE, partners: ['if'] }),
  /** An expression whose value chooses an entry of `selectCases`. */
  select: oneExpression({
    about: EVERYTHING,
    partners: ['selectCases', 'selectDefault'],
    synonyms: ['switch', 'discriminator'],
  }),
  /** A schema for each value of `select`: a string, or the digits of an integer. */
  selectCases: schemasByName({ ...IN_PLACE, partners: ['select'], synonyms: ['cases'] }),
  /** Holds if `selectCases` has no entry for the value of `select`. */
  selectDefault: oneSchema({ ...IN_PLACE, partners: ['select'] }),
  /** Another schema that holds too: `#/$defs/x`, `common.json#/$defs/x`, `h5schema:cf`, or a registered `$id`. */
  $ref: keyword<string, never>(text, {}, (reference, { refer }) => void refer(reference)),
  /** Names for the values of expressions, on the object of this schema. Any expression here or beneath may use them. */
  let: dropped(namedExpressions, { synonyms: ['variables', 'vars'] }),
  /** At the top of a file: functions for its expressions to call, as in `{"length(table)": "len(table['id'])"}`. */
  functions: dropped(namedExpressions),
  /** Schemas for `$ref` to point at. */
  $defs: keyword<Record<string, Nested>, never>(
    namedSchemas,
    { synonyms: ['definitions'] },
    (_, reading) => void addEach(entriesOf(reading), reading),
  ),
}
