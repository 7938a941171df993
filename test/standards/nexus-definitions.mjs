// The rules that come from NXDL. nexus.test.mjs runs these.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { checkSchema, compile, compileStandard, importSchema } from '../../dist/index.js'
import { scratchFolder, writeFiles } from '../support/fixtures.mjs'
import { testLayout } from './rule-tests.mjs'

const oneOf = (...values) =>
  `<enumeration>${values.map((value) => `<item value="${value}"/>`).join('')}</enumeration>`
const along = (...axes) =>
  `<dimensions rank="${axes.length}">${axes.map((axis, at) => `<dim index="${at + 1}" value="${axis}"/>`).join('')}</dimensions>`
const marked = (role, field) =>
  `<group type="NXnote"><attribute name="role">${oneOf(role)}</attribute><field name="${field}"/></group>`

const DEFINITIONS = {
  NXobject: ['base', undefined, '<field name="FIELDNAME_set" nameType="partial" type="NX_NUMBER"/>'],
  NXroot: ['base', undefined, '<attribute name="file_time" type="NX_DATE_TIME"/>'],
  NXdata: ['base', 'NXobject'],
  NXcurve: ['base', 'NXdata'],
  NXsketch: ['base', 'NXobject', '', 'deprecated="draw it"'],
  NXentry: ['base', 'NXobject'],
  NXsubentry: ['base', 'NXobject'],
  NXnote: ['base', 'NXobject'],
  NXpart: [
    'base',
    'NXobject',
    `<field name="mass" type="NX_FLOAT" minOccurs="1"/><field name="size" type="NX_FLOAT">${along(3)}</field>
    <field name="weight" type="NX_FLOAT" deprecated="Use \`\`mass\`\`"><attribute name="scale" deprecated="none"/></field>
    <group name="label" type="NXnote"/><group type="NXcurve" deprecated="Use :ref:\`NXdata\`"/>`,
  ],
  NXprobe: ['base', 'NXpart', `<field name="state">${oneOf('on', 'off')}</field>`],
  NXsurvey: [
    'application',
    'NXobject',
    `<symbols><symbol name="steps"/><symbol name="pixels"/></symbols>
    <group type="NXentry">
      <attribute name="version"/>
      <field name="definition">${oneOf('NXsurvey')}</field>
      <field name="title"/>
      <field name="start" type="NX_DATE_TIME" optional="true"/>
      <field name="operator" recommended="true"/>
      <field name="repeats" type="NX_POSINT" minOccurs="0"/>
      <field name="up" type="NX_NUMBER" minOccurs="0">${oneOf('[0, 0, 1]')}</field>
      <field name="unit" minOccurs="0"><enumeration open="true"><item value="m"/></enumeration></field>
      <field name="gainNAME" nameType="partial" type="NX_FLOAT" minOccurs="0"/>
      <field name="angle" type="NX_FLOAT">${along('steps')}</field>
      <field name="index" type="NX_COMPLEX" minOccurs="0"/>
      <field name="turn" type="NX_QUATERNION" minOccurs="0"/>
      <field name="blob" type="NX_BINARY" minOccurs="0"/>
      <field name="retired" minOccurs="0" maxOccurs="0"/>
      <field name="speed" type="NX_FLOAT" minOccurs="0" deprecated="Leave it out"/>
      <group name="mount" type="NXpart" minOccurs="0">
        <attribute name="AXIS_tilt" nameType="partial" type="NX_FLOAT"/>
        <group name="main" type="NXnote"/><group name="OTHER" nameType="any" type="NXnote"/><group type="NXpart"/>
      </group>
      <link name="plot" target="/NXentry/NXprobe/image"/>
      <choice name="holder"><group type="NXpart"/><group type="NXprobe"/></choice>
      <group type="NXprobe" maxOccurs="2">
        <field name="image" type="NX_INT">${along('steps', 'pixels')}</field>
        <field name="dark" type="NX_INT">${along('pixels')}</field>
      </group>
      ${marked('log', 'text')}${marked('photo', 'picture')}
    </group>`,
  ],
  NXresurvey: [
    'application',
    'NXsurvey',
    `<group type="NXentry">
      <field name="definition">${oneOf('NXresurvey')}</field>
      <group name="left" type="NXprobe"><field name="state"/></group>
    </group>`,
  ],
}

