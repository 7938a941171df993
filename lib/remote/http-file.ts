import type { Body, Client } from './client.js'
import { changed, PassingError, type Ranges, SourceError } from './source.js'

interface ContentRange {
  first: number
  end: number
  size: number
}

/** Undefined unless the answer is a range of the file's own bytes, and tells the file's size. */
function rangeOf({ status, headers }: Response): ContentRange | undefined {
  const [, first, last, size] = /^bytes (\d+)-(\d+)\/(\d+)$/i.exec(headers.get('content-range') ?? '') ?? []
  const range = { first: Number(first), end: Number(last) + 1, size: Number(size) }
  const isEncoded = /gzip|deflate|br|zstd/i.test(headers.get('content-encoding') ?? '')
  const isSound = Number.isSafeInteger(range.size) && range.first < range.end && range.end <= range.size
  return status === 206 && isSound && !isEncoded ? range : undefined
}

const versionOf = ({ headers }: Response): string | null =>
  headers.get('etag') ?? headers.get('last-modified')

async function takeExactly(body: Body, length: number, take: (piece: Uint8Array) => void): Promise<void> {
  for await (const piece of body) {
    if (piece.length > length) throw new SourceError('the server sent more bytes than it said')
    length -= piece.length
    take(piece)
  }
  if (length > 0) throw new PassingError('the server sent too few bytes')
}

/** A file on a server that gives ranges. Each is held to the version that the first answer had. */
export class HttpFile implements Ranges {
  readonly #client: Client
  readonly #version: string | null
  readonly #condition: Record<string, string>

  constructor(
    client: Client,
    first: Response,
    readonly size: number,
    /** The bytes that came with the first answer, until somebody takes them. */
    public start: Uint8Array[],
  ) {
    this.#client = client
    this.#version = versionOf(first)
    const tag = first.headers.get('etag')
    // A weak tag never matches.
    this.#condition = tag?.startsWith('"') ? { 'if-match': tag } : {}
  }

  async read(offset: number, length: number, take: (piece: Uint8Array) => void): Promise<void> {
    const end = offset + length
    const fields = (): Record<string, string> => ({ range: `bytes=${offset}-${end - 1}`, ...this.#condition })
    const consume = async (response: Response, body: Body): Promise<void> => {
      const range = rangeOf(response)
      if (!response.ok || versionOf(response) !== this.#version || (range && range.size !== this.size))
        throw changed()
      if (range?.first !== offset || range.end > end)
        throw new PassingError('the server did not send the range that was asked for')
      await takeExactly(body, range.end - offset, (piece) => {
        offset += piece.length
        take(piece)
      })
    }
    try {
      // A server may send less than was asked for, and say so.
      while (offset < end) await this.#client.get(fields, consume)
    } catch (error) {
      throw error instanceof SourceError && error.reason === 'not-found' ? changed() : error
    }
  }
}

/** Asks for the first `length` bytes. If the server gives no ranges, `download` gets the whole file instead. */
export async function openHttp<Copy>(
  client: Client,
  length: number,
  download: (body: Body, statedSize: number) => Promise<Copy>,
): Promise<HttpFile | Copy> {
  const whole = ({ status, headers }: Response, body: Body): Promise<Copy> => {
    if (status !== 200) throw new SourceError(`the server answered HTTP ${status}`)
    return download(body, Number(headers.get('content-length')))
  }
  const opened = await client.get(
    () => ({ range: `bytes=0-${length - 1}` }),
    async (response, body) => {
      if (response.status === 200) return { file: await whole(response, body) }
      const range = rangeOf(response)
      // An empty file has no range to give.
      if (range?.first !== 0 || range.end > length) return undefined
      const start: Uint8Array[] = []
      await takeExactly(body, range.end, (piece) => start.push(piece))
      return { file: new HttpFile(client, response, range.size, start) }
    },
  )
  return opened ? opened.file : client.get(() => ({}), whole)
}
