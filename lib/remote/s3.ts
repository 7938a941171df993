// Where S3 is, and who we are. Both come from the environment's variables, and from nowhere else.
import type { Credentials } from 'aws4'
import { escapeKey, keyOf } from './address.js'
import { type Endpoint, httpEndpoint } from './endpoint.js'
import { SourceError } from './source.js'

const REGION = /^[\w-]{1,40}$/

const variable = (name: string): string | undefined => process.env[name]?.trim() || undefined

function credentials(): Credentials | undefined {
  const [accessKeyId, secretAccessKey] = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY'].map(variable)
  if (!accessKeyId !== !secretAccessKey)
    throw new SourceError('set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither')
  return accessKeyId
    ? { accessKeyId, secretAccessKey, sessionToken: variable('AWS_SESSION_TOKEN') }
    : undefined
}

function bucketUrl(bucket: string, region: string): string {
  if (!/^\w[\w.-]*$/.test(bucket)) throw new SourceError('this is not the name of a bucket', 'not-found')
  if (!REGION.test(region)) throw new SourceError('AWS_REGION is not the name of a region')
  const store = variable('AWS_ENDPOINT_URL')
  if (store !== undefined) {
    if (!/^https?:\/\/[^?#@]+$/i.test(store) || !URL.canParse(store))
      throw new SourceError('AWS_ENDPOINT_URL must be a URL such as https://host:9000')
    return `${store.replace(/\/$/, '')}/${bucket}`
  }
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`
  // The certificate covers one label before the host, so a name with dots goes into the path.
  return /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}`
}

function sign({ host, pathname, search }: URL, region: string, user: Credentials): Record<string, string> {
  const aws4 = require('aws4') as typeof import('aws4')
  const { headers } = aws4.sign({ service: 's3', region, host, path: pathname + search }, user)
  const { Host: _sentByFetch, ...signed } = headers as Record<string, string>
  return signed
}

/** `rest` follows the bucket and a slash: an escaped key, or a query. */
export function s3Endpoint(
  bucket: string,
  rest: string,
  region = variable('AWS_REGION') ?? 'us-east-1',
): Endpoint {
  const user = credentials()
  return {
    url: new URL(`${bucketUrl(bucket, region)}/${rest}`),
    credentialsFor: (url) => (user ? sign(url, region, user) : {}),
    relocated({ headers }) {
      const told = headers.get('x-amz-bucket-region') ?? region
      return told !== region && REGION.test(told) ? s3Endpoint(bucket, rest, told) : undefined
    },
    ...(!/\.\w+$|^\?/.test(rest) && { ifMissing: '; to search a prefix, end it with /' }),
    ...(!user && { ifDenied: '; no credentials were sent, since AWS_ACCESS_KEY_ID is not set' }),
  }
}

export function endpointOf(url: URL): Endpoint {
  if (url.protocol !== 's3:') return httpEndpoint(url)
  // Left out, they would have another object read than was meant.
  if (url.search || url.hash || /(^|\/)\.\.?(\/|$)/.test(keyOf(url)))
    throw new SourceError('an s3: URL has ? and # escaped, and no part . or ..', 'unsupported')
  return s3Endpoint(url.host, escapeKey(keyOf(url)))
}
