// A writer that is handed an empty list cannot know what it would have held, and picks a type of its own.
import { cached } from '../../cached.js'
import { kindsOf } from '../keywords/dtype.js'
import { parseSpelling } from '../keywords/loose-dtype.js'
import type { Form } from '../merge/form.js'
import { Support, supportOf, type Tally } from '../merge/support.js'
import type { Weighing } from '../weigh/context.js'
import { type Evidence, loneFiles, type Place } from '../weigh/evidence.js'
import { addAssertion, KINDS_UNLESS_EMPTY } from './operands.js'

/** Where only empty samples have another kind of type, has the data assert that it is empty or of the usual kind. */
export function tieEmptyTypes(form: Form, place: Place, { all, surprises }: Weighing): void {
  const { emptySpellings } = form.clues
  if (!emptySpellings || form.spellings.size < 2 || place.slot.isMixed) return
  const kinds = new Set<string | undefined>()
  const filled: Tally<string | undefined> = new Map()
  for (const [json, support] of form.spellings) {
    const [kind] = kindsOf(parseSpelling(json)) ?? []
    kinds.add(kind)
    if (support.samples > (emptySpellings.get(json)?.samples ?? 0))
      cached(filled, kind, () => new Support()).absorb(support)
  }
  const claimBy = (evidence: Evidence): string | undefined => {
    const [kind = '', ...others] = evidence.values(filled)
    const isKnown = kinds.size > 1 && others.length === 0 && evidence.isRepeated(supportOf(filled.values()))
    return isKnown ? KINDS_UNLESS_EMPTY.get(kind) : undefined
  }
  const claim = claimBy(all)
  if (claim) return addAssertion(form, claim)
  for (const file of loneFiles(filled))
    if (claimBy(all.without(file))) surprises.note(file, place, 'the type')
}
