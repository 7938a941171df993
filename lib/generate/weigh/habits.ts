// What varies in one place of a family of files tends to vary in others, where the samples happen to agree.
import type { DraftDtype } from '../draft.js'
import { countKinds, countTypes, type Looseness, parseSpellings } from '../keywords/loose-dtype.js'
import type { Forms } from '../merge/form.js'
import type { Slot } from '../merge/profile.js'
import { absorbTally, supportOf, type Tally } from '../merge/support.js'
import { profilesOf } from '../merge/traverse.js'
import { attributeMeanings, type Meaning } from './attribute-meanings.js'
import { type Evidence, loneFiles } from './evidence.js'
import { Presence } from './presence.js'

/** Counts the places where something varies, and those where one file alone makes it vary. */
export class Habit {
  #places = 0
  readonly #dueTo = new Map<number, number>()

  constructor(private readonly fewestPlaces: number) {}

  weigh(all: Evidence, suspects: Iterable<number>, varies: (evidence: Evidence) => boolean): void {
    if (!varies(all)) return
    this.#places++
    for (const file of suspects) {
      if (!varies(all.without(file))) this.#dueTo.set(file, (this.#dueTo.get(file) ?? 0) + 1)
    }
  }

  /** One place, where the names of members or attributes may change from file to file. */
  weighNames(names: readonly Presence[], all: Evidence): void {
    const suspects = new Set(names.flatMap((it) => it.suspects))
    this.weigh(all, suspects, (evidence) => names.some((it) => it.changes(evidence)))
  }

  holds({ leftOut = -1, total }: Evidence): boolean {
    return total > 1 && this.#places - (this.#dueTo.get(leftOut) ?? 0) >= this.fewestPlaces
  }
}

export function spellingsOf(forms: Forms): Tally<string> {
  return (
    forms.only?.spellings ??
    [...forms.values()].reduce<Tally<string>>((all, it) => absorbTally(all, it.spellings), new Map())
  )
}

export function ranksOf(forms: Forms): Tally<string> {
  const ranks: Tally<string> = new Map()
  for (const { shape, support } of forms.values()) {
    const rank = String(shape && shape.length)
    const known = ranks.get(rank)
    ranks.set(rank, known ? supportOf([known, support]) : support)
  }
  return ranks
}

/** How the writers of these files differ. */
export class Habits {
  readonly numberWidths = new Habit(2)
  readonly numberKinds = new Habit(1)
  readonly stringWidths = new Habit(1)
  readonly attributeTypes = new Habit(1)
  /** Some attribute is text in one file and a number in another. */
  readonly attributeKinds = new Habit(1)
  readonly attributeRanks = new Habit(1)
  readonly attributeNames = new Habit(3)
  /** Some object has an attribute in one file that it lacks in another. */
  readonly anyAttributeName = new Habit(1)
  readonly attributeMeanings: ReadonlyMap<string, Meaning>

  constructor(slots: readonly Slot[], all: Evidence) {
    this.attributeMeanings = attributeMeanings(slots)
    for (const slot of slots) {
      if (slot.isMixed) continue
      if (slot.dataset) {
        this.#weighTypes(this.numberWidths, slot.dataset.forms, all, 'strings', 'kind')
        this.#weighTypes(this.numberKinds, slot.dataset.forms, all, 'kind', 'number')
        this.#weighTypes(this.stringWidths, slot.dataset.forms, all, 'exact', 'strings')
      }
      for (const owner of profilesOf(slot)) {
        const names = [...owner.attributes.values()].map((it) => new Presence(it, owner))
        for (const habit of [this.attributeNames, this.anyAttributeName]) habit.weighNames(names, all)
      }
      for (const { forms } of profilesOf(slot).flatMap(({ attributes }) => [...attributes.values()])) {
        if (forms.only?.spellings.size === 1) continue
        this.#weighTypes(this.numberWidths, forms, all, 'strings', 'kind')
        this.#weighTypes(this.attributeTypes, forms, all, 'strings', 'number')
        this.#weighSpellings(this.attributeKinds, forms, all, (dtypes) => countKinds(dtypes) > 1)
        if (forms.size === 1) continue
        const ranks = ranksOf(forms)
        this.attributeRanks.weigh(all, loneFiles(ranks), (evidence) => evidence.values(ranks).length > 1)
      }
    }
  }

  /** The habit shows where types that differ when spelt in the narrow way are one in the wide way. */
  #weighTypes(habit: Habit, forms: Forms, all: Evidence, narrow: Looseness, wide: Looseness): void {
    this.#weighSpellings(habit, forms, all, (dtypes) => countTypes(dtypes, wide) < countTypes(dtypes, narrow))
  }

  #weighSpellings(
    habit: Habit,
    forms: Forms,
    all: Evidence,
    vary: (dtypes: readonly DraftDtype[]) => boolean,
  ): void {
    const spellings = spellingsOf(forms)
    if (spellings.size < 2) return
    habit.weigh(all, loneFiles(spellings), (evidence) => vary(parseSpellings(evidence.values(spellings))))
  }
}
