// What holds for all the variables of a netCDF group, whatever they are called.
import { cached } from '../../cached.js'
import { evaluate, type Expression, parseOwnExpression, siteAt } from '../../expression/index.js'
import type { Hdf5File } from '../../hdf5/file.js'
import type { Limits } from '../../limits.js'
import { ANY_LENGTH } from '../keywords/shape.js'
import type { Form } from '../merge/form.js'
import type { DataProfile, GroupProfile, Slot } from '../merge/profile.js'
import { type Support, supportOf } from '../merge/support.js'
import { childrenOf } from '../merge/traverse.js'
import { ifReadable } from '../observe/sample.js'
import { FILL_VALUE } from '../observe/values.js'
import type { Weighing } from '../weigh/context.js'
import type { Evidence } from '../weigh/evidence.js'

interface VariableTie {
  readonly source: string
  /** What a file that breaks it is said to vary in. */
  readonly what: string
  /** Whether the samples put it to the test often enough. */
  readonly isTested: (slot: Slot, evidence: Evidence) => boolean
  /** Whether the schemas of a closed group's members leave it unsaid. */
  readonly isUnsaid: (slot: Slot) => boolean
}

const ofVariables = (claim: string): string =>
  `all(${claim} for name in self if self[name].kind == 'dataset')`

function variablesIn(slot: Slot): DataProfile[] {
  return childrenOf(slot).flatMap(({ member }) => member.slot.dataset ?? [])
}

function filesWithFills(slot: Slot): Support {
  return supportOf(variablesIn(slot).flatMap(({ attributes }) => attributes.get(FILL_VALUE)?.support ?? []))
}

const FITS_SCALES = ofVariables('self[name].shape == [self.dimension(axis) for axis in self[name].axes]')

const IS_IN_USE =
  "any(name in self[other].axes for other in self if other != name and self[other].kind == 'dataset')"
/** The search for each coordinate's variables takes a time that grows as the square of the group's size. */
const MOST_MEMBERS_SEARCHED = 100

export const VARIABLE_TIES: readonly VariableTie[] = [
  { source: FITS_SCALES, what: 'the axes', isTested: () => true, isUnsaid: hasUntiedAxes },
  {
    source: ofVariables(`self[name].attrs.get('${FILL_VALUE}', self[name]).dtype == self[name].dtype`),
    what: 'the types',
    isTested: (slot, evidence) => evidence.isRepeated(filesWithFills(slot)),
    isUnsaid: hasFillOfAnyKind,
  },
  // A coordinate that nothing lies along is what a lost variable leaves behind.
  {
    source: `len(self) > ${MOST_MEMBERS_SEARCHED} or ${ofVariables(`self[name].axes != [name] or ${IS_IN_USE}`)}`,
    what: 'the members',
    isTested: ({ group }, evidence) => !!group && evidence.isFirm(group.support),
    isUnsaid: () => false,
  },
]

const parsed = new Map<string, Expression>()

/** Evaluates the ties as a validation would, on the group at `path`. Gives the sources of those that do not hold. */
export function brokenVariableTies(file: Hdf5File, path: string, limits: Limits): string[] {
  const site = ifReadable(() => siteAt(file, path))
  const holds = (source: string): unknown => {
    const expression = cached(parsed, source, () => parseOwnExpression(source))
    return site && evaluate(expression, { file, limits, root: site, site }, 'assertion').value
  }
  return VARIABLE_TIES.map(({ source }) => source).filter((it) => ifReadable(() => holds(it)) !== true)
}

/** Whether the group is sure to assert that each variable is as long as its dimensions. */
export function checksScales(group: GroupProfile | undefined): boolean {
  return !!group?.isOpen && group.brokenTies?.has(FITS_SCALES) === false
}

function hasUntiedAxes(slot: Slot): boolean {
  const isUntied = ({ axes, clues }: Form): boolean => !!clues.scales && axes.includes(ANY_LENGTH)
  return variablesIn(slot).some(({ forms }) => forms.isAnyShape || forms.sorted.some(isUntied))
}

/** A variable may be packed as integers in one file, and be floats in the next. */
function hasFillOfAnyKind(slot: Slot): boolean {
  const isOfAnyKind = ({ looseDtype, clues }: Form): boolean =>
    clues.fill === 'usable' && (looseDtype === 'number' || Array.isArray(looseDtype))
  return variablesIn(slot).some(({ forms }) => forms.sorted.some(isOfAnyKind))
}

export function tieVariables(slot: Slot, group: GroupProfile, { all, surprises }: Weighing): void {
  if (slot.shared || !group.brokenTies) return
  const isWanted = ({ isUnsaid }: VariableTie): boolean => group.isOpen || isUnsaid(slot)
  for (const { source, what, isTested } of VARIABLE_TIES.filter(isWanted)) {
    const broken = group.brokenTies.get(source)
    const file = broken?.soleFile
    if (!broken && isTested(slot, all)) (group.assertions ??= []).push(source)
    if (file !== undefined && group.support.files > 1 && isTested(slot, all.without(file)))
      surprises.note(file, { slot }, what)
  }
}
