// Where a specification comes from, and what a file can do with the one that it caches.
import { join } from 'node:path'
import t from 'tap'
import { checkSchema, compile, compileStandard, importSchema } from '../../dist/index.js'
import { python, ROOT, runCli, scratchFolder, writeFiles } from '../support/fixtures.mjs'
import { SESSION } from './nwb-support.mjs'

const sessions = (changes) =>
  writeFiles(Object.fromEntries(Object.entries(changes).map(([name, code]) => [name, `${SESSION}\n${code}`])))
const validator = compileStandard()
const [GOOD, FAULTY] = ['good', 'faulty'].map((name) => join(ROOT, `examples/session/${name}.nwb`))

const BROKEN = [
  ["extend(groups=[defines('A', 'B'), defines('B', 'A')])", /inherit in a circle: A → B → A/],
  ["extend(groups=[defines('A', 'Absent')])", /there is no type "Absent"/],
  ["extend(groups=[defines('A', groups=[includes('Absent')])])", /there is no type "Absent"/],
  ["extend(groups=[defines('A', 'VectorData')])", /a group cannot inherit from the dataset/],
  ["extend(groups=[defines('A', groups=[{'doc': 'x'}])])", /no name and no type/],
  ["extend(groups={'a': 1})", /"groups" must be a list/],
  ["extend(datasets=[defines('A', dtype='quaternion')])", /no dtype "quaternion"/],
  ["extend(datasets=[defines('A', dtype={'$expr': 'root'})])", /"target_type" is missing/],
  ["extend(datasets=[defines('A', value={'$expr': 'root.name'})])", /"value" must be/],
  ["extend(datasets=[defines('A', shape=[{'$expr': '1'}])])", /"shape" must be/],
  ["extend(datasets=[defines('A', quantity=-1)])", /"quantity" must be/],
  [
    "extend(groups=[defines(f'T{n + 1}', f'T{n}' if n else None) for n in range(2000)])",
    /deeper than the limit/,
  ],
  [
    "extend(groups=[]); f['specifications/lab/0.1.0/types'][()] = '{\"groups\": [{\"name\": \"a\", ' * 9000 + '\"doc\": 1' + '}]' * 9000 + '}'",
    /deeper than the limit|not JSON/,
  ],
  ["f['specifications/core/2.7.0/types'][()] = '{'", /core 2.7.0, types: it is not JSON/],
  ["del f['specifications/core/2.7.0/types']", /it is not in the file/],
  ["f['specifications/core/2.7.0/more'] = [1, 2]", /not one string/],
  ["cache(f, 'lab', '1', ['absent'])", /includes "absent".*--definitions/],
  ["del f['specifications']; del f.attrs['.specloc']", /no NWB specification is cached.*--definitions/],
]

t.test('a specification that is broken or absent is an error that names the cause', async (t) => {
  const files = sessions(BROKEN.map(([change]) => change))
  for (const [index, [change, message]] of BROKEN.entries()) {
    t.match(validator.validateSync(files[index]), { status: 'error', errors: [{ message }] }, change)
  }
})

t.test('names are only ever names', async (t) => {
  const names = [
    '__proto__',
    'constructor',
    'required',
    "'] or ['",
    '../x.json#%41~1',
    '(',
    'a"\\',
    '\b\u0001\n',
  ]
  const declare = `
names = json.loads(${JSON.stringify(JSON.stringify(names))})
plain = [name for name in names if '/' not in name]
extend(groups=[defines(name, attributes=[attribute(name, 'int')], datasets=[{'name': n} for n in plain],
    groups=[includes('DynamicTable', quantity='+'), includes('Units', quantity='*')]) for name in names])
for number, name in enumerate(names):
    group = typed(f.create_group(f'g{number}'), name, 'lab')
    group.update({n: 1 for n in plain}, table=units)`
  const { sound, faulty } = sessions({ sound: `${declare}\n    group.attrs[name] = 1`, faulty: declare })
  t.same(validator.validateSync(sound).errors, [])
  t.same(
    validator.validateSync(faulty).errors.map(({ path }) => path),
    names.map((_, number) => `/g${number}`),
  )
})

