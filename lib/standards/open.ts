import { type Context, siteAt } from '../expression/index.js'
import type { Hdf5File, OpenOptions } from '../hdf5/file.js'
import { UnreadableError } from '../hdf5/model.js'
import { quote } from '../text/printable.js'

export interface OpenSettings extends OpenOptions {
  /** The path of the object to take as the root. */
  group?: string
}

/** Opens a file for a short look at its root, which is not worth a report of progress. */
export function withRoot<Result>(
  File: typeof Hdf5File,
  path: string,
  settings: OpenSettings,
  look: (root: Context) => Result,
): Result {
  const { group = '/', limits } = settings
  const file = new File(path, { ...settings, onProgress: undefined })
  try {
    const site = siteAt(file, group)
    if (!site) throw new UnreadableError(`the file has no object at ${quote(group)}`)
    return look({ file, limits, root: site, site })
  } finally {
    file.close()
  }
}
