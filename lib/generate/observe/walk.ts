import { cached } from '../../cached.js'
import type { Hdf5File, OpenOptions } from '../../hdf5/file.js'
import { type DataType, type Link, type ObjectInfo, UnreadableError } from '../../hdf5/model.js'
import { openFile } from '../../hdf5/open.js'
import { Recent } from '../../recent.js'
import { printable, quote, shorten } from '../../text/printable.js'
import { isBookkeeping } from '../keywords/bookkeeping.js'
import { describeStorage } from '../keywords/storage.js'
import { Lineage } from '../merge/column.js'
import { Tally } from '../merge/count.js'
import { memberFor, share } from '../merge/merge.js'
import { Attribute, Datasets, Groups, type Objects, Slot, withKinds } from '../merge/slot.js'
import { Variant, type Variants } from '../merge/variant.js'
import type { InferenceOptions } from '../options.js'
import { ClueReader } from './clues.js'
import type { Interests } from './interests.js'
import { type Plan, planFor } from './plan.js'
import { type Content, ifReadable, type Sample, type Visit } from './sample.js'
import { addValues } from './values.js'

const CONTENTS_KEPT = 2048

export interface ObserveSettings {
  options: InferenceOptions
  interests: Interests
  open: OpenOptions
  onFile: ((path: string) => void) | undefined
}

/** All that has been learnt from some files. */
export interface Observations {
  readonly root: Slot
  readonly lineage: Lineage
  /** What could not be read. One printable line each. */
  readonly warnings: string[]
}

/** A group whose links are being read. */
interface Frame {
  readonly visit: Visit
  readonly slot: Slot
  readonly unread: Iterator<Link, undefined>
}

/** Reads each object of one file once, without recursion. */
class Walk {
  readonly #seen = new Map<ObjectInfo['id'], Slot>()
  readonly #frames: Frame[] = []
  readonly #plans = new Map<DataType, Plan>()
  /** Files repeat their attributes, so what is read of one serves all that are equal to it. */
  readonly #contents = new Recent<number, Content>(CONTENTS_KEPT)
  readonly #clues = new ClueReader()
  /** By cause, which thousands of objects may share. */
  readonly #problems = new Map<string, { path: string; count: number }>()

  constructor(
    private readonly source: Hdf5File,
    private readonly file: number,
    private readonly settings: ObserveSettings,
    private readonly lineage: Lineage,
  ) {}

