import type { ShapePattern } from '../../hdf5/checks.js'
import { filterName, type Storage } from '../../hdf5/model.js'
import type { StorageRule } from '../../schema/graph.js'
import { finding, type Wording } from '../findings/finding.js'
import { axisToJson, showShape } from '../findings/words.js'
import { defined } from '../rule.js'
import type { KeywordModule, LocalKeyword } from '../keyword.js'
import { shapeOf } from '../values/form.js'
import { matcherOf } from './shape.js'

/** `message` goes on from the dataset's name. */
type Mismatch = Pick<Wording, 'expected' | 'actual'> & { part: string; message: string }

function layoutMismatch({ layout }: StorageRule, actual: Storage): Mismatch | undefined {
  if (!layout || layout.includes(actual.layout)) return undefined
  const message = `has ${actual.layout} layout, expected ${layout.join(' or ')}`
  return { part: 'layout', message, expected: [...layout], actual: actual.layout }
}

function shapeMismatch(
  part: 'chunks' | 'maxshape',
  pattern: ShapePattern | undefined,
  lengths: readonly (number | null)[] | undefined,
): Mismatch | undefined {
  if (!pattern || (lengths && matcherOf(pattern)(lengths))) return undefined
  const expected = pattern.map(axisToJson)
  const found = lengths ? `${part} ${showShape(lengths)}` : `no ${part}`
  return {
    part,
    message: `has ${found}, expected ${showShape(expected)}`,
    expected,
    actual: lengths ? [...lengths] : null,
  }
}

function filterMismatches(
  { requiredFilters = [], allowedFilters }: StorageRule,
  { filters }: Storage,
): Mismatch[] {
  const mismatch = (part: string, verb: string, ids: number[], expected: readonly number[]): Mismatch[] =>
    ids.map((id) => ({
      part: `filters/${part}`,
      message: `${verb} ${filterName(id)}${part === 'allowed' ? ', which is not allowed' : ''}`,
      expected: expected.map(filterName),
      actual: filters.map(filterName),
    }))
  const missing = requiredFilters.filter((id) => !filters.includes(id))
  const forbidden = allowedFilters ? filters.filter((id) => !allowedFilters.includes(id)) : []
  return [
    ...mismatch('required', 'lacks the required filter', missing, requiredFilters),
    ...mismatch('allowed', 'uses the filter', forbidden, allowedFilters ?? []),
  ]
}

const check: LocalKeyword = (rule) => {
  const wanted = rule.storage
  if (!wanted) return undefined
  return (subject) => {
    if (subject.kind !== 'dataset') return undefined
    // This throws if the shape cannot be known, which is not the same as having none.
    if (wanted.maxshape) shapeOf(subject)
    subject.place.notice('identity')
    const actual = subject.file.storage(subject.place.open().id)
    return defined([
      layoutMismatch(wanted, actual),
      shapeMismatch('chunks', wanted.chunks, actual.chunks),
      shapeMismatch('maxshape', wanted.maxshape, actual.maxshape),
      ...filterMismatches(wanted, actual),
    ]).map(({ part, message, ...details }) =>
      finding(rule, 'storage', subject, () => ({
        says: `${message}`,
        schemaPath: `${rule.location}/storage/${part}`,
        ...details,
      })),
    )
  }
}

export const storage: KeywordModule = { check }
