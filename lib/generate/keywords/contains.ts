// Whether one generated schema allows all that another does. In doubt, the answer is no.
import { isDeepStrictEqual } from 'node:util'
import { type Draft, isRecord, own } from '../draft.js'
import { dtypeCovers } from './dtype.js'
import { ANY_LENGTH } from './shape.js'

/** Gives the schema that a member's entry stands for. */
export type Resolve = (entry: Draft) => Draft

/** How many schemas deep two are compared. Recursive ones have no end. */
const DEEPEST = 32

/** These let in more, where any other keyword lets in less. */
const LENIENT = ['members', 'patternMembers', 'additionalMembers', 'additionalAttrs', 'missing'] as const

/** Whether one keyword of `wide` holds for all that `narrow` allows. `inner` compares their subschemas. */
export function holdsFor(keyword: keyof Draft, wide: Draft, narrow: Draft, inner = contains): boolean {
  switch (keyword) {
    case 'dtype':
      return !!wide.dtype && !!narrow.dtype && dtypeCovers(wide.dtype, narrow.dtype)
    case 'shape': {
      const freed =
        Array.isArray(narrow.shape) &&
        narrow.shape.map((it, at) => (wide.shape?.[at] === ANY_LENGTH ? ANY_LENGTH : it))
      return isDeepStrictEqual(wide.shape, freed || narrow.shape)
    }
    case 'enum':
      return Array.isArray(narrow.enum) && narrow.enum.every((it) => wide.enum?.includes(it))
    case 'minimum':
      return (wide.minimum ?? NaN) <= (narrow.minimum ?? NaN)
    case 'maximum':
      return (wide.maximum ?? NaN) >= (narrow.maximum ?? NaN)
    case 'attrs':
      return !!wide.attrs?.every((it) =>
        narrow.attrs?.some((other) => it.name === other.name && inner(it, other)),
      )
    case 'fields':
    case 'members':
    case 'patternMembers':
      return Object.entries(wide[keyword] ?? {}).every(([key, it]) => inner(it, own(narrow[keyword], key)))
    default:
      return isDeepStrictEqual(wide[keyword], narrow[keyword])
  }
}

/** How many names a schema lists, of those that it closes. */
function countListed({ type, members, patternMembers, attrs = [] }: Draft): number {
  return Object.keys({ ...members, ...patternMembers }).length + (type === 'dataset' ? attrs.length : 0)
}

export function contains(wide: unknown, narrow: unknown, resolve: Resolve = (it) => it, depth = 0): boolean {
  if (!isRecord(wide) || !isRecord(narrow) || depth > DEEPEST) return false
  const [a, b] = [resolve(wide), resolve(narrow)]
  if (a === b) return true
  const inner: typeof contains = (outer, other) => contains(outer, other, resolve, depth + 1)
  const holds = (keyword: string): boolean => holdsFor(keyword as keyof Draft, a, b, inner)
  return (
    Object.keys(a).every(holds) &&
    LENIENT.every((it) => it in a || !(it in b)) &&
    countListed(a) === countListed(b)
  )
}
