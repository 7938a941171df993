// Runs clang-tidy on the sources of build-dev, but not on one that has passed with the very same inputs.
import { execFile, execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { CACHE, sha256 } from './prebuild/cache.mjs'
import { output, ROOT } from './shell.mjs'

const BUILD = join(ROOT, 'build-dev')
const PASSED = join(CACHE, 'tidy')
const settings = [output('clang-tidy', ['--version']), readFileSync(join(ROOT, '.clang-tidy'), 'utf8')]

const hashes = new Map()
function hashOf(path) {
  if (!hashes.has(path)) hashes.set(path, sha256(readFileSync(resolve(BUILD, path))))
  return hashes.get(path)
}

/** Ninja knows every file that went into an object. */
function stampOf({ command }) {
  const [, object] = command.match(/ -o (\S+)/)
  const inputs = execFileSync('ninja', ['-C', BUILD, '-t', 'deps', object], { encoding: 'utf8' })
  const contents = inputs.match(/(?<=^ {4}).+/gm).map(hashOf)
  return join(PASSED, sha256(JSON.stringify([settings, command.replaceAll(ROOT, ''), contents])))
}

async function check({ file, stamp }) {
  try {
    await promisify(execFile)('clang-tidy', ['-p', BUILD, '--quiet', file], { maxBuffer: 2 ** 28 })
    writeFileSync(stamp, '')
  } catch (error) {
    console.log(error.stdout || error.message)
    process.exitCode = 1
  }
}

mkdirSync(PASSED, { recursive: true })
const sources = JSON.parse(readFileSync(join(BUILD, 'compile_commands.json'), 'utf8'))
const waiting = sources
  .map((source) => ({ ...source, stamp: stampOf(source) }))
  .filter(({ stamp }) => !existsSync(stamp))
console.log(`clang-tidy: ${waiting.length} of ${sources.length} sources have not passed as they are`)
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await check(waiting.shift())
  }),
)
