// Summarises the strings and numbers of a sample.
import { memoised } from '../../cached.js'
import type { CheckResult, Constant } from '../../hdf5/checks.js'
import { compileProgram, textMatcher } from '../../hdf5/compiled.js'
import { DEFAULT_LIMITS } from '../../limits.js'
import { MOST_DISTINCT, Range, Texts } from '../merge/values.js'
import type { Variant } from '../merge/variant.js'
import type { Interests } from './interests.js'
import type { Leaf, Plan } from './plan.js'
import { ifReadable, isNumber, type Sample, scan, sizeOf } from './sample.js'

export const FILL_VALUE = '_FillValue'

/** Of a long list of strings, so many are looked at first. */
const GLANCE = 128
const LONG_LIST = 16 * GLANCE

/** `unit:metre` is a URI too, but no sign of a format. */
const urlCheckOf = memoised(({ path }: Leaf) =>
  compileProgram([{ kind: 'every', path, test: { op: 'pattern', text: '[^/]*://' } }]),
)

/** Notes whether a dataset has a `_FillValue`, and gives it if it is one number. */
function fillOf(variant: Variant, { visit, attribute, content }: Sample): Constant | undefined {
  const { source, owner } = visit
  const index = attribute === undefined ? owner.attributeNames.indexOf(FILL_VALUE) : -1
  if (index < 0) return undefined
  const fill = ifReadable(() => {
    const stored = source.attribute(owner.id, index)
    const areNumbers = [stored, content.info].every((info) => isNumber(info) && info.type.size <= 8)
    const isOne = sizeOf(stored) === 1 && (stored.shape?.length ?? 0) <= 1
    return areNumbers && isOne ? (source.readValues(owner.id, index)[0] as number | string) : undefined
  })
  variant.addFill(fill !== undefined)
  return typeof fill === 'string' && /\d/.test(fill) ? BigInt(fill) : fill
}

/** Whether these strings can get no `format` or `enum`, whatever the unread ones are. */
function isNotWorthReading(texts: Texts, sample: Sample, { formats, distinct }: Interests): boolean {
  const { visit, attribute, content } = sample
  const mayBeEnum = distinct && texts.distinct !== undefined
  if (!mayBeEnum && texts.formats.isHopeless(visit.file)) return true
  if (content.info.shape?.length !== 1 || sizeOf(content.info) < LONG_LIST) return false
  const box = { origin: [0], extent: [GLANCE] }
  const first = visit.source.readValues(visit.owner.id, attribute, box) as string[]
  if (mayBeEnum && new Set(first).size <= MOST_DISTINCT) return false
  return !formats.some((text) =>
    textMatcher({ op: 'format', text })(first[0] ?? '', DEFAULT_LIMITS.maxPatternSteps),
  )
}

function summariesOf(sample: Sample, { program, checks }: Plan, fill?: Constant): readonly CheckResult[] {
  if (!program) return []
  if (fill === undefined) return (sample.content.summaries ??= scan(sample, program))
  return scan(sample, compileProgram(checks.map((check) => ({ ...check, missing: [fill] }))))
}

/** The variant has counted the sample already. Throws `UnreadableError`. */
export function addValues(variant: Variant, sample: Sample, plan: Plan, interests: Interests): void {
  const { file } = sample.visit
  if (variant.count.samples === 1)
    variant.values = plan.leaves.map(({ path, kind }) =>
      kind === 'string' ? { path, texts: new Texts() } : { path, range: kind && new Range() },
    )
  const fill = interests.fills ? fillOf(variant, sample) : undefined
  const whole = sample.content.info.type.kind === 'string' ? variant.values[0]?.texts : undefined
  if (whole && !interests.everyText && isNotWorthReading(whole, sample, interests))
    return whole.add(sizeOf(sample.content.info), [], undefined, file)

  const results = [...summariesOf(sample, plan, fill)]
  variant.values.forEach((values, index) => {
    const leaf = plan.leaves[index] as Leaf
    const { summary, total = 0 } = (leaf.kind && results.shift()) ?? {}
    if (!summary || leaf.kind === 'string') values.range = undefined
    if (!summary || leaf.kind !== 'string') values.texts = undefined
    if (!summary) return
    const formats = summary.formats.filter(
      (it) => it !== 'uri' || scan(sample, urlCheckOf(leaf))[0]?.failures === 0,
    )
    values.range?.add(summary, leaf.kind === 'float', file)
    values.texts?.add(total, formats, interests.distinct ? summary.distinct : undefined, file)
  })
}
