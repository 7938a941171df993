// A series such as `y0`, `y1`, `y2` may be longer in one file than in another, and yet always have its first names.
import type { GroupProfile, Slot } from '../merge/profile.js'
import { supportOf } from '../merge/support.js'
import type { Weighing } from './context.js'
import type { Evidence } from './evidence.js'
import { Presence } from './presence.js'

const MOST_REQUIRED = 12
/** So many files must have just these names. If fewer do, the next may well have a shorter series still. */
const FILES_WITH_FEWEST = 4

/** Decides which names of a group's patterns are required. A group of one size needs none: `minMembers` tells a loss. */
export function weighSeries(slot: Slot, group: GroupProfile, { all, surprises }: Weighing): void {
  for (const { folded } of group.sizes.varies ? group.families.values() : []) {
    const names = [...(folded?.values() ?? [])].map((it) => new Presence(it, group))
    const requiredBy = (evidence: Evidence): Presence[] => {
      const always = names.filter((it) => it.isEverywhere(evidence))
      const more = supportOf(names.flatMap((it) => (it.isEverywhere(evidence) ? [] : it.support)))
      const files = evidence.files(group.support) - evidence.files(more)
      return files >= FILES_WITH_FEWEST && always.length <= MOST_REQUIRED ? always : []
    }
    for (const { named } of requiredBy(all)) named.isDoubted = false
    for (const file of new Set(names.flatMap(({ lackedOnlyBy }) => lackedOnlyBy ?? []))) {
      if (requiredBy(all.without(file)).length > 0) surprises.note(file, { slot }, 'the members')
    }
  }
}
