// Builds the libFuzzer targets of native/fuzz under AddressSanitizer and UBSan, and runs them one at a time.
// Use: fuzz.mjs [--seconds N] [SUBJECT...]     Needs clang. Corpora and failing inputs stay in build-fuzz/.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { SUBJECTS } from './fuzz-subjects.mjs'

const NATIVE = fileURLToPath(new URL('../native', import.meta.url))
const OUT = fileURLToPath(new URL('../build-fuzz', import.meta.url))
const CONFIG = fileURLToPath(new URL('native/config.mjs', import.meta.url))
const FLAGS = [
  '-std=c++17',
  '-O1',
  '-g',
  '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
  '-fsanitize=fuzzer,address,undefined',
  '-fno-sanitize-recover=all',
]

/** The folders and files under native/ that each target needs. */
const SOURCES = {
  codecs: ['codecs/'],
  formats: ['checks/text/', 'units/'],
  mappings: ['stream/regions/virtual_part.cpp', 'hdf5/virtual_mapping.cpp', 'hdf5/library.cpp'],
  patterns: ['checks/text/'],
  structures: ['format/'],
}
const COMMON_SOURCES = ['support/spare_memory.cpp', 'support/utf8.cpp']

const configured = (list) =>
  execFileSync(process.execPath, [CONFIG, list, '--cmake'], { encoding: 'utf8' }).trim().split(';')

function build(targets) {
  mkdirSync(OUT, { recursive: true })
  const flags = [...FLAGS, ...[NATIVE, ...configured('includes')].map((folder) => `-I${folder}`)]
  const launcher = spawnSync('ccache', ['--version']).error ? [] : ['ccache']
  const run = (program, ...args) => execFileSync(program, args, { cwd: OUT, stdio: 'inherit' })
  const compile = (source) => {
    const object = `${source.replaceAll('/', '-')}.o`
    run(...launcher, 'clang++', ...flags, '-c', join(NATIVE, source), '-o', object)
    return object
  }
  const sources = readdirSync(NATIVE, { recursive: true }).filter((name) => name.endsWith('.cpp'))
  for (const target of targets) {
    const starts = [...SOURCES[target], ...COMMON_SOURCES]
    const needed = sources.filter((source) => starts.some((start) => source.startsWith(start)))
    // From an archive, a target takes only what it does not define itself.
    rmSync(join(OUT, 'native.a'), { force: true })
    run('ar', 'rcs', 'native.a', ...needed.map(compile))
    const own = compile(`fuzz/${target}.cpp`)
    run('clang++', ...FLAGS, own, 'native.a', ...configured('libraries'), '-o', target)
  }
}

/** Returns whether the subject survived. */
function fuzz({ name, target, seeds }, seconds) {
  const corpus = join(OUT, 'corpus', name)
  mkdirSync(corpus, { recursive: true })
  seeds.forEach((seed, index) => writeFileSync(join(corpus, `seed-${index}`), seed))
  const options = [`-max_total_time=${seconds}`, '-timeout=10', '-verbosity=0', '-print_final_stats=1']
  const { status, stderr } = spawnSync(
    join(OUT, target),
    [...options, `-artifact_prefix=${OUT}/${name}-`, corpus],
    {
      encoding: 'utf8',
      env: { ...process.env, H5SCHEMA_FUZZ_SUBJECT: name },
    },
  )
  if (status !== 0) console.error(stderr)
  const runs = /number_of_executed_units: (\d+)/.exec(stderr)?.[1] ?? 0
  console.log(`${name}: ${status === 0 ? 'no fault' : 'FAILED'} in ${runs} runs`)
  return status === 0
}

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '20' } },
  allowPositionals: true,
})
const names = SUBJECTS.map(({ name }) => name)
if (!/^[1-9]\d*$/.test(values.seconds) || !positionals.every((name) => names.includes(name))) {
  console.error(`Use: fuzz.mjs [--seconds N] [SUBJECT...]\nSubjects: ${names.join(' ')}`)
  process.exit(2)
}
const chosen = SUBJECTS.filter(({ name }) => positionals.length === 0 || positionals.includes(name))
build(new Set(chosen.map(({ target }) => target)))
process.exitCode = chosen.filter((subject) => !fuzz(subject, values.seconds)).length > 0 ? 1 : 0
