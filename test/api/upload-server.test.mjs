import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import t from 'tap'
import { clearLog, faultyFiles, isRunning, pidsThatRead, SCHEMA, until } from '../pool/faults.mjs'
import { ROOT, scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'

const CAP = 100_000
const files = faultyFiles()
const uploads = scratchFolder()
const server = spawn(
  process.execPath,
  [join(ROOT, 'examples/upload-server/server.mjs'), writeSchema(scratchFolder(), SCHEMA)],
  {
    env: { ...process.env, PORT: '0', MAX_UPLOAD_BYTES: String(CAP), TMPDIR: uploads },
    stdio: ['ignore', 'pipe', 'inherit'],
  },
)
t.teardown(() => server.kill('SIGKILL'))
const address = /http:\S+/.exec((await once(server.stdout, 'data')).toString())[0]

/** Starts a request that declares no length. */
const begin = () => request(`${address}/validate`, { method: 'POST' }).on('error', () => undefined)

async function post(body, query = '', path = '/validate') {
  const response = await fetch(address + path + query, { method: 'POST', body, duplex: 'half' })
  return { status: response.status, body: await response.json() }
}

t.afterEach(() => until(() => readdirSync(uploads).length === 0))

t.test('answers with the report, and survives a file that crashes libhdf5', async (t) => {
  const answers = await Promise.all([
    post(readFileSync(files.crash)),
    post(readFileSync(files.fine), '?name=../run%207.h5'),
    post(readFileSync(files.invalid)),
    post('plain text'),
  ])
  t.match(answers, [
    { status: 422, body: { status: 'error', errors: [{ message: /crashed/ }] } },
    { status: 200, body: { status: 'valid', file: '../run 7.h5' } },
    { status: 422, body: { status: 'invalid', errors: [{ keyword: 'maximum' }] } },
    { status: 422, body: { status: 'error', errors: [{ message: /not an HDF5 file/ }] } },
  ])
  t.notMatch(JSON.stringify(answers), uploads, "the server's paths stay its own")
  t.equal((await post('', '', '/other')).status, 404)
})

t.test('answers by the reason, where the file may well be sound', async (t) => {
  const { exotic } = writeFiles({
    exotic: `
      for name in ${JSON.stringify(Object.keys(SCHEMA.members))}:
          d = f.create_dataset(name, (4,), 'i4', compression=54321, allow_unknown_filter=True)
          d.id.write_direct_chunk((0,), bytes(16))`,
  })
  t.match(await post(readFileSync(exotic)), { status: 501, body: { errors: [{ reason: 'unsupported' }] } })
})

t.test('refuses a body over the cap, declared or not', async (t) => {
  t.equal((await post(Buffer.alloc(CAP))).status, 422)
  t.equal((await post(Buffer.alloc(CAP + 1))).status, 413)
  const endless = begin()
  endless.write(Buffer.alloc(CAP + 1))
  const [response] = await once(endless, 'response')
  t.equal(response.statusCode, 413)
  endless.destroy()
})

t.test('a client that leaves frees its file and its worker', async (t) => {
  const partial = begin()
  partial.write('half a file')
  await until(() => readdirSync(uploads).length === 1)
  partial.destroy()

  clearLog()
  const waiting = begin().end(readFileSync(files.hang))
  const pid = await until(() => pidsThatRead('hang')[0])
  waiting.destroy()
  await until(() => !isRunning(pid))
  t.equal((await post(readFileSync(files.fine))).status, 200)
})
