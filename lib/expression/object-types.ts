// The types that a standard gives to objects, such as NWB's TimeSeries.
import type { Hdf5File } from '../hdf5/file.js'
import type { Site, Surroundings } from './types.js'

/** The object's own type, and then its supertypes. None if it names no type, or its standard has none. */
export function typesOf(file: Hdf5File, site: Site, surroundings: Surroundings | undefined): string[] {
  const { typeAttribute, supertypes = {} } = surroundings?.types() ?? {}
  const { id, attributeNames } = site.open()
  const index = typeAttribute === undefined ? -1 : attributeNames.indexOf(typeAttribute)
  if (index < 0) return []
  site.notice?.(index)
  const [name, ...more] = file.readValues(id, index)
  if (typeof name !== 'string' || more.length > 0) return []
  return [name, ...((Object.hasOwn(supertypes, name) && supertypes[name]) || [])]
}
