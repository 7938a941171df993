// Schema files as people save them.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import t from 'tap'
import { checkSchema, compile } from '../../dist/index.js'
import { scratchFolder, writeFiles } from '../support/fixtures.mjs'

const folder = scratchFolder()
const recipe = (unit, id) => `f['unit'] = '${unit}'; f['__proto__'] = np.uint64(${id}); f['007'] = 'no'`
const files = writeFiles({
  good: recipe('µm – €', '2**53 + 1'),
  otherUnit: recipe('um - E', '2**53 + 1'),
  rounded: recipe('µm – €', '2**53'),
})

function save(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

const JSON_TEXT = `{
  "members": {"unit": {"const": "µm – €"}, "__proto__": {"const": 9007199254740993}, "007": {"const": "no"}}
}
`
const YAML_TEXT = `# Groß“
x-unit: &unit {const: µm – €}
members:
  unit: {<<: *unit, type: dataset}
  __proto__:
    const: 0x20000000000001
  007: {const: no}
`
const WINDOWS_BYTES = { '–': '\x96', '€': '\x80', '“': '\x93' }

const ENCODINGS = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) =>
    Buffer.from(
      text.replace(/[–€“]/g, (mark) => WINDOWS_BYTES[mark]),
      'latin1',
    ),
}

const SYNTAXES = {
  'plain.json': JSON_TEXT,
  'comments.json': `// A comment\n${JSON_TEXT.replace('}}\n', '},}, /* and another */\n').replace('993', '993.0')}`,
  'block.yaml': YAML_TEXT,
  'json.yml': JSON_TEXT,
  'unnamed-json': JSON_TEXT,
  'unnamed-yaml': YAML_TEXT,
}

function faults(source) {
  const validator = compile(source)
  return Object.values(files).map((file) => validator.validateSync(file).errors.map(({ path }) => path))
}

t.test('each syntax in each encoding gives the same verdicts', async (t) => {
  const expected = [[], ['/unit'], ['/__proto__']]
  for (const [name, text] of Object.entries(SYNTAXES)) {
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      t.same(faults(save(name, encode(text))), expected, `${name} in ${encoding}`)
    }
  }
  t.same(faults(pathToFileURL(save('with space.json', JSON_TEXT))), expected, 'a URL')
})

t.test('a guessed encoding is pointed out', async (t) => {
  const { warnings } = compile(save('guess.json', ENCODINGS['Windows-1252'](JSON_TEXT)))
  t.match(warnings, [{ severity: 'warning', message: 'Windows-1252', line: 2, column: 34 }])
})

t.test('accents that look like another script are still Windows-1252', async (t) => {
  for (const word of ['µm', '°C', 'Größe', 'éé ààà ééé', 'þú ég á ís ðæö þæð áður færð']) {
    const [{ message }] = checkSchema(save('short.yaml', Buffer.from(`${word}: 1`, 'latin1'))).filter(
      ({ severity }) => severity === 'error',
    )
    t.match(message, `"${word}"`)
  }
})

