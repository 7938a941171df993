// Which types a small file uses. Making the schemas of all the others would take longer than checking it.
import type { Hdf5File } from '../../hdf5/file.js'
import { type ObjectId, UnreadableError } from '../../hdf5/model.js'

/** In a larger file, the search would cost more than it saves. */
const MOST_LINKS = 1000

function search(file: Hdf5File): string[] | undefined {
  const names = new Set<string>()
  const objects = new Set<ObjectId>([file.root])
  let links = 0
  for (const id of objects) {
    const { kind, attributeNames } = file.object(id)
    const attribute = attributeNames.indexOf('neurodata_type')
    if (attribute >= 0) {
      if (file.attribute(id, attribute).shape?.length !== 0) return undefined
      const [name] = file.readValues(id, attribute)
      if (typeof name !== 'string') return undefined
      names.add(name)
    }
    for (const link of kind === 'group' ? file.links(id) : []) {
      if (link.kind === 'external' || ++links > MOST_LINKS) return undefined
      if (link.kind === 'hard') objects.add(link.target)
    }
  }
  return [...names].sort()
}

/** Undefined if it could be any. */
export function typesUsedIn(file: Hdf5File): string[] | undefined {
  try {
    return search(file)
  } catch (error) {
    // The walk will report it, in its place.
    if (error instanceof UnreadableError) return undefined
    throw error
  }
}
