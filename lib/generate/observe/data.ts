import { cached } from '../../cached.js'
import type { Hdf5File } from '../../hdf5/file.js'
import { type DataType, UnreadableError } from '../../hdf5/model.js'
import { joinDtypes } from '../keywords/dtype.js'
import { joinShapes } from '../keywords/shape.js'
import { describeStorage, joinStorage } from '../keywords/storage.js'
import { Form, type Forms } from '../merge/form.js'
import { tally } from '../merge/support.js'
import { ClueObserver } from './clues.js'
import type { Interests } from './interests.js'
import { formKeyOf, type Plan, planFor, type Spelling } from './plan.js'
import type { Sample } from './sample.js'
import { ValueObserver } from './values.js'

/** Chunks may follow the lengths, and so differ in every sample. */
const MOST_STORAGES_KEPT = 32

/** Adds the datasets and attributes of one file to their forms. */
export class DataObserver {
  readonly #file: Hdf5File
  readonly #number: number
  readonly #interests: Interests
  readonly #values: ValueObserver
  readonly #clues: ClueObserver | undefined
  readonly #plans = new Map<DataType, Plan>()

  constructor(file: Hdf5File, number: number, interests: Interests) {
    this.#file = file
    this.#number = number
    this.#interests = interests
    this.#values = new ValueObserver(file, number, interests)
    this.#clues = interests.ties ? new ClueObserver(file, number) : undefined
  }

  /** Returns the cause, if a part of the sample could not be read. */
  add(forms: Forms, sample: Sample): string | undefined {
    const { shape, type, shapeProblem } = sample.info
    const plan = this.#plan(type)
    const isLoose = type.kind === 'string' && (sample.attribute !== undefined || shape?.length === 0)
    const spelling = isLoose ? plan.looseSpelling : plan.spelling
    const key = formKeyOf(plan, shape)
    const form = cached(forms, key, () => new Form(spelling.dtype, shape))
    this.#count(form, spelling)
    if (shape?.length && form.shape) {
      form.shape = joinShapes(form.shape, shape)
      if (this.#interests.lengths)
        shape.forEach((length, axis) => form.lengths[axis]?.add(sample.holder.visit, length))
    }
    const problem = shapeProblem ?? this.#read(form, sample, plan)
    if (problem !== undefined) {
      form.unreadable = true
      form.values = plan.leaves.map(({ path }) => ({ path }))
    }
    if (shapeProblem !== undefined) form.storage = undefined
    this.#clues?.add(form, key, sample, spelling.json)
    return problem
  }

  addCommittedType(forms: Forms, type: DataType): void {
    const { spelling, build } = this.#plan(type)
    this.#count(
      cached(forms, build, () => new Form(spelling.dtype, undefined)),
      spelling,
    )
  }

  /** Reads what had to wait until the whole file was known. */
  finish(): void {
    this.#clues?.finish()
  }

  #count(form: Form, { dtype, json }: Spelling): void {
    if (!form.spellings.has(json)) form.dtype = joinDtypes(form.dtype, dtype) ?? form.dtype
    tally(form.spellings, json, this.#number)
    form.support.add(this.#number)
  }

  #read(form: Form, sample: Sample, plan: Plan): string | undefined {
    try {
      if (this.#interests.storage && sample.attribute === undefined) this.#addStorage(form, sample)
      this.#values.add(form, sample, plan)
      return undefined
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error
      return error.message
    }
  }

  #addStorage(form: Form, { owner }: Sample): void {
    const known = form.storage
    form.storage = undefined
    const storage = describeStorage(this.#file.storage(owner.id))
    form.storage = form.support.samples === 1 ? storage : known && joinStorage(known, storage)
    form.storages ??= new Map()
    if (form.storages.size < MOST_STORAGES_KEPT) tally(form.storages, JSON.stringify(storage), this.#number)
  }

  #plan(type: DataType): Plan {
    return cached(this.#plans, type, () => planFor(type, this.#interests))
  }
}
