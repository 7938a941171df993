import { isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export function pathOf(file: string | URL): string {
  if (typeof file === 'string') return file
  if (file.protocol === 'file:') return fileURLToPath(file)
  throw new TypeError(
    `a ${file.protocol} URL cannot be read: data may be at a file:, http:, https: or s3: URL, and all else only at a file: URL`,
  )
}

/** A worker may have been started in another folder. */
export function absolutePath(file: string | URL): string {
  const path = pathOf(file)
  if (path === '' || isAbsolute(path)) return path
  // `resolve` drops "link/..", which on POSIX changes the file that is meant.
  return process.platform === 'win32' ? resolve(path) : `${process.cwd()}/${path}`
}
