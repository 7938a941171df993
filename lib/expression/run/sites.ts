// The objects that an expression reaches by itself.
import type { Hdf5File } from '../../hdf5/file.js'
import { type Link, type ObjectId, type ObjectInfo, UnreadableError } from '../../hdf5/model.js'
import { findObject, type Steps } from '../paths.js'
import type { Site } from '../types.js'

class FoundSite implements Site {
  #info: ObjectInfo | undefined

  constructor(
    private readonly file: Hdf5File,
    private readonly link: Link,
    readonly parent: Site | undefined,
  ) {}

  get name(): string {
    return this.link.name
  }

  get links(): readonly Link[] {
    return this.file.links(this.open().id)
  }

  open(): ObjectInfo {
    if (this.#info) return this.#info
    const id = this.file.follow(this.link)
    if (id === undefined) throw new UnreadableError('a link no longer leads anywhere', 'changed')
    return (this.#info = this.file.object(id))
  }
}

export function siteOf(file: Hdf5File, id: ObjectId, name: string): Site {
  return new FoundSite(file, { name, kind: 'hard', target: id }, undefined)
}

const STEPS: Steps<Site> = {
  top: (file) => siteOf(file, file.root, '/'),
  member: (file, group, link) => new FoundSite(file, link, group),
}

export function siteFrom(file: Hdf5File, start: Site, path: string): Site | undefined {
  return findObject(file, start, path, STEPS)
}

export function siteAt(file: Hdf5File, path: string): Site | undefined {
  return siteFrom(file, siteOf(file, file.root, '/'), path)
}

/** Every object that hard links lead to from a group, each once, and the group itself first. */
export function sitesBeneath(file: Hdf5File, group: Site): Site[] {
  file.keepMoreObjects()
  const sites = new Map([[group.open().id, group]])
  for (const site of sites.values()) {
    for (const link of site.open().kind === 'group' ? site.links : [])
      if (link.kind === 'hard' && !sites.has(link.target))
        sites.set(link.target, STEPS.member(file, site, link))
  }
  return [...sites.values()]
}
