// Attributes of one name mean one thing, whichever objects they are on.
import { cached } from '../../cached.js'
import type { Slot } from '../merge/profile.js'
import { profilesOf } from '../merge/traverse.js'
import type { NameList } from '../ties/name-lists.js'

/** What the attributes of one name hold, over all the places that have one. */
export interface Meaning {
  /** The places where it names members, less those where it does not. */
  balance: number
  /** The ways in which one string lists several members, in some place. */
  readonly lists: Set<NameList>
}

export function attributeMeanings(slots: Iterable<Slot>): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>()
  for (const slot of slots) {
    for (const { attributes } of slot.isMixed ? [] : profilesOf(slot)) {
      for (const [name, { forms }] of attributes) {
        const meaning = cached(meanings, name, () => ({ balance: 0, lists: new Set<NameList>() }))
        const names = forms.only?.clues.names
        const namesMembers = names !== undefined && names.found.samples > 0
        meaning.balance += namesMembers ? 1 : -1
        if (namesMembers && !names.areWhole) for (const list of names.lists) meaning.lists.add(list)
      }
    }
  }
  return meanings
}
