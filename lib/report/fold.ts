import type { ValidationError } from './types.js'

/** Fewer than this read better one by one. */
const SMALLEST_FOLD = 4

/** One error, or many that are the same fault. */
export interface Fold {
  first: ValidationError
  count: number
  /** The path, with `*` where the errors' paths differ. */
  path: string
}

/** What tells two faults of one keyword apart. Values that were found do not; names and causes do. */
function distinction({ keyword, expected, actual, reason, causes }: ValidationError): string {
  switch (keyword) {
    case 'required':
    case 'dependentRequired':
    case 'fields':
      return JSON.stringify(expected)
    case 'unreadable':
      return reason ?? ''
    case 'additionalMembers':
    case 'additionalAttrs':
      return JSON.stringify(actual ?? '').replace(/\d+/g, '0')
    default:
      return causes?.[0] ? faultKey(causes[0]) : ''
  }
}

function faultKey(error: ValidationError): string {
  const depth = error.path.split('/').length
  return [
    error.rule,
    error.keyword,
    error.schemaPath,
    error.attribute,
    error.field,
    depth,
    distinction(error),
  ].join('\0')
}

/** `sensor_*` for `sensor_10` and `sensor_11`: the common start, less any part of a number. */
function commonName(names: string[]): string {
  const [first = ''] = names
  if (names.every((name) => name === first)) return first
  let length = first.length
  for (const name of names) {
    while (!name.startsWith(first.slice(0, length))) length--
  }
  while (/[\d\ud800-\udbff]/.test(first.charAt(length - 1))) length--
  return `${first.slice(0, length)}*`
}

function commonPath(errors: ValidationError[]): string {
  const paths = errors.map(({ path }) => path.split('/'))
  const [first = []] = paths
  return first.map((_, level) => commonName(paths.map((names) => names[level] ?? ''))).join('/')
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export function unfolded(error: ValidationError): Fold {
  return { first: error, count: 1, path: error.path }
}

/** Folds each fault that repeats into the place of its first error. */
export function foldErrors(errors: readonly ValidationError[]): Fold[] {
  const alike = new Map<ValidationError, ValidationError[]>()
  for (const group of groupBy(errors, faultKey).values()) {
    if (group.length >= SMALLEST_FOLD) group.forEach((error) => alike.set(error, group))
  }
  return errors.flatMap((error) => {
    const group = alike.get(error)
    if (!group) return [unfolded(error)]
    return group[0] === error ? [{ first: error, count: group.length, path: commonPath(group) }] : []
  })
}
