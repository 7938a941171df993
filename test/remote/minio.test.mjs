// Against a real store, which checks the signatures. MINIO names its program; without that, the PATH is tried.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import aws4 from 'aws4'
import t from 'tap'
import { compile, generateSchema } from '../../dist/index.js'
import { collect, until } from '../pool/faults.mjs'
import { python, scratchFolder, writeSchema } from '../support/fixtures.mjs'
import { cli, failure, sampleFiles, SCHEMA, unnamed } from './support.mjs'

const PROGRAM = process.env.MINIO || 'minio'
const skip =
  !process.env.MINIO && spawnSync(PROGRAM, ['--version']).error && 'set MINIO to the program of minio-server'
const USER = { accessKeyId: 'tester', secretAccessKey: 'a/secret+key' }
const ODD_KEYS = ['a b.h5', 'a+b.h5', 'données été.h5', "it's (1)*!.h5", '100%25 & ?#=.h5', '日本/語.h5']

async function startStore(t) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const host = `127.0.0.1:${probe.address().port}`
  await once(probe.close(), 'close')
  const env = {
    MINIO_ROOT_USER: USER.accessKeyId,
    MINIO_ROOT_PASSWORD: USER.secretAccessKey,
    HOME: scratchFolder(),
  }
  const offline = { MINIO_UPDATE: 'off', MINIO_BROWSER: 'off', MINIO_CALLHOME_ENABLE: 'off' }
  const store = spawn(PROGRAM, ['server', '--quiet', '--address', host, scratchFolder()], {
    env: { PATH: process.env.PATH, ...env, ...offline },
    stdio: 'ignore',
  })
  await once(store, 'spawn')
  t.teardown(() => store.kill('SIGKILL') && once(store, 'exit'))
  const put = async (key, body) => {
    const path = `/${key.split('/').map(encodeURIComponent).join('/')}`
    const { headers } = aws4.sign({ service: 's3', method: 'PUT', host, path, body }, USER)
    const response = await fetch(`http://${host}${path}`, { method: 'PUT', headers, body })
    if (!response.ok) throw new Error(await response.text())
    return response.text().then(() => true)
  }
  await until(() => store.exitCode !== null || put('runs').catch(() => false))
  Object.assign(process.env, {
    AWS_ENDPOINT_URL: `http://${host}`,
    AWS_ACCESS_KEY_ID: USER.accessKeyId,
    AWS_SECRET_ACCESS_KEY: USER.secretAccessKey,
  })
  return { host, put }
}

t.test('S3', { skip }, async (t) => {
  const { host, put } = await startStore(t)
  const folder = scratchFolder()
  const files = sampleFiles(folder)
  const schema = writeSchema(folder, SCHEMA)
  const validator = compile(SCHEMA)
  const [good, bad, large] = [files.good, files.bad, files.large].map((path) => readFileSync(path))
  const verdicts = async (...args) => {
    const { stdout } = await cli(['validate', '-s', schema, '--format', 'json', ...args])
    return JSON.parse(stdout).files.map(({ file, status }) => `${file} ${status}`)
  }

  await t.test('an object gives the report of the file, by its key or a signed URL', async (t) => {
    await put('runs/large.h5', large)
    const { path } = aws4.sign({ service: 's3', host, path: '/runs/large.h5', signQuery: true }, USER)
    const expected = unnamed(await validator.validate(files.large))
    t.strictSame(await validator.validate(new URL('s3://runs/large.h5')), {
      file: 's3://runs/large.h5',
      ...expected,
    })
    t.strictSame(await validator.validate(new URL(`http://${host}${path}`)), {
      file: `http://${host}/runs/large.h5`,
      ...expected,
    })
  })

  await t.test('keys may hold spaces, accents and signs', async (t) => {
    for (const key of ODD_KEYS) await put(`runs/odd é+/${key}`, good)
    const names = ODD_KEYS.map((key) => `s3://runs/odd é+/${key}`)
    const expected = names.map((name) => `${name} valid`)
    t.strictSame(await verdicts(...names), expected)
    t.strictSame(await verdicts('s3://runs/odd é+/'), expected.sort())
    t.strictSame(
      await generateSchema(new URL('s3://runs/odd é+/')),
      await generateSchema(names.map(() => good)),
    )
  })

  await t.test('a prefix is searched as a folder is', async (t) => {
    python(folder, `with h5py.File('late.mat', 'w', userblock_size=2**18) as f: f['data'] = [1]`)
    const objects = {
      bare: bad,
      'late.mat': readFileSync(join(folder, 'late.mat')),
      'lost.nwb': '',
      'notes.txt': 'x'.repeat(300_000),
    }
    for (const [key, body] of Object.entries(objects)) await put(`runs/mixed/${key}`, Buffer.from(body))
    t.strictSame(await verdicts('s3://runs/mixed/'), [
      's3://runs/mixed/bare invalid',
      's3://runs/mixed/late.mat valid',
      's3://runs/mixed/lost.nwb error',
    ])
  })

  await t.test('more keys than one page holds', async (t) => {
    const keys = Array.from({ length: 1050 }, (_, index) => `runs/many/${String(index).padStart(4, '0')}.h5`)
    const waiting = keys.values()
    const upload = async () => {
      for (const key of waiting) await put(key, key.endsWith('1049.h5') ? bad : good)
    }
    await Promise.all(Array.from({ length: 16 }, upload))
    const reports = await collect(validator.validateMany([new URL('s3://runs/many/')], { ordered: true }))
    t.strictSame(
      reports.map(({ file, valid }) => [file, valid]),
      keys.map((key, index) => [`s3://${key}`, index < 1049]),
    )
  })

  await t.test('refusals name their cause', async (t) => {
    const check = (url) => validator.validate(new URL(url))
    t.match(await check('s3://runs/many'), failure('not-found', 'to search a prefix, end it with /'))
    t.match(await check('s3://other/a.h5'), failure('not-found', 'the bucket does not exist'))
    process.env.AWS_SECRET_ACCESS_KEY = 'wrong'
    t.match(await check('s3://runs/large.h5'), failure('io', 'HTTP 403, SignatureDoesNotMatch'))
    t.strictSame(await verdicts('s3://runs/'), ['s3://runs/ error'])
  })
})
