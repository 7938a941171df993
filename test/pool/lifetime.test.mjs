import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import t from 'tap'
import { scratchFolder } from '../support/fixtures.mjs'
import { clearLog, faultyFiles, isRunning, LIBRARY, pidsThatRead, SCHEMA, until } from './faults.mjs'

const files = faultyFiles()
const program = (body) => [
  '-e',
  `const validator = require(${LIBRARY}).compile(${JSON.stringify(SCHEMA)})
   const files = ${JSON.stringify(files)}
   const show = ({ status }) => console.log(status)
   ${body}`,
]
// Shorter than the life of an idle worker, so a program that waited for one would be killed.
const run = (args, env) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 25_000, env: { ...process.env, ...env } })

t.beforeEach(clearLog)

t.test('a busy pool keeps Node running, and an idle one does not', async (t) => {
  for (const isolation of ['process', 'thread']) {
    const validate = `validator.validate(files.slow, { isolation: '${isolation}' }).then(show)`
    t.has(
      run(program(`${validate}.then(() => ${validate})`)),
      { status: 0, stdout: 'valid\nvalid\n' },
      isolation,
    )
  }
  await until(() => !pidsThatRead('slow').some(isRunning))
})

t.test('a hung worker does not outlive a parent that is killed', async (t) => {
  const parent = spawn(process.execPath, program('validator.validate(files.hang)'))
  const pid = await until(() => pidsThatRead('hang')[0])
  t.ok(isRunning(pid))
  parent.kill('SIGKILL')
  await until(() => !isRunning(pid))
})

t.test('a parent that exits in mid-check leaves no temporary file', async (t) => {
  const TMPDIR = scratchFolder()
  const body = `validator.validate(fs.readFileSync(files.hang)); process.stdin.on('data', () => process.exit())`
  const parent = spawn(process.execPath, program(body), { env: { ...process.env, TMPDIR } })
  await until(() => pidsThatRead('hang')[0])
  t.equal(readdirSync(TMPDIR).length, 1)
  parent.stdin.write('exit')
  await once(parent, 'exit')
  t.same(readdirSync(TMPDIR), [])
})

t.test("a worker's output stays out of the parent's", async (t) => {
  const body =
    'validator.validate(files.print).then(show).then(() => validator.validate(files.crash)).then(show)'
  t.has(run(program(body)), { status: 0, stdout: 'valid\nerror\n', stderr: '' })
})

t.test("a worker inherits none of the parent's Node options", async (t) => {
  const body = `process.env.NODE_OPTIONS = '--require=./absent.js'; validator.validate(files.fine).then(show)`
  t.has(run(program(body)), { status: 0, stdout: 'valid\n' })
})

t.test('a worker that cannot start rejects the call, and blames no file', async (t) => {
  const validate = 'validator.validate(files.fine).then(show, (error) => console.log(error.message))'
  t.match(run(program(validate), { H5SCHEMA_ADDON: 'absent.node' }).stdout, /^cannot load the native addon/)
  t.match(
    run(program(`process.execPath += '-absent'; ${validate}`)).stdout,
    /^could not start a worker: .*ENOENT/,
  )
})

t.test('a worker that is killed while it starts is replaced, but not for ever', async (t) => {
  const killing = (count) => `
    let starts = 0
    const { spawn } = child_process
    child_process.spawn = (...args) => {
      const child = spawn(...args)
      if (++starts <= ${count}) child.kill('SIGKILL')
      return child
    }
    Promise.all([files.fine, files.invalid].map((file) => validator.validate(file, { jobs: 1 })))
      .then((reports) => reports.forEach(show), (error) => console.log(error.message))`
  t.has(run(program(killing(3))), { stdout: 'valid\ninvalid\n' })
  t.has(run(program(killing(Infinity))), { stdout: 'could not start a worker: SIGKILL\n' })
})
