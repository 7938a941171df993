import { type Context, siteAt } from '../expression/index.js'
import type { Hdf5File, OpenOptions } from '../hdf5/file.js'
import { UnreadableError } from '../hdf5/model.js'
import { quote } from '../text/printable.js'

export interface OpenSettings extends OpenOptions {
  /** The path of the object to take as the root. */
  group?: string
}

/** The object to take as the root, as the expressions of a standard's note see it. */
export function rootIn(file: Hdf5File, { group = '/', limits }: OpenSettings): Context {
  const site = siteAt(file, group)
  if (!site) throw new UnreadableError(`the file has no object at ${quote(group)}`, 'not-found')
  return { file, limits, root: site, site }
}

/** Opens a file for a short look at its root, which is not worth a report of progress. */
export function withRoot<Result>(
  File: typeof Hdf5File,
  path: string,
  settings: OpenSettings,
  look: (root: Context) => Result,
): Result {
  const file = new File(path, { ...settings, onProgress: undefined })
  try {
    return look(rootIn(file, settings))
  } finally {
    file.close()
  }
}
