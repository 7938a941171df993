/** In the order in which a file is tried: NeXus comes last, since telling it may take a look at each member. `hdf5` is never told. */
export const STANDARD_NAMES = [
  'nwb',
  'snirf',
  'fast5',
  'cooler',
  'anndata',
  '10x',
  'cf',
  'nexus',
  'hdf5',
] as const

export type StandardName = (typeof STANDARD_NAMES)[number]

export function isStandardName(name: string): name is StandardName {
  return (STANDARD_NAMES as readonly string[]).includes(name)
}
