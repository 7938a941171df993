import { cached, memoised } from '../cached.js'
import { Recent } from '../recent.js'
import { addon, type NativeFile, type OpenOptions } from './addon.js'
import type { DtypeMatch } from './catalogue.js'
import type { CheckResult, DtypePattern } from './checks.js'
import type { Program } from './compiled.js'
import type { Derivation } from './derived.js'
import { guarded } from './guarded.js'
import type {
  DataInfo,
  DataType,
  Flaw,
  Link,
  LinkKind,
  ObjectId,
  ObjectInfo,
  ObjectKind,
  Reason,
  Shape,
  Storage,
} from './model.js'
import { UnreadableError } from './model.js'
import { Opened } from './opened.js'
import { RepeatedAttributes } from './repeated-attributes.js'
import { isScale, type Scale, Scales, type StoredFile } from './scales.js'
import type { Box, Cell } from './values.js'

export type { DtypeMatch, OpenOptions }

type NativeData = [typeId: number, shape: Shape | { unreadable: string; reason: Reason }]
type NativeObject = [kind: number, attributes: string[], hiddenAttributes: string[], data?: NativeData]

const OBJECT_KINDS: readonly ObjectKind[] = ['group', 'dataset', 'datatype']
const LINK_KINDS: readonly LinkKind[] = ['hard', 'soft', 'external']
const DTYPE_MATCHES: readonly DtypeMatch[] = ['no', 'yes', 'lengths']
/** More would outlive the young heap, which slows a walk that never comes back to them. */
const OBJECTS_KEPT = 256
const OBJECTS_KEPT_FOR_SEARCHES = 8192
const DIMENSIONS_KEPT = 1024
/** Dimensions are looked for in a group and in the few above it. */
const GROUPS_INDEXED = 8

const compiledDtype = memoised((pattern: DtypePattern) => addon().compileDtype(pattern))

