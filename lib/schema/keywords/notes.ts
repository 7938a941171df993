// Keywords that say how a failure is reported, and those that only speak to people.
import * as z from 'zod/mini'
import { choice, note, once, text } from '../language/forms.js'
import type { Reading } from './definition.js'
import { dropped, kept, keyword } from './definition.js'
import type { Template } from '../graph.js'

const ID = 'lower-case words, digits, "." and "-", in parts joined by "/"'
const ruleId = once(() => z.string(ID).check(z.regex(/^[a-z\d.-]+(?:\/[a-z\d.-]+)*$/, ID)))

function readTemplate(template: string, { parse, site }: Reading): Template {
  return template
    .split(/\{([^{}]*)\}/)
    .map((part, index) => (index % 2 === 0 ? part : (parse(part, site) ?? '')))
}

export const NOTE_KEYWORDS = {
  /** With `"warning"`, failures of this schema are reported but leave the file valid. */
  severity: keyword(choice('error', 'warning'), {}, (severity) =>
    severity === 'warning' ? severity : undefined,
  ),
  /** Your own words, shown with each error from this schema. */
  errorMessage: kept(text, {}),

  /** An id by which findings can be waived and looked up, such as `lab/trials/repeats`. */
  rule: kept(ruleId, { synonyms: ['id', 'code'] }),
  /** Where the rule is laid down, such as a section of a specification. It leads the rule's messages. */
  source: kept(text, { synonyms: ['section'] }),
  /** What broke the rule, in your own words, with expressions in braces: `"it names {absent}"`. */
  found: keyword(text, {}, readTemplate),
  /** The usual way to mend what breaks the rule. It ends the rule's messages. */
  remedy: kept(text, { synonyms: ['fix', 'hint'] }),
  /** A note: a short name for the schema. */
  title: dropped(text),
  /** A note: what the schema describes. */
  description: dropped(text, { synonyms: ['doc'] }),
  /** A note for those who maintain the schema. */
  $comment: dropped(text),
  /** A note: values that would be valid. */
  examples: dropped(note),
  /** A note: the value that readers assume if there is none. */
  default: dropped(note),
  /** A note for editors: where the JSON Schema of this language is. */
  $schema: dropped(text),
  /** A note: the name by which other schemas may refer to this one. */
  $id: dropped(text),
}
