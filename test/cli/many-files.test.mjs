import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import t from 'tap'
import { python } from '../support/fixtures.mjs'
import { POSIX_ONLY, verdicts, workspace } from './workspace.mjs'

const { folder, run, start } = workspace()
const at = (path) => join(folder, path)
const json = (line, options) => run(`validate -s schema.json --format json ${line}`, options)

function place(source, path) {
  mkdirSync(dirname(at(path)), { recursive: true })
  copyFileSync(at(source), at(path))
}

t.test('a folder is searched by signature, in order', async (t) => {
  place('bad.h5', 'runs/b/no extension')
  place('good.h5', 'runs/données.txt')
  place('good.h5', 'runs/a.h5')
  place('schema.json', 'runs/notes.json')
  python(folder, `with h5py.File('runs/c.mat', 'w', userblock_size=2048) as f: f['level'] = [1.0]`)
  const result = json('runs/ good.h5')
  t.strictSame(verdicts(result), [
    'runs/a.h5 valid',
    'runs/b/no extension invalid',
    'runs/c.mat valid',
    'runs/données.txt valid',
    'good.h5 valid',
  ])
  t.equal(result.status, 1)
  t.equal(result.stderr, '5 files: 4 valid, 1 invalid (1 error)\n')
})

const LOST = {
  empty: ['', 'the file is empty'],
  zeros: [Buffer.alloc(4096), 'this is not an HDF5 file'],
  pointer: ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n', 'a Git LFS pointer'],
  page: ['<!DOCTYPE html>\n<title>Sign in</title>', 'this is not an HDF5 file'],
}

t.test('a file in a folder that is HDF5 in name only gets a report', async (t) => {
  for (const [index, [name, [content, message]]] of Object.entries(LOST).entries()) {
    const lost = `${name}/lost.${['nwb', 'H5AD', 'loom', 'h5mu'][index]}`
    place('good.h5', `${name}/good.h5`)
    writeFileSync(at(lost), content)
    writeFileSync(at(`${name}/._good.h5`), '\0\x05\x16\x07')
    const result = json(`-q ${name}`)
    t.strictSame(verdicts(result), [`${name}/good.h5 valid`, `${lost} error`])
    t.match(JSON.parse(result.stdout).files[1].errors, [{ message, reason: 'not-hdf5' }])
    t.equal(result.status, 2)
  }
  t.match(run('generate empty'), { status: 0, stderr: /skipped empty.lost.nwb, which is not an HDF5 file/ })
})

t.test('a lost data file is not taken for the schema, whatever its name', async (t) => {
  const last = (line) => JSON.parse(run(`validate --format json ${line}`).stdout).files.at(-1)
  for (const [name, [content, message]] of Object.entries(LOST)) {
    writeFileSync(at(`${name}.upload`), content)
    t.match(last(`good.h5 ${name}.upload`), { file: `${name}.upload`, errors: [{ message }] })
  }
  place('good.h5', 'first.dat')
  writeFileSync(at('second.dat'), 'Access denied')
  t.match(last('first.dat second.dat'), { file: 'second.dat', status: 'error' })
  place('schema.json', 'rules.txt')
  t.match(last('good.h5 rules.txt'), { file: 'good.h5', status: 'valid' })
})

t.test(
  'circles end, pipes stay shut, and what cannot be read is reported in its place',
  POSIX_ONLY,
  async (t) => {
    place('good.h5', 'odd/a.h5')
    place('good.h5', 'odd/z.h5')
    symlinkSync('.', at('odd/circle'))
    symlinkSync('nowhere', at('odd/dangling'))
    symlinkSync('../bad.h5', at('odd/link'))
    execFileSync('mkfifo', [at('odd/pipe')])
    const result = json('odd')
    t.strictSame(verdicts(result), [
      'odd/a.h5 valid',
      'odd/dangling error',
      'odd/link invalid',
      'odd/z.h5 valid',
    ])
    t.equal(result.status, 2)
    t.match(run('validate odd/pipe schema.json'), { status: 2, stdout: 'odd/pipe: this is a pipe or device' })
  },
)

t.test('a name that is not UTF-8 is not passed over', { skip: process.platform !== 'linux' }, async (t) => {
  mkdirSync(at('latin'))
  copyFileSync(at('good.h5'), Buffer.concat([Buffer.from(at('latin/caf')), Buffer.from([0xe9])]))
  t.match(run('validate -s schema.json latin'), {
    status: 2,
    stdout: 'latin/caf\ufffd: the path is not valid UTF-8',
  })
})

t.test('finding nothing is no success', async (t) => {
  mkdirSync(at('none'))
  t.strictSame(run('validate -s schema.json none'), {
    status: 2,
    stdout: 'none: there is no HDF5 file in this folder\n',
    stderr: '',
  })
  t.strictSame(json('--files-from -', { input: '\n' }), {
    status: 2,
    stdout: '',
    stderr: 'h5schema-native: there is nothing to validate: the list of files is empty\n',
  })
})

t.test('paths may start with a dash', async (t) => {
  place('good.h5', '-odd.h5')
  place('good.h5', '--quiet')
  t.strictSame(verdicts(json('-odd.h5 -- --quiet')), ['-odd.h5 valid', '--quiet valid'])
})

t.test('lists may have CRLF, a byte-order mark, or NULs', async (t) => {
  place('good.h5', ' a b.h5')
  const expected = ['bad.h5 invalid', ' a b.h5 valid', 'gone.h5 error']
  writeFileSync(at('list.txt'), '\ufeffbad.h5\r\n\r\n a b.h5\r\ngone.h5')
  t.strictSame(verdicts(json('--files-from list.txt')), expected)
  t.strictSame(verdicts(json('--files-from -', { input: 'bad.h5\0 a b.h5\0gone.h5\0' })), expected)
})

t.test('a list that cannot be used is named', async (t) => {
  writeFileSync(at('wide.txt'), '\ufeffgood.h5\r\n', 'utf16le')
  writeFileSync(at('long.txt'), 'x'.repeat(200_000))
  for (const [list, stderr] of Object.entries({
    'gone.txt': 'cannot read the list gone.txt: no such file or folder',
    'good.h5': 'takes a list of paths, but good.h5 is an HDF5 file',
    'wide.txt': 'is UTF-16; save it as UTF-8',
    'long.txt': 'has a line too long to be a path',
  })) {
    t.match(json(`--files-from ${list}`), { status: 2, stderr })
  }
})

t.test('the report is the same with any number of jobs', async (t) => {
  const input = 'good.h5\nbad.h5\ngone.h5\n'.repeat(100)
  const alone = json('--files-from - -j 1', { input })
  t.equal(alone.stderr, '300 files: 100 valid, 100 invalid, 100 not fully checked (200 errors)\n')
  t.strictSame(json('--files-from - -j 3 --threads 2', { input }), alone)
})

t.test('ndjson answers each path before the next is given', async (t) => {
  const { child, ended } = start('validate -s schema.json --files-from - --format ndjson')
  for (const file of ['good.h5', 'bad.h5']) {
    child.stdin.write(`${file}\n`)
    t.equal(JSON.parse(await once(child.stdout, 'data')).file, file)
  }
  child.stdin.end()
  t.strictSame(await ended, { status: 1, stderr: '2 files: 1 valid, 1 invalid (1 error)\n' })
})
