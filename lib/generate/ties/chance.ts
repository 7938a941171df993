// The one test that every tie between numbers must pass.
import type { Evidence } from '../evidence.js'
import type { Lineage } from '../merge/column.js'
import type { Misfit } from '../trust.js'
import type { Measure, Numbers } from './measures.js'

/** Of so good a tie by chance alone, among all that are tried. */
const HIGHEST_CHANCE = 0.05

/** A number is compared with so many others, which keeps the time linear in a scope of thousands. */
export const MOST_RIVALS = 200

/** What the search for ties works with. */
export interface Search {
  readonly evidence: Evidence
  readonly lineage: Lineage
  /** The ties that would be written but for one file. */
  readonly broken: Misfit[]
}

/** How far one number falls short of another: 0 for a perfect fit, and below 0 or `NaN` for none. */
export type Gap = (a: number, b: number) => number

export const EQUAL: Gap = (a, b) => (a === b ? 0 : -1)

/** How two measures agree wherever they meet. */
export interface Agreement {
  /** How likely unrelated numbers are to agree as well. */
  readonly chance: number
  /** They agree on more than one number. */
  readonly varies: boolean
  /** They agree only once this file is left out, and the rest is said of the other files. */
  readonly brokenBy: number | undefined
}

/** Undefined if the two agree nowhere, or disagree in more than one file. */
export function compare(a: Numbers, b: Numbers, gapOf: Gap, { files }: Lineage): Agreement | undefined {
  let brokenBy: number | undefined
  let agrees = false
  for (const sample of a.keys()) {
    const other = b.get(sample)
    if (other === undefined) continue
    if (gapOf(a.get(sample) as number, other) >= 0) agrees = true
    else if ((brokenBy ??= files[sample]) !== files[sample]) return undefined
  }
  if (!agrees) return undefined

  // By chance, a number meets one up to `n` once in `n + 1` times. The same number again shows nothing new.
  const chances = new Map<number, number>()
  let isExact = true
  a.forEach((number, sample) => {
    const other = b.get(sample)
    if (other === undefined || files[sample] === brokenBy) return
    const gap = gapOf(number, other)
    chances.set(number, Math.min(chances.get(number) ?? 1, (gap + 1) / (other + 1)))
    isExact &&= gap === 0
  })
  // In one order, so that the rounding does not depend on that of the files.
  const product = [...chances.values()].sort((x, y) => x - y).reduce((all, it) => all * it, 1)
  // Gaps can add up to the same closeness in many ways (Fisher's method), and exact fits in only one.
  let [chance, term] = [product, product]
  for (let at = 1; at < chances.size && !isExact && term > 0; at++) chance += term *= -Math.log(product) / at
  return { chance, varies: chances.size > 1, brokenBy }
}

/** Measures with the same bounds are much the same try, and count once. */
export function countTries(measures: readonly Measure[]): number {
  return new Set(measures.map(({ column }) => `${column.least()} ${column.greatest()}`)).size
}

/** The more that is tried, the better the numbers must agree. */
export function isBeyondChance({ chance }: Agreement, tries: number): boolean {
  return chance * tries <= HIGHEST_CHANCE
}

/** The best of a measure's fits that holds in every file. Failing that, the file that breaks the best is noted. */
export function bestOf<Fit extends Agreement>(
  fits: Fit[],
  { kind, data }: Measure,
  search: Search,
): Fit | undefined {
  const best = fits.sort((a, b) => a.chance - b.chance).find(({ brokenBy }) => brokenBy === undefined)
  const file = best ? undefined : fits[0]?.brokenBy
  if (file !== undefined) search.broken.push({ ...data, file, what: kind === 'reach' ? 'values' : 'shape' })
  return best
}