function folderOf(definitions) {
  const folder = scratchFolder()
  for (const [name, [category, parent, body = '', more = '']] of Object.entries(definitions)) {
    const head = `name="${name}" category="${category}" ${parent ? `extends="${parent}"` : ''} ${more}`
    writeFileSync(join(folder, `${name}.nxdl.xml`), `<definition ${head}>${body}</definition>`)
  }
  return folder
}

const BASE = `
def group(path, nx_class, members={}, **attrs):
    f.create_group(path).attrs.update(NX_class=nx_class, **attrs)
    f[path].update(members)
    return f[path]
def put(path, value):
    f.pop(path, None)
    f[path] = value
entry = group('entry', 'NXentry', dict(definition=np.bytes_(['NXsurvey']), title='A', operator='B', angle=np.zeros(3)), version='1')
group('entry/left', 'NXprobe', dict(image=np.zeros((3, 4), int), dark=np.zeros(4, int)))
group('entry/right', 'NXprobe', dict(image=np.zeros((3, 7), int), dark=np.zeros(7, int)))
group('entry/holder', 'NXpart')
group('entry/a', 'NXnote', dict(picture='x'), role='photo')
group('entry/b', 'NXnote', dict(text='x'), role='log')
entry['plot'] = h5py.SoftLink('/entry/left/image')
holder, left = entry['holder'], entry['left']
def mount(nx_class='NXpart'):
    made = group('entry/mount', nx_class, x_tilt=0.5)
    group('entry/mount/main', 'NXnote'); group('entry/mount/more', 'NXnote'); group('entry/mount/arm', 'NXpart')
    return made
`

const RESURVEY = "put('entry/definition', 'NXresurvey')"
const SOUND = [
  "entry.update(unit='m', up=[0.0, 0, 1], start='2024-06-21T09:30:00', gain_2=1.5, other=1)",
  "entry['unit'] = 'furlong'; entry['unit'].attrs['custom'] = True",
  `${RESURVEY}; left['state'] = 'on'`,
  "entry.update(index=1j, turn=np.ones(4), blob=np.void(b'ab'))",
  "entry.update(index=np.ones((5, 2)), turn=np.zeros(2, 'f8,f8,f8,f8'), blob=np.uint8([1]))",
  'mount()',
  "holder['colour_set'] = 'warm'",
  "holder.attrs['NX_class'] = 'NXprobe'; mount('NXprobe'); entry.move('right', 'b/right'); entry['mount'].update(left)",
]
const FAULTS = [
  [RESURVEY, 'application/required', '/entry/left', /left\/state is required/],
  [`${RESURVEY}; left['state'] = 'on'; del left['dark']`, 'application/required', '/entry/left'],
  ["del entry['title']", 'application/required', '/entry', /^NXDL: NXsurvey\/NXentry\/title is required/],
  ["del entry['plot']", 'application/required', '/entry'],
  ["del entry.attrs['version']", 'application/required', '/entry'],
  ["del entry['a'], entry['b']", 'application/required', '/entry', /@role="photo"/],
  ["del entry['b'], entry['a']", 'application/required', '/entry', /@role="log"/],
  ["del entry['b/text']", 'application/required', '/entry/b'],
  ["del mount()['more']", 'application/required', '/entry/mount', /OTHER/],
  ["del mount().attrs['x_tilt']", 'application/required', '/entry/mount', /AXIS_tilt/],
  [
    "group('top', 'NXentry'); entry.attrs['NX_class'] = 'NXsubentry'; del entry['title']",
    'application/required',
    '/entry',
  ],
  ["del entry['operator']", 'application/recommended', '/entry'],
  ["put('entry/title', 3)", 'application/type', '/entry/title', /NX_CHAR/],
  ["entry['start'] = 'Tuesday'", 'application/type', '/entry/start'],
  ["entry['repeats'] = 0", 'application/type', '/entry/repeats'],
  ["entry['gain_2'] = 'high'", 'application/type', '/entry/gain_2'],
  ["entry['index'] = '1+i'", 'application/type', '/entry/index'],
  ["entry['turn'] = np.ones(3)", 'application/type', '/entry/turn'],
  ["entry['blob'] = 0.5", 'application/type', '/entry/blob'],
  ["mount().attrs['y_tilt'] = 'steep'", 'application/type', '/entry/mount'],
  ["put('entry/left/dark', np.zeros(4))", 'application/type', '/entry/left/dark'],
  ["entry['up'] = [0, 1, 0]", 'application/enumeration', '/entry/up'],
  ["put('entry/angle', np.zeros(2))", 'application/dimensions', '/entry/angle'],
  ["put('entry/angle', np.zeros((3, 1)))", 'application/dimensions', '/entry/angle'],
  ["put('entry/right/dark', np.zeros(4, int))", 'application/dimensions', '/entry/right/image'],
  ["holder.attrs['NX_class'] = 'NXnote'", 'application/group', '/entry/holder'],
  ["entry.create_group('repeats')", 'application/field', '/entry/repeats'],
  ["put('entry/plot', h5py.SoftLink('/nowhere'))", 'application/link', '/entry/plot'],
  ["entry.copy('left', 'third')", 'application/max-occurs', '/entry'],
  ["entry['retired'] = 'yes'", 'application/forbidden', '/entry/retired'],
  ["left['mass'] = 'heavy'", 'base-class/type', '/entry/left/mass'],
  ["holder.update(mass=1.0, mass_set='more')", 'base-class/type', '/entry/holder/mass_set'],
  ["f.attrs['file_time'] = 'noon'", 'base-class/type', '/'],
  ["left['state'] = 'broken'", 'base-class/enumeration', '/entry/left/state'],
  ["holder['size'] = [1.0, 2]", 'base-class/dimensions', '/entry/holder/size'],
  ["group('entry/holder/label', 'NXpart')", 'base-class/group', '/entry/holder/label'],
  ["entry['speed'] = 1.0", 'definitions/deprecated', '/entry/speed', /Leave it out$/],
  ["left['weight'] = 1.0", 'definitions/deprecated', '/entry/left/weight', /Use mass$/],
  [
    "left['weight'] = 1.0; left['weight'].attrs['scale'] = 'a'",
    'definitions/deprecated',
    '/entry/left/weight',
    /@scale/,
  ],
  [
    "group('entry/holder/c', 'NXcurve', dict(y=[1]), signal='y')",
    'definitions/deprecated',
    '/entry/holder/c',
  ],
  ["group('entry/s', 'NXsketch')", 'definitions/deprecated', '/entry/s', /Draw it$/],
  ["entry['start'] = '2024-06-21'", 'definitions/time-of-day', '/entry/start'],
  ["entry['unit'] = 'furlong'", 'definitions/custom-value', '/entry/unit'],
  ["group('entry/odd', 'NXodd')", 'definitions/unknown-class', '/entry/odd'],
  ["put('entry/definition', 'NXother')", 'definitions/unknown-application', '/entry/definition'],
  ["group('entry/c', 'NXcurve', signal='gone')", 'data/signal', '/entry/c'],
].map(([change, kind, ...rest]) => [change, `nexus/${kind}`, ...rest])

