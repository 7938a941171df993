import type { OwnPart, Surroundings } from '../expression/types.js'
import type { Hdf5File } from '../hdf5/file.js'
import { type Link, type ObjectId, type ObjectInfo, UnreadableError } from '../hdf5/model.js'
import type { Limits } from '../limits.js'
import { quote } from '../text/printable.js'

/** A link leads nowhere, or in a circle. The message goes on from "it is". */
export class DanglingLink extends Error {
  constructor(file: Hdf5File, link: Link) {
    const { target, isCircle } = file.explainLink(link)
    const kind = link.kind === 'external' ? 'an external' : 'a soft'
    super(
      `${kind} link to ${quote(target)}, ${isCircle ? 'which leads in a circle' : 'where there is nothing'}`,
    )
  }
}

export interface OpenFile {
  readonly file: Hdf5File
  readonly limits: Limits
  readonly surroundings?: Surroundings | undefined
  /** What is validated as the root. */
  readonly root: Place
}

/** What a check has depended on: a part of an object, or the path to its group. */
export type Look = OwnPart | 'path'

/** An object as one path leads to it. It is opened only when something is asked that its link cannot tell. */
export class Place {
  /** A clock that ticks when the `name` or `parent` of a place is read. It tells which links a check depended on. */
  static looks = 0

  /** Told of each look while a lesson is learnt from it: see lookalikes.ts. */
  onLook: ((look: Look) => void) | undefined
  readonly #parent: Place | undefined
  #lastLook = 0
  #id: ObjectId | undefined
  #info: ObjectInfo | undefined
  #failure: Error | undefined
  #links: readonly Link[] | undefined
  #memberNames: ReadonlySet<string> | undefined

  constructor(
    readonly source: OpenFile,
    readonly path: string,
    readonly link: Link,
    readonly depth: number,
    parent?: Place,
  ) {
    this.#parent = parent
  }

  /** A place that was not reached through a link of its group. */
  static at(source: OpenFile, path: string, id: ObjectId, depth: number): Place {
    const name = path === '/' ? path : path.slice(path.lastIndexOf('/') + 1)
    return new Place(source, path, { name, kind: 'hard', target: id }, depth)
  }

  member(link: Link): Place {
    return new Place(
      this.source,
      `${this.path === '/' ? '' : this.path}/${link.name}`,
      link,
      this.depth + 1,
      this,
    )
  }

  /** The file's root, for a path that is followed from here. */
  top(): Place {
    return Place.at(this.source, '/', this.source.file.root, 0)
  }

  get name(): string {
    this.lookAt(1)
    this.notice('identity')
    return this.link.name
  }

  /** The group that it was reached through. The file's root and the target of a reference have none. */
  get parent(): Place | undefined {
    this.lookAt(1)
    return this.#parent
  }

  notice(part: OwnPart): void {
    this.onLook?.(part)
  }

  /** Notes that a check depends on the last links of the path. */
  lookAt(links: number): void {
    if (links <= 0) return
    this.onLook?.('path')
    this.#lastLook = ++Place.looks
    let left = links - 1
    for (let above = this.#parent; above && left-- > 0; above = above.#parent) above.#lastLook = Place.looks
  }

  /** How many links at the end of the path have been looked at since `Place.looks` had that value. */
  linksLookedAt(since: number): number {
    if (this.#lastLook <= since) return 0
    let links = 1
    for (let above = this.#parent; above && above.#lastLook > since; above = above.#parent) links++
    return links
  }

  /** The group that holds its link. Unlike `parent`, this counts as no look. */
  get holder(): ObjectId | undefined {
    return this.#parent?.tryId()
  }

  /** Equal for paths that end in the same links, of which there is at least one. */
  trail(links: number): string {
    let trail = `${this.holder} ${this.link.name}`
    let left = links - 1
    for (let above = this.#parent; above && left-- > 0; above = above.#parent) trail += `/${above.trail(1)}`
    return trail
  }

  /** Why the object cannot be had, once that has been tried. `open` throws this very error. */
  get failure(): Error | undefined {
    return this.#failure
  }

  tryId(): ObjectId | undefined {
    if (this.#id !== undefined || this.#failure) return this.#id
    try {
      const { maxDepth } = this.source.limits
      if (this.depth > maxDepth) {
        throw new UnreadableError(
          `it lies deeper than the limit of ${maxDepth} levels (--max-depth)`,
          'limit',
        )
      }
      this.#id = this.source.file.follow(this.link)
      if (this.#id === undefined) this.#failure = new DanglingLink(this.source.file, this.link)
    } catch (error) {
      this.#remember(error)
    }
    return this.#id
  }

  tryOpen(): ObjectInfo | undefined {
    if (this.#info) return this.#info
    const id = this.tryId()
    try {
      if (id !== undefined && !this.#failure) this.#info = this.source.file.object(id)
    } catch (error) {
      this.#remember(error)
    }
    return this.#info
  }

  open(): ObjectInfo {
    const info = this.tryOpen()
    if (!info) throw this.#failure as Error
    return info
  }

  get links(): readonly Link[] {
    const { id, kind } = this.open()
    if (kind === 'group') this.notice('identity')
    return (this.#links ??= kind === 'group' ? this.source.file.links(id) : [])
  }

  get knownLinks(): readonly Link[] | undefined {
    return this.#links
  }

  get memberNames(): ReadonlySet<string> {
    const { links } = this
    return (this.#memberNames ??= new Set(links.map(({ name }) => name)))
  }

  #remember(error: unknown): void {
    if (!(error instanceof UnreadableError)) throw error
    this.#failure = error
  }
}
