import { once } from 'node:events'
import { createReadStream, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { PassThrough, Readable } from 'node:stream'
import t from 'tap'
import { compile, generateSchema } from '../../dist/index.js'
import { scratchFolder, writeSchema } from '../support/fixtures.mjs'
import { cli, failure, sampleFiles, SCHEMA, unnamed } from './support.mjs'

const folder = scratchFolder()
const files = sampleFiles(folder)
const schema = writeSchema(folder, SCHEMA)
const bytes = readFileSync(files.large)
const validator = compile(SCHEMA)
const expected = unnamed(await validator.validate(files.large))
const temporary = (process.env.TMPDIR = scratchFolder())

const reading = (read) => ({ size: bytes.length, read })
const slice = async (offset, length) => bytes.subarray(offset, offset + length)
const STREAMS = {
  'a Node stream': () => createReadStream(files.large),
  'a web stream': () => new Response(bytes).body,
  'a Blob': () => new Blob([bytes]),
  'a generator': async function* () {
    yield* [bytes.subarray(0, 5), bytes.subarray(5)]
  },
}
const READERS = {
  read: () => reading(slice),
  'short reads': () => reading((offset, length) => slice(offset, Math.min(length, 10_001))),
  ArrayBuffers: () => reading(async (...range) => new Uint8Array(await slice(...range)).buffer),
}

t.test('every kind of source gives the report and the schema of the file', async (t) => {
  const generated = await generateSchema(files.large)
  for (const [name, make] of Object.entries({ ...STREAMS, ...READERS })) {
    t.strictSame(await validator.validate({ name, source: make() }), { file: name, ...expected })
    t.strictSame(await generateSchema(make()), generated, name)
  }
  t.equal((await validator.validate(new File([bytes], 'upload.h5'))).file, 'upload.h5')
  t.throws(() => validator.validateSync(READERS.read()), /await validate\(\) instead/)
})

t.test('a copy is held to the limit, to the byte', async (t) => {
  for (const make of Object.values(STREAMS)) {
    const over = await validator.validate(make(), { maxStreamBytes: bytes.length - 1 })
    t.match(over, failure('limit', '--max-stream-bytes'))
    t.equal((await validator.validate(make(), { maxStreamBytes: bytes.length })).status, 'invalid')
  }
})

t.test('a server can still answer an upload that is over the limit', async (t) => {
  const server = createServer(async (request, response) => {
    response.end((await validator.validate(request, { maxStreamBytes: 100 })).errors[0].reason)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.teardown(() => server.close().closeAllConnections())
  const body = readFileSync(files.good)
  t.equal(
    await (await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body })).text(),
    'limit',
  )
})

t.test("a fault of the caller's source is io", async (t) => {
  const later = (fault) => reading((offset, length) => (offset > 1e6 ? fault(length) : slice(offset, length)))
  const broken = async function* () {
    yield bytes.subarray(0, 100)
    throw new Error('aborted')
  }
  const faults = [
    [broken(), 'the stream failed: aborted'],
    [createReadStream(`${files.good}-gone`), 'the stream failed: ENOENT'],
    [Readable.from(['text']), 'not bytes'],
    [
      later(() => Promise.reject(new Error('no https://host/a?secret'))),
      /^read\(\) failed: no https:\/\/host\/a$/,
    ],
    [later(async () => new Uint8Array()), 'read() gave 0 bytes'],
    [later(async (length) => new Uint8Array(length + 1)), /read\(\) gave \d+ bytes when asked for/],
    [later(async () => 'text'), 'read() gave no bytes'],
  ]
  await Promise.all(
    faults.map(async ([source, message]) =>
      t.match(await validator.validate(source), failure('io', message)),
    ),
  )
})

t.test('a source that stalls is timed out, and told so', async (t) => {
  const stream = new PassThrough()
  const signals = []
  const stalled = reading((_offset, _length, signal) => new Promise(() => signals.push(signal)))
  for (const source of [stream, new ReadableStream(), stalled])
    t.match(await validator.validate(source, { timeoutMs: 300 }), failure('timeout', '0.3 s'))
  t.strictSame([stream.destroyed, signals[0].aborted], [true, true])
})

t.test('a synchronous check is refused where it would wait for ever for a thread', async (t) => {
  const pending = validator.validate(READERS.read(), { isolation: 'thread' })
  t.throws(() => validator.validateSync(files.good), /while a worker thread is reading a remote file/)
  t.equal((await pending).status, 'invalid')
  t.equal(validator.validateSync(files.good).status, 'valid')
})

t.test('a dash is standard input', async (t) => {
  t.match(await cli(['validate', '-', schema], { input: bytes }), { status: 1, stdout: /^<stdin>/ })
  t.match(await cli(['validate', '-s', schema, files.good, '-']), {
    status: 2,
    stdout: '<stdin>: the file is empty',
  })
  t.match(await cli(['validate', '-', schema, '--max-stream-bytes', '1KiB'], { input: bytes }), {
    status: 2,
    stdout: 'the limit of 1024 bytes',
  })
  t.match(await cli(['validate', '-', '--files-from', '-']), { status: 2, stderr: 'can be read only once' })
  t.strictSame(
    await cli(['generate', '-q', '-'], { input: bytes }),
    await cli(['generate', '-q', files.large]),
  )
})

t.test('nothing is left in the temporary folder, and one that is missing is named', async (t) => {
  t.strictSame(readdirSync(temporary), [])
  process.env.TMPDIR += '/gone'
  for (const source of [new Blob([bytes]), READERS.read()])
    t.match(
      await validator.validate(source),
      failure('io', 'the temporary folder (TMPDIR) cannot be written to'),
    )
})
