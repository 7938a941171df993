import { closeSync, openSync, type PathLike, readSync, type Stats, statSync } from 'node:fs'
import { HDF5_SIGNATURE, signatureOffsets } from '../hdf5/signature.js'

const HEAD_BYTES = 4096

/** Throws if the file cannot be read. Anything but a regular file stays unopened, since a pipe would block. */
export function hasSignature(path: PathLike, stats: Stats): boolean {
  if (!stats.isFile()) return false
  const descriptor = openSync(path, 'r')
  try {
    const bytes = Buffer.alloc(HDF5_SIGNATURE.length)
    for (const offset of signatureOffsets(stats.size)) {
      readSync(descriptor, bytes, 0, bytes.length, offset)
      if (bytes.equals(HDF5_SIGNATURE)) return true
    }
    return false
  } finally {
    closeSync(descriptor)
  }
}

/** For questions about a path whose faults are reported elsewhere, when it is used. */
function orUndefined<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask()
  } catch {
    return undefined
  }
}

export function statsOf(path: string): Stats | undefined {
  return orUndefined(() => statSync(path))
}

export function isHdf5File(path: string): boolean {
  return orUndefined(() => hasSignature(path, statSync(path))) ?? false
}

/** Whether a regular file is empty, binary, or a stand-in that a download or Git LFS has left. */
export function cannotBeSchema(path: string): boolean {
  const head = statsOf(path)?.isFile() ? orUndefined(() => headOf(path)) : undefined
  if (head === undefined) return false
  const isUtf16 = /^(\xff\xfe|\xfe\xff|([^\0]\0){2}|(\0[^\0]){2})/.test(head)
  return /^($|version https:\/\/git-lfs|\s*<)/.test(head) || (head.includes('\0') && !isUtf16)
}

function headOf(path: string): string {
  const descriptor = openSync(path, 'r')
  try {
    const bytes = Buffer.alloc(HEAD_BYTES)
    return bytes.toString('latin1', 0, readSync(descriptor, bytes))
  } finally {
    closeSync(descriptor)
  }
}

/** The same for every name of one file or folder. */
export function identity(path: PathLike): string | undefined {
  const stats = orUndefined(() => statSync(path, { bigint: true }))
  // Some network file systems number every file 0.
  return stats && `${stats.dev}:${stats.ino || String(path)}`
}
