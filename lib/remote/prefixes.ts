// The URLs that a queue's jobs may name.
import { unescape } from 'node:querystring'
import { isAddress, parseAddress } from './address.js'

/** Throws a `TypeError` for anything but an array of HTTP, HTTPS and S3 URLs with no query or password. */
export function readPrefixes(given: unknown): URL[] {
  const refuse = (): never => {
    throw new TypeError("urls must be an array of prefixes such as 'https://host/uploads/' or 's3://bucket/'")
  }
  return (Array.isArray(given) ? given : refuse()).map((each: unknown) => {
    const url = each instanceof URL ? each : typeof each === 'string' && parseAddress(each)
    return url && isAddress(url.href) && !(url.search || url.username || url.password) ? url : refuse()
  })
}

/** A prefix ends at a slash, so `/uploads` does not cover `/uploads-old`. */
export function isUnder(url: URL, prefixes: readonly URL[]): boolean {
  const path = unescape(url.pathname)
  // Some servers undo escapes before they resolve "..", or do so twice, or take a backslash or ";" for a separator.
  if (/[/\\]\.\.([/\\;]|$)/.test(unescape(path))) return false
  return prefixes.some(
    ({ protocol, host, pathname }) =>
      protocol === url.protocol &&
      host === url.host &&
      path.startsWith(unescape(pathname).replace(/\/?$/, '/')),
  )
}
