// Paths as a shell reads them: `..` leads back the way that was come, whatever links lay on it.
import { memoised } from '../cached.js'
import type { Hdf5File } from '../hdf5/file.js'
import type { Link } from '../hdf5/model.js'
import { Recent } from '../recent.js'
import type { Site } from './types.js'

const MOST_LINKS_KEPT = 200_000
const FEW_LINKS = 8
const NO_LINKS: ReadonlyMap<string, Link> = new Map()

const keptLinks = memoised(
  (_file: Hdf5File) => new Recent<number, ReadonlyMap<string, Link>>(MOST_LINKS_KEPT),
)

/** Kept, since a rule for each of many objects often looks into one large group. */
export function linksByName(file: Hdf5File, site: Site): ReadonlyMap<string, Link> {
  const { id, kind } = site.open()
  if (kind !== 'group') return NO_LINKS
  site.notice?.('identity')
  const known = keptLinks(file)
  const found = known.get(id)
  if (found) return found
  const links = new Map<string, Link>()
  for (const link of site.links) links.set(link.name, link)
  // A map weighs as much as several links.
  return known.set(id, links, links.size + 16)
}

function linkNamed(file: Hdf5File, group: Site, name: string): Link | undefined {
  const { knownLinks } = group
  if (!knownLinks || knownLinks.length > FEW_LINKS) return linksByName(file, group).get(name)
  group.notice?.('identity')
  for (const link of knownLinks) if (link.name === name) return link
  return undefined
}

type Linked<Made> = Site & { readonly parent: Made | undefined }

/** How a caller makes its own kind of site. */
export interface Steps<Made> {
  /** The file's root. */
  top(file: Hdf5File): Made
  member(file: Hdf5File, group: Made, link: Link): Made
}

/** Nothing if the path is empty, or leads nowhere. It throws `UnreadableError` for refused outside data. */
export function findObject<Made extends Linked<Made>>(
  file: Hdf5File,
  start: Made,
  path: string,
  steps: Steps<Made>,
): Made | undefined {
  if (!path.includes('/')) return path === '' ? undefined : step(file, start, path, steps)
  let site: Made | undefined = path.startsWith('/') ? steps.top(file) : start
  for (const part of path.split('/')) site &&= step(file, site, part, steps)
  return site
}

function step<Made extends Linked<Made>>(
  file: Hdf5File,
  from: Made,
  name: string,
  steps: Steps<Made>,
): Made | undefined {
  if (name === '' || name === '.') return from
  if (name === '..') return from.open().kind === 'group' ? above(file, from) : undefined
  const link = linkNamed(file, from, name)
  return link && file.follow(link) !== undefined ? steps.member(file, from, link) : undefined
}

/** The root is its own `..`, but nothing lies above the target of a reference. */
function above<Made extends Linked<Made>>(file: Hdf5File, group: Made): Made | undefined {
  return group.parent ?? (group.open().id === file.root ? group : undefined)
}
