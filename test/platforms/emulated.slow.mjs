// Runs the tarball's other prebuilds through the command line, under qemu-user and Wine. Only CI runs it.
import { execFileSync } from 'node:child_process'
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import t from 'tap'
import { EMULATED_TARGETS, emulatedNode } from '../../scripts/prebuild/emulators.mjs'
import { tool } from '../../scripts/prebuild/targets.mjs'
import {
  INSTALLED,
  newProject,
  npmInstall,
  packedTarball,
  run,
  succeed,
  useEachLibrary,
} from '../package/consumer.mjs'
import { faultyFiles, SCHEMA } from '../pool/faults.mjs'
import { ROOT, scratchFolder, writeSchema } from '../support/fixtures.mjs'

const ODD_NAME = 'données 测试'

const installed = newProject()
npmInstall(installed, '--ignore-scripts', packedTarball())
const project = join(scratchFolder(), `my ${ODD_NAME}`)
cpSync(installed, project, { recursive: true })
const eachLibrary = useEachLibrary(project, ['gzip', 'lzf'])
const faulty = faultyFiles()
const faultSchema = writeSchema(project, SCHEMA, 'faults.json')

// A URL is read through the same channel, but under Wine, Node can open no socket.
writeFileSync(
  join(project, 'source.cjs'),
  `const bytes = require('node:fs').readFileSync('faulty.h5')
  const source = { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) }
  require('h5schema-native').compile('schema.json').validate({ name: 'faulty.h5', source })
    .then(({ status, errors }) => console.log(status === 'error' ? errors : status))`,
)

function buildPlugin(target) {
  const folder = scratchFolder()
  const output = join(folder, target.startsWith('win32') ? 'faulty.dll' : 'libfaulty.so')
  execFileSync(tool(target, 'gcc'), [
    '-shared',
    '-fPIC',
    '-o',
    output,
    join(ROOT, 'test/pool/faulty-filter.c'),
  ])
  return folder
}

for (const target of EMULATED_TARGETS) {
  t.test(target, async (t) => {
    const node = emulatedNode(target)
    const plugins = buildPlugin(target)
    const cli = (args, env = {}) =>
      run(project, [node, `${INSTALLED}/dist/cli.js`, ...args], {
        HDF5_PLUGIN_PATH: target.startsWith('win32') ? `Z:${plugins}` : plugins,
        FAULT_LOG: process.env.FAULT_LOG,
        ...env,
      })
    const failure = (...args) => cli(['validate', ...args, '-s', faultSchema])

    t.equal(succeed(project, [node, '-p', "process.platform + '-' + process.arch"]).trim(), target)
    t.match(cli(['validate', 'faulty.h5', 'schema.json']), { status: 1, stdout: /-999 at \[87\]/ })
    t.match(cli(['validate', 'session.nwb']), { status: 0, stdout: /valid \(nwb/ })

    t.match(cli(eachLibrary), { status: 0, stdout: /: valid/ }, 'each library works')

    t.equal(succeed(project, [node, 'source.cjs']), 'invalid\n', 'the worker asks its parent for bytes')

    const folder = `${target} ${ODD_NAME}`
    mkdirSync(join(project, folder))
    copyFileSync(join(project, 'good.h5'), join(project, folder, `${ODD_NAME}.h5`))
    const schema = join(folder, `${ODD_NAME}.yaml`)
    t.match(cli(['generate', folder, '-o', schema]), { status: 0 }, 'paths may have spaces and any letters')
    t.match(cli(['validate', '-s', schema, folder]), { status: 0, stdout: `${ODD_NAME}.h5: valid` })

    t.match(failure(faulty.crash, faulty.invalid), { status: 2, stdout: /worker crashed[^]*201 at \[1\]/ })
    t.match(failure(faulty.hang, '--timeout', '3'), { status: 2, stdout: /timed out/ })
    t.match(failure(faulty.eat, '--max-memory', '600'), { status: 2, stdout: /memory limit of 600 MiB/ })

    if (target.startsWith('win32')) {
      const app = join(project, 'Some App.exe')
      copyFileSync(join(dirname(node), 'package/bin/node.exe'), app)
      const hosted = cli(['validate', 'faulty.h5', 'schema.json'], { WINDOWS_NODE: app })
      t.match(hosted, { status: 1, stdout: /-999 at \[87\]/ }, 'Node-API is found in a program of any name')
    }
  })
}
