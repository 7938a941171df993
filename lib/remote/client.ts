import { setTimeout as sleep } from 'node:timers/promises'
import { onAbort } from '../api/abort.js'
import { type Endpoint, redirectTarget } from './endpoint.js'
import { networkFault, statusFault } from './faults.js'
import { type FetchSettings, PassingError, SourceError } from './source.js'

const MOST_ATTEMPTS = 7
const FIRST_PAUSE_MS = 100
const MOST_REDIRECTS = 10
const REDIRECTS = new Set([301, 302, 303, 307, 308])
/** The refusals that say something about a range, and so are the caller's to judge. */
const ABOUT_RANGES = new Set([412, 416])

type Fields = Record<string, string>
export type Body = AsyncIterable<Uint8Array>

/** One attempt, which ends if the server is silent for too long. */
class Attempt {
  readonly #controller = new AbortController()
  readonly #timer: NodeJS.Timeout
  readonly #stopListening: () => void
  #unread: Response | undefined

  constructor({ signal, silenceMs }: FetchSettings) {
    const silence = (): Error => new PassingError(`the server was silent for ${silenceMs / 1000} s`)
    this.#timer = setTimeout(() => this.#controller.abort(silence()), silenceMs)
    this.#stopListening = onAbort(signal, () => this.#controller.abort(signal.reason))
  }

  async fetch(url: URL, headers: Fields): Promise<Response> {
    this.#discard()
    try {
      return (this.#unread = await fetch(url, {
        headers,
        redirect: 'manual',
        signal: this.#controller.signal,
      }))
    } catch (error) {
      throw this.#explain(error)
    }
  }

  async *bodyOf({ body }: Response): Body {
    this.#unread = undefined
    try {
      for await (const piece of (body ?? []) as Body) {
        this.#timer.refresh()
        yield piece
      }
    } catch (error) {
      throw this.#explain(error)
    }
  }

  async startOf(response: Response): Promise<string> {
    for await (const piece of this.bodyOf(response)) return Buffer.from(piece).toString('latin1', 0, 1024)
    return ''
  }

  end(): void {
    clearTimeout(this.#timer)
    this.#stopListening()
    this.#discard()
  }

  #discard(): void {
    this.#unread?.body?.cancel().catch(() => undefined)
  }

  #explain(error: unknown): unknown {
    const { aborted, reason } = this.#controller.signal as { aborted: boolean; reason: unknown }
    return aborted ? reason : networkFault(error)
  }
}

/** Asks for one resource, again and again: it follows redirects, and retries what may pass. */
export class Client {
  readonly #settings: FetchSettings
  #endpoint: Endpoint
  /** Where the redirects led last time. */
  #shortcut: URL | undefined

  constructor(endpoint: Endpoint, settings: FetchSettings) {
    this.#endpoint = endpoint
    this.#settings = settings
  }

  /** Both functions are called once for each attempt. `consume` may throw a `PassingError` to have another. */
  async get<Result>(
    fields: () => Fields,
    consume: (response: Response, body: Body) => Promise<Result>,
  ): Promise<Result> {
    const { signal } = this.#settings
    for (let attempts = 1; ; attempts++) {
      signal.throwIfAborted()
      const attempt = new Attempt(this.#settings)
      let pauseMs = (FIRST_PAUSE_MS * 2 ** (attempts - 1) * (1 + Math.random())) / 2
      try {
        const response = await this.#reach(attempt, fields())
        if (response.ok || ABOUT_RANGES.has(response.status))
          return await consume(response, attempt.bodyOf(response))
        throw statusFault(response, await attempt.startOf(response), this.#endpoint)
      } catch (error) {
        if (!(error instanceof PassingError)) throw error
        if (attempts === MOST_ATTEMPTS) throw new SourceError(`${error.message}, after ${attempts} attempts`)
        pauseMs = Math.max(pauseMs, error.retryAfterMs)
      } finally {
        attempt.end()
      }
      await sleep(pauseMs, undefined, { signal }).catch(() => undefined)
    }
  }

  async #reach(attempt: Attempt, fields: Fields): Promise<Response> {
    let endpoint = this.#endpoint
    let shortcut = this.#shortcut
    let url = shortcut ?? endpoint.url
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const isHome = url.origin === endpoint.url.origin
      const credentials = isHome ? endpoint.credentialsFor(url) : {}
      const response = await attempt.fetch(url, { ...fields, 'accept-encoding': 'identity', ...credentials })
      if (response.ok) {
        this.#endpoint = endpoint
        this.#shortcut = url === endpoint.url ? undefined : url
        return response
      }
      const relocated = isHome ? endpoint.relocated?.(response) : undefined
      const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null
      if (relocated) url = (endpoint = relocated).url
      else if (location !== null) url = redirectTarget(location, url, this.#settings.allowRedirect)
      // The signature of the URL that we were sent to may have run out.
      else if (shortcut) [url, shortcut] = [endpoint.url, undefined]
      else return response
    }
    throw new SourceError(`the server redirects more than ${MOST_REDIRECTS} times`)
  }
}
