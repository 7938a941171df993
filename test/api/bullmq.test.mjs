import { fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, mkdirSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { Queue } from 'bullmq'
import t from 'tap'
import { createProcessor } from '../../dist/bullmq.js'
import { compile } from '../../dist/index.js'
import { faultyFiles, pidsThatRead, SCHEMA, until } from '../pool/faults.mjs'
import { ROOT, scratchFolder } from '../support/fixtures.mjs'

const files = faultyFiles()
const storage = scratchFolder()
const root = join(storage, 'root')
for (const folder of ['root', 'root-beside']) mkdirSync(join(storage, folder))
for (const name of ['fine', 'slow', 'invalid', 'crash', 'hang'])
  copyFileSync(files[name], join(root, `${name}.h5`))
copyFileSync(files.fine, join(storage, 'root-beside/fine.h5'))
symlinkSync(files.fine, join(root, 'way-out.h5'))
symlinkSync('../root-beside', join(root, 'door'))
symlinkSync('fine.h5', join(root, '..alias.h5'))
symlinkSync('root', join(storage, 'mount'))

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

async function startRedis() {
  const port = await freePort()
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], {
    cwd: scratchFolder(),
  })
  process.on('exit', () => redis.kill('SIGKILL'))
  let log = ''
  await new Promise((resolve, reject) => {
    redis.stdout.on('data', (text) => /Ready to accept/.test((log += text)) && resolve())
    redis.on('error', reject).on('exit', () => reject(new Error(log)))
  })
  return { port, redis }
}

t.test('a job may name only what is inside the root', async (t) => {
  const processor = createProcessor({ root: join(storage, 'mount'), validator: compile(SCHEMA) })
  const run = (data) => processor({ data, updateProgress: async () => undefined })
  for (const file of ['fine.h5', '..alias.h5', join(root, 'fine.h5'), join(storage, 'mount/fine.h5')]) {
    t.has(await run({ file }), { file, status: 'valid' })
  }
  for (const file of ['../root-beside/fine.h5', '../absent.h5', files.fine, 'way-out.h5', 'door/fine.h5']) {
    await t.rejects(run({ file }), { name: 'UnrecoverableError', message: /outside the worker's root/ }, file)
  }
  for (const data of [null, {}, { file: 5 }, { file: 'fine.h5', group: 5 }]) {
    await t.rejects(run(data), { name: 'UnrecoverableError', message: /must be \{ file/ })
  }
  t.match(await run({ file: 'absent.h5' }), { status: 'error', errors: [{ message: /does not exist/ }] })
})

t.test('a missing root is worth a retry, and a missing option is refused', async (t) => {
  const processor = createProcessor({ root: join(storage, 'unmounted'), validator: compile(SCHEMA) })
  await t.rejects(processor({ data: { file: 'fine.h5' } }), { code: 'ENOENT' })
  t.throws(() => createProcessor({ validator: compile(SCHEMA) }), TypeError)
})

t.test('without a validator, it takes the options of the standards', async (t) => {
  const profiles = [{ members: { data: { rule: 'lab/range', maximum: 200 } } }]
  const run = (options) =>
    createProcessor({ root, standard: 'hdf5', profiles, ...options })({
      data: { file: 'invalid.h5' },
      updateProgress: async () => undefined,
    })
  t.match(await run(), { status: 'invalid', errors: [{ rule: 'lab/range' }] })
  t.match(await run({ ignore: ['lab/*'] }), { status: 'valid', waived: [{ rule: 'lab/range', count: 1 }] })
  t.throws(() => run({ profile: [] }), /did you mean "profiles"/)
  t.throws(() => run({ validator: compile(SCHEMA) }), /give the option standard to compile/)
})

t.test('two workers on Redis, one killed in mid-job: every job ends with its report', async (t) => {
  const { port, redis } = await startRedis()
  const queue = new Queue('files', {
    connection: { host: '127.0.0.1', port },
    defaultJobOptions: { attempts: 3 },
  })
  const workers = []
  const startWorker = () => workers.push(fork(join(ROOT, 'test/api/queue-worker.mjs'), [port, root]))
  t.teardown(async () => {
    for (const worker of workers) worker.kill('SIGKILL')
    await queue.close()
    redis.kill()
  })

  // The first worker is held in this job until it is killed. The file is then mended for the second.
  const held = await queue.add('check', { file: 'hang.h5' })
  startWorker()
  await until(() => pidsThatRead('hang')[0])
  const expected = { 'fine.h5': 'valid', 'slow.h5': 'valid', 'invalid.h5': 'invalid', 'crash.h5': 'error' }
  const names = Array(4).fill(Object.keys(expected)).flat()
  const jobs = await queue.addBulk(names.map((file) => ({ name: 'check', data: { file } })))
  const refused = await queue.add('check', { file: 'way-out.h5' })
  startWorker()
  await once(workers[1], 'message')
  copyFileSync(files.fine, join(root, 'hang.h5'))
  workers[0].kill('SIGKILL')

  await until(async () => (await queue.getJobCountByTypes('completed', 'failed')) === jobs.length + 2)
  for (const { id, data } of jobs) {
    const { returnvalue, attemptsMade } = await queue.getJob(id)
    t.same([returnvalue.file, returnvalue.status, attemptsMade], [data.file, expected[data.file], 1])
  }
  t.match(await queue.getJob(held.id), { returnvalue: { status: 'valid' }, stalledCounter: 1 })
  t.match(await queue.getJob(refused.id), { failedReason: /outside the worker's root/, attemptsMade: 1 })
})
