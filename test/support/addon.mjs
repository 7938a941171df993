import { createRequire } from 'node:module'

/** The addon, once this process has validated a file itself. */
export function loadedAddon() {
  const { cache } = createRequire(import.meta.url)
  return Object.values(cache).find(({ exports }) => exports?.openIdCount && exports.File).exports
}
