import { memoised } from '../../cached.js'
import type { CheckResult, Constant } from '../../hdf5/checks.js'
import { compileProgram, textMatcher } from '../../hdf5/compiled.js'
import type { Hdf5File } from '../../hdf5/file.js'
import { DEFAULT_LIMITS } from '../../limits.js'
import { joinRanges, rangeOf } from '../keywords/range.js'
import { joinFills } from '../merge/clues.js'
import type { Form } from '../merge/form.js'
import { MOST_DISTINCT, type SampleTexts, Texts, type Values } from '../merge/values.js'
import type { Interests } from './interests.js'
import type { Leaf, Plan } from './plan.js'
import { ifReadable, type Sample, scan, sizeOf } from './sample.js'

export const FILL_VALUE = '_FillValue'

const HAS_AUTHORITY = { op: 'pattern', text: '[^/]*://' } as const
/** Of a long list of strings, so many are looked at first. */
const GLANCE = 128
const LONG_LIST = 16 * GLANCE

const urlCheckOf = memoised(({ path }: Leaf) =>
  compileProgram([{ kind: 'every', path, test: HAS_AUTHORITY }]),
)

const isNumber = ({ type }: Sample['info']): boolean =>
  (type.kind === 'integer' || type.kind === 'float') && type.size <= 8

/** Summarises the strings and numbers of the samples of one file. Its methods throw `UnreadableError`. */
export class ValueObserver {
  readonly #file: Hdf5File
  readonly #number: number
  readonly #interests: Interests

  constructor(file: Hdf5File, number: number, interests: Interests) {
    this.#file = file
    this.#number = number
    this.#interests = interests
  }

  /** The form has counted the sample already. */
  add(form: Form, sample: Sample, plan: Plan): void {
    const isFirst = form.support.samples === 1
    if (isFirst)
      form.values = plan.leaves.map(({ path, kind }) => ({
        path,
        texts: kind === 'text' ? new Texts() : undefined,
      }))
    const missing = this.#interests.fills ? this.#fill(form, sample) : undefined
    if (plan.program && this.#addsNoText(form, sample)) return
    const results = [...this.#summaries(sample, plan, missing)]
    form.values.forEach((values, index) => {
      const leaf = plan.leaves[index]
      const { summary, total = 0 } = (leaf?.kind && results.shift()) ?? {}
      if (leaf?.isWideNumber) values.hasWideNumbers = true
      const isText = leaf?.kind === 'text'
      values.texts &&=
        summary && isText
          ? values.texts.add(this.#texts(sample, leaf, total, summary), this.#number)
          : undefined
      const range = summary && leaf?.kind && !isText ? rangeOf(summary, leaf.kind, this.#number) : undefined
      values.range = isFirst ? range : values.range && range && joinRanges(values.range, range)
    })
  }

  #summaries(
    sample: Sample,
    { program, checks }: Plan,
    missing: Constant[] | undefined,
  ): readonly CheckResult[] {
    if (!program) return []
    if (missing)
      return scan(
        this.#file,
        sample,
        checks.map((check) => ({ ...check, missing })),
      )
    const { reading } = sample
    return reading
      ? (reading.summaries ??= scan(this.#file, sample, program))
      : scan(this.#file, sample, program)
  }

  /** Notes whether a dataset has a `_FillValue`, and gives it if ranges are to leave it out. */
  #fill({ clues }: Form, { owner, attribute, info }: Sample): Constant[] | undefined {
    const index = attribute === undefined ? owner.attributeNames.indexOf(FILL_VALUE) : -1
    if (index < 0) return undefined
    const [fill] =
      ifReadable(() => {
        const stored = this.#file.attribute(owner.id, index)
        const isOne = stored.shape?.every((length) => length === 1) && stored.shape.length <= 1
        return isOne && isNumber(stored) && isNumber(info) ? this.#file.readValues(owner.id, index) : []
      }) ?? []
    clues.fill = joinFills(clues.fill, fill === undefined ? 'unusable' : 'usable')
    if (typeof fill === 'string') return [/\d/.test(fill) ? BigInt(fill) : fill]
    return typeof fill === 'number' ? [fill] : undefined
  }

  /** Whether the sample is of strings that can get no `format` or `enum`, whatever the rest of them holds. */
  #addsNoText({ values: [values] }: Form, sample: Sample): boolean {
    if (this.#interests.everyText || sample.info.type.kind !== 'string' || !values?.texts) return false
    const isSpent = ({ texts }: Values): boolean =>
      !(this.#interests.distinct && texts?.distinct) &&
      texts?.formats.length === 0 &&
      texts.fits.get(undefined)?.endsIn(this.#number) === true
    if (isSpent(values)) return true
    if (sample.info.shape?.length !== 1 || sizeOf(sample) < LONG_LIST) return false
    const first = this.#file.readValues(sample.owner.id, sample.attribute, {
      origin: [0],
      extent: [GLANCE],
    }) as string[]
    const { formats, distinct } = this.#interests
    const mayFit = formats.some((text) =>
      textMatcher({ op: 'format', text })(first[0] ?? '', DEFAULT_LIMITS.maxPatternSteps),
    )
    if (mayFit || (distinct && values.texts.distinct && new Set(first).size <= MOST_DISTINCT)) return false
    values.texts.add(
      { total: sizeOf(sample), formats: [], areUrls: false, distinct: undefined },
      this.#number,
    )
    return true
  }

  #texts(
    sample: Sample,
    leaf: Leaf,
    total: number,
    summary: NonNullable<CheckResult['summary']>,
  ): SampleTexts {
    const { formats, distinct } = summary
    const areUrls = formats.includes('uri') && scan(this.#file, sample, urlCheckOf(leaf))[0]?.failures === 0
    return { total, formats, areUrls, distinct: this.#interests.distinct ? distinct : undefined }
  }
}
