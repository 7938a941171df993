// The attributes that netCDF-4 writes for itself, and never shows.

export const NETCDF_PREFIX = '_Netcdf4'
export const SCALE_ATTRIBUTES = ['DIMENSION_LIST', 'REFERENCE_LIST', 'CLASS', 'NAME']
export const NETCDF_ROOT_ATTRIBUTES = ['_NCProperties', '_nc3_strict']
