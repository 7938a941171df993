// The schemas of what attributes and datasets hold. Most ask the same as some other, and share one.
import type { AttributeSchema, SchemaObject } from '../../schema/index.js'
import { shorten } from '../../text/printable.js'
import type { Budget } from '../budget.js'
import { type Defs, oneOfShapes, tidy, type ValueKeywords } from '../defs.js'
import { basicDtype } from './dtypes.js'
import { type Kinds, labelled } from './kinds.js'
import { type Attribute, type Body, type Data, type Dtype, isOwn, type TypeName } from './model.js'
import { dtypeWords, shapeWords, valueWords } from './words.js'

/** Attributes for people to read. PyNWB does not always give them the fixed value that the specification has. */
const REMARKS = ['help', 'description']

/** A key for `Defs`, equal for equal schemas. */
const keyOf = (schema: SchemaObject): string =>
  JSON.stringify(schema, (_key, value: unknown) => (typeof value === 'bigint' ? [`${value}`, null] : value))

export class DataWriter {
  constructor(
    private readonly kinds: Kinds,
    private readonly defs: Defs,
    private readonly budget: Budget,
    private readonly isA: (type: TypeName) => SchemaObject,
    /** The version of the core, if that is known to be the one that the file was first written by. */
    private readonly writtenBy: string | undefined,
  ) {}

  attribute(attribute: Attribute): AttributeSchema {
    const { name, required, value, shapes } = attribute
    const isRemark = name === 'nwb_version' ? value !== this.writtenBy : REMARKS.includes(name)
    // The classes that read the types of an extension may be written by hand, and take more than it says.
    const scalars = shapes ? [] : this.#scalar(attribute, isOwn(attribute) ? 0 : Infinity)
    return {
      name,
      ...(required && { required, ...labelled(this.kinds.attribute) }),
      ...this.#shared(attribute, [...scalars, ...this.#rules(attribute, true, isRemark)]),
    }
  }

  /** PyNWB takes a dataset of one element for a scalar. */
  dataset(body: Body, isScalarByDefault: boolean): ValueKeywords {
    const isNumeric = body.dtype?.kind === 'basic' && basicDtype(body.dtype.name).isNumeric
    const scalars =
      !body.shapes && isScalarByDefault ? this.#scalar(body, isOwn(body) ? 1 : Infinity) : undefined
    return this.#shared(body, [...(scalars ?? []), ...this.#rules(body, !isNumeric, false)])
  }

  /** `tolerated`: a list of up to so many is only worth a warning. */
  #scalar({ dtype, value }: Data, tolerated: number): SchemaObject[] {
    if (!dtype || Array.isArray(value)) return []
    const [strict, loose] = [labelled(this.kinds.scalar), { ...labelled(this.kinds.looseScalar), shape: [] }]
    if (tolerated === 0) return [{ ...strict, shape: [] }]
    return tolerated === Infinity
      ? [loose]
      : [{ inOrder: [{ ...strict, minItems: 1, maxItems: tolerated }, loose] }]
  }

  /** `isFreeIfEmpty`: HDMF writes an empty list as floats, whatever it was to hold. */
  #rules({ dtype, shapes, value }: Data, isFreeIfEmpty: boolean, isRemark: boolean): SchemaObject[] {
    const { kinds } = this
    this.budget.spendParts(1 + (shapes?.flat().length ?? 0) + (Array.isArray(value) ? value.length : 0))
    const rules: SchemaObject[] = []
    if (shapes) {
      const lengths = shapes.map((form) => form.map(({ length }) => length ?? -1))
      rules.push({ ...labelled(kinds.shape, shapeWords(shapes)), ...oneOfShapes(lengths) })
    }
    if (dtype) {
      const label =
        dtype.kind === 'reference'
          ? labelled(kinds.reference, shorten(dtype.target.name))
          : labelled(kinds.dtype, dtypeWords(dtype))
      const elements = { ...label, ...this.#dtype(dtype) }
      rules.push(isFreeIfEmpty && shapes ? { if: { minItems: 1 }, then: elements } : elements)
    }
    if (value !== undefined)
      rules.push({ ...labelled(isRemark ? kinds.remark : kinds.value, valueWords(value)), const: value })
    return rules
  }

  #dtype(dtype: Dtype): ValueKeywords {
    this.budget.spendParts(1)
    if (dtype.kind === 'basic') return basicDtype(dtype.name).schema()
    if (dtype.kind === 'reference') return { dtype: 'reference', target: this.isA(dtype.target) }
    const fields = dtype.fields.map((field) => [field.name, this.#dtype(field.dtype)] as const)
    return { dtype: 'compound', fields: Object.fromEntries(fields) }
  }

  /** It is named after the first to ask for it. */
  #shared({ label }: Body | Attribute, allOf: SchemaObject[]): ValueKeywords {
    const schema = allOf.length > 1 ? tidy({ allOf }) : allOf[0]
    return schema ? this.defs.refer('data', label.replaceAll('/', '.'), keyOf(schema), () => schema) : {}
  }
}