/** An HDF5 file, open read-only. Every method throws `UnreadableError` for what it cannot read. */
export class Hdf5File {
  readonly opened: Opened
  readonly root: ObjectId
  /** The file with nothing hidden, whatever view a subclass gives. */
  protected readonly stored: StoredFile
  protected readonly scales: Scales
  readonly #native: NativeFile
  /** By id, modulo its length. An expression tends to look at what the walk visits next. */
  #lastObjects = new Array<ObjectInfo | undefined>(OBJECTS_KEPT)
  readonly #attributes = new RepeatedAttributes((owner) =>
    this.#ask(() => this.#native.attributeContents(owner)),
  )
  /** Each variable of a group asks for the same few. */
  readonly #dimensions = new Recent<string, number | null>(DIMENSIONS_KEPT)
  readonly #derived = new Map<ObjectId, ObjectInfo>()
  readonly #linksByName = new Recent<ObjectId, Map<string, Link>>(GROUPS_INDEXED)

  constructor(path: string, options: OpenOptions)
  /** Another view of a file that is open already. */
  constructor(opened: Opened)
  constructor(source: string | Opened, options?: OpenOptions) {
    this.opened = typeof source === 'string' ? new Opened(source, options as OpenOptions) : source
    this.#native = this.opened.native
    this.root = this.#native.root()
    this.stored = {
      root: this.root,
      object: (id) => this.#object(id),
      links: (group) => this.#links(group),
      readValues: (id, attribute) => this.readValues(id, attribute),
    }
    this.scales = new Scales(this.stored)
  }

  /** The object at a path from the root, if there is one. */
  locate(path: string): ObjectId | undefined {
    return guarded(() => this.#native.locate(path))
  }

  /** A link's object; undefined if a soft link leads nowhere or in a circle. Refused outside data throws. */
  follow(link: Link): ObjectId | undefined {
    return link.kind === 'hard' ? link.target : guarded(() => this.#native.follow(link.target))
  }

  /** For a link that `follow` gives no object for. */
  explainLink(link: Link): { target: string; isCircle: boolean } {
    return this.#ask(() => this.#native.explainLink(link.target))
  }

  /** Calls about one object are quickest in a row: the last ones used stay open. */
  object(id: ObjectId): ObjectInfo {
    return this.#object(id)
  }

  /** For one who is about to go through many objects, which the walk will then open again. */
  keepMoreObjects(): void {
    if (this.#lastObjects.length === OBJECTS_KEPT)
      this.#lastObjects = new Array<undefined>(OBJECTS_KEPT_FOR_SEARCHES)
    this.#attributes.mostOwners = OBJECTS_KEPT_FOR_SEARCHES
  }

  /** A group's members, sorted by the bytes of their names. */
  links(group: ObjectId): Link[] {
    return this.#links(group)
  }

  attribute(owner: ObjectId, index: number): DataInfo {
    return this.#attributes.form(owner, index, () =>
      this.#data(this.#ask<NativeData>(() => this.#native.attribute(owner, index))),
    )
  }

  /** For each attribute, a number that only those of equal type, shape and values share in this file, or 0. */
  attributeContents(owner: ObjectId): readonly number[] {
    return this.#attributes.contents(owner)
  }

  storage(dataset: ObjectId): Storage {
    return this.#ask(() => this.#native.storage(dataset))
  }

  /** What a dataset's values take up as they are stored: 0 if it is virtual, or was never written. */
  storedBytes(dataset: ObjectId): number {
    return guarded(() => this.#native.storedBytes(dataset))
  }

  /** For each axis of a dataset, the name of its first dimension scale. */
  axes(dataset: ObjectId): (string | null)[] {
    return this.axisScales(dataset).map((scale) => scale?.name ?? null)
  }

  axisScales(dataset: ObjectId): (Scale | undefined)[] {
    return this.scales.ofAxes(this.#object(dataset))
  }

  /** A dataset's shape before a view lengthens it. */
  storedShape(dataset: ObjectId): Shape | undefined {
    return this.#object(dataset).data?.shape
  }

  /** Whether a view makes a dataset as long as other data, should that be longer. */
  mayBeLengthened(_dataset: ObjectId): boolean {
    return false
  }

  /** The length of the dimension scale of that name in that very group, even if a view hides it. */
  dimension(group: ObjectId, name: string): number | undefined {
    const length = cached(this.#dimensions, `${group} ${name}`, () => {
      const byName = (): Map<string, Link> => new Map(this.#links(group).map((each) => [each.name, each]))
      const link = cached(this.#linksByName, group, byName).get(name)
      const id = link && this.follow(link)
      const object = id === undefined ? undefined : this.#object(id)
      return (object && isScale(this.stored, object) ? this.scaleLength(object) : undefined) ?? null
    })
    return length ?? undefined
  }

  /** Matches the type of `data`, or of the field that `path` leads to. */
  matchDtype(
    pattern: DtypePattern,
    data: DataInfo,
    path: readonly string[],
    isAttribute: boolean,
  ): DtypeMatch {
    const flags = (isAttribute ? 1 : 0) | (data.shape === null ? 2 : 0)
    const known = path.length === 0 ? cached(this.opened.catalogue.dtypeMatches, pattern, () => []) : []
    return (known[4 * data.typeId + flags] ??=
      DTYPE_MATCHES[this.#native.matchDtype(compiledDtype(pattern), data.typeId, path, flags)] ?? 'no')
  }

  /** Reads a dataset, or the attribute at that index, once. The results are in the order of the checks. */
  scan(id: ObjectId, attribute: number | undefined, program: Program): CheckResult[] {
    return this.#ask(() => this.#native.scan(id, attribute, program))
  }

  /**
   * Begins to scan a dataset on another thread, if that pays. The function that it then returns waits for the
   * results, once; where it gives none, `scan` must be called after all.
   */
  beginScan(dataset: ObjectId, program: Program): (() => CheckResult[] | undefined) | undefined {
    const ticket = guarded(() => this.#native.beginScan(dataset, program))
    if (ticket === undefined) return undefined
    return () => this.#ask<CheckResult[] | null>(() => this.#native.finishScan(ticket) ?? 'null') ?? undefined
  }

  /** The elements of a dataset or attribute in row-major order: all, or those of a box; whole, or one field. */
  readValues(id: ObjectId, attribute: number | undefined, box?: Box, fields?: readonly string[]): Cell[] {
    const read = (): Cell[] =>
      this.#ask(() => this.#native.readValues(id, attribute, box?.origin, box?.extent, fields))
    const isWholeAttribute = attribute !== undefined && !box && !fields?.length
    return isWholeAttribute ? this.#attributes.values(id, attribute, read) : read()
  }

  /** An id that `scan` and `readValues` take. With `data`, `object` takes it too, and shows a dataset of that form. */
  derive(derivation: Derivation, data?: DataInfo): ObjectId {
    const id = this.#native.derive(derivation)
    if (data)
      this.#derived.set(id, { id, kind: 'dataset', attributeNames: [], hiddenAttributeNames: [], data })
    return id
  }

  /** Reads all that is stored beneath an object and has not been read yet. The file must be open for `integrity`. */
  verify(id: ObjectId, maxDepth: number, onFlaw: (flaw: Flaw) => void): void {
    guarded(() => this.#native.verify(id, maxDepth, (text) => onFlaw(JSON.parse(text) as Flaw)))
  }

  /** Throws unless all that was read came from the file, and its outside data, as they were when they were opened. */
  requireUnchanged(): void {
    guarded(() => this.#native.requireUnchanged())
  }

  close(): void {
    this.opened.close()
  }

  /** Has all later reads see the dataset at this larger shape, with its fill value in the added part. */
  protected pad(dataset: ObjectId, shape: readonly number[]): void {
    guarded(() => this.#native.pad(dataset, shape))
  }

  protected scaleLength(scale: ObjectInfo): number | undefined {
    return scale.data?.shape?.[0]
  }

  #object(id: ObjectId): ObjectInfo {
    const known = this.#lastObjects[id % this.#lastObjects.length]
    return known?.id === id
      ? known
      : (this.#lastObjects[id % this.#lastObjects.length] = this.#readObject(id))
  }

  #readObject(id: ObjectId): ObjectInfo {
    const derived = this.#derived.get(id)
    if (derived) return derived
    this.opened.countObject()
    const [kind, attributeNames, hiddenAttributeNames, data] = this.#ask<NativeObject>(() =>
      this.#native.object(id),
    )
    return {
      id,
      kind: OBJECT_KINDS[kind] ?? 'group',
      attributeNames,
      hiddenAttributeNames,
      data: data && this.#data(data),
    }
  }

  #links(group: ObjectId): Link[] {
    return this.#ask<[string, number, number][]>(() => this.#native.links(group)).map(
      ([name, kind, target]) => ({ name, kind: LINK_KINDS[kind] ?? 'external', target }),
    )
  }

  #ask<Answer>(call: () => string): Answer {
    return JSON.parse(guarded(call)) as Answer
  }

  #data([typeId, shape]: NativeData): DataInfo {
    const type = (this.opened.catalogue.types[typeId] ??= this.#ask<DataType>(() =>
      this.#native.type(typeId),
    ))
    return shape && 'unreadable' in shape
      ? { type, typeId, shape: undefined, shapeProblem: new UnreadableError(shape.unreadable, shape.reason) }
      : { type, typeId, shape }
  }
}
