import type { Slot } from '../merge/profile.js'
import type { Support, Tally } from '../merge/support.js'

const SEVERAL = 3
const MANY = 8
const NO_FILES: ReadonlySet<number> = new Set()

/** Counts the files behind a claim: all of them, or all but one, to see whether that one would have passed. */
export class Evidence {
  constructor(
    readonly total: number,
    readonly leftOut?: number,
  ) {}

  without(file: number): Evidence {
    return new Evidence(this.total - 1, file)
  }

  files(support: Support): number {
    return support.files - (this.leftOut !== undefined && support.countIn(this.leftOut) > 0 ? 1 : 0)
  }

  /** The values that these files have had. */
  values<Value>(tally: Tally<Value>): Value[] {
    const values: Value[] = []
    tally.forEach((support, value) => this.files(support) > 0 && values.push(value))
    return values
  }

  /** Each of these three is met by all the files, however few they are. */
  isRepeated(support: Support): boolean {
    return this.files(support) >= Math.min(2, this.total)
  }

  isSeveral(support: Support): boolean {
    return this.files(support) >= Math.min(SEVERAL, this.total)
  }

  isFirm(support: Support): boolean {
    const files = this.files(support)
    return files >= MANY || (this.isSeveral(support) && 2 * files > this.total)
  }
}

/** The files that alone have one of the values. */
export function loneFiles<Value>(tally: Tally<Value>): ReadonlySet<number> {
  let files: Set<number> | undefined
  for (const { soleFile } of tally.values()) if (soleFile !== undefined) (files ??= new Set()).add(soleFile)
  return files ?? NO_FILES
}

/** An object of the format, or one of its attributes. */
export interface Place {
  readonly slot: Slot
  readonly attribute?: string | undefined
}

/** Something in a file that a schema made from the other files would refuse. */
export interface Surprise extends Place {
  /** What varied: "the type", "the members". */
  readonly what: string
}

/** The first surprise of each file. */
export class Surprises extends Map<number, Surprise> {
  note(file: number, { slot, attribute }: Place, what: string): void {
    if (!this.has(file)) this.set(file, { slot, attribute, what })
  }
}
