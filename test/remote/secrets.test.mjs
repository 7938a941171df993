import { fork } from 'node:child_process'
import { readFileSync } from 'node:fs'
import t from 'tap'
import { children } from '../../bench/processes.mjs'
import { createProcessor } from '../../dist/bullmq.js'
import { compile } from '../../dist/index.js'
import { endpointOf, redirectTarget } from '../../dist/remote.js'
import { scratchFolder, writeSchema } from '../support/fixtures.mjs'
import { serveFolder } from './server.mjs'
import { cli, failure, sampleFiles, SCHEMA } from './support.mjs'

const folder = scratchFolder()
const files = sampleFiles(folder)
const validator = compile(SCHEMA)
const [home, other] = await Promise.all([serveFolder(folder), serveFolder(folder)])
const KEYS = {
  AWS_ACCESS_KEY_ID: 'secret-id',
  AWS_SECRET_ACCESS_KEY: 'secret-key',
  AWS_SESSION_TOKEN: 'secret-token',
}
const redirectTo = (location) => (_request, response) => response.writeHead(302, { location }).end()
const asBucket = (request, _response, send) => (request.url = request.url.replace('/bucket', '')) && send()

t.teardown(() => [home, other].forEach((server) => server.close()))
t.beforeEach(() => {
  for (const server of [home, other]) server.reset()
  Object.assign(process.env, KEYS, { AWS_ENDPOINT_URL: home.origin })
})

const signed = (name) =>
  Object.assign(home.url(`${name}?signature=secret`), { username: 'me', password: 'secret' })

t.test('a password and a query reach their server, and no report', async (t) => {
  const schema = writeSchema(folder, SCHEMA)
  const run = await cli([
    'validate',
    '-v',
    '-s',
    schema,
    signed('bad.h5'),
    signed('gone.h5'),
    'http://me:secret@?secret',
  ])
  t.match(run.stdout, `${home.origin}/bad.h5`)
  t.match(home.requests[0], {
    url: /\?signature=secret$/,
    headers: { authorization: `Basic ${btoa('me:secret')}` },
  })
  const others = [
    await cli(['validate', schema, signed('bad.h5')]),
    await cli(['generate', signed('gone.h5')]),
  ]
  t.notMatch(JSON.stringify([run, others]), /secret/)
})

t.test('nothing secret follows a redirect, and the redirect is not asked for again', async (t) => {
  home.reset(redirectTo(`${other.origin}/large.h5`))
  for (const url of [signed('large.h5'), new URL('s3://bucket/large.h5')])
    t.equal((await validator.validate(url)).status, 'invalid')
  t.equal(home.requests.length, 2)
  t.match(home.requests[1].headers, {
    authorization: /Credential=secret-id/,
    'x-amz-security-token': 'secret-token',
  })
  t.ok(other.requests.length > 2)
  t.notMatch(JSON.stringify(other.requests), /secret|authorization|x-amz|referer/i)
})

t.test('a redirect whose signature has run out is asked for anew', async (t) => {
  home.reset((request, response) =>
    redirectTo(`${other.origin}/large.h5?${home.requests.length}`)(request, response),
  )
  other.reset(({ url }, response, send) =>
    url.endsWith('?1') && other.requests.length > 1 ? response.writeHead(403).end() : send(),
  )
  t.equal((await validator.validate(home.url('large.h5'))).status, 'invalid')
})

t.test('some redirects are not followed', async (t) => {
  const refusals = {
    '/round': 'more than 10 times',
    [`file://${files.good}`]: 'not HTTP',
    'http://': 'malformed',
  }
  for (const [location, message] of Object.entries(refusals)) {
    home.reset(redirectTo(location))
    t.match(await validator.validate(home.url('good.h5')), failure('io', message))
  }
  // This only judges the text of an address.
  t.throws(() => redirectTarget(home.origin, new URL(home.origin.replace('http', 'https'))), /without HTTPS/)
  for (const host of ['169.254.0.1', '0xa9fe0001', '[fe80::1]', '[::ffff:169.254.0.1]'])
    t.throws(() => redirectTarget(`http://${host}/`, home.url('/')), /link-local/)
})

t.test('a worker is told no password and no query', async (t) => {
  const told = []
  const spawner = (script, listener) => {
    const child = fork(script, { execArgv: [] }).on('message', listener.onMessage)
    t.teardown(() => child.kill())
    return { send: (text) => told.push(text) && child.send(text), kill: () => child.kill() }
  }
  t.equal((await validator.validate(signed('large.h5'), { spawner })).status, 'invalid')
  t.notMatch(told.join(), /secret/)
})

