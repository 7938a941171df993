import { readdirSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import t from 'tap'
import { compile, generateSchema } from '../../dist/index.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { clearLog, collect, faultyFiles, isRunning, pidsThatRead, SCHEMA, until } from './faults.mjs'

const files = faultyFiles()
const validator = compile(SCHEMA, { jobs: 1, ordered: true })
const statuses = (reports) => reports.map(({ status }) => status)
const failure = (message) => ({ valid: false, status: 'error', errors: [{ keyword: 'unreadable', message }] })

t.beforeEach(clearLog)

t.test('one worker serves many files, calls and schemas', async (t) => {
  await collect(validator.validateMany(Array(40).fill(files.fine)))
  const schemas = Array.from({ length: 20 }, (_, maximum) =>
    compile({ members: { data: { maximum: 100 + maximum } } }),
  )
  for (const round of ['first', 'second']) {
    const verdicts = []
    for (const each of schemas) verdicts.push((await each.validate(files.fine, { jobs: 1 })).valid)
    const largest = 'n'.charCodeAt(0)
    t.same(
      verdicts,
      schemas.map((_, maximum) => largest <= 100 + maximum),
      `each schema is its own, the ${round} time`,
    )
  }
  t.equal(new Set(pidsThatRead('fine')).size, 1)
  t.not(pidsThatRead('fine')[0], process.pid)
})

t.test('a crash, a hang and a glutton each fail their own file only', async (t) => {
  const { fine, invalid, crash, hang, eat } = files
  const inputs = [fine, crash, invalid, fine, hang, fine, eat, crash, fine]
  for (const jobs of [1, 2]) {
    const reports = await collect(
      validator.validateMany(inputs, { jobs, timeoutMs: 3000, maxMemoryMiB: 150 }),
    )
    t.same(
      reports.map(({ file }) => file),
      inputs,
    )
    t.same(statuses(reports), [
      'valid',
      'error',
      'invalid',
      'valid',
      'error',
      'valid',
      'error',
      'error',
      'valid',
    ])
    t.match(reports[1], failure(/crashed \(SIGABRT\)/))
    t.match(reports[4], failure(/timed out after 3 s/))
    t.match(reports[6], failure(/memory limit of 150 MiB/))
  }
  await until(() => !pidsThatRead('hang').some(isRunning))
})

t.test('a file is not blamed for damage that an earlier one did to the worker', async (t) => {
  const reports = await collect(validator.validateMany([files.poison, files.fine]))
  t.same(statuses(reports), ['valid', 'valid'])
  t.equal(new Set(pidsThatRead('fine')).size, 2, 'it crashed the poisoned worker, and was read again')
})

t.test('a worker is replaced once libhdf5 has failed on a damaged structure', async (t) => {
  const sound = await readFile(files.invalid)
  const damaged = Buffer.from(sound)
  damaged.write('EERT', sound.indexOf('TREE'))
  const between = join(scratchFolder(), 'between.h5')
  const workersAround = async (bytes) => {
    clearLog()
    await writeFile(between, bytes)
    const reports = await collect(validator.validateMany([files.fine, between, files.fine]))
    t.same(statuses(reports), ['valid', 'error', 'valid'])
    return new Set(pidsThatRead('fine')).size
  }
  t.equal(await workersAround(damaged), 2)
  t.equal(await workersAround(sound.subarray(0, -10)), 1, 'but not for a file that is cut short')
  t.equal(await workersAround(Buffer.alloc(4096)), 1, 'nor for one of another kind')
})

t.test('a worker that dies while idle is replaced', async (t) => {
  await validator.validate(files.fine)
  process.kill(pidsThatRead('fine')[0], 'SIGKILL')
  t.equal((await validator.validate(files.fine)).status, 'valid')
})

t.test('a file that makes no progress is given up', async (t) => {
  t.match(await validator.validate(files.hang, { stallTimeoutMs: 200 }), failure(/no progress for 0.2 s/))
})

t.test('the time limit is for each file, and does not count the wait for a worker', async (t) => {
  const reports = await collect(validator.validateMany(Array(15).fill(files.slow), { timeoutMs: 2000 }))
  t.same(statuses(reports), Array(15).fill('valid'))
})

t.test('a hung file leaves the other workers working', async (t) => {
  const abort = new AbortController()
  const hung = validator.validate(files.hang, { jobs: 2, signal: abort.signal })
  await until(() => pidsThatRead('hang')[0])
  t.equal((await validator.validate(files.fine, { jobs: 2 })).status, 'valid')
  abort.abort()
  await t.rejects(hung, { name: 'AbortError' })
})

t.test('a signal ends the worker, rejects with its reason, and spares other calls', async (t) => {
  const abort = new AbortController()
  const reason = new Error('enough')
  const { signal } = abort
  const stopped = [
    validator.validate(files.hang, { signal }),
    validator.validate(files.fine, { signal }),
    collect(validator.validateMany([files.fine], { signal })),
  ].map((call) => call.catch((error) => error))
  const other = validator.validate(files.invalid)
  const pid = await until(() => pidsThatRead('hang')[0])
  abort.abort(reason)
  for (const error of await Promise.all(stopped)) t.equal(error, reason)
  t.equal((await other).status, 'invalid')
  t.same(pidsThatRead('fine'), [], 'the waiting files were never read')
  await until(() => !isRunning(pid))
  await t.rejects(validator.validate(files.fine, { signal }), reason)
})

t.test('leaving the loop of validateMany ends its workers', async (t) => {
  for await (const report of validator.validateMany([files.fine, files.hang], { jobs: 2 })) {
    t.equal(report.status, 'valid')
    await until(() => pidsThatRead('hang')[0])
    break
  }
  await until(() => !pidsThatRead('hang').some(isRunning))
})

t.test('the temporary file of bytes is removed however the check ends', async (t) => {
  const folder = scratchFolder()
  const { TMPDIR } = process.env
  process.env.TMPDIR = folder
  t.teardown(() => (TMPDIR === undefined ? delete process.env.TMPDIR : (process.env.TMPDIR = TMPDIR)))
  const [fine, crash, hang] = await Promise.all(
    [files.fine, files.crash, files.hang].map((path) => readFile(path)),
  )
  const abort = new AbortController()
  const hung = validator.validate(hang, { signal: abort.signal })
  await until(() => pidsThatRead('hang')[0])
  t.equal(readdirSync(folder).length, 1, 'it is there during the check')
  abort.abort()
  await t.rejects(hung, { name: 'AbortError' })
  t.same(statuses(await collect(validator.validateMany([fine, crash]))), ['valid', 'error'])
  t.equal((await validator.validate(hang, { timeoutMs: 100 })).status, 'error')
  t.same(readdirSync(folder), [])
})

t.test('generation is supervised too, and names the file at fault', async (t) => {
  const generate = (file, options) =>
    generateSchema([files.fine, { name: 'bad.h5', source: file }], { ranges: true, ...options })
  await t.rejects(generate(files.crash), { message: /^bad\.h5: the worker crashed/ })
  await t.rejects(generate(files.hang, { timeoutMs: 1000 }), { message: /^bad\.h5: the check timed out/ })
})
