// NWB's specification language, once read and checked.
import type { SchemaValue } from '../../schema/index.js'

/** The namespaces that the prose of the standard is about. */
export const OWN_NAMESPACES = ['core', 'hdmf-common', 'hdmf-experimental']

export const isOwn = ({ namespace }: Declared): boolean => OWN_NAMESPACES.includes(namespace)

export type Dtype =
  | { readonly kind: 'basic'; readonly name: string }
  | { readonly kind: 'reference'; readonly target: TypeName }
  | { readonly kind: 'compound'; readonly fields: readonly { name: string; dtype: Dtype }[] }

/** A type as a namespace names it. Two namespaces may each define a type of one name. */
export interface TypeName {
  readonly name: string
  readonly usedIn: string
}

/** The axes of one shape that is allowed. A length of `undefined` is any. */
export type Form = readonly { readonly length: number | undefined; readonly label: string | undefined }[]

export interface Data {
  readonly dtype: Dtype | undefined
  readonly shapes: readonly Form[] | undefined
  readonly value: SchemaValue | undefined
  readonly hasDefault: boolean
}

export interface Declared {
  readonly namespace: string
  /** For messages: `TimeSeries/data`. */
  readonly label: string
}

export interface Attribute extends Data, Declared {
  readonly name: string
  readonly required: boolean
}

/** The contents of a type, or of a member beyond those of its type. */
export interface Body extends Data, Declared {
  readonly attributes: readonly Attribute[]
  readonly members: readonly Member[]
}

/** A place in a group: for one object of a fixed name, or for some of a type. */
export interface Member extends Body {
  readonly kind: 'group' | 'dataset' | 'link'
  readonly name: string | undefined
  readonly type: TypeName | undefined
  readonly least: number
  readonly most: number
  readonly isLinkable: boolean
}

export interface TypeDefinition extends Body {
  readonly kind: 'group' | 'dataset'
  readonly name: string
  readonly parent: TypeName | undefined
  /** The name that each object of the type has. */
  readonly fixedName: string | undefined
}

/** A namespace, with its documents not yet read. */
export interface Namespace {
  readonly name: string
  readonly version: string | undefined
  /** The names of the namespaces that it includes. */
  readonly includes: readonly string[]
  readonly sources: readonly string[]
  load(source: string): unknown
}
