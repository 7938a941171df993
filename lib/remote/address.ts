// What can be said of a URL without a request. Unlike the rest of this folder, it is part of every run.

const SCHEME = /^(https?|s3):\/\//i

export const isRemote = (url: URL): boolean => SCHEME.test(url.href)

/** Whether a word of the command line, or of a job, is meant as a URL. */
export const isAddress = (text: string): boolean => SCHEME.test(text)

/** Escapes all but the slashes and the characters that RFC 3986 leaves unreserved, as S3's signatures do. */
export function escapeKey(key: string): string {
  return encodeURIComponent(key)
    .replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%2F', '/')
}

/** Undefined if a URL would name another key, since it drops the parts `.` and `..`. */
export function s3Url(bucket: string, key: string): URL | undefined {
  if (!/^[\w.-]+$/.test(bucket) || /(^|\/)\.\.?(\/|$)|\p{Surrogate}/u.test(key)) return undefined
  return new URL(`s3://${bucket}/${escapeKey(key)}`)
}

/** In `s3://`, the key is as typed, with no escapes, as other tools take it. Undefined if there is no such URL. */
export function parseAddress(text: string): URL | undefined {
  const [, bucket, key = ''] = /^s3:\/\/([^/]*)\/?(.*)$/is.exec(text) ?? []
  if (bucket !== undefined) return s3Url(bucket, key)
  return URL.canParse(text) ? new URL(text) : undefined
}

export function keyOf({ pathname }: URL): string {
  return (require('node:querystring') as typeof import('node:querystring')).unescape(pathname.slice(1))
}

export function isPrefix(url: URL): boolean {
  return url.protocol === 's3:' && /^$|\/$/.test(url.pathname)
}

/** The name in reports. It has neither a password nor the query, which may be a signature. */
export function nameOf(url: URL): string {
  return url.protocol === 's3:' ? `s3://${url.host}/${keyOf(url)}` : url.origin + url.pathname
}

/** Takes the passwords and queries out of any URLs in a text. */
export function withoutSecrets(text: string): string {
  return text.replace(/(https?:\/\/)(?:[^\s/?]*@)?([^\s?]*)(?:\?\S*)?/gi, '$1$2')
}
