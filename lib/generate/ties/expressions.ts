// How a tie between numbers is written.
import { listOf } from '../draft.js'
import type { Evidence } from '../evidence.js'
import { isRequired } from '../write/object.js'
import type { Measure, Step } from './measures.js'

/** What can stand between quotes as it is, and means itself in a path. */
const PLAIN_NAME = /^(?!\.\.?$)[^'\\\p{C}\p{Z}\ufffd]+( [^'\\\p{C}\p{Z}\ufffd]+)*$/u

/** Whatever a file has under this name was measured: it is always one kind of object, and could be opened. */
function isPlain({ keyword, key, member: { slot, unopened } }: Step): boolean {
  return keyword === 'members' && PLAIN_NAME.test(key) && unopened.length === 0 && slot.kinds.length === 1
}

export function canBeReferredTo({ kind, data: { variants, attribute = 'none', steps } }: Measure): boolean {
  return kind !== 'reach' && variants.size === 1 && PLAIN_NAME.test(attribute) && steps.every(isPlain)
}

function numberIn(data: string, { kind, at, variant }: Measure): string {
  if (kind === 'length') return at === 0 ? `len(${data})` : `${data}.shape[${at}]`
  // An expression reads a scalar and a list of one alike.
  return variant.lengths.every((column) => column.greatest() === 1) ? data : `${data}[${at}]`
}

/** A source's number as seen from its scope, and the conditions under which it is there. */
function referTo(source: Measure, scope: string, evidence: Evidence): { number: string; guards: string[] } {
  const { steps, attribute, owner } = source.data
  const path = steps.map(({ key }) => key).join('/')
  const object = path ? `${scope}['${path}']` : scope
  const isAlwaysThere = steps.every(({ member, group }) => isRequired(member.count, group, evidence))
  const guards = isAlwaysThere ? [] : [`'${path}' in ${scope}`]
  const count = attribute === undefined ? undefined : owner.attributes.get(attribute)?.count
  if (count && !isRequired(count, owner, evidence)) guards.push(`'${attribute}' in ${object}.attrs`)
  return { number: numberIn(count ? `${object}.attrs['${attribute}']` : object, source), guards }
}

export interface Tie {
  readonly target: Measure
  readonly source: Measure
  readonly isOneMore: boolean
}

/** Adds the keywords of a tie to its target. `isRoot`: their scope is the root, and is nothing else. */
export function writeTie({ target, source, isOneMore }: Tie, isRoot: boolean, evidence: Evidence): void {
  const { kind, at, variant, data } = target
  const scope = isRoot && data.steps.length > 1 ? 'root' : data.steps.map(() => 'parent').join('.') || 'self'
  const { number, guards } = referTo(source, scope, evidence)
  const guarded = (text: string, otherwise: string): string =>
    guards.length > 0 ? `${text} if ${guards.join(' and ')} else ${otherwise}` : text
  const ties = (variant.ties ??= {})
  const assert = (claim: string): void => {
    ties.assert = ties.assert ? [...listOf(ties.assert), guarded(claim, 'True')] : guarded(claim, 'True')
  }
  const value = isOneMore ? `${number} + 1` : number
  if (kind === 'length') {
    if (variant.tiedAxes[at] === undefined) variant.tiedAxes[at] = { $expr: guarded(value, 'None') }
    else assert(`${numberIn('self', target)} == ${value}`)
  } else if (variant.indexes?.areOffsets && isOneMore && source.kind === 'length') {
    ties.sorted = 'increasing'
    assert(`self[-1] == ${number}`)
  } else {
    const least = variant.indexes?.least ?? 0
    // A bound of the samples' own says more.
    if (!variant.values[0]?.range) ties.minimum = Math.min(least, 0)
    // Indexes that begin at 1 may reach the length itself.
    ties.exclusiveMaximum = { $expr: guarded(least === 1 ? `${number} + 1` : value, 'None') }
  }
}
