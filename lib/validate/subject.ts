import type { Expression } from '../expression/types.js'
import type { CheckResult } from '../hdf5/checks.js'
import type { Hdf5File } from '../hdf5/file.js'
import type { DataInfo, DataType, Field, Link, ObjectKind } from '../hdf5/model.js'
import type { Sorting } from './keywords/families.js'
import type { Place } from './place.js'
import type { Rule } from './rule.js'

const NO_NAMES: readonly string[] = []

/** What a schema is applied to: an object, one of its attributes, or a field of either. */
export class Subject {
  /** The dataset or attribute that a field belongs to; otherwise the subject itself. */
  readonly whole: Subject
  /** The names that lead from the whole to this field. */
  readonly fieldPath: readonly string[]
  /** The schemas that it was entered with. One pass over the values is planned for each such list. */
  entries: readonly Rule[] = []
  /** What the scans of its values have found, by question. */
  answers: Map<object, readonly CheckResult[]> | undefined
  /** What `memberRules` have made of its members. */
  sortings: Map<object, Sorting> | undefined
  /** The numbers of its attributes' contents, once they have been asked for. */
  contents: readonly number[] | undefined
  /** The subject that is validated as the root. */
  readonly top: Subject
  /** Set beneath a reference, where the names from `let` are those of the subject that refers. It tells that subject. */
  referrer: string | undefined
  #memory: Map<object, unknown> | undefined
  #names: Map<Expression, unknown> | undefined
  readonly #fieldType: DataType | undefined
  #attributeData: DataInfo | undefined

  constructor(
    readonly place: Place,
    /** The attribute's index in the object's list. */
    readonly attribute?: number,
    /** The subject whose schema has led here. */
    readonly outer?: Subject,
    field?: { of: Subject; is: Field },
  ) {
    this.top = outer?.top ?? this
    this.referrer = outer?.referrer
    this.whole = field?.of.whole ?? this
    this.fieldPath = field ? [...field.of.fieldPath, field.is.name] : NO_NAMES
    this.#fieldType = field?.is.type
  }

  get file(): Hdf5File {
    return this.place.source.file
  }

  get isObject(): boolean {
    return this.attribute === undefined && this.whole === this
  }

  get kind(): ObjectKind | 'attribute' | 'field' {
    if (this.whole !== this) return 'field'
    return this.attribute === undefined ? this.place.open().kind : 'attribute'
  }

  get attributeName(): string | undefined {
    return this.attribute === undefined ? undefined : this.place.open().attributeNames[this.attribute]
  }

  /** The form of the whole. A group has none. */
  get data(): DataInfo | undefined {
    if (this.attribute === undefined) return this.place.open().data
    this.place.notice(this.attribute)
    return (this.whole.#attributeData ??= this.file.attribute(this.place.open().id, this.attribute))
  }

  get type(): DataType | undefined {
    return this.#fieldType ?? this.data?.type
  }

  /** Whether it stores elements, as a group or committed type does not. */
  get hasValues(): boolean {
    return this.attribute !== undefined || this.place.open().kind === 'dataset'
  }

  get attributeNames(): readonly string[] {
    return this.isObject ? this.place.open().attributeNames : NO_NAMES
  }

  /** What has been worked out for it, kept for as long as the visit lasts. Each kind of key has one kind of value. */
  memory<Key extends object, Value>(): Map<Key, Value> {
    return (this.#memory ??= new Map()) as Map<Key, Value>
  }

  /** Drops all that has been worked out, but for what the walk cannot work out again. */
  forget(): void {
    this.#memory = this.#names = undefined
  }

  /** What is known of the names that `let` gives on it. */
  names<Known>(): Map<Expression, Known> {
    return (this.#names ??= new Map()) as Map<Expression, Known>
  }

  hasMember(name: string): boolean {
    return this.isObject && this.place.memberNames.has(name)
  }

  /** The fields of its elements, inside any arrays and sequences. */
  get fields(): readonly Field[] {
    const type = this.type && innermost(this.type)
    return type && 'fields' in type ? type.fields : []
  }

  field(field: Field): Subject {
    return new Subject(this.place, this.attribute, this, { of: this, is: field })
  }

  member(link: Link): Subject {
    return new Subject(this.place.member(link), undefined, this)
  }

  /** An object that one of its values names, to be tested against `schema`. */
  target(place: Place, schema: Rule): Subject {
    const target = new Subject(place, undefined, this)
    target.referrer = schema.usesNames && `${this.place.open().id} ${this.attribute} ${this.place.holder}`
    return target
  }
}

export function innermost(type: DataType): DataType {
  return 'base' in type ? innermost(type.base) : type
}
