// A checkout of a standard's definitions.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { findTables } from './cf/tables.js'
import { StandardError } from './standard-error.js'

const DEEPEST_LEVEL = 4

export const NXDL_FILE = /\.nxdl\.xml$/
export const NAMESPACE_FILE = /namespace\.(ya?ml|json)$/

function search(folder: string, level: number): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
    const found = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry
    if (found?.isDirectory()) return level < DEEPEST_LEVEL ? search(path, level + 1) : []
    return found?.isFile() && /\.(ya?ml|json|xml)$/.test(entry.name) ? [path] : []
  })
}

function filesIn(folder: string): string[] {
  let files: string[]
  try {
    files = search(folder, 1).sort()
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const cause = { ENOENT: 'it does not exist', ENOTDIR: 'it is not a folder' }[code ?? ''] ?? message
    throw new StandardError(`the folder of definitions "${folder}" cannot be read: ${cause}`, 'io')
  }
  if (files.some((path) => NXDL_FILE.test(path) || NAMESPACE_FILE.test(path)) || findTables(files).length > 0)
    return files
  throw new StandardError(
    `"${folder}" holds no definitions: looked for NWB's *namespace.yaml, NeXus's *.nxdl.xml and CF's tables`,
  )
}

/** The files that may hold definitions. The same folders may serve a run with files of several standards. */
export function definitionFiles(folders: readonly string[]): string[] {
  return [...new Set(folders.flatMap(filesIn))]
}

/** Changes when one of the files does. */
export function fingerprint(files: readonly string[]): string[] {
  return files.map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false })
    return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`
  })
}
