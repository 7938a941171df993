// How narrowly the type and the rank of a dataset or attribute are stated.
import { cached, memoised } from '../../cached.js'
import type { DraftDtype } from '../draft.js'
import { buildOf, fieldsOf, isListable, joinDtypes, kindsOf } from '../keywords/dtype.js'
import {
  arrayShapeOf,
  countKinds,
  countTypes,
  looseDtype,
  looseExcept,
  parseSpelling,
  type Looseness,
  parseSpellings,
  spellInOneOrder,
  withAnyArrays,
} from '../keywords/loose-dtype.js'
import type { Forms } from '../merge/form.js'
import { type Support, supportOf, type Tally } from '../merge/support.js'
import type { Weighing } from './context.js'
import { type Evidence, loneFiles, type Place } from './evidence.js'
import { ranksOf, spellingsOf } from './habits.js'
import { SMALL_LENGTH } from './lengths.js'

/** With so many ranks, or kinds of type, the next file may bring another. */
const TOO_MANY = 3
/** Against so many files with floats, one with integers is an exception, and so the other way round. */
const FILES_FOR_USUAL_KIND = 6

function holdsOneValue({ slot, attribute }: Place): boolean {
  return attribute === undefined && !!slot.dataset?.forms.only?.lengths.every(({ greatest }) => greatest <= 1)
}

function loosenessOf(
  dtypes: readonly DraftDtype[],
  support: Support,
  place: Place,
  evidence: Evidence,
  { habits }: Weighing,
): Looseness {
  const varies = (looseness: Looseness): boolean => countTypes(dtypes, looseness) > 1
  if (evidence.total === 1) return 'strings'
  const isUnsettled = habits.attributeTypes.holds(evidence) || !evidence.isSeveral(support)
  if (place.attribute !== undefined && isUnsettled) return 'number'
  if (place.slot.isMixed && varies('strings')) return 'number'
  // Some writers store a number as an integer whenever it happens to be whole.
  if (evidence.files(support) === 1 && holdsOneValue(place) && habits.numberKinds.holds(evidence))
    return 'number'
  if (
    place.slot.isMixed ||
    varies('strings') ||
    !evidence.isFirm(support) ||
    habits.numberWidths.holds(evidence)
  )
    return 'kind'
  return varies('exact') || habits.stringWidths.holds(evidence) ? 'strings' : 'exact'
}

function oddKindOf(spellings: Tally<string>, place: Place, evidence: Evidence): string | undefined {
  if (spellings.size < 2 || place.attribute !== undefined || place.slot.isMixed) return undefined
  if (evidence.total < FILES_FOR_USUAL_KIND) return undefined
  const filesWith = (kind: string): number => {
    const ofKind = [...spellings].filter(([json]) => kindsOf(parseSpelling(json))?.[0] === kind)
    return evidence.files(supportOf(ofKind.map(([, support]) => support)))
  }
  const [integers, floats] = [filesWith('integer'), filesWith('float')]
  if (Math.min(integers, floats) !== 1 || Math.max(integers, floats) < FILES_FOR_USUAL_KIND) return undefined
  return integers === 1 ? 'integer' : 'float'
}

/** What is written for each build of type. `null` is any type. */
type Claim = ReadonlyMap<string, DraftDtype> | null

/** How much the evidence leaves open. */
interface Leeway {
  readonly looseness: Looseness
  readonly isMixed: boolean
  /** Too few files have the data to show which fields its records must have, or how long its array type is. */
  readonly isRare: boolean
  /** An attribute that few files have, where the writers do not agree on what is text and what is a number. */
  readonly isFree: boolean
  /** The kind of number that is an exception, and so allowed only in the types that were seen. */
  readonly oddKind: string | undefined
}

/** A field that is an array stands for several columns, so records differ if its length does. */
function layoutOf(dtype: DraftDtype): string {
  const arrays = fieldsOf(dtype)?.map((field) => arrayShapeOf(field.dtype))
  return `${buildOf(dtype)} ${arrays?.join()}`
}

