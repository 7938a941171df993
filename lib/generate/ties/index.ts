import type { Evidence } from '../evidence.js'
import type { Lineage } from '../merge/column.js'
import { topDown } from '../merge/entries.js'
import type { Slot } from '../merge/slot.js'
import type { Misfit } from '../trust.js'
import { nameDimensions } from './dimensions.js'
import { tieNumbers } from './numbers.js'

/** Notes in each variant its ties. Returns those that would be written but for one file. */
export function findTies(root: Slot, lineage: Lineage, evidence: Evidence): Misfit[] {
  const slots = [...topDown(root)]
  const search = { evidence, lineage, broken: [] }
  // What a name leads to depends on the link by which a dataset is reached.
  for (const data of slots.flatMap(({ isShared, dataset, datatype }) =>
    isShared ? [dataset, datatype] : [],
  ))
    for (const { variants } of data ? [data, ...data.attributes.values()] : [])
      for (const variant of variants.values()) variant.namings = variant.scales = undefined
  if (evidence.options.dimensions) nameDimensions(slots, search)
  if (evidence.options.ties) tieNumbers(slots, search)
  return search.broken
}
