// Saves V8's bytecode for the bundles of a short run. The build and the install script run it.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { WORKER_V8_FLAGS, workerEnvironment } from '../pool/launch.js'
import { BYTECODE_FOLDER, compileBundle } from './load.js'

function save(name: string): void {
  const text = readFileSync(join(__dirname, name))
  setFlagsFromString('--no-lazy')
  const script = compileBundle(name, text)
  setFlagsFromString('--lazy')
  const draft = join(BYTECODE_FOLDER, `${name}.${process.pid}`)
  writeFileSync(draft, Buffer.concat([text, script.createCachedData()]))
  renameSync(draft, join(BYTECODE_FOLDER, `${name}.bin`))
}

/** V8 takes bytecode only under the flags that it was made with. */
function saveUnder(flags: readonly string[], names: readonly string[]): void {
  execFileSync(process.execPath, [...flags, __filename, ...names], { env: workerEnvironment() })
}

const names = process.argv.slice(2)
if (names.length > 0) {
  names.forEach(save)
} else {
  mkdirSync(BYTECODE_FOLDER, { recursive: true })
  saveUnder([], ['commands.js', 'errors.js'])
  saveUnder(WORKER_V8_FLAGS, ['serve.js', 'inference.js', 'interpreter.js', 'importers.js'])
}
