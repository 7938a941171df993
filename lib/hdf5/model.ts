/** Names an object for as long as its file is open. Hard links to one object share it. */
export type ObjectId = number

export type ObjectKind = 'group' | 'dataset' | 'datatype'
export type LinkKind = 'hard' | 'soft' | 'external'
export type Layout = 'compact' | 'contiguous' | 'chunked' | 'virtual'
export type ByteOrder = 'little' | 'big'

export interface Field {
  readonly name: string
  readonly offset: number
  readonly type: DataType
}

/** An HDF5 type. In one file, and often in the next, equal types of datasets and attributes are one object. */
export type DataType = { readonly size: number } & (
  | { readonly kind: 'integer'; readonly signed: boolean; readonly order: ByteOrder }
  | { readonly kind: 'bitfield'; readonly order: ByteOrder }
  /** Without a `layout`, it is one of NumPy's floats. */
  | { readonly kind: 'float'; readonly order: ByteOrder; readonly layout?: 'bfloat16' | 'unusual' }
  | { readonly kind: 'bool' }
  | {
      readonly kind: 'enum'
      readonly signed: boolean
      readonly order: ByteOrder
      readonly names: string[]
      /** Those of the names, in decimal. */
      readonly values: string[]
    }
  | { readonly kind: 'string'; readonly variable: boolean; readonly encoding: 'ascii' | 'utf-8' }
  | { readonly kind: 'compound' | 'complex'; readonly fields: readonly Field[] }
  | { readonly kind: 'array'; readonly dims: readonly number[]; readonly base: DataType }
  | { readonly kind: 'sequence'; readonly base: DataType }
  | { readonly kind: 'reference'; readonly region: boolean }
  | { readonly kind: 'opaque'; readonly tag: string }
)

/** `[]` is a scalar and `null` the null dataspace. */
export type Shape = readonly number[] | null

/** A null or unknown shape has no axes to compare, and so matches none. */
export function haveSameAxes<Axis>(
  a: readonly Axis[] | null | undefined,
  b: readonly Axis[] | null | undefined,
): boolean {
  return !!a && a.length === b?.length && a.every((length, axis) => length === b[axis])
}

/** The form of a dataset or attribute. */
export interface DataInfo {
  readonly type: DataType
  readonly typeId: number
  /** A view shows some of its values as missing. */
  readonly mayBeMissing?: boolean
  /** Undefined for a virtual dataset whose size depends on sources that cannot be opened. */
  readonly shape: Shape | undefined
  /** Why `shape` is undefined. */
  readonly shapeProblem?: UnreadableError
}

export interface ObjectInfo {
  readonly id: ObjectId
  readonly kind: ObjectKind
  /** Sorted by their bytes. An attribute is addressed by its place in this list. */
  readonly attributeNames: readonly string[]
  /** Those that a view hides. Their places follow on from the others'. */
  readonly hiddenAttributeNames: readonly string[]
  /** A dataset's form; a committed type's has the shape `null`. */
  readonly data?: DataInfo
}

export interface Link {
  readonly name: string
  /** A user-defined link counts as external. */
  readonly kind: LinkKind
  /** The object of a hard link, or a ticket for `follow`. */
  readonly target: number
}

export interface Storage {
  readonly layout: Layout
  readonly chunks?: readonly number[]
  /** An entry of `null` is unlimited. Left out where the shape is null or unknown. */
  readonly maxshape?: readonly (number | null)[]
  readonly filters: readonly number[]
}

export interface Progress {
  /** Stored bytes read so far. */
  bytes: number
  /** The size of the file: `bytes` stays below it where values need no reading. */
  totalBytes: number
  objects: number
}

/** The ids of the filters that a schema may name. */
// prettier-ignore
export const FILTER_IDS = {
  gzip: 1, shuffle: 2, fletcher32: 3, szip: 4, nbit: 5, scaleoffset: 6,
  bzip2: 307, lzf: 32000, blosc: 32001, lz4: 32004, bitshuffle: 32008, zfp: 32013, zstd: 32015,
  vbz: 32020, blosc2: 32026,
} as const

/** A filter's name, or its id if it has none. */
export function filterName(id: number): string | number {
  return Object.entries(FILTER_IDS).find(([, known]) => known === id)?.[0] ?? id
}

/** Why something could not be checked, so that a program can tell whose fault it is. */
export type Reason =
  | 'damaged'
  | 'not-hdf5'
  | 'not-found'
  | 'locked'
  | 'changed'
  | 'io'
  | 'unsupported'
  | 'outside-data'
  | 'unknown-standard'
  | 'limit'
  | 'timeout'
  | 'crash'

/** Something that a file stores, and that cannot be read. */
export interface Flaw {
  readonly id: ObjectId
  /** From the object that was verified: empty, or with a slash before each name. */
  readonly path: string
  readonly attribute?: string
  readonly unreadable: string
  readonly reason: Reason
  /** Otherwise the file may well be sound, and only this run cannot tell. */
  readonly isFault: boolean
}

/** A file, or a part of one, cannot be read. The message is a plain sentence that names the cause. */
export class UnreadableError extends Error {
  override readonly name = 'UnreadableError'

  constructor(
    message: string,
    readonly reason: Reason,
  ) {
    super(message)
  }
}

/** Why the first of the core's answers that is unreadable is so. */
export function failureIn(
  answers: readonly { unreadable?: string; reason?: Reason }[],
): UnreadableError | undefined {
  for (const { unreadable, reason } of answers)
    if (unreadable !== undefined && reason !== undefined) return new UnreadableError(unreadable, reason)
  return undefined
}

export function requireAnswers(answers: Parameters<typeof failureIn>[0]): void {
  const failure = failureIn(answers)
  if (failure) throw failure
}

/** Throws where the shape cannot be known. */
export function knownShape({ shape, shapeProblem }: Pick<DataInfo, 'shape' | 'shapeProblem'>): Shape {
  if (shapeProblem) throw shapeProblem
  return shape ?? null
}
