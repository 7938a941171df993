import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { HDF5_SIGNATURE, signatureOffsets } from '../../hdf5/signature.js'
import { tooLarge } from './measure.js'
import { Refusal } from './remark.js'

const BLOCK_BYTES = 64 * 1024

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'the file does not exist',
  ENOTDIR: 'the file does not exist',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read the file',
  EPERM: 'there is no permission to read the file',
}

function isHdf5(descriptor: number, size: number): boolean {
  const found = Buffer.alloc(HDF5_SIGNATURE.length)
  for (const offset of signatureOffsets(size)) {
    readSync(descriptor, found, 0, found.length, offset)
    if (found.equals(HDF5_SIGNATURE)) return true
  }
  return false
}

// A pipe has no size, so the limit is enforced while reading.
function readAtMost(descriptor: number, maxBytes: number): Buffer {
  const blocks: Buffer[] = []
  for (let total = 0; total <= maxBytes;) {
    const block = Buffer.allocUnsafe(BLOCK_BYTES)
    const length = readSync(descriptor, block)
    if (length === 0) return Buffer.concat(blocks)
    blocks.push(block.subarray(0, length))
    total += length
  }
  throw tooLarge()
}

function readOpened(descriptor: number, maxBytes: number): Buffer {
  const stats = fstatSync(descriptor)
  if (stats.isDirectory()) throw new Refusal('this is a folder, not a file')
  if (stats.isFile() && isHdf5(descriptor, stats.size)) {
    throw new Refusal(
      'this is an HDF5 file, not a schema; are the arguments swapped? The data file comes first',
    )
  }
  if (stats.size > maxBytes) throw tooLarge()
  return readAtMost(descriptor, maxBytes)
}

export function readSchemaBytes(path: string, maxBytes: number): Buffer {
  if (/^https?:\/\//i.test(path))
    throw new Refusal('schemas are never fetched from a network', 'Save a copy.')
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    return readOpened(descriptor, maxBytes)
  } catch (error) {
    if (error instanceof Refusal) throw error
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new Refusal(SYSTEM_CAUSES[code] ?? `the file cannot be read: ${message}`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
