// Ties between numbers: a length, the end of some offsets or the reach of indexes, and another length or value.
import type { Column } from '../merge/column.js'
import type { Slot } from '../merge/profile.js'
import type { Weighing } from '../weigh/context.js'
import { type Agreement, compare, EQUAL, type Gap, ONE_MORE } from './agreement.js'
import type { Dimension } from './candidates.js'
import {
  areInOneSubgroup,
  areLeftToSubgroup,
  attributesOf,
  dataIn,
  type Datum,
  rowsOf,
  seriesOf,
} from './measures.js'
import { gapsFor, OperandList } from './operand-list.js'
import { isReachable, type Operand, operandsOf, phrase } from './operands.js'
import { type Subject, subjectsOf, weightOf, writeTie } from './subjects.js'

/** How many groups beneath their scope the two ends of a tie may lie. */
const REACH = 3
/** The operands that are tried in one scope, the nearest first. */
const MOST_OPERANDS = 400
/** Offsets that end at the one length that the files have, or a value that repeats it, are a tie only from this on. */
const TELLING_LENGTH = 32
/** Indexes must reach, on average, into the last 1/2^this of a length. */
const CLOSE_BITS = 2
/** Of a scope's having so good a tie by chance alone. */
const HIGHEST_CHANCE = 0.05

interface Match {
  readonly operand: Operand
  readonly plusOne: boolean
  readonly agreement: Agreement
}

/** How many pairs of varying numbers a scope tries. */
interface Pairs {
  readonly ofIndexes: number
  readonly ofLengths: number
}

function isConvincing({ role, column }: Subject, { operand, agreement, plusOne }: Match): boolean {
  // Indexes that stay far below a length in most samples are only small numbers.
  const isClose = agreement.isExact || agreement.bits >= CLOSE_BITS * agreement.bitsByNumber.size
  if (agreement.isConvincing) return role !== 'reach' || isClose
  if (role === 'end') return column.least >= TELLING_LENGTH
  const isStoredLength = role !== 'reach' && !operand.isLength && !plusOne
  return isStoredLength && agreement.isInSeveralFiles && agreement.bits > Math.log2(TELLING_LENGTH)
}

function matchOf(subject: Subject, operand: Operand, gap: Gap, agreement?: Agreement): Match | undefined {
  const match = agreement && { operand, agreement, plusOne: gap === ONE_MORE }
  return match && isConvincing(subject, match) ? match : undefined
}

/** Among many pairs, some small numbers stay below a length, or are one more. */
function isChance({ role }: Subject, { agreement, plusOne }: Match, pairs: Pairs): boolean {
  if (role === 'reach') return pairs.ofIndexes * agreement.chance > HIGHEST_CHANCE
  return plusOne && pairs.ofLengths * agreement.chance > HIGHEST_CHANCE
}

function byStrength({ agreement: a }: Match, { agreement: b }: Match): number {
  return Number(a.dissenter !== undefined) - Number(b.dissenter !== undefined) || Math.round(b.bits - a.bits)
}

function nearestOperands(data: readonly Datum[]): Operand[] {
  const nearest: Operand[] = []
  for (const datum of data.toSorted((a, b) => a.depth - b.depth)) {
    if (nearest.length >= MOST_OPERANDS) break
    if (isReachable(datum)) nearest.push(...operandsOf(datum).filter(({ column }) => column.greatest > 1))
  }
  return nearest.slice(0, MOST_OPERANDS)
}

/** Finds ties from the narrowest scopes outwards, so that each number is explained by the nearest that can. */
export class NumberTies {
  /** The columns that a tie explains, with its evidence. */
  readonly tied = new Map<Column, Agreement>()
  /** The weight of the axis that carries a dimension's tie. */
  readonly #tiedDimensions = new Map<Dimension, number>()

  constructor(
    private readonly dimensions: ReadonlyMap<Column, Dimension>,
    private readonly weighing: Weighing,
  ) {}

