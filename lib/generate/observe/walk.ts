import { cached } from '../../cached.js'
import type { Hdf5File, OpenOptions } from '../../hdf5/file.js'
import { type Link, type ObjectId, type ObjectInfo, UnreadableError } from '../../hdf5/model.js'
import { openFile } from '../../hdf5/open.js'
import { printable, quote, shorten } from '../../text/printable.js'
import { isBookkeeping } from '../keywords/bookkeeping.js'
import {
  AttributeProfile,
  DataProfile,
  GroupProfile,
  Named,
  type ObjectProfile,
  Slot,
  withKinds,
} from '../merge/profile.js'
import { type Support, tally } from '../merge/support.js'
import { addLink, share } from '../merge/unify.js'
import { Visits } from '../merge/visits.js'
import { areNumbered } from '../ties/numbering.js'
import { brokenVariableTies } from '../ties/variables.js'
import { AttributeReadings } from './attribute-readings.js'
import { DataObserver } from './data.js'
import type { Interests } from './interests.js'
import { type Holder, ifReadable, type Sample, sizeOf, SMALL_DATASET } from './sample.js'

/** All that has been learnt from some files. */
export class Observations {
  readonly #root = new Slot()
  readonly visits = new Visits()
  readonly warnings: string[] = []

  get root(): Slot {
    return this.#root.current
  }
}

export interface ObserveSettings {
  group: string
  interests: Interests
  open: OpenOptions
  onFile: ((path: string) => void) | undefined
}

/** Where an object was found. */
interface Location extends Pick<Sample, 'likePaths'> {
  readonly path: string
}

/** A group whose links are being read. */
interface Frame extends Holder, Location {
  readonly slot: Slot
  readonly path: string
  readonly unread: Iterator<Link, undefined>
}

/** Reads each object of one file once, without recursion. */
class Walk {
  readonly #file: Hdf5File
  readonly #settings: ObserveSettings
  readonly #observations: Observations
  readonly #data: DataObserver
  readonly #readings: AttributeReadings
  /** The number of the file. */
  readonly #number: number
  readonly #seen = new Map<ObjectId, Slot>()
  readonly #frames: Frame[] = []
  /** By cause, which thousands of objects may share. */
  readonly #problems = new Map<string, { place: string; count: number }>()

  constructor(file: Hdf5File, settings: ObserveSettings, observations: Observations) {
    this.#file = file
    this.#settings = settings
    this.#observations = observations
    this.#number = observations.visits.fileCount
    this.#data = new DataObserver(file, this.#number, settings.interests)
    this.#readings = new AttributeReadings(file)
  }

  /** Returns what could not be read. */
  run(): string[] {
    const { group } = this.#settings
    const root = this.#file.locate(group)
    if (root === undefined) throw new UnreadableError(`there is no object at ${quote(group)}`)
    const above = { visit: this.#observations.visits.beginFile(), path: undefined, links: [] }
    this.#add(this.#file.object(root), this.#observations.root, { path: group, likePaths: undefined }, above)
    for (let frame; (frame = this.#frames.at(-1));) {
      const link = frame.unread.next().value
      if (link) this.#follow(link, frame)
      else this.#frames.pop()
    }
    this.#data.finish()
    return [...this.#problems].map(
      ([cause, { place, count }]) =>
        `${shorten(place, 200)}${count > 1 ? ` and ${count - 1} more` : ''}: ${cause}`,
    )
  }

  #warn(place: string, cause: string, outcome: string): void {
    cached(this.#problems, `${cause}; ${outcome}`, () => ({ place, count: 0 })).count++
  }

  #attempt<Result>(place: string, outcome: string, read: () => Result): Result | undefined {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      this.#warn(place, error.message, outcome)
      return undefined
    }
  }

