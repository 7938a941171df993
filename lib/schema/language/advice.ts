import { nearest } from '../../text/nearest.js'
import { quote } from '../../text/printable.js'
import { isPlainObject } from '../source/values.js'
import { dtypeNamed } from './dtype-names.js'

const KEYWORD_ADVICE = new Map([
  [
    '$expr',
    'It stands for the value of a keyword, as in {"maximum": {"$expr": "…"}}. For a test, use "assert".',
  ],
  ['$each', 'It stands for the value of a bound or "const", as in {"minimum": {"$each": "…"}}.'],
  ['name', 'Only an entry of "attrs" has a "name". A member is named by its key in "members".'],
  ['optional', 'Members and attributes are optional unless "required" says otherwise.'],
])

// prettier-ignore
const INNER_KEYS = [
  'layout', 'chunks', 'maxshape', 'filters', 'required', 'allowed', 'min', 'max',
  'formats', 'itemsize', 'vlen', 'name', 'format', 'dtype', 'offset',
  'match', 'then', 'minCount', 'maxCount', 'title', '$expr',
  'profiles', 'standards', 'definitions', 'exclude', 'rules', 'ignore', 'strict', 'overrides', 'files', 'paths',
  'standard', 'schema', 'recognisedBy', 'version', 'covers', 'notChecked', 'typeAttribute', 'supertypes',
]

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(word, candidates)
  return found === undefined ? undefined : `Did you mean ${quote(found)}?`
}

export function adviseOnKeyword(
  word: string,
  value: unknown,
  known: Record<string, { synonyms?: readonly string[] }>,
): string {
  const meant = Object.entries(known).find(([, { synonyms }]) => synonyms?.includes(word))?.[0]
  const isSchema = isPlainObject(value) && ('type' in value || 'dtype' in value)
  return (
    KEYWORD_ADVICE.get(word) ??
    didYouMean(meant ?? word, Object.keys(known)) ??
    (isSchema
      ? 'If it is a member, move it into "members".'
      : `If it is a note, call it ${quote(`x-${word}`)}.`)
  )
}

/** For an unknown key inside the value of a keyword. */
export function adviseOnKey(key: string): string | undefined {
  if (key === 'dtype' || key === 'format')
    return 'A field has a "format" inside "formats", and otherwise a "dtype".'
  if (key === 'minimum' || key === 'maximum') return `Did you mean ${quote(key.slice(0, 3))}?`
  const others = INNER_KEYS.filter((known) => known !== key)
  return didYouMean(key, others)
}

/** For a value of the wrong form under `key`. */
export function adviseOnValue(key: string, value: unknown, expected: string): string | undefined {
  if (key === 'required' && typeof value === 'boolean') return 'List the name in the "required" of its group.'
  if (key === 'attrs' && isPlainObject(value)) return 'Write [{"name": "units", …}] for {"units": {…}}.'
  if (key.startsWith('exclusive') && value === true) return 'Give the bound itself here.'
  if (key === 'sorted' && value === true) return 'Did you mean "increasing"?'
  if (key === 'type' && typeof value === 'string' && dtypeNamed(value))
    return 'The type of the data is "dtype".'
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return `In "const" and "enum", write "${value}" in quotes. To forbid it, use "finite".`
  }
  if (key === '$ref' && value === null) return 'Put it in quotes: in YAML, "#" begins a comment.'
  if (value === null && expected.startsWith('a length')) return 'Write -1 for any length.'
  if (value === null || typeof value === 'object') return undefined
  if (expected.startsWith('an array')) return 'Put it in square brackets.'
  if (expected.endsWith('a string')) return 'Put it in quotes.'
  return typeof value === 'string' && /^(-?[\d.]+|true|false)$/.test(value) ? 'Remove the quotes.' : undefined
}