  infer(scope: Slot, isRoot: boolean): void {
    const data = dataIn(scope, REACH)
    if (areLeftToSubgroup(data)) return
    const subjects = data.flatMap(subjectsOf).sort((a, b) => weightOf(b) - weightOf(a))
    if (subjects.length === 0 || !scope.group) return
    const nearest = nearestOperands(data)
    const list = new OperandList(nearest, scope.group, this.weighing.visits)
    const pairs = this.#countPairs(subjects, nearest)
    for (const subject of subjects) {
      if (!this.#isWanted(subject)) continue
      const matches = this.#matches(subject, list).filter((it) => !isChance(subject, it, pairs))
      const [best] = [...this.#ownMatches(subject), ...matches].sort(byStrength)
      if (best) this.#tie(subject, best, isRoot)
    }
  }

  /** The axes of a dimension count once. */
  #countPairs(subjects: readonly Subject[], operands: readonly Operand[]): Pairs {
    const count = (some: readonly { column: Column }[]): number =>
      new Set(
        some.filter(({ column }) => column.varies).map(({ column }) => this.dimensions.get(column) ?? column),
      ).size
    const indexes = count(subjects.filter(({ role }) => role === 'reach'))
    const others = count(operands)
    return { ofIndexes: indexes * others, ofLengths: (count(subjects) - indexes) * others }
  }

  #isWanted(subject: Subject): boolean {
    const { column, form, role } = subject
    const dimension = this.dimensions.get(column)
    if (role === 'reach') return !form.ties.sorted
    if (this.tied.has(column)) return false
    return !dimension || (this.#tiedDimensions.get(dimension) ?? 0) < weightOf(subject)
  }

  #tie(subject: Subject, { operand, agreement, plusOne }: Match, isRoot: boolean): void {
    const { surprises, options } = this.weighing
    // Indexes fit many lengths, so one further away may take the place of a near one that fits less well.
    if (agreement.bits < (this.tied.get(subject.column)?.bits ?? -Infinity) + CLOSE_BITS) return
    if (agreement.dissenter !== undefined) {
      return surprises.note(
        agreement.dissenter,
        subject.datum,
        typeof subject.role === 'number' ? 'the shape' : 'the values',
      )
    }
    writeTie(subject, phrase(operand, subject.datum, isRoot, options.required), plusOne)
    this.tied.set(subject.column, agreement)
    const dimension = this.dimensions.get(subject.column)
    if (dimension) this.#tiedDimensions.set(dimension, weightOf(subject))
  }

  #matches(subject: Subject, list: OperandList): Match[] {
    const { operands } = list
    const { datum, column, role, form } = subject
    const { visits } = this.weighing
    const fileOf = (visit: number): number => visits.fileOf(visit)
    const rows = typeof role === 'number' ? undefined : form.lengths[0]
    const ownDimension = rows && this.dimensions.get(rows)
    const isOwnLength = (it: Operand): boolean =>
      ownDimension !== undefined && this.dimensions.get(it.column) === ownDimension
    const isOther = (it: Operand): boolean =>
      it.datum.slot !== datum.slot && !areInOneSubgroup(it.datum, datum) && !isOwnLength(it)
    if (!operands.some(isOther)) return []
    const own = seriesOf(column, datum.depth, visits, role === 'reach' ? Math.max : undefined)
    // Rows that are numbered from 0 or 1 reach their own length, and so that of every column beside them.
    const numbersRows =
      rows &&
      compare(
        own,
        seriesOf(rows, datum.depth, visits),
        role === 'end' ? EQUAL : (a, b) => (a === b || a === b + 1 ? 0 : -1),
        fileOf,
      )
    if (numbersRows && numbersRows.dissenter === undefined) return []
    const matches: Match[] = []
    for (const { operand, series, gap } of list.trialsFor(subject, own)) {
      const match = isOther(operand) && matchOf(subject, operand, gap, compare(own, series, gap, fileOf))
      if (match) matches.push(match)
    }
    return matches
  }

  /** A dataset's own attributes are compared row by row, since a family has many datasets in one visit. */
  #ownMatches(subject: Subject): Match[] {
    const { datum, column } = subject
    const samples = datum.slot.dataset?.count
    // Large datasets are read out of turn, so only the rows of lengths are in step with those of attributes.
    if (typeof subject.role !== 'number' || datum.depth > 0) return []
    const operands = attributesOf(datum.slot, 'dataset', datum.steps)
      .flatMap(operandsOf)
      .filter((operand) => operand.column.varies)
    if (operands.length === 0) return []
    const { visits } = this.weighing
    const numbersOf = (some: Column, areInStep: boolean): ReturnType<typeof rowsOf> =>
      areInStep
        ? rowsOf(some, visits)
        : { series: seriesOf(some, 0, visits), fileOf: (visit) => visits.fileOf(visit) }
    return operands.flatMap((operand) => {
      const areInStep =
        subject.form.isInStep &&
        operand.datum.forms.size === 1 &&
        [column, operand.column].every(({ rows }) => rows === samples)
      const { series, fileOf } = numbersOf(column, areInStep)
      const other = numbersOf(operand.column, areInStep).series
      return gapsFor(subject.role, operand).flatMap(
        (gap) => matchOf(subject, operand, gap, compare(series, other, gap, fileOf)) ?? [],
      )
    })
  }
}
