import { unescape } from 'node:querystring'
import type { XmlElement } from '@rgrove/parse-xml'
import { escapeKey } from './address.js'
import { type Body, Client } from './client.js'
import { s3Endpoint } from './s3.js'
import { type FetchSettings, PassingError, SourceError } from './source.js'

/** A page has 1,000 keys of at most 1,024 bytes, each of which may be escaped. */
const MOST_PAGE_BYTES = 16 * 2 ** 20

export interface Listed {
  key: string
  size: number
}

const elementsOf = (parent: XmlElement, name: string): XmlElement[] =>
  parent.children.filter((child): child is XmlElement => 'attributes' in child && child.name === name)

const textOf = (parent: XmlElement, name: string): string | undefined => elementsOf(parent, name)[0]?.text

async function readPage(_response: Response, body: Body): Promise<XmlElement> {
  const pieces: Uint8Array[] = []
  let length = 0
  for await (const piece of body) {
    if ((length += piece.length) > MOST_PAGE_BYTES) throw new SourceError('the list of keys is far too long')
    pieces.push(piece)
  }
  const { parseXml } = require('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml')
  let page
  try {
    page = parseXml(Buffer.concat(pieces).toString()).root
  } catch {
    // S3 may break off an answer that it has begun.
    throw new PassingError('the server sent a malformed list of keys')
  }
  if (page?.name !== 'ListBucketResult') throw new SourceError('the server sent no list of keys: is it S3?')
  return page
}

/** The objects under a prefix, a page at a time, in the order of their keys' bytes. */
export async function* listPrefix(
  bucket: string,
  prefix: string,
  settings: FetchSettings,
): AsyncGenerator<Listed[]> {
  const tokens = new Set<string>()
  for (let token = ''; ;) {
    const query = Object.entries({
      'continuation-token': token,
      'encoding-type': 'url',
      'list-type': '2',
      prefix,
    })
      .filter(([, value]) => value !== '')
      .map(([name, value]) => `${name}=${escapeKey(value).replaceAll('/', '%2F')}`)
    const page = await new Client(s3Endpoint(bucket, `?${query.join('&')}`), settings).get(
      () => ({}),
      readPage,
    )
    const isEscaped = textOf(page, 'EncodingType') === 'url'
    yield elementsOf(page, 'Contents').map((entry) => {
      const key = textOf(entry, 'Key') ?? ''
      return {
        key: isEscaped ? unescape(key.replaceAll('+', ' ')) : key,
        size: Number(textOf(entry, 'Size')),
      }
    })
    if (textOf(page, 'IsTruncated') !== 'true') return
    token = textOf(page, 'NextContinuationToken') ?? ''
    if (token === '' || tokens.has(token))
      throw new SourceError('the server does not go on with its list of keys')
    tokens.add(token)
  }
}