t.test("a worker's environment has no credentials", { skip: process.platform !== 'linux' }, async (t) => {
  const before = children(process.pid)
  process.env.npm_lifecycle_script = `validate ${signed('good.h5')}`
  home.reset(asBucket)
  t.equal((await validator.validate(new URL('s3://bucket/good.h5'), { jobs: 7 })).status, 'valid')
  const [worker] = children(process.pid).filter((pid) => !before.includes(pid))
  t.notMatch(readFileSync(`/proc/${worker}/environ`, 'latin1'), /AWS_|signature=secret/)
})

t.test('without credentials S3 goes unsigned, and nobody is asked for any', async (t) => {
  for (const name of Object.keys(KEYS)) delete process.env[name]
  // Where the SDKs would ask.
  process.env.AWS_EC2_METADATA_SERVICE_ENDPOINT = process.env.AWS_CONTAINER_CREDENTIALS_FULL_URI =
    other.origin
  const fetched = []
  const { fetch } = globalThis
  globalThis.fetch = (url, options) => {
    fetched.push(url.href)
    return url.origin === home.origin ? fetch(url, options) : Promise.reject(new Error('not ours'))
  }
  t.teardown(() => (globalThis.fetch = fetch))
  home.reset((_request, response) => response.writeHead(403).end('<Error><Code>AccessDenied</Code></Error>'))
  const report = await validator.validate(new URL('s3://bucket/good.h5'))
  t.match(report, failure('io', '(HTTP 403, AccessDenied); no credentials were sent'))
  t.strictSame([fetched, other.requests], [[`${home.origin}/bucket/good.h5`], []])
  t.equal(home.requests[0].headers.authorization, undefined)
  process.env.AWS_ACCESS_KEY_ID = 'half'
  t.match(await validator.validate(new URL('s3://bucket/good.h5')), failure('io', 'set both'))
})

t.test("a bucket's address follows from its name and region", async (t) => {
  home.reset((request, response, send) =>
    request.headers.authorization.includes('/eu-north-1/')
      ? asBucket(request, response, send)
      : response.writeHead(301, { 'x-amz-bucket-region': 'eu-north-1' }).end(),
  )
  t.equal((await validator.validate(new URL('s3://bucket/large.h5'))).status, 'invalid')
  t.equal(home.requests.filter(({ headers }) => headers.authorization.includes('/us-east-1/')).length, 1)
  // No request is made from here on.
  delete process.env.AWS_ENDPOINT_URL
  const address = (url) => endpointOf(new URL(url)).url.href
  t.equal(address('s3://runs/a+b é.h5'), 'https://runs.s3.us-east-1.amazonaws.com/a%2Bb%20%C3%A9.h5')
  t.equal(address('s3://a.b/c'), 'https://s3.us-east-1.amazonaws.com/a.b/c')
})

t.test("a queue's job may name only URLs under the worker's prefixes", async (t) => {
  const processor = createProcessor({ urls: [`${home.origin}/bucket`, 's3://bucket/'], validator })
  const run = (file, job) => processor({ data: { file }, updateProgress: async () => undefined, ...job })
  home.reset(asBucket)
  t.has(await run(`${home.origin}/bucket/bad.h5?secret`), {
    file: `${home.origin}/bucket/bad.h5`,
    status: 'invalid',
  })
  t.has(await run('s3://bucket/good.h5'), { status: 'valid' })
  home.reset(redirectTo(`${other.origin}/good.h5`))
  const outside = [
    '/good.h5',
    '/bucket-old/good.h5',
    '/bucket/../good.h5',
    '/bucket/..%2Fgood.h5',
    '/bucket/%252e%252e/a',
  ]
  for (const file of [
    ...outside.map((path) => home.origin + path),
    `${other.origin}/bucket/a`,
    's3://bucket2/a',
    files.good,
  ])
    await t.rejects(run(file), { name: 'UnrecoverableError' }, file)
  t.strictSame(home.requests, [])
  t.match(await run('s3://bucket/good.h5'), failure('io', 'a URL that is not allowed'))
  t.strictSame(other.requests, [])
  await t.rejects(run('s3://bucket/good.h5', { attemptsMade: 1, opts: { attempts: 3 } }), { name: 'Error' })
  t.has(await run('s3://bucket/good.h5', { attemptsMade: 2, opts: { attempts: 3 } }), { status: 'error' })
  await t.rejects(createProcessor({ root: folder })({ data: { file: `${home.origin}/good.h5` } }), /outside/)
  t.throws(() => createProcessor({ urls: ['/mnt'] }), TypeError)
})
