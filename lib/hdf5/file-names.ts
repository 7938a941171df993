// The endings that only HDF5 and the formats built on it use. MATLAB's .mat is mostly something else.
const ENDING =
  /\.(h5[a-z]*|hd5|hdf5?|he5|nx[s5]|nwb|fast5|snirf|nc4?|[ms]?cool|loom|biom|cxi|emd|sofa|jld2?)$/i

/** Where macOS cannot store a file's Finder data, it writes them to `._NAME` beside it. */
const FINDER_DATA = /(^|[/\\])\._[^/\\]*$/

export function isNamedAsHdf5(path: string): boolean {
  return ENDING.test(path) && !FINDER_DATA.test(path)
}
