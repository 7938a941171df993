import { NETCDF_PREFIX, NETCDF_ROOT_ATTRIBUTES, SCALE_ATTRIBUTES } from '../../hdf5/bookkeeping.js'

const OF_SCALES = SCALE_ATTRIBUTES.join('|').replace('DIMENSION_LIST', 'DIMENSION_(LIST|LABELS)')

/**
 * The attributes that netCDF-4 and dimension scales write for themselves, as a `namePattern`.
 * Which of them an object has depends on the library that wrote it.
 */
export const BOOKKEEPING_PATTERN = `^(${NETCDF_PREFIX}.*|${OF_SCALES})$`

const ON_DATASETS = new RegExp(BOOKKEEPING_PATTERN)

export function mayBeBookkeeping(name: string): boolean {
  return ON_DATASETS.test(name)
}

/** `CLASS` alone does not mark a dimension scale: tables and images have one too. */
export function isBookkeeping(name: string, siblings: readonly string[]): boolean {
  if (name !== 'CLASS' && name !== 'NAME') return mayBeBookkeeping(name)
  return siblings.includes('CLASS') && (siblings.includes('NAME') || siblings.includes('REFERENCE_LIST'))
}

/** The bookkeeping of a netCDF-4 file's root. */
export function isFileBookkeeping(name: string): boolean {
  return NETCDF_ROOT_ATTRIBUTES.includes(name)
}
