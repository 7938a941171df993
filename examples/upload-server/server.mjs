// Validates uploads, and answers with the report.
//
//   node examples/upload-server/server.mjs [SCHEMA]
//   curl --data-binary @run.h5 'http://127.0.0.1:8080/validate?name=run.h5'
//
// The environment may set CONFIG, PORT, MAX_UPLOAD_BYTES and TIMEOUT_MS.
import { createWriteStream } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { compile, compileStandard } from 'h5schema-native'

const MAX_UPLOAD_BYTES = numberFromEnvironment('MAX_UPLOAD_BYTES', 2 ** 30)
// With the size cap, this bounds the disk that uploads can fill.
const MAX_UPLOADS_AT_ONCE = 32

/** What could not be checked is the sender's fault, with these exceptions. */
const STATUS_BY_REASON = {
  limit: 413,
  timeout: 413,
  unsupported: 501,
  io: 503,
  locked: 503,
  changed: 503,
  'not-found': 503,
}

function statusOf({ valid, errors }) {
  // One fault of the file's own settles it, whatever else went wrong.
  return valid
    ? 200
    : errors.every(({ reason }) => reason in STATUS_BY_REASON)
      ? STATUS_BY_REASON[errors[0].reason]
      : 422
}

class Refusal extends Error {
  constructor(status, message) {
    super(message)
    this.status = status
  }
}

function numberFromEnvironment(name, fallback) {
  const value = Number(process.env[name] ?? fallback)
  if (!Number.isInteger(value) || value < 0) throw new Error(`${name} must be a whole number`)
  return value
}

function checkSize(bytes) {
  if (bytes > MAX_UPLOAD_BYTES) throw new Refusal(413, `the upload is larger than ${MAX_UPLOAD_BYTES} bytes`)
}

/** Counts the bytes as they come, since a chunked request declares no length. */
async function* cappedBody(request) {
  let bytes = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    checkSize((bytes += chunk.length))
    yield chunk
  }
}

async function validateUpload(request, signal) {
  const [path, query] = request.url.split('?')
  if (request.method !== 'POST' || path !== '/validate') throw new Refusal(404, 'POST a file to /validate')
  if (uploads > MAX_UPLOADS_AT_ONCE) throw new Refusal(503, 'too many uploads; try again shortly')
  checkSize(Number(request.headers['content-length']))

  const folder = await mkdtemp(join(tmpdir(), 'upload-'))
  try {
    // The client's name for the file labels the report. It never becomes a path, or claims the waivers of a folder.
    const name = new URLSearchParams(query).get('name') ?? 'upload'
    const source = join(folder, 'upload.h5')
    await pipeline(cappedBody(request), createWriteStream(source), { signal })
    return { ...(await validator.validate({ name: basename(name), source }, { signal })), file: name }
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

async function handle(request, response) {
  const answer = (status, body) => {
    response.writeHead(status, { 'content-type': 'application/json' }).end(`${JSON.stringify(body)}\n`)
  }
  const clientGone = new AbortController()
  response.on('close', () => clientGone.abort())
  uploads++
  try {
    const report = await validateUpload(request, clientGone.signal)
    answer(statusOf(report), report)
  } catch (error) {
    if (clientGone.signal.aborted) return
    // Discards the rest of the body, since many clients read no answer until they have sent it all.
    request.resume()
    if (error instanceof Refusal) return answer(error.status, { error: error.message })
    console.error(error)
    answer(500, { error: 'the upload could not be checked' })
  } finally {
    uploads--
  }
}

const [schema] = process.argv.slice(2)
const options = {
  config: process.env.CONFIG,
  timeoutMs: numberFromEnvironment('TIMEOUT_MS', 60_000),
  maxMemoryMiB: 1024,
}
const validator = schema === undefined ? compileStandard(options) : compile(schema, options)
let uploads = 0

const server = createServer(handle).listen(numberFromEnvironment('PORT', 8080), '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`)
})
// Finishing the uploads in hand lets each remove its file.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close())
