// In a netCDF file each axis of a variable is as long as its dimension scale, whatever the variable is called.
import { evaluate, type Expression, parseOwnExpression, siteAt } from '../../expression/index.js'
import type { Hdf5File } from '../../hdf5/file.js'
import type { Limits } from '../../limits.js'
import type { GroupProfile, Slot } from '../merge/profile.js'
import { ifReadable } from '../observe/sample.js'
import type { Weighing } from '../weigh/context.js'

export const FITS_SCALES =
  "all(self[name].shape == [self.dimension(axis) for axis in self[name].axes] for name in self if self[name].kind == 'dataset')"

let parsed: Expression | undefined

/** Evaluates the tie as a validation would, on the group at `path`. */
export function fitsScales(file: Hdf5File, path: string, limits: Limits): boolean {
  const expression = (parsed ??= parseOwnExpression(FITS_SCALES))
  const verdict = ifReadable(() => {
    const site = siteAt(file, path)
    return site && evaluate(expression, { file, limits, root: site, site }, 'assertion').value
  })
  return verdict === true
}

/** A closed group needs no such tie: the shapes of its members say it all. */
export function tieScales(slot: Slot, group: GroupProfile, { surprises }: Weighing): void {
  const { fitting, unfitting } = group.scales
  if (!group.isOpen || slot.shared || fitting.samples === 0) return
  if (unfitting.samples === 0) (group.assertions ??= []).push(FITS_SCALES)
  else if (unfitting.soleFile !== undefined) surprises.note(unfitting.soleFile, { slot }, 'the axes')
}
