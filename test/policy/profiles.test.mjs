import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import t from 'tap'
import { compile, compileStandard } from '../../dist/index.js'
import { ROOT, runCli, scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'

const { plain, typed, large } = writeFiles({
  plain: "f['a'], f['b'] = np.zeros((2, 3)), [1, 2]; f['a'].attrs['units'] = 'm'",
  typed: `
    f.attrs['format'] = 'zoo'
    for path, kind in {'pen': 'Pen', 'pen/rex': 'Dog', 'pen/deep/tom': 'Cat', 'fern': 'Plant'}.items():
        f.create_group(path).attrs['kind'] = kind
    f['pen/rex/legs'] = 4
    f['alias'], f['lost'], f['far'] = h5py.SoftLink('/pen/deep/tom'), h5py.SoftLink('/no'), h5py.ExternalLink('x.h5', '/')
    f['pen/deep/up'] = f['pen']`,
  large: "f.create_dataset('x', data=np.random.default_rng(1).random(500_000), compression='gzip')",
})
const brief = ({ errors }) => errors.map(({ path, rule, keyword }) => `${path} ${rule ?? keyword}`)

t.test('a profile closes nothing, and opens nothing that the schema closes', async (t) => {
  const profile = { members: { a: { type: 'dataset' }, b: { maximum: 1 } }, additionalMembers: true }
  t.same(
    brief(compile(true, { profiles: [{ members: { a: { type: 'dataset' } } }] }).validateSync(plain)),
    [],
  )
  t.same(brief(compile({ members: { a: true } }, { profiles: [profile] }).validateSync(plain)), [
    '/b additionalMembers',
    '/b maximum',
  ])
  const closed = { members: { a: true }, additionalMembers: false }
  t.same(brief(compile(true, { profiles: [closed] }).validateSync(plain)), ['/b additionalMembers'])
})

t.test('the named dimensions of a profile are its own', async (t) => {
  const shaped = (shape) => ({ members: { a: { shape } }, additionalMembers: true })
  t.same(brief(compile(shaped(['n', 'm']), { profiles: [shaped(['m', 'n'])] }).validateSync(plain)), [])
  t.same(brief(compile(true, { profiles: [shaped(['n', 'n'])] }).validateSync(plain)), ['/a shape'])
})

t.test('a schema and its profiles share one reading of the data', async (t) => {
  const bytesRead = (profiles) => {
    let last
    compile({ members: { x: { minimum: 0 } } }, { profiles }).validateSync(large, {
      onProgress: ({ bytes }) => (last = bytes),
    })
    return last
  }
  t.equal(
    bytesRead([{ members: { x: { maximum: 1 } } }, { members: { x: { finite: true } } }]),
    bytesRead([]),
  )
})

const folder = scratchFolder()
const zoo = writeSchema(folder, {
  'x-standard': {
    name: 'zoo',
    recognisedBy: "root.attrs.get('format') == 'zoo'",
    typeAttribute: 'kind',
    supertypes: { Dog: ['Animal'], Cat: ['Animal'] },
    tables: { sounds: { Dog: 'bark' } },
  },
})
const inZoo = (profile, file = typed) =>
  compileStandard({ config: { standards: [zoo] }, profiles: [profile] }).validateSync(file)

t.test('"types" reaches every object of a type or subtype once, by hard links', async (t) => {
  t.same(brief(inZoo({ types: { Animal: { rule: 'lab/legs', required: ['legs'] } } })), [
    '/pen/deep/tom lab/legs',
  ])
  t.same(brief(inZoo({ types: { Unicorn: false, Dog: false } })), ['/pen/rex false'])
  t.equal(inZoo({ types: { '*': { required: ['x'] } } }).errors.length, 4)
  t.same(brief(inZoo({ members: { fern: { types: { Animal: false } } } })), [])
})

t.test('a schema that refers to a standard has its types', async (t) => {
  t.same(brief(compile({ $ref: zoo, types: { Animal: { required: ['legs'] } } }).validateSync(typed)), [
    '/pen/deep/tom required',
  ])
})

t.test('expressions know the types, the tables and the name of the file', async (t) => {
  const assert = [
    "is_a(self['pen/rex'], 'Animal') and not is_a(self['fern'], 'Animal') and not is_a(None, 'Animal')",
    "sorted(each.name for each in objects('Animal')) == ['rex', 'tom']",
    "table('sounds') == {'Dog': 'bark'} and table('other') is None",
    "root.filename == 'typed.h5'",
    "[each.name for each in self['pen/rex'].walk()] == ['legs']",
  ]
  t.same(inZoo({ assert }).errors, [])
  t.ok(compile({ assert: "root.filename == 'b.h5'" }).validateSync({ name: 'a/b.h5', source: plain }).valid)
})

t.test('"appliesTo" goes by the standard, even under a schema', async (t) => {
  const atlas = join(ROOT, 'examples/atlas/good.h5ad')
  const profiles = [{ title: 'cells', appliesTo: 'anndata', required: ['x'] }, { title: 'all' }]
  for (const validator of [compile(true, { profiles }), compileStandard('hdf5', { profiles })]) {
    t.match(await validator.validate(atlas), { status: 'invalid', profiles: ['cells', 'all'] })
    t.same((await validator.validate(plain)).profiles, ['all'])
  }
})

t.test('an outside file is looked for only in an allowed folder', async (t) => {
  mkdirSync(join(dirname(plain), 'movies'))
  writeFileSync(join(dirname(plain), 'movies/a.mp4'), '')
  const holds = (assert, allowExternal) => compile({ assert }).validateSync(plain, { allowExternal }).valid
  const answers =
    "[outside_file(path) for path in ['movies/a.mp4', 'movies/b.mp4', 'typed.h5', 'movies/../../x']]"
  t.ok(holds(`${answers} == [True, False, None, None]`, join(dirname(plain), 'movies')))
  t.ok(holds(`${answers} == [None, None, None, None]`))
})

t.test('the example gives the row and the count of each fault', async (t) => {
  const run = (name) =>
    runCli(['validate', `${name}.h5ad`, '--profile', 'profile.yaml', '--format', 'ndjson'], {
      cwd: join(ROOT, 'examples/atlas'),
    })
  t.match(run('good'), { status: 0, stderr: '' })
  t.match(JSON.parse(run('faulty').stdout), {
    profiles: ['profile.yaml'],
    errors: [
      { path: '/obs', rule: 'atlas/tissue', index: [4], count: 1 },
      { path: '/obs/cell_type', rule: 'atlas/cell-type', index: [2], count: 2, message: /ferry cell/ },
    ],
    warnings: [{ rule: 'atlas/genes', index: [5] }],
  })
})