  #follow(link: Link, frame: Frame): void {
    const path = `${frame.path === '/' ? '' : frame.path}/${link.name}`
    const group = (frame.slot.current.group ??= new GroupProfile())
    const pattern = this.#settings.interests.familyOf(link.name)
    const member = addLink(group, link.name, pattern, { file: this.#number, visit: frame.visit })
    const id = this.#attempt(path, 'only the link is described', () => this.#target(link))
    const outcome = id === undefined ? 'unopened' : 'followed'
    member[outcome] = withKinds(member[outcome], [link.kind])
    if (id === undefined) return
    const first = this.#seen.get(id)
    if (first && !this.#isSampledAgain(id)) return share(first, member.slot)
    const object = this.#attempt(path, 'anything is allowed there', () => this.#file.object(id))
    const likePaths =
      (pattern ?? frame.likePaths) && `${frame.likePaths ?? frame.path}/${pattern ?? link.name}`
    if (object) this.#add(object, member.slot, { path, likePaths }, frame)
    else member.slot.damaged = true
  }

  /**
   * A dataset is a sample at each of its links, so that it can be tied to its neighbours at each. Not so if that would
   * read many values again, or if it has scales, whose names may depend on the link.
   */
  #isSampledAgain(id: ObjectId): boolean {
    const { lengths, ranges } = this.#settings.interests
    if (!lengths) return false
    const verdict = ifReadable(() => {
      const { kind, data } = this.#file.object(id)
      if (kind !== 'dataset' || !data) return false
      const isUnread = !ranges && (data.type.kind === 'integer' || data.type.kind === 'float')
      const isCheap = isUnread || sizeOf({ info: data }) <= SMALL_DATASET
      return isCheap && this.#file.axes(id).every((name) => name === null)
    })
    return verdict === true
  }

  #target(link: Link): ObjectId {
    const id = this.#file.follow(link)
    if (id === undefined) throw new UnreadableError('the link leads nowhere')
    return id
  }

  #add(object: ObjectInfo, slot: Slot, location: Location, holder: Holder): void {
    const { id, kind, data } = object
    const { path, likePaths } = location
    this.#seen.set(id, slot)
    if (kind === 'group') return this.#addGroup(object, slot, location, holder.visit)
    const profile = (slot[kind] ??= new DataProfile())
    this.#addAttributes(object, profile, location, holder)
    if (!data) return
    if (kind === 'datatype') return this.#data.addCommittedType(profile.forms, data.type)
    const problem = this.#data.add(profile.forms, { owner: object, info: data, holder, likePaths, slot })
    if (problem) this.#warn(path, problem, 'it is described from its metadata')
  }

  #addGroup(object: ObjectInfo, slot: Slot, { path, likePaths }: Location, parent: number): void {
    const { maxDepth } = this.#settings.open.limits
    if (this.#frames.length > maxDepth) {
      throw new UnreadableError(`groups are nested more than ${maxDepth} deep (raise --max-depth)`)
    }
    const hasLengths = this.#settings.interests.lengths
    const visit = hasLengths ? this.#observations.visits.begin(parent) : parent
    const group = (slot.group ??= new GroupProfile())
    const links = this.#attempt(path, 'any members are allowed there', () => this.#file.links(object.id))
    const frame = { slot, path, likePaths, visit, links: links ?? [], unread: (links ?? []).values() }
    this.#addAttributes(object, group, frame, frame)
    group.damaged ||= !links
    group.sizes.add(visit, frame.links.length)
    if (this.#settings.interests.ties) this.#addClues(group, frame)
    this.#frames.push(frame)
  }

  #addClues(group: GroupProfile, { path, links }: Frame): void {
    if (areNumbered(links)) (group.numbered ??= new Named()).support.add(this.#number)
    const { view, limits } = this.#settings.open
    if (view !== 'netcdf') return
    const broken = (group.brokenTies ??= new Map<string, Support>())
    for (const source of brokenVariableTies(this.#file, path, limits)) tally(broken, source, this.#number)
  }

  #addAttributes(owner: ObjectInfo, profile: ObjectProfile, location: Location, holder: Holder): void {
    const { attributeNames } = owner
    const readingAt = this.#readings.of(owner)
    profile.support.add(this.#number)
    for (const [index, name] of attributeNames.entries()) {
      if (isBookkeeping(name, attributeNames)) {
        profile.hasBookkeeping = true
        if (!this.#settings.interests.namedAttributes.has(name)) continue
      }
      const place = `${location.path}@${name}`
      const likePaths = location.likePaths && `${location.likePaths}@${name}`
      const attribute = cached(profile.attributes, name, () => new AttributeProfile())
      attribute.support.add(this.#number)
      const reading = this.#attempt(place, 'anything is allowed there', () => readingAt(index))
      attribute.damaged ||= !reading
      if (!reading) continue
      const sample = { owner, attribute: index, info: reading.info, reading, holder, likePaths }
      const problem = this.#data.add(attribute.forms, sample)
      if (problem) this.#warn(place, problem, 'it is described from its metadata')
    }
  }
}

/** Adds a file to the observations. If it cannot be read at all, the error names it. */
export function observe(path: string, settings: ObserveSettings, observations: Observations): void {
  settings.onFile?.(path)
  let file
  try {
    file = openFile(path, settings.open)
    for (const problem of new Walk(file, settings, observations).run()) {
      observations.warnings.push(printable(`${path}: ${problem}`))
    }
  } catch (error) {
    throw error instanceof UnreadableError
      ? new UnreadableError(printable(`${path}: ${error.message}`))
      : error
  } finally {
    file?.close()
  }
}
