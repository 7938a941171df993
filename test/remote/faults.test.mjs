import { readdirSync, readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import t from 'tap'
import { compile, generateSchema } from '../../dist/index.js'
import { until } from '../pool/faults.mjs'
import { scratchFolder } from '../support/fixtures.mjs'
import { serveFolder } from './server.mjs'
import { failure, sampleFiles, SCHEMA, unnamed } from './support.mjs'

const folder = scratchFolder()
const files = sampleFiles(folder)
const validator = compile(SCHEMA)
const expected = unnamed(await validator.validate(files.large))
const temporary = (process.env.TMPDIR = scratchFolder())

/** Each has a server of its own, so that those which wait for retries can run side by side. */
async function checkWith(meddle, options, check = (url) => validator.validate(url, options)) {
  const server = await serveFolder(folder)
  server.reset((request, response, send) => meddle({ request, response, send, nth: server.requests.length }))
  try {
    const report = await check(server.url('large.h5'))
    await until(() => server.open === 0)
    return { report: unnamed(report), requests: server.requests }
  } finally {
    server.close()
  }
}

const refuse = (status, headers) => (exchange) => exchange.response.writeHead(status, headers).end()
const alter = (change) => (exchange) => exchange.send(change)
const sound = alter()
const afterFirst = (fault) => (exchange) => (exchange.nth === 1 ? sound : fault)(exchange)
const ignoreRange = (next) => (exchange) => delete exchange.request.headers.range && next(exchange)
const cutShort = ({ response, send }) =>
  send((answer) => {
    answer.end -= Math.ceil((answer.end - answer.start) / 2)
    response.on('finish', () => response.req.socket.end())
  })

const PASSING = {
  'the server answered HTTP 429': refuse(429),
  'the server answered HTTP 503': refuse(503),
  'the server broke the connection': ({ request }) => request.socket.resetAndDestroy(),
  'the server (broke the connection|sent too few bytes)': cutShort,
  'the server did not send the range that was asked for': alter((answer) => {
    answer.headers['content-range'] = answer.headers['content-range'].replace(/\d+/, '1')
  }),
}

t.test('a fault that passes is retried, and one that stays is io, never damage', async (t) => {
  const tryFault = async ([message, fault]) => {
    const now = await checkWith((exchange) => ([2, 3, 5].includes(exchange.nth) ? fault : sound)(exchange))
    t.strictSame(now.report, expected, message)
    const always = await checkWith(afterFirst(fault))
    t.match(always.report, failure('io', new RegExp(`^${message}, after 7 attempts$`)))
    t.equal(always.report.errors.length, 1)
  }
  const generate = (url) => generateSchema(url, { ranges: true }).catch((error) => ({ said: error.message }))
  const [generated, first] = await Promise.all([
    checkWith(afterFirst(refuse(400)), {}, generate),
    checkWith(refuse(500)),
    ...Object.entries(PASSING).map(tryFault),
  ])
  t.match(generated.report.said, /large\.h5: the server answered HTTP 400$/)
  t.match(first.report, failure('io', 'HTTP 500, after 7 attempts'))
  t.equal(first.requests.length, 7)
})

t.test('Retry-After is heeded, and a silent server is asked again', async (t) => {
  const times = []
  const busy = refuse(429, { 'retry-after': '1' })
  await checkWith((exchange) => (times.push(Date.now()) === 1 ? busy : sound)(exchange))
  t.ok(times[1] - times[0] >= 990)
  const silent = await checkWith((exchange) => exchange.nth > 1 && sound(exchange), { stallTimeoutMs: 8000 })
  t.strictSame(silent.report, expected)
})

t.test('403 and 404 say so, at once', async (t) => {
  for (const [status, reason] of Object.entries({
    401: 'io',
    403: 'io',
    404: 'not-found',
    410: 'not-found',
  })) {
    const { report, requests } = await checkWith(refuse(Number(status)))
    t.match(report, failure(reason, `(HTTP ${status})`))
    t.equal(requests.length, 1)
  }
})

t.test('a file that is replaced meanwhile has changed, however the server shows it', async (t) => {
  const tagged = (name, value) => (exchange) => {
    delete exchange.request.headers['if-match']
    exchange.send(
      ({ headers }) => delete headers.etag && Object.assign(headers, { [name]: value(exchange.nth) }),
    )
  }
  const ways = {
    'If-Match': afterFirst(refuse(412)),
    deleted: afterFirst(refuse(404)),
    shorter: afterFirst(refuse(416)),
    longer: afterFirst(alter(({ headers }) => (headers['content-range'] += '0'))),
    ETag: tagged('etag', (nth) => `"${nth}"`),
    'weak ETag': tagged('etag', (nth) => `W/"${nth}"`),
    'Last-Modified': tagged('last-modified', (nth) => new Date(nth * 1000).toUTCString()),
  }
  for (const [way, meddle] of Object.entries(ways))
    t.match((await checkWith(meddle)).report, failure('changed', 'the file changed'), way)
  const { requests } = await checkWith(sound)
  t.ok(requests.slice(1).every(({ headers }) => headers['if-match']))
  const weak = await checkWith(tagged('etag', () => 'W/"same"'))
  t.strictSame(weak.report, expected)
})

t.test('a server may cut ranges short, if it says so', async (t) => {
  const { report } = await checkWith(({ request, send }) => {
    const [first, last] = request.headers.range.match(/\d+/g).map(Number)
    request.headers.range = `bytes=${first}-${Math.min(last, first + 100_000)}`
    send()
  })
  t.strictSame(report, expected)
})

t.test('a server without ranges gets one download, under the limit', async (t) => {
  const { report, requests } = await checkWith(ignoreRange(sound))
  t.strictSame([report, requests.length], [expected, 1])
  const broken = await checkWith(ignoreRange((exchange) => (exchange.nth === 1 ? cutShort : sound)(exchange)))
  t.strictSame([broken.report, broken.requests.length], [expected, 2])
  for (const meddle of [sound, alter(({ headers }) => delete headers['content-length'])]) {
    const limited = await checkWith(ignoreRange(meddle), { maxStreamBytes: 1000 })
    t.match(limited.report, failure('limit', 'over the limit of 1000 bytes (--max-stream-bytes)'))
  }
})

t.test('an object that is stored with gzip as its encoding is downloaded', async (t) => {
  const packed = gzipSync(readFileSync(files.large))
  const { report } = await checkWith(({ request, response }) => {
    response.setHeader('content-encoding', 'gzip')
    if (!request.headers.range) return response.end(packed)
    response.writeHead(206, { 'content-range': `bytes 0-999/${packed.length}` }).end(packed.subarray(0, 1000))
  })
  t.strictSame(report, expected)
})

// `checkWith` waits until the server has seen every request end.
t.test('a timeout or an abort ends the requests', async (t) => {
  const stall = ({ response }) => response.writeHead(200).write('\x89')
  for (const meddle of [() => {}, stall, afterFirst(() => {})]) {
    t.match((await checkWith(meddle, { timeoutMs: 500 })).report, failure('timeout', 'after 0.5 s'))
    const signal = AbortSignal.timeout(300)
    const aborted = await checkWith(meddle, {}, (url) =>
      validator.validate(url, { signal }).catch((error) => ({ error })),
    )
    t.equal(aborted.report.error, signal.reason)
  }
  const leaveEarly = async (url) => {
    for await (const report of validator.validateMany([url, files.good])) return report
  }
  t.equal((await checkWith(() => {}, {}, leaveEarly)).report.status, 'valid')
})

t.test('nothing is left in the temporary folder', async (t) => t.strictSame(readdirSync(temporary), []))
