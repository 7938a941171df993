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
  /** The file in which they do not agree, if there is just one. */
  dissenter: number | undefined
  /** How unlikely each agreement is by chance, in bits, by the number that they agreed on. */
  readonly bitsByNumber = new Map<number, number>()

  get bits(): number {
    return [...this.bitsByNumber.values()].reduce((sum, bits) => sum + bits, 0)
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

/** Undefined if the series disagree in more than one file. */
export function compare(
  a: Series,
  b: Series,
  gapOf: Gap,
  fileOf: (visit: number) => number,
): Agreement | undefined {
  let agreement: Agreement | undefined
  let firstFile: number | undefined
  for (const [visit, number] of a) {
    const other = b.get(visit)
    if (other === undefined) continue
    agreement ??= new Agreement()
    const gap = gapOf(number, other)
    if (gap >= 0) {
      // Sums of these are exact, and so the same in whatever order the files come.
      const bits = Math.round(1024 * Math.log2((other + 1) / (gap + 1))) / 1024
      const known = agreement.bitsByNumber.get(number)
      agreement.visits++
      agreement.isInSeveralFiles ||= (firstFile ??= fileOf(visit)) !== fileOf(visit)
      agreement.isExact &&= gap === 0
      if (known === undefined || known < bits) agreement.bitsByNumber.set(number, bits)
    } else if ((agreement.dissenter ??= fileOf(visit)) !== fileOf(visit)) return undefined
  }
  return agreement
}
