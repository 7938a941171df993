// The pool's decisions, seen from scripted workers.
import { availableParallelism } from 'node:os'
import { setImmediate as turn } from 'node:timers/promises'
import { mock } from 'node:test'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { collect } from './faults.mjs'

const validator = compile({ type: 'group' })
const VALID = { type: 'result', result: { status: 'valid' } }

/** Workers that record their requests, and answer as `respond` says. */
function scripted(respond = ({ files }) => files.map(() => VALID)) {
  const workers = []
  const spawner = (_script, listener) => {
    const say = (reply) => listener.onMessage(JSON.stringify(reply))
    const worker = { requests: [], say, killed: false }
    workers.push(worker)
    queueMicrotask(() => say({ type: 'ready' }))
    return {
      send(text) {
        const request = JSON.parse(text)
        worker.requests.push(request)
        queueMicrotask(() => respond(request).forEach(say))
      },
      kill: () => (worker.killed = true),
    }
  }
  return { workers, spawner, requests: () => workers.flatMap(({ requests }) => requests) }
}

const paths = (count) => Array.from({ length: count }, (_, index) => `/data/${index}.h5`)

t.test('a lone file gets all the cores, and many files share them', async (t) => {
  const threadsFor = async (count, options) => {
    const { spawner, requests } = scripted()
    await collect(validator.validateMany(paths(count), { spawner, ...options }))
    return requests()[0].settings.threads
  }
  t.equal(await threadsFor(1), availableParallelism())
  t.equal(await threadsFor(availableParallelism()), 1)
  t.equal(await threadsFor(50, { jobs: 1 }), availableParallelism())
  t.equal(await threadsFor(50, { threads: 3 }), 3)
})

t.test('workers are at most `jobs`, get the schema once, and take files in batches', async (t) => {
  const { spawner, workers, requests } = scripted()
  const reports = await collect(validator.validateMany(paths(1000), { spawner, jobs: 3 }))
  t.same(reports.map(({ file }) => file).sort(), paths(1000).sort())
  t.same(
    workers.map(({ requests }) => requests.filter(({ plan }) => plan).length),
    [1, 1, 1],
  )
  t.ok(requests().length < 200)
})

t.test('files behind a slow one go to another worker', async (t) => {
  const respond = ({ files }) => (files[0] === '/data/0.h5' ? [{ type: 'release' }] : files.map(() => VALID))
  const reports = validator.validateMany(paths(10), { spawner: scripted(respond).spawner, jobs: 2 })
  const done = []
  for await (const { file } of reports) if (done.push(file) === 9) break
  t.same(done.sort(), paths(10).slice(1))
})

t.test('input is taken no faster than reports are, and closed on leaving', async (t) => {
  for (const [input, most] of [
    ['/data/a.h5', 128],
    [new Uint8Array(8), 4],
  ]) {
    let [taken, closed] = [0, false]
    function* endless() {
      try {
        for (; ; taken++) yield input
      } finally {
        closed = true
      }
    }
    const reports = validator.validateMany(endless(), { spawner: scripted().spawner, jobs: 2 })
    for (let count = 0; count < 10; count++) await reports.next()
    for (let count = 0; count < 200; count++) await turn()
    t.ok(taken <= 10 + most, `${taken} were taken for 10 reports`)
    await reports.return()
    await turn()
    t.ok(closed)
  }
})

t.test('by default, only a file that stops moving is given up', async (t) => {
  mock.timers.enable({ apis: ['setInterval'] })
  t.teardown(() => mock.timers.reset())
  const { spawner, workers } = scripted(() => [])
  const report = validator.validate('/data/a.h5', { spawner })
  await turn()
  const minutePasses = async (bytes) => {
    workers[0].say({ type: 'progress', progress: { bytes, totalBytes: 100, objects: 1 } })
    mock.timers.tick(60_000)
    await turn()
  }
  for (let minute = 0; minute < 100; minute++) await minutePasses(minute)
  t.notOk(workers[0].killed, 'a long file that moves goes on')
  for (let minute = 0; minute < 3; minute++) await minutePasses(100)
  t.match(await report, { status: 'error', errors: [{ message: /no progress for 120 s/ }] })
  t.ok(workers[0].killed)
})

t.test('a spawner that throws rejects the call', async (t) => {
  const spawner = () => {
    throw new Error('no processes here')
  }
  await t.rejects(validator.validate('/data/a.h5', { spawner }), { message: 'no processes here' })
})
