// Stored schemas may point into a built-in schema of an earlier release.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { compile } from '../../dist/index.js'
import { ROOT, writeFiles } from '../support/fixtures.mjs'

const read = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => /^[^.]+\.json$/.test(file))
    .map((file) => [file.slice(0, -'.json'.length), readFileSync(join(ROOT, folder, file), 'utf8')])
const pointersIn = ({ $defs = {} }) =>
  Object.entries($defs).flatMap(([name, inner]) =>
    ['', ...pointersIn(inner)].map((rest) => `/$defs/${name}${rest}`),
  )
const references = read('standards/released').map(([name, text]) =>
  pointersIn(JSON.parse(text)).map((pointer) => `h5schema:${name}#${pointer}`),
)

t.test('each of their parts can still be referred to', async (t) => {
  t.equal(references.length, 7)
  for (const all of references)
    t.doesNotThrow(() => compile({ anyOf: all.map(($ref) => ({ $ref })) }), all[0])
})

t.test('a part keeps its meaning', async (t) => {
  const { sound, faulty } = writeFiles(
    Object.fromEntries(
      Object.entries({ sound: 1, faulty: 2 }).map(([name, code]) => [
        name,
        `g = f.create_group('c'); g.update(codes=[0, ${code}], categories=['a', 'b'])
g.attrs.update({'ordered': False, 'encoding-version': '0.2.0'})
for name, kind in {'codes': 'array', 'categories': 'string-array'}.items():
    g[name].attrs.update({'encoding-type': kind, 'encoding-version': '0.2.0'})`,
      ]),
    ),
  )
  const validator = compile(
    { members: { c: { $ref: 'h5schema:anndata#/$defs/arrays/$defs/categorical' } } },
    { allowAdditional: true },
  )
  t.same(
    [sound, faulty].map((file) => validator.validateSync(file).errors.map(({ keyword }) => keyword)),
    [[], ['exclusiveMaximum']],
  )
})

t.test('no built-in schema of today refers to one', async (t) => {
  const today = read('dist/standards').flatMap(([, text]) => text.match(/h5schema:\w+#[^"]*/g) ?? [])
  t.not(today.length, 0)
  t.same(
    today.filter((reference) => references.flat().includes(reference)),
    [],
  )
})