const BROKEN = [
  ['a.json', Buffer.from('{"title": "cut"}', 'utf16le').subarray(0, -1), { message: 'cut short' }],
  ['a.json', Buffer.from([...'{"title": ""}'].join('\0\0\0') + '\0\0\0'), { message: 'is not text' }],
  ['a.json', '', { message: 'is empty' }],
  ['a.json', '// nothing\n', { message: 'is empty' }],
  ['a.yaml', '# nothing\n', { message: 'is empty' }],
  ['a.yaml', '---\n', { message: 'not null' }],
  ['a.json', Buffer.from([0x1f, 0x8b, 8, 0, 0, 0]), { message: 'is not text' }],
  [
    'a.json',
    Buffer.from('{"title": "\xc2\xb5",\n"description": "\xb5"}', 'latin1'),
    { message: /mixes UTF-8 .* line 2/ },
  ],
  [
    'a.json',
    '{"minimum": 1,\n "minim\\u0075m": 2}',
    { message: 'duplicate key "minimum"', line: 2, column: 2 },
  ],
  ['a.json', '{"members": {"__proto__": {}, "__proto__": {}}}', { message: 'duplicate key' }],
  ['a.yaml', 'members:\n  1: {}\n  "1": {}', { message: 'duplicate key "1"', line: 3, column: 3 }],
  ['a.json', '{"type": "group"\n "title": ""}', { message: 'comma is missing', line: 2, column: 2 }],
  ['a.json', '{"pattern": "\\d+"}', { message: 'unknown escape', suggestion: 'written twice' }],
  ['a.json', '{"finite": True}', { message: 'unexpected "True"', suggestion: 'true' }],
  ['a.json', '{"const": NaN}', { suggestion: 'in quotes' }],
  ['a.json', '{“type”: “group”}', { suggestion: 'straight' }],
  ['a.json', '{"members": {', { message: 'closing "}"' }],
  ['a.json', '{}\n{}', { message: 'has ended', line: 2 }],
  ['a.json', '{"maximum": 1e999}', { message: 'finite number' }],
  ['a.yaml', 'type: group\n---\ntype: dataset', { message: 'more than one', line: 2 }],
  ['a.yaml', 'members:\n\ta: {}', { message: 'not valid YAML', line: 2 }],
  ['a.yaml', 'pattern: "\\d+"', { suggestion: 'single quotes' }],
  ['a.yaml', 'members: !include other.yaml', { message: '!include' }],
  ['a.yaml', '$ref: #/$defs/a', { message: 'not null', suggestion: 'comment' }],
  ['a.yaml', 'members: &a {x: *a}', { message: 'no finished anchor', suggestion: '$ref' }],
  ['a.yaml', '<<: 5', { message: 'only mappings' }],
]

t.test('a broken or ambiguous file gets one message that names the cause', async (t) => {
  for (const [name, content, expected] of BROKEN) {
    const problems = checkSchema(save(name, content))
    t.equal(problems.length, 1, JSON.stringify(String(content)))
    t.match(problems[0], { severity: 'error', file: name, ...expected })
  }
})

t.test('what is no schema file gets a plain sentence', async (t) => {
  const { withUserBlock } = writeFiles({
    withUserBlock: "f.close(); h5py.File('withUserBlock.h5', 'w', userblock_size=1024).close()",
  })
  t.throws(() => compile(join(folder, 'absent.json')), /absent\.json: error: the file does not exist$/)
  t.throws(() => compile(folder), /is a folder/)
  t.throws(() => compile(files.good), /is an HDF5 file.*swapped/)
  t.throws(() => compile(withUserBlock), /is an HDF5 file/)
  t.throws(() => compile(new URL('https://example.org/schema.json')), /never fetched/)
})

t.test('limits on size and nesting', async (t) => {
  const nested = (depth) => `${'{"not":'.repeat(depth - 1)}{}${'}'.repeat(depth - 1)}`
  for (const [name, prefix] of [
    ['deep.json', ''],
    ['deep.jsonc', '//\n'],
    ['deep.yaml', '#\n'],
  ]) {
    t.doesNotThrow(() => compile(save(name, prefix + nested(512))), name)
    t.throws(() => compile(save(name, prefix + nested(513))), /--max-schema-depth/)
    t.throws(() => compile(save(name, prefix + nested(20_000))), /--max-schema-depth/)
  }
  const cyclic = {}
  cyclic.not = cyclic
  t.throws(() => compile(cyclic), /--max-schema-depth/)

  const path = save('small.json', '{"$ref": "other.json"}')
  save('other.json', '{"title": "x"}')
  t.doesNotThrow(() => compile(path, { limits: { maxSchemaBytes: 36 } }))
  t.throws(
    () => compile(path, { limits: { maxSchemaBytes: 35 } }),
    /--max-schema-bytes/,
    'all files count together',
  )
})

t.test('aliases may be many, but may not multiply without bound', async (t) => {
  const uses = Array.from({ length: 5000 }, (_, index) => `  m${index}: *a\n`).join('')
  t.doesNotThrow(() => compile(save('many.yaml', `x-a: &a {dtype: f8}\nmembers:\n${uses}`)))
  const levels = Array.from(
    { length: 60 },
    (_, level) => `  d${level + 1}: &a${level + 1} {allOf: [*a${level}, *a${level}]}\n`,
  )
  t.throws(
    () => compile(save('bomb.yaml', `$defs:\n  d0: &a0 {}\n${levels.join('')}`)),
    /aliases written out/,
  )
})
