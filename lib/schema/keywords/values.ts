// Keywords about the elements of data.
import * as z from 'zod/mini'
import { FORMATS } from '../../hdf5/checks.js'
import { choice, count, flag, numeric, once, text, value } from '../language/forms.js'
import { checkPattern } from '../language/pattern.js'
import type { Scalar } from '../language/stored.js'
import {
  DATA,
  type Definition,
  EVERYTHING,
  kept,
  keyword,
  oneExpression,
  oneSchema,
  schemasByName,
  type Traits,
} from './definition.js'
import { taking } from './operands.js'

const OF_DATA: Traits = { about: DATA, under: ['fields'] }
const OF_DATA_OR_GROUPS: Traits = { ...OF_DATA, about: [...DATA, 'group'] }
const OF_ELEMENTS: Traits = { about: DATA, under: ['fields', 'items'], isElementKeyword: true }
const OF_VALUES: Traits = {
  ...OF_ELEMENTS,
  about: [...DATA, 'group'],
  under: ['fields', 'items', 'memberNames'],
}
const OF_STRINGS: Traits = { ...OF_VALUES, about: DATA, needs: 'strings' }
const OF_NUMBERS: Traits = { ...OF_ELEMENTS, needs: 'numbers' }
const OF_MATCHES: Traits = { ...OF_DATA, about: EVERYTHING }

const COMPARED = ['$expr', '$each', '$run'] as const

const ABOVE_ZERO = 'a finite number above 0'
const divisor = once(() =>
  z.union([z.number().check(z.gt(0, ABOVE_ZERO)), z.bigint().check(z.gt(0n, ABOVE_ZERO))], ABOVE_ZERO),
)
const values = once(() => z.array(value(), 'an array of values'))
const single = once(() => z.union([text(), numeric(), flag()], 'a finite number, a string, true or false'))
const singles = once(() => z.union([single(), z.array(single())], 'a value, or an array of values'))

/** `false` says nothing. */
const toggle = (traits: Traits): Definition<boolean, true> =>
  keyword(flag, traits, (isOn) => isOn || undefined)

export const VALUE_KEYWORDS = {
  /** Each element is one of these values. On a group, its own name is. */
  enum: taking(['$expr', '$file'], kept(values, { ...OF_VALUES, synonyms: ['values', 'choices'] })),
  /** Each element equals this value; an array is compared with the whole data. On a group, its own name does. */
  const: taking(COMPARED, kept(value, { ...OF_VALUES, synonyms: ['value'] })),
  /** Each string has at least this many characters. */
  minLength: kept(count, OF_STRINGS),
  /** Each string has at most this many characters. */
  maxLength: kept(count, OF_STRINGS),
  /** Each string matches this pattern, in Python's dialect. It is anchored at the start only. */
  pattern: keyword(text, { ...OF_STRINGS, synonyms: ['regex'] }, (pattern, { site }) => {
    checkPattern(pattern, site)
    return pattern
  }),
  /** Each string has this format. */
  format: kept(choice(...FORMATS), OF_STRINGS),
  /** The bytes of each string are valid in this encoding. */
  encoding: kept(choice('ascii', 'utf-8'), { ...OF_STRINGS, synonyms: ['charset'] }),
  /** Each element is at least this. NaN fails. */
  minimum: taking(COMPARED, kept(numeric, { ...OF_NUMBERS, synonyms: ['min'] })),
  /** Each element is at most this. NaN fails. */
  maximum: taking(COMPARED, kept(numeric, { ...OF_NUMBERS, synonyms: ['max'] })),
  /** Each element is above this. NaN fails. */
  exclusiveMinimum: taking(COMPARED, kept(numeric, OF_NUMBERS)),
  /** Each element is below this. NaN fails. */
  exclusiveMaximum: taking(COMPARED, kept(numeric, OF_NUMBERS)),
  /** Each element is a multiple of this. */
  multipleOf: kept(divisor, OF_NUMBERS),
  /** If true, no element is NaN or infinite. */
  finite: toggle(OF_NUMBERS),

  /** A value, or a list of them, that marks an element as absent. The keywords on values skip such elements. */
  missing: taking(
    ['$expr'],
    keyword(
      singles,
      { ...OF_DATA, synonyms: ['fillValue', 'fillvalue', 'nodata'] },
      (values): readonly Scalar[] => (Array.isArray(values) ? values : [values]),
    ),
  ),
  /** A schema that each element must match by itself. With `fields`, it is a rule for each row of a table. */
  items: oneSchema({ about: DATA }),
  /** A schema for the strings that an array of single characters spells along its last axis, as in netCDF. */
  characters: oneSchema({ about: ['dataset'] }),
  /** A schema for each named field of a compound. Each must exist; other fields are free. */
  fields: schemasByName({ ...OF_DATA, under: ['fields', 'items'], needs: 'compounds' }),
  /** The order of the elements, read in row-major order. */
  sorted: kept(choice('increasing', 'strictlyIncreasing', 'decreasing', 'strictlyDecreasing'), OF_DATA),
  /** An expression that gives the offsets at which runs of elements begin. `sorted` then holds within each run. */
  sortedWithin: oneExpression({ ...OF_DATA, partners: ['sorted'] }),
  /** If true, no element stands twice. */
  uniqueItems: toggle({ ...OF_DATA, synonyms: ['unique'] }),
  /** An expression that gives offsets, as for `sortedWithin`. `uniqueItems` then holds within each run of integers. */
  uniqueWithin: oneExpression({ ...OF_DATA, partners: ['uniqueItems'] }),
  /** At least one element of the data, or member of the group, matches this schema. */
  contains: oneSchema(OF_DATA_OR_GROUPS),
  /** The fewest matches of `contains`. The default is 1. */
  minContains: kept(count, OF_MATCHES),
  /** The most matches of `contains`. */
  maxContains: kept(count, OF_MATCHES),
  /** The schema that the target of each object or region reference must match. */
  target: oneSchema({ ...OF_DATA, needs: 'references' }),
  /** Each string is the path of an object, from the nearest group, that must exist and match this schema. */
  refersTo: oneSchema({ ...OF_DATA, needs: 'strings' }),
}
