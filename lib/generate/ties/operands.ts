// The numbers that a tie can refer to, and the expressions that do so.
import { memoised } from '../../cached.js'
import { listOf } from '../draft.js'
import { Column } from '../merge/column.js'
import type { Form, Forms } from '../merge/form.js'
import { isListed, profilesOf } from '../merge/traverse.js'
import type { Datum, Step } from './measures.js'
import { NAME_LISTS, namesMembers } from './name-lists.js'
import { HAS_NO_GAPS } from './numbering.js'
import { VARIABLE_TIES } from './variables.js'

/** A length of a dataset, or a stored value. */
export interface Operand {
  readonly datum: Datum
  readonly column: Column
  readonly isLength: boolean
  /** Makes the number's expression of the data's. */
  readonly spell: (data: string) => string
}

/** What can stand between quotes as it is, and means itself in a path. */
const PLAIN_NAME = /^(?!\.\.?$)[^'\\\p{C}\p{Z}\ufffd]+( [^'\\\p{C}\p{Z}\ufffd]+)*$/u

/** Whatever a file has under this name was measured: it is always one kind of object, and could be opened. */
export const isPlainStep = memoised((step: Step): boolean => {
  const { slot, unopened } = step.member
  return (
    isListed(step) && PLAIN_NAME.test(step.label) && unopened.length === 0 && profilesOf(slot).length === 1
  )
})

export function isReachable({ steps }: Datum): boolean {
  return steps.every(isPlainStep)
}

/** As far as every form has such columns, each of them with the samples of all forms. */
function joined(forms: Forms, columnsOf: (form: Form) => readonly Column[]): readonly Column[] {
  if (forms.only) return columnsOf(forms.only)
  const lists = forms.sorted.map(columnsOf)
  const shared = lists[0]?.slice(0, Math.min(...lists.map(({ length }) => length))) ?? []
  return shared.map((_, at) => lists.reduce((all, list) => all.absorb(list[at] as Column), new Column()))
}

/** An expression reads a scalar and a list of one alike. */
const isSingle = ({ lengths }: Form): boolean => lengths.every(({ greatest }) => greatest === 1)

export function operandsOf(datum: Datum): Operand[] {
  const { forms, attribute } = datum
  if (attribute !== undefined && !PLAIN_NAME.test(attribute)) return []
  const [value] = joined(forms, (form) => (isSingle(form) && form.clues.counts) || [])
  if (value) return [{ datum, column: value, isLength: false, spell: (data) => data }]
  // An element is referred to by its place only where the schema fixes the length of the list.
  const counts = (forms.only?.axes[0] === undefined && forms.only?.clues.counts) || []
  return [
    ...joined(forms, ({ lengths }) => lengths).map((column, axis) => ({
      datum,
      column,
      isLength: true,
      spell: (data: string) => (axis === 0 ? `len(${data})` : `${data}.shape[${axis}]`),
    })),
    ...counts.map((column, index) => ({
      datum,
      column,
      isLength: false,
      spell: (data: string) => `${data}[${index}]`,
    })),
  ]
}

/** An operand's expression, and the condition under which it can be evaluated, if it is not always. */
export interface Phrase {
  readonly number: string
  readonly guard: string | undefined
}

/** The operand as the schema of the dataset `subject` refers to it. Both are seen from one scope. */
export function phrase(
  { datum, spell }: Operand,
  subject: Datum,
  isRoot: boolean,
  hasRequired: boolean,
): Phrase {
  const isOwn = datum.slot === subject.slot && !datum.isOfGroup
  const scope = isRoot && subject.depth > 0 ? 'root' : `parent${'.parent'.repeat(subject.depth)}`
  const steps = isOwn ? [] : datum.steps
  const path = steps.map(({ label }) => label).join('/')
  const object = isOwn ? 'self' : path ? `${scope}['${path}']` : scope
  const owner = datum.slot[datum.isOfGroup ? 'group' : 'dataset']
  const guards = [
    !steps.every(({ member, group }) => hasRequired && member.isRequiredOf(group)) && `'${path}' in ${scope}`,
    owner &&
      datum.profile &&
      !(hasRequired && datum.profile.isRequiredOf(owner)) &&
      `'${datum.label}' in ${object}.attrs`,
  ].filter((guard) => typeof guard === 'string')
  return {
    number: spell(datum.profile ? `${object}.attrs['${datum.label}']` : object),
    guard: guards.length > 0 ? guards.join(' and ') : undefined,
  }
}

export function ownLength(axis: number): string {
  return axis === 0 ? 'len(self)' : `self.shape[${axis}]`
}

export function addAssertion({ ties }: Form, claim: string): void {
  ties.assert = ties.assert ? [...listOf(ties.assert), claim] : claim
}

export const IS_WRITTEN_WHOLE = 'self.stored_shape == self.shape'

const isEmptyOr = (letters: string): string => `self.size == 0 or self.dtype.kind in '${letters}'`

/** By the kind of type that the data has when it is not empty. */
export const KINDS_UNLESS_EMPTY = new Map([
  ['integer', isEmptyOr('iu')],
  ['float', isEmptyOr('f')],
  ['string', isEmptyOr('SO')],
])

const OBJECT = String.raw`(self|root|parent(\.parent)*)(\['[^']+'\])?`
const DATA = String.raw`${OBJECT}(\.attrs\['[^']+'\])?`
const NUMBER = String.raw`(len\(${DATA}\)|${DATA}(\.shape)?(\[\d+\])?)( \+ 1)?`
const GUARD = String.raw`'[^']+' in ${OBJECT}(\.attrs)?`
const SUBJECT = String.raw`(len\(self\)|self\.shape\[\d+\]|self\[-1\])`
const TIE = new RegExp(`^(${SUBJECT} == )?${NUMBER}( if ${GUARD}( and ${GUARD})? else (None|True))?$`)
const LENGTH_SET = new RegExp(String.raw`^${SUBJECT} (in \[\d+(, \d+)+\]|% \d+ == 0)$`)
const NAMES = String.raw`\['[^']+'(, '[^']+')+\]`
/** Stored schemas may also have a chain of more than two, or the last of these, which are not written any more. */
const COMPANIONS = [
  /^\('[^']+' in self\)( == \('[^']+' in self\))+$/,
  new RegExp(String.raw`^all\((name in self for name in ${NAMES})\) or sum\(\1\) <= \d+$`),
  new RegExp(String.raw`^all\(\(name in self\) == \('[^']+' in self\) for name in ${NAMES}\)$`),
]
const FIXED_TIES: readonly unknown[] = [
  ...VARIABLE_TIES.map(({ source }) => source),
  HAS_NO_GAPS,
  IS_WRITTEN_WHOLE,
  ...KINDS_UNLESS_EMPTY.values(),
  ...NAME_LISTS.flatMap((list) => [namesMembers(list, false), namesMembers(list, true)]),
]

/** Whether an expression is of a form that is written here, and so not only an author's. */
export function isInferredTie(source: unknown): boolean {
  if (FIXED_TIES.includes(source)) return true
  return typeof source === 'string' && [TIE, LENGTH_SET, ...COMPANIONS].some((it) => it.test(source))
}
