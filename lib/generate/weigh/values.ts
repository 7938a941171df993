import type { Format } from '../../hdf5/checks.js'
import type { DraftStorage } from '../draft.js'
import { joinStorage } from '../keywords/storage.js'
import type { Form } from '../merge/form.js'
import type { Support } from '../merge/support.js'
import type { Texts } from '../merge/values.js'
import { isEnumSized, likeliestFormat } from '../write/data.js'
import type { Weighing } from './context.js'
import { type Evidence, loneFiles, type Place } from './evidence.js'

const FILES_PER_OWN_STRING = 5
const VERSION = /\d\.\d+\.\d/

/** A string that only one file has is a sign that the next will bring another. */
function isClosedSet({ distinct }: Texts, support: Support, evidence: Evidence): boolean {
  if (!distinct || evidence.total === 1 || !evidence.isFirm(support)) return false
  // The next file may be written by a later release.
  if (evidence.values(distinct).some((text) => VERSION.test(text))) return false
  const seen = [...distinct.values()].map((it) => evidence.files(it)).filter((count) => count > 0)
  // One string to a file, such as its date, is a single piece of evidence however often the file repeats it.
  const isOnePerFile = seen.length > 1 && seen.reduce((sum, count) => sum + count) === evidence.files(support)
  return seen.every((count) => count >= (isOnePerFile ? FILES_PER_OWN_STRING : 2))
}

/** Addresses are typed in by people, and the next may write anything. Dates and ids come from programs. */
function isDoubted(format: Format | undefined, support: Support, evidence: Evidence): boolean {
  return (format === 'email' || format === 'uri') && !evidence.isFirm(support)
}

function weighTexts(
  texts: Texts,
  { support, ties }: Form,
  place: Place,
  { all, options, surprises }: Weighing,
): void {
  // Strings that name members follow the members of the next file.
  const mayBeEnum = !place.slot.isMixed && !ties.refersTo
  texts.isOpenEnded = !mayBeEnum || !isClosedSet(texts, support, all)
  texts.isFormatDoubted = isDoubted(likeliestFormat(texts), support, all)
  for (const file of loneFiles(texts.fits)) {
    const others = all.without(file)
    const [format, ...more] = others.values(texts.fits)
    if (format && more.length === 0 && !isDoubted(format, support, others))
      surprises.note(file, place, 'the format')
  }
  if (!texts.distinct || !options.enums || !mayBeEnum) return
  for (const file of loneFiles(texts.distinct)) {
    const others = all.without(file)
    const total = texts.total * (1 - support.countIn(file) / support.samples)
    const isEnum = isEnumSized(others.values(texts.distinct), total) && isClosedSet(texts, support, others)
    if (isEnum && others.values(texts.fits).includes(undefined)) surprises.note(file, place, 'the strings')
  }
}

function doubtStorage({ storages, storage }: Form, place: Place, { all, surprises }: Weighing): void {
  if (!storages) return
  for (const file of loneFiles(storages)) {
    const others = all
      .without(file)
      .values(storages)
      .map((json) => JSON.parse(json) as DraftStorage)
    if (!storage || !others[0]) continue
    const narrow = others.reduce(joinStorage, others[0])
    if (JSON.stringify(joinStorage(narrow, storage)) !== JSON.stringify(narrow))
      surprises.note(file, place, 'the storage')
  }
}

/** Decides whether strings get an `enum`, and notes the files that alone have some value. */
export function weighValues(form: Form, place: Place, weighing: Weighing): void {
  for (const { texts, range } of form.values) {
    if (texts) weighTexts(texts, form, place, weighing)
    for (const file of range?.minimum !== undefined && form.support.files > 1
      ? [range.minimumIn, range.maximumIn]
      : []) {
      if (file !== undefined) weighing.surprises.note(file, place, 'the range')
    }
  }
  doubtStorage(form, place, weighing)
}
