// Keywords about any object: what it is, its attributes, and what must be true of it.
import * as z from 'zod/mini'
import type { Expression } from '../../expression/types.js'
import { attributeEntry, choice, expression, flag, names, once, oneOrMany, text } from '../language/forms.js'
import { checkPattern } from '../language/pattern.js'
import type { Site } from '../language/site.js'
import type { AttributeRule } from '../language/stored.js'
import { isPlainObject, showValue } from '../source/values.js'
import {
  entriesOf,
  EVERYTHING,
  kept,
  keyword,
  listed,
  OBJECTS,
  oneSchema,
  type Reading,
  schemasByName,
} from './definition.js'

/** These stand in an entry of `attrs`, beside the keywords of its schema. */
export const ATTRIBUTE_KEYWORDS = {
  /** The name of the attribute. */
  name: kept(text, {}),
  /** In place of `name`: a pattern for the attributes that no `name` entry of this schema lists. */
  namePattern: kept(text, {}),
  /** Whether the attribute must exist. */
  required: kept(flag, {}),
}

function readAttribute(entry: unknown, site: Site, { add }: Reading): AttributeRule[] {
  if (!isPlainObject(entry)) {
    site.error(`an entry of "attrs" must be an object, not ${showValue(entry)}`, 'Write {"name": "units"}.')
    return []
  }
  const { name, namePattern } = entry
  if (name === undefined && namePattern === undefined) site.error('this entry of "attrs" has no "name"')
  if (name !== undefined && namePattern !== undefined) {
    site.error('an entry of "attrs" has either a "name" or a "namePattern", not both')
  }
  if (entry.required === true && entry.when !== undefined) {
    site
      .at('when')
      .error(
        '"when" cannot make an attribute required',
        'Move it to a schema of the object, with "attrs" beside it.',
      )
  }
  if (typeof namePattern === 'string') checkPattern(namePattern, site.at('namePattern'))
  const rule: Record<string, unknown> = {}
  for (const [key, { form }] of Object.entries(ATTRIBUTE_KEYWORDS)) {
    if (entry[key] !== undefined) rule[key] = site.at(key).parse<unknown>(form(), entry[key])
  }
  return [{ ...rule, schema: add(entry, site, true) }]
}

function readAssertions(sources: string | string[], { parse, site }: Reading): readonly Expression[] {
  const placeOf = (index: number): Site => (typeof sources === 'string' ? site : site.at(index))
  return listed(sources).flatMap((source, index) => parse(source, placeOf(index)) ?? [])
}

function isAtTop(key: string, site: Site): boolean {
  if (site.pointer === `/${key}`) return true
  const suggestion = 'It holds for the whole file, so move it there.'
  site.remark({ message: `"${key}" can stand only at the top of a schema`, suggestion, atKey: true })
  return false
}

export const OBJECT_KEYWORDS = {
  /** The kind of object. `"object"` means `"group"`, and `"datatype"` is a committed type. */
  type: keyword(choice('group', 'dataset', 'datatype', 'object'), { about: EVERYTHING }, (type) =>
    type === 'object' ? 'group' : type,
  ),
  /** How the member is linked, or a list of the kinds allowed. Alone, it never opens the target. */
  link: keyword(
    once(() => oneOrMany(z.enum(['hard', 'soft', 'external']))),
    { about: OBJECTS },
    (kinds) => listed(kinds),
  ),
  /** The attributes of the object: each entry has a `name` or `namePattern`, and a schema's keywords. */
  attrs: keyword(
    once(() => z.array(attributeEntry(), 'an array of entries such as {"name": "units"}')),
    { about: OBJECTS, synonyms: ['attributes'] },
    (entries, reading): readonly AttributeRule[] =>
      entries.flatMap((entry, index) => readAttribute(entry, reading.site.at(index), reading)),
  ),
  /** A schema for the attributes that are not listed: `true` allows them, `false` forbids them. */
  additionalAttrs: oneSchema({ about: OBJECTS, synonyms: ['additionalAttributes'] }),
  /** If the first name exists, the others must. Names are members of a group, or attributes of a dataset. */
  dependentRequired: keyword(
    once(() => z.record(text(), names(), 'an object that gives each name an array of names')),
    { about: OBJECTS, synonyms: ['dependencies'] },
    (_, reading): ReadonlyMap<string, readonly string[]> =>
      new Map(
        entriesOf(reading).map(([name, others]) => [
          name,
          reading.site.at(name).parse(names(), others) ?? [],
        ]),
      ),
  ),
  /** If the name exists, the object must also satisfy the schema. */
  dependentSchemas: schemasByName({ about: OBJECTS, isInPlace: true }),
  /** The path of the group at which the relative paths of `refersTo` start, such as `".."`. */
  refersFrom: kept(text, { partners: ['refersTo'] }),
  /** For each type of the file's standard, a schema for every object of that type or a subtype, here or beneath. */
  types: schemasByName({ about: OBJECTS, isInPlace: true }),
  /** An expression, or a list of them, that must give `True`: `"self[-1] == len(parent['data'])"`. */
  assert: keyword(
    once(() =>
      z.union([expression(), z.array(expression())], 'an expression in a string, or an array of such'),
    ),
    { about: EVERYTHING, synonyms: ['check', 'expression'] },
    readAssertions,
  ),
  /** At the top of a schema: see the file as netCDF or AnnData does, and not as it is stored. */
  view: keyword(choice('netcdf', 'anndata'), {}, (view, { site }) =>
    isAtTop('view', site) ? view : undefined,
  ),
  /** At the top of a profile: the standard, or the standards, to whose files it applies. */
  appliesTo: keyword(
    once(() => oneOrMany(text())),
    {},
    (standards, { site }) => (isAtTop('appliesTo', site) ? listed(standards) : undefined),
  ),
}
