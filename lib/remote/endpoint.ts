import { unescape } from 'node:querystring'
import type { Advice } from './faults.js'
import { SourceError } from './source.js'

/** Where a request goes first, and the credentials that only this origin gets. */
export interface Endpoint extends Advice {
  readonly url: URL
  credentialsFor(url: URL): Record<string, string>
  /** Where to ask instead, if a refusal tells that. */
  relocated?(refusal: Response): Endpoint | undefined
}

/** fetch takes no password in a URL. */
function withoutUser(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' })
}

export function httpEndpoint(url: URL): Endpoint {
  const user = Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64')
  const credentials = url.username || url.password ? { authorization: `Basic ${user}` } : undefined
  return { url: withoutUser(url), credentialsFor: () => credentials ?? {} }
}

/** Where clouds keep their metadata services: link-local addresses, also in IPv6's forms, and a few more. */
const METADATA_HOST =
  /^(169\.254\.\d+\.\d+|100\.100\.100\.200|\[(fe[89ab].:|fd00:ec2:|::ffff:a9fe:).*|metadata(\.google\.internal)?\.?)$/

/** Where a redirect leads, unless it must not be followed. */
export function redirectTarget(location: string, from: URL, allow?: (url: URL) => boolean): URL {
  const refuse = (where: string): never => {
    throw new SourceError(`the server redirects to ${where}, which is not followed`)
  }
  if (!URL.canParse(location, from.href)) refuse('a malformed URL')
  const target = withoutUser(new URL(location, from))
  if (target.protocol !== 'https:' && target.protocol !== from.protocol)
    refuse(target.protocol === 'http:' ? 'a URL without HTTPS' : 'a URL that is not HTTP')
  if (METADATA_HOST.test(target.hostname)) refuse('a link-local address or metadata service')
  if (allow && !allow(new URL(target))) refuse('a URL that is not allowed')
  return target
}
