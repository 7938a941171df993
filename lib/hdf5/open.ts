import { AnnDataFile } from './anndata-file.js'
import { NETCDF_PREFIX, NETCDF_ROOT_ATTRIBUTES, SCALE_ATTRIBUTES } from './bookkeeping.js'
import { Hdf5File, type OpenOptions } from './file.js'
import { NetcdfFile } from './netcdf-file.js'

function viewAsNetcdf({ opened }: Hdf5File): Hdf5File {
  opened.native.viewAsNetcdf({
    prefix: NETCDF_PREFIX,
    names: [...SCALE_ATTRIBUTES, ...NETCDF_ROOT_ATTRIBUTES],
  })
  return new NetcdfFile(opened)
}

/** Opens a file under the view that the options ask for. */
export function openFile(path: string, options: OpenOptions): Hdf5File {
  const file = new Hdf5File(path, options)
  return options.view ? viewAsNetcdf(file) : file
}

/** Shows a file that was opened with no view under one. `file` itself must not be used until `look` returns. */
export function inView<Result>(
  file: Hdf5File,
  view: OpenOptions['view'] | 'anndata',
  look: (shown: Hdf5File) => Result,
): Result {
  if (view !== 'netcdf') return look(view ? new AnnDataFile(file.opened) : file)
  try {
    return look(viewAsNetcdf(file))
  } finally {
    file.opened.native.viewAsNetcdf(undefined)
  }
}
