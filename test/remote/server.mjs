import { once } from 'node:events'
import { createReadStream, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'

/** What a sound server answers: `{ status, headers }`, and the `start` and `end` of the body in the file. */
function plan(path, request) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) return { status: 404, headers: {} }
  const etag = `"${stats.mtimeMs}"`
  if ((request.headers['if-match'] ?? etag) !== etag) return { status: 412, headers: {} }
  const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '') ?? []
  const [start, end] = [Number(first ?? 0), Math.min(Number(last ?? Infinity) + 1, stats.size)]
  const headers = { etag, 'content-length': end - start }
  if (first === undefined) return { status: 200, headers, start, end }
  if (start >= end) return { status: 416, headers: { 'content-range': `bytes */${stats.size}` } }
  headers['content-range'] = `bytes ${start}-${end - 1}/${stats.size}`
  return { status: 206, headers, start, end }
}

async function* throttled(body, bytesPerSecond) {
  for await (const piece of body) {
    const waitMs = (1000 * piece.length) / bytesPerSecond
    if (waitMs >= 1) await sleep(waitMs)
    yield piece
  }
}

/**
 * Serves a folder by ranges on the loopback address. `meddle(request, response, send)` may be set at any time to
 * answer instead; `send(change)` gives the sound answer, which `change` may alter first.
 */
export async function serveFolder(folder, { latencyMs = 0, bytesPerSecond } = {}) {
  const self = { requests: [], bytes: 0, open: 0, mostOpen: 0, meddle: undefined }
  const server = createServer(async (request, response) => {
    self.requests.push({ url: request.url, headers: request.headers })
    self.mostOpen = Math.max(self.mostOpen, ++self.open)
    response.on('close', () => self.open--)
    if (latencyMs) await sleep(latencyMs)
    const send = (change) => {
      const path = join(folder, decodeURIComponent(request.url.replace(/\?.*/, '')))
      const answer = plan(path, request)
      change?.(answer)
      const { status, headers, start = 0, end = 0 } = answer
      response.writeHead(status, headers)
      self.bytes += end - start
      if (end === start) return response.end()
      const body = createReadStream(path, { start, end: end - 1, highWaterMark: 2 ** 20 })
      pipeline(bytesPerSecond ? throttled(body, bytesPerSecond) : body, response, () => {})
    }
    if (self.meddle) self.meddle(request, response, send)
    else send()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  return Object.assign(self, {
    origin,
    url: (name) => new URL(name, origin),
    reset: (meddle) => Object.assign(self, { requests: [], bytes: 0, mostOpen: 0, meddle }),
    close() {
      server.close()
      server.closeAllConnections()
    },
  })
}
