import type { LinkKind } from '../../hdf5/model.js'
import { Column } from './column.js'
import { Forms } from './form.js'
import { Support, type Tally } from './support.js'
import { VisitSet } from './visit-set.js'

/** One place in the format, with all that is known of the objects found there. */
export class Slot {
  group: GroupProfile | undefined
  dataset: DataProfile | undefined
  datatype: DataProfile | undefined
  /** An object here was reached by more than one link. */
  shared = false
  /** An object here could not be read at all. */
  damaged = false
  /** It stands for datasets that have only their group in common. */
  isMixed = false
  mergedInto: Slot | undefined

  /** The slot that now stands for this one. */
  get current(): Slot {
    if (!this.mergedInto) return this
    let last = this.mergedInto
    while (last.mergedInto) last = last.mergedInto
    return (this.mergedInto = last)
  }
}

class Counted {
  readonly support = new Support()

  get count(): number {
    return this.support.samples
  }
}

/** An attribute or member. It is required if every sample has it, unless that is too little evidence. */
export class Named extends Counted {
  isDoubted = false

  isRequiredOf(owner: ObjectProfile): boolean {
    return this.count === owner.count && !this.isDoubted
  }
}

export class AttributeProfile extends Named {
  damaged = false
  readonly forms = new Forms()
}

export class ObjectProfile extends Counted {
  /** Attributes of netCDF-4 or of dimension scales were seen. They are not among `attributes`. */
  hasBookkeeping = false
  readonly attributes = new Map<string, AttributeProfile>()
}

export class DataProfile extends ObjectProfile {
  readonly forms = new Forms()
  allowsOtherAttributes = false
}

/** The links of one name, or of one family of names. */
export class Member extends Named {
  /** The visits of its group in which it was there. */
  readonly visits = new VisitSet()
  followed: readonly LinkKind[] = []
  /** The kinds of link that led nowhere, or to what may not be opened. */
  unopened: readonly LinkKind[] = []
  readonly #slot = new Slot()

  get slot(): Slot {
    return this.#slot.current
  }
}

/** The members whose names fit one pattern. */
export interface Family {
  /** The names that are listed one by one. */
  names: string[]
  /** All the others together. */
  rest?: Member | undefined
  /** Where each dataset was, of those that became the rest after the files were read. */
  folded?: Map<string, Named>
}

/** Like groups under changing names, which are told from other members by the names that they all hold. */
export interface Breed {
  readonly marks: string[]
  readonly member: Member
}

export class GroupProfile extends ObjectProfile {
  /** The number of members of each sample. */
  readonly sizes = new Column()
  /** The links of one of these groups could not be listed. */
  damaged = false
  readonly members = new Map<string, Member>()
  /** By pattern. */
  readonly families = new Map<string, Family>()
  /** It may have members that no sample had. */
  isOpen = false
  /** In an open group, the members that are neither listed nor of a family or breed. */
  others: Member | undefined
  /** In an open group. They come before its others. */
  breeds: readonly Breed[] = []
  /** Other members are allowed that `others` does not describe: any group, or anything. */
  allows: 'groups' | 'anything' | undefined
  /** What is written as `minMembers`, if that has been weighed. */
  minMembers: number | undefined
  /** The dimensions that have been named for the whole subtree. */
  dims: string[] | undefined
  /** Of netCDF files: the samples that break each of the ties about all variables. */
  brokenTies: Tally<string> | undefined
  /** The samples whose members are numbered from 0 without a gap. */
  numbered: Named | undefined
  /** The ties among its members. */
  assertions: string[] | undefined
}

/** The kinds in either list. */
export function withKinds(kinds: readonly LinkKind[], more: readonly LinkKind[]): readonly LinkKind[] {
  return more.every((kind) => kinds.includes(kind)) ? kinds : [...new Set([...kinds, ...more])]
}