  /** Returns what could not be read. */
  run(root: Slot): string[] {
    const { group } = this.settings.options
    const id = this.source.locate(group)
    if (id === undefined) throw new UnreadableError(`there is no object at ${quote(group)}`, 'not-found')
    this.#addObject(this.source.object(id), root, group, undefined)
    for (let frame; (frame = this.#frames.at(-1));) {
      const link = frame.unread.next().value
      if (link) this.#follow(link, frame)
      else this.#frames.pop()
    }
    this.#clues.finish()
    return [...this.#problems].map(
      ([cause, { path, count }]) =>
        `${shorten(path, 200)}${count > 1 ? ` and ${count - 1} more` : ''}: ${cause}`,
    )
  }

  #attempt<Result>(path: string, outcome: string, read: () => Result): Result | undefined {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      cached(this.#problems, `${error.message}; ${outcome}`, () => ({ path, count: 0 })).count++
    }
  }

  #follow(link: Link, { visit, slot }: Frame): void {
    const path = `${visit.path === '/' ? '' : visit.path}/${link.name}`
    const pattern = this.settings.interests.patternOf(link.name)
    const member = memberFor(slot.current.group as Groups, link.name, pattern)
    member.count.add(this.file)
    const id = this.#attempt(path, 'only the link is described', () => {
      const target = this.source.follow(link)
      if (target === undefined) throw new UnreadableError('the link leads nowhere', 'not-found')
      return target
    })
    if (id === undefined) return void (member.unopened = withKinds(member.unopened, [link.kind]))
    const first = this.#seen.get(id)
    if (first) return share(first, member.slot)
    const object = this.#attempt(path, 'anything is allowed there', () => this.source.object(id))
    if (object) this.#addObject(object, member.slot, path, visit)
    else member.slot.isDamaged = true
  }

  #addObject(owner: ObjectInfo, slot: Slot, path: string, parent: Visit | undefined): void {
    const { source, file } = this
    const { id, kind, data } = owner
    const object = this.settings.interests.lengths ? this.lineage.add(file, parent?.object) : undefined
    const visit = { source, file, object, owner, path, nearestGroup: parent?.nearestGroup }
    this.#seen.set(id, slot)
    if (kind === 'group') return this.#addGroup(slot, visit)
    const datasets = (slot[kind] ??= new Datasets())
    this.#addAttributes(datasets, visit)
    if (!data) return
    const sample = { visit, attribute: undefined, content: { info: data } }
    if (kind === 'dataset') this.#addData(datasets.variants, sample, path, slot)
    else this.#count(datasets.variants, this.#planFor(data.type), undefined)
  }

  #addGroup(slot: Slot, visit: Visit): void {
    const { maxDepth } = this.settings.open.limits
    if (this.#frames.length > maxDepth)
      throw new UnreadableError(`groups are nested more than ${maxDepth} deep (raise --max-depth)`, 'limit')
    const { owner, path } = visit
    const group = (slot.group ??= new Groups())
    const listed = this.#attempt(path, 'any members are allowed there', () => this.source.links(owner.id))
    const links = listed ?? []
    visit.nearestGroup = { path, links }
    this.#addAttributes(group, visit)
    group.isDamaged ||= !listed
    group.sizes.include(links.length, this.file)
    this.#frames.push({ visit, slot, unread: links.values() })
  }

  #addAttributes(objects: Objects, visit: Visit): void {
    const { id, attributeNames: names } = visit.owner
    // For a lone attribute, asking whether it is known costs as much as reading it.
    const keys = names.length > 1 ? ifReadable(() => this.source.attributeContents(id)) : undefined
    objects.count.add(this.file)
    names.forEach((name, index) => {
      if (isBookkeeping(name, names)) {
        objects.hasBookkeeping = true
        if (!this.settings.interests.bookkeeping) return
      }
      const path = `${visit.path}@${name}`
      const attribute = cached(objects.attributes, name, () => new Attribute())
      const read = (): Content => ({ info: this.source.attribute(id, index) })
      const key = keys?.[index]
      const recall = key ? (): Content => cached(this.#contents, key, read) : read
      const content = this.#attempt(path, 'anything is allowed there', recall)
      attribute.count.add(this.file)
      if (content) this.#addData(attribute.variants, { visit, attribute: index, content }, path)
      else attribute.isDamaged = true
    })
  }

  #planFor(type: DataType): Plan {
    return cached(this.#plans, type, () => planFor(type, this.settings.interests))
  }

  #count(variants: Variants, plan: Plan, rank: Variant['rank']): Variant {
    const key = cached(plan.keys, rank, () => `${String(rank).padStart(2)} ${plan.build}`)
    const variant = cached(variants, key, () => new Variant(rank))
    variant.count.add(this.file)
    variant.dtypes.add(plan.dtype, this.file)
    return variant
  }

  #addData(variants: Variants, sample: Sample, path: string, slot?: Slot): void {
    const { interests } = this.settings
    const { type, shape, shapeProblem } = sample.content.info
    const plan = this.#planFor(type)
    const variant = this.#count(variants, plan, shape && shape.length)
    shape?.forEach((length, axis) => variant.lengths[axis]?.add(length, sample.visit))
    const isRead = this.#attempt(path, 'it is described from its metadata', () => {
      if (shapeProblem) throw shapeProblem
      if (interests.storage && sample.attribute === undefined) this.#addStorage(variant, sample.visit)
      addValues(variant, sample, plan, interests)
      return true
    })
    if (!isRead) Object.assign(variant, { isUnreadable: true, values: [] })
    const findAgain = (): Variant | undefined =>
      slot?.current.dataset?.variants.get(plan.keys.get(variant.rank) ?? '')
    if (interests.ties) this.#clues.add(variant, sample, findAgain)
  }

  #addStorage(variant: Variant, { owner }: Visit): void {
    const storages = variant.count.samples === 1 ? new Tally<string>() : variant.storages
    // It stays unknown if the next line throws.
    variant.storages = undefined
    storages?.add(JSON.stringify(describeStorage(this.source.storage(owner.id))), this.file)
    variant.storages = storages
  }
}

/** Reads some files into one tree. If one cannot be read at all, the error names it. */
export function observe(paths: readonly string[], settings: ObserveSettings): Observations {
  const [root, lineage] = [new Slot(), new Lineage()]
  const warnings = paths.flatMap((path, file) => {
    settings.onFile?.(path)
    let source
    try {
      source = openFile(path, settings.open)
      const problems = new Walk(source, file, settings, lineage).run(root.current)
      return problems.map((it) => printable(`${path}: ${it}`))
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      throw new UnreadableError(printable(`${path}: ${error.message}`), error.reason)
    } finally {
      source?.close()
    }
  })
  return { root, lineage, warnings }
}