function newClaim(dtypes: readonly DraftDtype[], { looseness, isMixed, isRare, oddKind }: Leeway): Claim {
  if (looseness !== 'strings' && countKinds(dtypes) >= (isMixed ? 2 : TOO_MANY)) return null
  const joined = new Map<string, DraftDtype>()
  for (const dtype of dtypes) {
    const build = buildOf(dtype)
    joined.set(build, joinDtypes(joined.get(build) ?? dtype, dtype) ?? dtype)
  }
  const isLoose = looseness === 'kind' || looseness === 'number'
  const mayChange = (layouts: readonly string[]): boolean =>
    isLoose && new Set(layouts).size >= (isMixed || isRare ? 1 : 2)
  const areAnyRecords = mayChange(dtypes.filter(fieldsOf).map(layoutOf))
  const areAnyArrays = mayChange(dtypes.flatMap((dtype) => arrayShapeOf(dtype) ?? []))
  for (const [build, dtype] of joined) {
    const whole = areAnyArrays ? withAnyArrays(dtype) : dtype
    const loose = oddKind && isListable(whole) ? looseExcept(whole, oddKind) : looseDtype(whole, looseness)
    joined.set(build, areAnyRecords && fieldsOf(dtype) ? 'compound' : loose)
  }
  return joined
}

const claimsOf = memoised<readonly DraftDtype[], Map<string, Claim>>(() => new Map())

function claimFor(dtypes: readonly DraftDtype[], leeway: Leeway): Claim {
  const { looseness, isMixed, isRare, isFree, oddKind } = leeway
  if (isFree) return null
  return cached(claimsOf(dtypes), `${looseness} ${isMixed} ${isRare} ${oddKind}`, () =>
    newClaim(dtypes, leeway),
  )
}

const textOf = memoised((claim: NonNullable<Claim>) =>
  [...new Set([...claim.values()].map(spellInOneOrder))].sort().join(),
)

export function weighTypes(forms: Forms, place: Place, weighing: Weighing): void {
  const { all, surprises } = weighing
  const spellings = spellingsOf(forms)
  const support = forms.only?.support ?? supportOf(spellings.values())
  const leewayOf = (seen: readonly DraftDtype[], evidence: Evidence): Leeway => ({
    looseness: loosenessOf(seen, support, place, evidence, weighing),
    isMixed: place.slot.isMixed,
    isRare: !evidence.isSeveral(support),
    isFree:
      place.attribute !== undefined &&
      weighing.habits.attributeKinds.holds(evidence) &&
      !evidence.isFirm(support),
    oddKind: oddKindOf(spellings, place, evidence),
  })
  const dtypes = parseSpellings(all.values(spellings))
  const claim = claimFor(dtypes, leewayOf(dtypes, all))
  for (const form of forms.values()) form.looseDtype = claim?.get(buildOf(form.dtype)) ?? null

  for (const file of spellings.size > 1 && support.files > 1 ? loneFiles(spellings) : []) {
    const others = all.without(file)
    const theirs = parseSpellings(others.values(spellings))
    const leeway = leewayOf(theirs, others)
    const [narrow, wide] = [theirs, dtypes].map((some) => claimFor(some, leeway))
    if (narrow && (!wide || textOf(narrow) !== textOf(wide))) surprises.note(file, place, 'the type')
  }
}

export function weighRanks(forms: Forms, place: Place, { all, habits, surprises }: Weighing): void {
  const ranks = ranksOf(forms)
  const support = forms.only?.support ?? supportOf(ranks.values())
  // An attribute with no value is how some writers store an empty string.
  const isAlwaysNull = (evidence: Evidence): boolean =>
    evidence.values(ranks).every((rank) => rank === 'null')
  // Writers differ in how they store one value, and not in how they store many.
  const isLongList = !!forms.only?.lengths.some(({ least }) => least > SMALL_LENGTH)
  const isFree = (evidence: Evidence): boolean => {
    if (evidence.total === 1) return false
    if (place.attribute !== undefined)
      return (habits.attributeRanks.holds(evidence) && !isLongList) || isAlwaysNull(evidence)
    // Ranks that only one file has are the best guide to whether the next file brings another.
    const lone = [...ranks.values()].filter((it) => evidence.files(it) === 1)
    if (lone.length > 1 && 2 * lone.length >= evidence.files(support) && evidence.total > 2) return true
    return evidence.values(ranks).length >= TOO_MANY && (place.slot.isMixed || lone.length > 1)
  }
  forms.isAnyShape = isFree(all)
  for (const file of ranks.size > 1 && support.files > 1 ? loneFiles(ranks) : []) {
    if (!isFree(all.without(file))) surprises.note(file, place, 'the rank')
  }
}