t.test('a source is never a path', async (t) => {
  const source = join(ROOT, 'package.json')
  const namespace = JSON.stringify({ namespaces: [{ name: 'core', schema: [{ source }] }] })
  const [file] = Object.values(
    sessions([`f['specifications/core/2.7.0/namespace'][()] = ${JSON.stringify(namespace)}`]),
  )
  t.match(validator.validateSync(file).errors, [{ message: /it is not in the file/ }])
})

t.test('the limits on schemas hold for the text, and for what inheritance makes of it', async (t) => {
  const { wide } = sessions({
    wide: `extend(groups=[defines('Wide', attributes=[attribute(f'a{n}', 'int') for n in range(300)])]
                       + [defines(f'T{n}', 'Wide') for n in range(300)])
for n in range(300): typed(f.create_group(f'g{n}'), f'T{n}', 'lab')`,
  })
  const within = (maxSchemaBytes) => compileStandard({ limits: { maxSchemaBytes } })
  const refusal = { status: 'error', errors: [{ message: /--max-schema-bytes/ }] }
  t.match(within(1000).validateSync(GOOD), refusal)
  t.match(within(500_000).validateSync(wide), refusal)
  t.equal(within(500_000).validateSync(GOOD).status, 'valid')
})

t.test("one file's specification does not serve another of the same name and version", async (t) => {
  const edit =
    "types = f['specifications/core/2.7.0/types']; types[()] = types[()].replace(b'volts', b'watts')"
  const { edited, updated } = sessions({
    edited: edit,
    updated: `${edit}; cache(f, version='2.10.0'); f.attrs['nwb_version'] = '2.6.0'`,
  })
  const statuses = [GOOD, edited, GOOD, edited].map((file) => validator.validateSync(file).status)
  t.same(statuses, ['valid', 'invalid', 'valid', 'invalid'])
  t.match(validator.validateSync(updated), { status: 'valid', warnings: [{ attribute: 'nwb_version' }] })
})

t.test('a folder of definitions serves a file that caches none', async (t) => {
  const { bare, faulty } = sessions({
    bare: "add_setting(f); del f['specifications']; del f.attrs['.specloc']",
    faulty: "add_setting(f); del f['specifications']; del f.attrs['.specloc']; del f['identifier']",
  })
  const definitions = scratchFolder()
  const copy = (edit) =>
    python(
      definitions,
      `
      with h5py.File(${JSON.stringify(GOOD)}) as f:
          cached = f['specifications/core/2.7.0']
          open('nwb.namespace.yaml', 'wb').write(cached['namespace'][()].replace(b'"types"', b'"types.yaml"'))
          open('types.yaml', 'wb').write(cached['types'][()]${edit})
      `,
    )
  const given = compileStandard({ definitions })
  copy('')
  t.same(
    [bare, faulty].map((file) => given.validateSync(file).status),
    ['valid', 'invalid'],
  )
  t.equal(compile(await importSchema('nwb', definitions)).validateSync(bare).status, 'valid')
  copy(".replace(b'volts', b'amperes')")
  t.equal(given.validateSync(bare).status, 'invalid', 'a change in the folder is seen')
  t.equal(given.validateSync(GOOD).status, 'valid', 'the cached specification comes first')
  t.match(compileStandard({ definitions: scratchFolder() }).validateSync(bare).errors, [
    { message: /holds no definitions/ },
  ])
})

t.test('the imported schema stands alone, and gives the same verdicts', async (t) => {
  const schema = join(scratchFolder(), 'nwb.yaml')
  t.equal(runCli(['import', 'nwb', GOOD, '-o', schema]).status, 0)
  t.same(checkSchema(schema), [])
  const places = ({ errors }) => errors.map(({ path }) => path)
  t.same(places(compile(schema).validateSync(GOOD)), [])
  const expected = ['/acquisition/raw/electrodes', '/acquisition/raw/timestamps', '/session_start_time']
  t.same(places(compile(schema).validateSync(FAULTY)), expected)
  t.same(places(await validator.validate(FAULTY)), expected)
})
