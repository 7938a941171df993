import { cached } from '../cached.js'
import type { CheckResult, Predicate } from './checks.js'
import { elementPrograms, type Program, scanOnce } from './compiled.js'
import { wholeOf } from './derived.js'
import { Hdf5File } from './file.js'
import {
  type DataInfo,
  type Link,
  type ObjectId,
  type ObjectInfo,
  type Storage,
  UnreadableError,
} from './model.js'
import type { Cell } from './values.js'

type Dataset = ObjectInfo & { readonly data: DataInfo }

/** `rows` has an element for each row: the codes, or the values. `other` has the categories, or the mask. */
interface Column {
  readonly form: 'categorical' | 'nullable'
  readonly rows: Dataset
  readonly other: Dataset
}

const NULLABLE = /^nullable-(?:integer|boolean|string-array)$/

const lengthOf = ({ data }: Dataset): number => data.shape?.[0] ?? 0

/** A file as AnnData shows it: a categorical or nullable column is a dataset of its values. */
export class AnnDataFile extends Hdf5File {
  readonly #shown = new Map<ObjectId, ObjectId>()
  readonly #columns = new Map<ObjectId, Column>()

  override follow(link: Link): ObjectId | undefined {
    const id = super.follow(link)
    return id === undefined ? id : cached(this.#shown, id, () => this.#show(this.object(id)))
  }

  override storage(dataset: ObjectId): Storage {
    return super.storage(this.#columns.get(dataset)?.rows.id ?? dataset)
  }

  override beginScan(dataset: ObjectId, program: Program): ReturnType<Hdf5File['beginScan']> {
    return this.#columns.has(dataset) ? undefined : super.beginScan(dataset, program)
  }

  override scan(id: ObjectId, attribute: number | undefined, program: Program): CheckResult[] {
    const column = this.#columns.get(id)
    const mayShortcut = column?.form === 'categorical' && elementPrograms.has(program)
    return (mayShortcut && this.#scanCategories(column, program)) || super.scan(id, attribute, program)
  }

  /** Where every category passes, so does every row, and the rows need only be counted. */
  #scanCategories({ rows, other }: Column, program: Program): CheckResult[] | undefined {
    const count = lengthOf(other)
    const results = super.scan(other.id, undefined, program)
    if (!results.every(({ total, failures }) => total === count && failures === 0)) return undefined
    const from = (number: number): Predicate => ({
      op: 'all',
      of: [
        { op: 'minimum', number },
        { op: 'exclusiveMaximum', number: count },
      ],
    })
    const checks = [from(-1), from(0)].map((test) => ({ kind: 'every', path: [], test }) as const)
    const [known, filled] = scanOnce(this, rows.id, undefined, checks)
    if (known?.failures !== 0 || !filled) return undefined
    return results.map(() => ({ total: filled.total - filled.failures, failures: 0 }))
  }

  #show(object: ObjectInfo): ObjectId {
    const column = this.#columnIn(object)
    if (!column) return object.id
    const { form, rows, other } = column
    const shape = rows.data.shape ?? []
    const inputs = [rows, other].map(({ id }) => ({ name: '', part: wholeOf(id) }))
    const { data } = form === 'categorical' ? other : rows
    const id = this.derive({ form, shape, inputs }, { ...data, shape, mayBeMissing: true })
    this.#columns.set(id, column)
    return id
  }

  #columnIn(object: ObjectInfo): Column | undefined {
    if (object.kind === 'dataset') {
      // Before AnnData 0.8, the codes had a reference to their categories.
      const target = this.#attribute(object, 'categories')
      const isReference = typeof target === 'object' && target !== null && 'id' in target
      return isReference ? this.#categorical(object, this.object(target.id)) : undefined
    }
    const encoding = this.#attribute(object, 'encoding-type')
    if (encoding === 'categorical')
      return this.#categorical(this.#member(object, 'codes'), this.#member(object, 'categories'))
    if (typeof encoding !== 'string' || !NULLABLE.test(encoding)) return undefined
    const rows = this.#dataset(this.#member(object, 'values'), 'values')
    const other = this.#dataset(this.#member(object, 'mask'), 'mask')
    if (String(rows.data.shape) !== String(other.data.shape) || other.data.type.kind !== 'bool')
      throw new UnreadableError(
        'it is a nullable column, but has no bool in its mask for each value',
        'damaged',
      )
    return { form: 'nullable', rows, other }
  }

  #categorical(codes: ObjectInfo | undefined, categories: ObjectInfo | undefined): Column {
    // pandas 3 has its strings written as a nullable column, though no category is missing.
    const values = categories?.kind === 'group' ? this.#member(categories, 'values') : categories
    const [rows, other] = [this.#dataset(codes, 'codes'), this.#dataset(values, 'categories')]
    if (rows.data.type.kind !== 'integer' || other.data.shape?.length !== 1)
      throw new UnreadableError(
        'it is a categorical column, but not of integer codes and one list of categories',
        'damaged',
      )
    return { form: 'categorical', rows, other }
  }

  #dataset(object: ObjectInfo | undefined, name: string): Dataset {
    if (object?.kind === 'dataset' && object.data?.shape?.length) return object as Dataset
    throw new UnreadableError(`it is a column of AnnData, but has no array of ${name}`, 'damaged')
  }

  #member(group: ObjectInfo, name: string): ObjectInfo | undefined {
    const link = this.links(group.id).find((each) => each.name === name)
    const id = link && super.follow(link)
    return id === undefined ? undefined : this.object(id)
  }

  #attribute({ id, attributeNames }: ObjectInfo, name: string): Cell | undefined {
    return attributeNames.includes(name) ? this.readValues(id, attributeNames.indexOf(name))[0] : undefined
  }
}
