import { realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** Where links lead. Of a path that does not exist, only the part that does is followed. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : resolve(realPath(dirname(path)), relative(dirname(path), path))
  }
}

/** Whether `path`, from the folder of `file`, names a file. Nothing is told of a place outside the allowed folders. */
export function outsideFileExists(
  path: string,
  file: string,
  allowed: readonly string[],
): boolean | undefined {
  if (allowed.length === 0 || !isAbsolute(file)) return undefined
  const written = resolve(dirname(file), path)
  const folders = allowed.map(realPath)
  // Even to follow a path that is written to lead elsewhere could reach a share on the network.
  if (![...allowed, ...folders, dirname(file)].some((folder) => isInside(folder, written))) return undefined
  const real = realPath(written)
  if (!folders.some((folder) => isInside(folder, real))) return undefined
  try {
    return statSync(real).isFile()
  } catch {
    return false
  }
}
