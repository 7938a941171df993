import type { Series } from './measures.js'

const FEWEST_NUMBERS = 3
/** Two numbers are enough if they would agree by chance less than once in 2^8 times. */
const FEWEST_BITS = 8

/** How two series compare in the visits that they share. */
export class Agreement {
  visits = 0
  isInSeveralFiles = false
  /** No number fell short. */
  isExact = true
  /** How unlikely each agreement is by chance, in bits, by the number that they agreed on. */
  readonly bitsByNumber = new Map<number, number>()

  constructor(
    /** The file in which they do not agree, if there is just one. */
    readonly dissenter: number | undefined,
  ) {}

  get bits(): number {
    return [...this.bitsByNumber.values()].reduce((sum, bits) => sum + bits, 0)
  }

  /** How likely two unrelated series are to fit this well, if a number is as often above the other as below it. */
  get chance(): number {
    const numbers = this.bitsByNumber.size
    const surprise = this.bits * Math.LN2
    // Gaps can add up to the same closeness in many ways (Fisher's method), and exact fits in only one.
    let term = Math.exp(-surprise)
    let chance = term
    for (let at = 1; at < numbers && !this.isExact; at++) chance += term *= surprise / at
    return chance / 2 ** numbers
  }

  /** They vary, and agree more than chance explains. */
  get isConvincing(): boolean {
    const telling = [...this.bitsByNumber.values()].filter((bits) => bits >= 1).length
    return telling >= 2 && this.bits >= (telling >= FEWEST_NUMBERS ? FEWEST_BITS / 2 : FEWEST_BITS)
  }
}

/** How far `a` falls short of `b`: 0 for a perfect fit, and below 0 or `NaN` for none. */
export type Gap = (a: number, b: number) => number

export const EQUAL: Gap = (a, b) => (a === b ? 0 : -1)
export const ONE_MORE: Gap = (a, b) => (a === b + 1 ? 0 : -1)
export const WITHIN: Gap = (reach, length) => length - reach

/** Undefined if the series agree nowhere, or disagree in more than one file. */
export function compare(
  a: Series,
  b: Series,
  gapOf: Gap,
  fileOf: (visit: number) => number,
): Agreement | undefined {
  // Most pairs fail, so nothing is worked out until this one has passed.
  let dissenter: number | undefined
  let firstAgreed: number | undefined
  for (const visit of a.keys()) {
    const other = b.get(visit)
    if (other === undefined) continue
    if (gapOf(a.get(visit) ?? NaN, other) >= 0) firstAgreed ??= visit
    else if ((dissenter ??= fileOf(visit)) !== fileOf(visit)) return undefined
  }
  if (firstAgreed === undefined) return undefined

  const agreement = new Agreement(dissenter)
  const firstFile = fileOf(firstAgreed)
  for (const [visit, number] of a) {
    const other = b.get(visit) ?? NaN
    const gap = gapOf(number, other)
    if (!(gap >= 0)) continue
    // Sums of these are exact, and so the same in whatever order the files come.
    const bits = Math.round(1024 * Math.log2((other + 1) / (gap + 1))) / 1024
    const known = agreement.bitsByNumber.get(number)
    agreement.visits++
    agreement.isInSeveralFiles ||= firstFile !== fileOf(visit)
    agreement.isExact &&= gap === 0
    if (known === undefined || known < bits) agreement.bitsByNumber.set(number, bits)
  }
  return agreement
}
