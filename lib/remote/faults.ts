// Words what went wrong with a request. Only codes are quoted, since a server's or Node's own words may hold the URL.
import { PassingError, SourceError } from './source.js'

const LONGEST_RETRY_AFTER_MS = 10_000

const PASSING_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'the server refused the connection',
  ECONNRESET: 'the server broke the connection',
  UND_ERR_SOCKET: 'the server broke the connection',
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: 'the server sent too few bytes',
  UND_ERR_CONNECT_TIMEOUT: 'the server did not accept the connection in time',
}

export function networkFault(error: unknown): SourceError {
  const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
  if (typeof code !== 'string') {
    return new SourceError(
      message === 'bad port' ? 'the port is one that fetch never uses' : 'the request could not be made',
    )
  }
  if (code === 'ENOTFOUND') return new SourceError('there is no host of that name')
  if (/CERT|SIGNATURE|^ERR_(TLS|SSL)/.test(code))
    return new SourceError(`no secure connection could be made to the server (${code})`)
  return new PassingError(PASSING_CAUSES[code] ?? `the connection failed (${code})`)
}

function retryAfterMs(header: string | null): number {
  const wanted = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now()
  return Math.min(wanted || 0, LONGEST_RETRY_AFTER_MS)
}

/** `start` is the beginning of the body, where S3 has a code for the fault. */
export function statusFault({ status, headers }: Response, start: string, advice: Advice): SourceError {
  const code = /<Code>([A-Za-z]{1,40})<\/Code>/.exec(start)?.[1]
  const said = `HTTP ${status}${code ? `, ${code}` : ''}`
  if (status === 404 || status === 410) {
    const what = code === 'NoSuchBucket' ? 'bucket' : 'file'
    const hint = what === 'file' ? (advice.ifMissing ?? '') : ''
    return new SourceError(`the ${what} does not exist (${said})${hint}`, 'not-found')
  }
  if (status === 401 || status === 403)
    return new SourceError(`there is no permission to read it (${said})${advice.ifDenied ?? ''}`)
  if (status === 408 || status === 429 || status >= 500)
    return new PassingError(`the server answered ${said}`, retryAfterMs(headers.get('retry-after')))
  return new SourceError(`the server answered ${said}`)
}

/** Words to end a message with. */
export interface Advice {
  readonly ifMissing?: string
  readonly ifDenied?: string
}
