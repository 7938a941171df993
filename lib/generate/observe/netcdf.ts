import { NETCDF_PREFIX } from '../../hdf5/bookkeeping.js'
import type { Hdf5File } from '../../hdf5/file.js'
import { isBareDimension } from '../../hdf5/netcdf-dimensions.js'
import { openFile } from '../../hdf5/open.js'
import { isFileBookkeeping } from '../keywords/bookkeeping.js'
import { ifReadable } from './sample.js'
import type { ObserveSettings } from './walk.js'

/** Old libraries mark only the dimensions, so some members of the root are looked at too. */
const MEMBERS_LOOKED_AT = 32

/** Where each dimension has a variable, an old library leaves no mark at all, but only dimension scales. */
type Sign = 'mark' | 'scales' | undefined

function signIn(file: Hdf5File): Sign {
  if (file.object(file.root).attributeNames.some(isFileBookkeeping)) return 'mark'
  let sign: Sign
  for (const { kind, target } of file.links(file.root).slice(0, MEMBERS_LOOKED_AT)) {
    if (kind !== 'hard') continue
    const object = file.object(target)
    const names = object.attributeNames
    if (names.some((name) => name.startsWith(NETCDF_PREFIX)) || isBareDimension(file, object)) return 'mark'
    if (names.includes('DIMENSION_LIST')) sign = 'scales'
  }
  return sign
}

/** Whether netCDF wrote one of the files, and may have written all. It stops at the first that it cannot have. */
export function areNetcdf(paths: readonly string[], { open, onFile }: ObserveSettings): boolean {
  let isMarked = false
  for (const path of paths) {
    const sign = ifReadable(() => {
      onFile?.(path)
      const file = openFile(path, open)
      try {
        return signIn(file)
      } finally {
        file.close()
      }
    })
    if (!sign) return false
    isMarked ||= sign === 'mark'
  }
  return isMarked
}
