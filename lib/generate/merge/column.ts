import { Bounds } from './bounds.js'

/** Numbers each object as it is read, and knows its file and the group that it was found in. */
export class Lineage {
  readonly parents: number[] = []
  readonly files: number[] = []

  add(file: number, parent = -1): number {
    this.files.push(file)
    return this.parents.push(parent) - 1
  }
}

/** Where a sample is: its file, and, if its numbers are to be compared with others, its object in the lineage. */
export interface Origin {
  readonly file: number
  readonly object: number | undefined
}

/** A length, or another whole number, for each sample. This is what grows with the objects in the files. */
export class Column extends Bounds {
  /** Each object, followed by its number. */
  readonly rows: number[] = []

  add(value: number, { file, object }: Origin): void {
    this.include(value, file)
    if (object !== undefined) this.rows.push(object, value)
  }

  absorb(other: Column): this {
    this.absorbBounds(other)
    for (const item of other.rows) this.rows.push(item)
    return this
  }
}
