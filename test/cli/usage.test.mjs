import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { DEFAULT_LIMITS, STANDARD_NAMES } from '../../dist/index.js'
import { ROOT } from '../support/fixtures.mjs'
import { workspace } from './workspace.mjs'

const { run } = workspace()
const STANDARDS = STANDARD_NAMES.join(', ')

const MISTAKES = {
  'valdiate good.h5': '"valdiate" is not a command; did you mean validate?',
  'good.h5 schema.json':
    '"good.h5" is not a command; begin with one of validate, generate, import, rules, check-schema',
  validate: 'there is nothing to validate: name files or folders, or use --files-from',
  'validate schema.json': 'validate needs an HDF5 file, but got only schema.json',
  'validate run7': 'validate needs an HDF5 file, but got only run7, which does not exist',
  'validate good.h5 schema.json --standard cf':
    '--standard takes the place of a schema; to add to a standard, write {"$ref": "h5schema:NAME"}',
  'validate good.h5 --definitions good.h5': '--definitions takes a folder, and good.h5 is not one',
  import: `import needs one of ${STANDARDS}`,
  'import nxus': `import takes one of ${STANDARDS}, not "nxus"; did you mean nexus?`,
  'validate schema.json good.h5':
    'the arguments are swapped: the HDF5 file comes first and the schema last, as in validate good.h5 schema.json',
  'validate schema.json .': '. is a folder, not a schema; to search it, write validate -s schema.json .',
  'validate -s good.h5 schema.json': '-s takes the schema, but good.h5 is an HDF5 file',
  'validate -s schema.json': 'there is nothing to validate: name files or folders, or use --files-from',
  'validate -s a.json -s b.json good.h5': '-s can be given only once',
  'validate --max-erors=3': 'there is no option --max-erors; did you mean --max-errors?',
  'validate -x': 'there is no option -x; --help lists them',
  'validate -run.h5': 'there is no option -run.h5; if it is a file, write ./-run.h5',
  'validate --format jsno':
    '--format takes one of text, json, ndjson, junit, html, csv, not "jsno"; did you mean json?',
  'validate -o -q': '-o needs a value: -o FILE',
  'validate --allow-external=': '--allow-external needs a value: --allow-external DIR',
  'validate --allow-additional=false': '--allow-additional takes no value',
  'validate --max-errors -1': '--max-errors takes a whole number, 0 or more, not "-1"',
  'validate -j0': '-j takes a whole number, 1 or more, not "0"',
  'validate --timeout soon': '--timeout takes a number of seconds, such as 30 or 0.5, not "soon"',
  'validate --max-chunk-bytes 0':
    '--max-chunk-bytes takes a number of bytes, such as 4096, 64MiB or 2GiB, not "0"',
  'validate -vq good.h5 schema.json': '--verbose and --quiet cannot be used together',
  'validate --\x1b[2J': 'there is no option --\\u001b[2J; --help lists them',
  generate: 'generate needs at least one HDF5 file: generate FILE...',
  'check-schema': 'check-schema needs a schema: check-schema SCHEMA...',
  'check-schema good.h5': 'good.h5 is an HDF5 file, not a schema; validate checks such files',
}

t.test('a mistake in the arguments gets one sentence and exit 2', async (t) => {
  for (const [line, sentence] of Object.entries(MISTAKES)) {
    t.strictSame(run(line), { status: 2, stdout: '', stderr: `h5schema-native: ${sentence}\n` }, sentence)
  }
})

t.test('help is an answer when asked for, and an error when there is no command', async (t) => {
  const { status, stdout } = run('--help')
  t.equal(status, 0)
  t.match(stdout, /validate .*\n {2}generate .*\n {2}import .*\n {2}rules .*\n {2}check-schema /)
  t.strictSame(run(''), { status: 2, stdout: '', stderr: stdout })
  t.strictSame(run('help generate'), run('generate -h'))
})

t.test('every limit is a flag, and every flag is in the manual', async (t) => {
  const help = ['validate', 'generate', 'import', 'check-schema']
    .map((command) => run([command, '--help']).stdout)
    .join('')
  const flags = new Set(help.match(/--[a-z-]+/g))
  const limits = Object.keys(DEFAULT_LIMITS).map((key) => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`)
  const manual = new Set(readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8').match(/--[a-z-]+/g))
  t.strictSame(
    limits.filter((flag) => !flags.has(flag)),
    [],
  )
  t.strictSame(
    [...flags].filter((flag) => !manual.has(flag)),
    [],
  )
})

t.test('the version names libhdf5 and the filters', async (t) => {
  t.match(run('--version'), {
    status: 0,
    stdout: /^h5schema-native \d+\.\d+\.\d+\nlibhdf5 \d+\.\d+\.\d+\nfilters: gzip, shuffle, .*lzf.*\n$/,
  })
})