const definitions = folderOf(DEFINITIONS)

testLayout('an entry is held to its application definition, and warned by the base classes', {
  standard: 'nexus',
  options: { definitions },
  base: BASE,
  sound: SOUND,
  faults: FAULTS,
})

const files = writeFiles(
  ['', "del entry['title']", "group('entry/c', 'NXcurve', signal='gone')"].map(
    (change) => `${BASE}\n${change}`,
  ),
)

t.test('the report says whether NXDL was checked', async (t) => {
  const isSaid = (options) =>
    /--definitions/.test(compileStandard(options).validateSync(files[0]).standard.notChecked)
  t.same([isSaid({}), isSaid({ definitions })], [true, false])
})

t.test('the imported schema stands alone', async (t) => {
  const schema = await importSchema('nexus', definitions)
  t.same(checkSchema(schema), [])
  const validator = compile(schema)
  t.same(
    Object.values(files).map((file) => validator.validateSync(file).errors.map(({ rule }) => rule)),
    [[], ['nexus/application/required'], ['nexus/data/signal']],
  )
})

t.test('broken definitions are an error that names the cause', async (t) => {
  for (const [broken, message] of [
    [{ NXentry: ['base', 'NXa'], NXa: ['base', 'NXentry'] }, /in a circle/],
    [{ NXentry: ['base', 'NXgone'] }, /extends NXgone/],
    [{ NXentry: ['base', 'NXobject', '<field>'] }, /NXentry.nxdl.xml/],
    [{ NXentry: ['base', 'NXobject', `<field name="a')" nameType="partial"/>`] }, /not a valid name/],
  ]) {
    const report = compileStandard({ definitions: folderOf(broken) }).validateSync(files[0])
    t.match(report, { status: 'error', errors: [{ message }] })
  }
})
