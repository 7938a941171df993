// NXDL, the language of NeXus's definitions, once read.

export interface Dimensions {
  /** Undefined where the rank is a symbol. */
  readonly rank: number | undefined
  /** A length, a symbol, or undefined for any length. */
  readonly axes: readonly (number | string | undefined)[]
  /** How many of the axes are required. */
  readonly fewest: number
}

/** A group, field, attribute, link or choice of groups. */
export interface Item {
  readonly kind: 'group' | 'field' | 'attribute' | 'link' | 'choice'
  /** For messages: `NXmonopd/NXentry/title`. */
  readonly label: string
  /** For a group with no name, its class. */
  readonly name: string
  /** A `partial` name has capitals that stand for any text. */
  readonly naming: 'specified' | 'any' | 'partial'
  /** The class of a group, or the type of a field or attribute if it states one. */
  readonly type: string | undefined
  readonly least: number
  readonly most: number | undefined
  readonly isRecommended: boolean
  readonly hasUnits: boolean
  readonly dimensions: Dimensions | undefined
  /** An open one allows values that are not listed. */
  readonly enumeration: { readonly values: readonly string[]; readonly isOpen: boolean } | undefined
  /** The advice for an item that is deprecated. */
  readonly deprecated: string | undefined
  readonly items: readonly Item[]
}

export interface Definition {
  readonly name: string
  readonly isApplication: boolean
  readonly parent: string | undefined
  readonly deprecated: string | undefined
  readonly symbols: readonly string[]
  readonly items: readonly Item[]
}
