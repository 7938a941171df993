// An S3 prefix as a folder: its HDF5 files are those that have the name, or else the signature.
import { isNamedAsHdf5 } from '../hdf5/file-names.js'
import { HDF5_SIGNATURE, signatureOffsets } from '../hdf5/signature.js'
import { keyOf, nameOf, s3Url } from './address.js'
import { Client } from './client.js'
import { HttpFile, openHttp } from './http-file.js'
import { type Listed, listPrefix } from './s3-listing.js'
import { endpointOf } from './s3.js'
import { type FetchSettings, SourceError } from './source.js'

const KEYS_AT_ONCE = 16
const FIRST_BYTES = 64 * 1024 + HDF5_SIGNATURE.length

/** A file to check, or why something that may be or hold one cannot be checked. */
export interface FoundObject {
  name: string
  content: URL | SourceError
}

/** True too if it cannot be told, so that the file gets a report that says why. */
async function mayBeHdf5(url: URL, settings: FetchSettings): Promise<boolean> {
  try {
    const file = await openHttp(new Client(endpointOf(url), settings), FIRST_BYTES, () => Promise.resolve())
    if (!(file instanceof HttpFile)) return true
    const start = Buffer.concat(file.start)
    const hasSignatureAt = async (offset: number): Promise<boolean> => {
      const end = offset + HDF5_SIGNATURE.length
      const pieces: Uint8Array[] = end <= start.length ? [start.subarray(offset, end)] : []
      if (end > start.length) await file.read(offset, HDF5_SIGNATURE.length, (piece) => pieces.push(piece))
      return Buffer.concat(pieces).equals(HDF5_SIGNATURE)
    }
    if (await hasSignatureAt(0)) return true
    return (await Promise.all(Array.from(signatureOffsets(file.size), hasSignatureAt))).includes(true)
  } catch (error) {
    if (error instanceof SourceError) return true
    throw error
  }
}

async function judge(bucket: string, { key, size }: Listed, settings: FetchSettings): Promise<FoundObject[]> {
  const name = `s3://${bucket}/${key}`
  const url = s3Url(bucket, key)
  const isNamed = isNamedAsHdf5(key)
  if (key.endsWith('/') || (!isNamed && size <= HDF5_SIGNATURE.length)) return []
  if (!url)
    return [{ name, content: new SourceError('a key with the part . or .. cannot be read', 'unsupported') }]
  return isNamed || (await mayBeHdf5(url, settings)) ? [{ name, content: url }] : []
}

export async function* searchPrefix(
  prefix: URL,
  settings: FetchSettings,
  exclude?: (name: string) => boolean,
): AsyncGenerator<FoundObject> {
  const bucket = prefix.host
  let isEmpty = true
  try {
    for await (const page of listPrefix(bucket, keyOf(prefix), settings)) {
      const wanted = page.filter(({ key }) => !exclude?.(`s3://${bucket}/${key}`))
      while (wanted.length > 0) {
        const judged = wanted.splice(0, KEYS_AT_ONCE).map((listed) => judge(bucket, listed, settings))
        const found = (await Promise.all(judged)).flat()
        isEmpty &&= found.length === 0
        yield* found
      }
    }
    if (isEmpty) throw new SourceError('there is no HDF5 file under this prefix', 'not-found')
  } catch (error) {
    if (!(error instanceof SourceError)) throw error
    yield { name: nameOf(prefix), content: error }
  }
}
