// Files repeat their attributes, so what is read of one serves all that are equal to it.
import { cached } from '../../cached.js'
import type { CheckResult } from '../../hdf5/checks.js'
import type { Hdf5File } from '../../hdf5/file.js'
import type { DataInfo, ObjectInfo } from '../../hdf5/model.js'
import type { Cell } from '../../hdf5/values.js'
import { Recent } from '../../recent.js'

const READINGS_KEPT = 2048
/** For a lone attribute, asking whether it is known costs as much as reading it. */
const FEWEST_ATTRIBUTES = 2

/** What has been read so far of an attribute's content. */
export interface Reading {
  readonly info: DataInfo
  cells?: Cell[]
  summaries?: readonly CheckResult[]
}

/** The readings of one file. */
export class AttributeReadings {
  readonly #byContent = new Recent<number, Reading>(READINGS_KEPT)

  constructor(private readonly file: Hdf5File) {}

  /** Gives the reading of each of an object's attributes, by its index. That throws `UnreadableError`. */
  of({ id, attributeNames }: ObjectInfo): (index: number) => Reading {
    let contents: readonly number[] | undefined
    return (index) => {
      contents ??= attributeNames.length < FEWEST_ATTRIBUTES ? [] : this.file.attributeContents(id)
      const read = (): Reading => ({ info: this.file.attribute(id, index) })
      const content = contents[index]
      return content ? cached(this.#byContent, content, read) : read()
    }
  }
}
