import './nexus-definitions.mjs'
import { testEveryRule, testLayout } from './rule-tests.mjs'

const DATA = '/entry/data'
const LINK = '/entry/sample/depends_on'
const STAGE = '/entry/sample/stage'

const ENTRY = `
def group(path, nx_class, **attrs):
    f.create_group(path).attrs.update(NX_class=nx_class, **attrs)
    return f[path]
f.attrs['default'] = 'entry'
entry = group('entry', 'NXentry', default='data')
data = group('entry/data', 'NXdata', signal='counts', axes=['x', '.'], auxiliary_signals=['other'], grid_indices=[0, 1])
data.update(counts=np.zeros((3, 4)), other=np.zeros((3, 4)), counts_errors=np.zeros((3, 4)), x=np.zeros(3), grid=np.zeros((3, 5)))
sample = group('entry/sample', 'NXsample')
sample['depends_on'] = 'stage/phi'
stage = group('entry/sample/stage', 'NXtransformations')
for name, on in dict(phi='chi', chi='/entry/sample/stage/base', base='.').items():
    stage.create_dataset(name, data=[0.0] * 3).attrs.update(depends_on=on, transformation_type='rotation', vector=[0, 0, 1])
def as_log(name, holder='.'):
    attrs = dict(stage[name].attrs)
    del stage[name]
    log = group(f'{stage.name}/{name}', 'NXlog')
    log.update(time=[0.0], value=[1.0])
    log[holder].attrs.update(attrs)
    return log[holder]
def before_2014(**attrs):
    del data.attrs['signal']
    data['counts'].attrs.update(signal=1, **attrs)
`

testLayout('the rules that need no definitions', {
  standard: 'nexus',
  base: ENTRY,
  sound: [
    "entry.attrs['default'] = 'sample'; sample['plot'] = data",
    "replace('entry/data/x', np.zeros(4))",
    "data.attrs['x_indices'] = 0; data.attrs['signal'] = np.bytes_(['counts']); data.attrs['NX_class'] = np.bytes_(['NXdata'])",
    "del data.attrs['grid_indices']; data.attrs['axes'] = ['grid', 'grid']",
    "del data['x']; data['x'] = stage['phi']",
    "stage['phi'].attrs['target'] = '/entry/sample/stage/phi'; entry['phi'] = stage['phi']",
    "entry['phi'] = h5py.SoftLink('/entry/sample/stage/phi')",
    "group('entry/log', 'NXlog', depends_on='.'); stage['base'].attrs['depends_on'] = '../../log'",
    "group('entry/notes', 'NXcollection'); group('entry/notes/plot', 'NXdata', signal='gone')",
    "before_2014(axes='x:.')",
    "as_log('phi'); as_log('chi', 'value')",
    "as_log('phi', 'value'); as_log('chi'); del stage['base'].attrs['depends_on']",
    "stage['phi_end'] = [1.0]; stage.create_dataset('gravity', data=np.nan).attrs['vector'] = [0, -9.8, 0]",
    "sample.create_dataset('mass', data=1.0).attrs.update(vector='none', offset=0.5)",
  ],
  faults: [
    ["entry.attrs['NX_class'] = 'NXsample'", 'nexus/root/entry', '/'],
    ["sample.attrs['NX_class'] = 3", 'nexus/group/class', '/entry/sample'],
    ["entry['two words'] = 1", 'nexus/name/characters', '/entry/two words'],
    ["entry['a' * 64] = 1", 'nexus/name/length', `/entry/${'a'.repeat(64)}`],
    ["entry['lost'] = h5py.SoftLink('/nowhere')", 'nexus/link/target', '/entry/lost'],
    ["f.attrs['default'] = 'gone'", 'nexus/default/child', '/'],
    ["entry.attrs['default'] = 'data/counts'", 'nexus/default/child', '/entry'],
    ["entry.attrs['default'] = '.'", 'nexus/default/child', '/entry'],
    ["entry.attrs['default'] = 'sample'", 'nexus/default/plottable', '/entry'],
    ["data.attrs['signal'] = 'gone'", 'nexus/data/signal', DATA],
    ["del data.attrs['signal']", 'nexus/data/has-signal', DATA],
    ["data.attrs['axes'] = ['x', 'gone']", 'nexus/data/axes', DATA],
    ["data.attrs['axes'] = 'x,.'", 'nexus/data/axes', DATA],
    ["data.attrs['axes'] = ['x']", 'nexus/data/axes-rank', DATA],
    ["data.attrs['axes'] = ['x', '.', '.']", 'nexus/data/axes-rank', DATA],
    ["data.attrs['default_slice'] = ['.']", 'nexus/data/default-slice', DATA],
    ["data.attrs['auxiliary_signals'] = ['gone']", 'nexus/data/auxiliary-signals', DATA],
    ["shorten('entry/data/x')", 'nexus/data/axis-length', `${DATA}/x`, /shape \[2\], and the signal \[3\]/],
    ["replace('entry/data/x', np.zeros(5))", 'nexus/data/axis-length', `${DATA}/x`],
    ["replace('entry/data/x', np.zeros((3, 2)))", 'nexus/data/axis-length', `${DATA}/x`],
    ["replace('entry/data/x', 1.0)", 'nexus/data/axis-length', `${DATA}/x`],
    [
      "entry['x'] = [1.0]; del data['x']; data['x'] = h5py.SoftLink('/entry/x')",
      'nexus/data/axis-length',
      `${DATA}/x`,
    ],
    ["shorten('entry/data/grid')", 'nexus/data/axis-length', `${DATA}/grid`],
    ["shorten('entry/data/other')", 'nexus/data/auxiliary-shape', `${DATA}/other`],
    ["shorten('entry/data/counts_errors')", 'nexus/data/field-errors', `${DATA}/counts_errors`],
    ['data.update(t=1.0, t_errors=[1.0, 2.0])', 'nexus/data/field-errors', `${DATA}/t_errors`],
    ["data['errors'] = [1.0]", 'nexus/data/errors', `${DATA}/errors`],
    ["data.attrs['y_indices'] = 1", 'nexus/data/indices-name', DATA],
    ["data.attrs['x_indices'] = '0'", 'nexus/data/indices-type', DATA],
    ["data.attrs['grid_indices'] = '0,1'", 'nexus/data/indices-array', DATA],
    ["data.attrs['x_indices'] = 2", 'nexus/data/indices-range', DATA],
    ["data.attrs['x_indices'] = '2'", 'nexus/data/indices-range', DATA],
    ["data.attrs['x_indices'] = [0, 1]", 'nexus/data/indices-rank', DATA],
    ["replace('entry/data/x', np.zeros(4)); data.attrs['x_indices'] = 1", 'nexus/data/indices-places', DATA],
    ["before_2014(); data['x'].attrs['signal'] = 1", 'nexus/data/one-signal', DATA],
    ["before_2014(axes='x:gone')", 'nexus/data/signal-axes', `${DATA}/counts`],
    ["before_2014(axes='gone,x')", 'nexus/data/signal-axes', `${DATA}/counts`],
    ["replace(sample['depends_on'].name, 1)", 'nexus/depends-on/path', LINK],
    ["sample['depends_on'][()] = 'stage/gone'", 'nexus/depends-on/target', LINK],
    ["sample['depends_on'][()] = 'stage'", 'nexus/depends-on/target', LINK],
    ["stage['chi'].attrs['depends_on'] = 'gone'", 'nexus/depends-on/target', `${STAGE}/chi`],
    ["as_log('chi').attrs['depends_on'] = 'gone'", 'nexus/depends-on/target', `${STAGE}/chi`],
    ["as_log('chi', 'value').attrs['depends_on'] = 'gone'", 'nexus/depends-on/target', `${STAGE}/chi/value`],
    ["stage['base'].attrs['depends_on'] = 'phi'", 'nexus/depends-on/circle', `${STAGE}/base`],
    ["stage['base'].attrs['depends_on'] = 'base'", 'nexus/depends-on/circle', `${STAGE}/base`],
    ["as_log('phi'); as_log('base').attrs['depends_on'] = 'phi'", 'nexus/depends-on/circle', `${STAGE}/base`],
    [
      "as_log('phi', 'value'); stage['base'].attrs['depends_on'] = 'phi'",
      'nexus/depends-on/circle',
      `${STAGE}/base`,
    ],
    [
      "group('entry/frame', 'NXcoordinate_system')['depends_on'] = stage['phi'].name; stage['base'].attrs['depends_on'] = '/entry/frame'",
      'nexus/depends-on/circle',
      `${STAGE}/base`,
    ],
    ["stage['phi'].attrs['transformation_type'] = 'shear'", 'nexus/transformation/type', `${STAGE}/phi`],
    ["as_log('phi').attrs['transformation_type'] = 'shear'", 'nexus/transformation/type', `${STAGE}/phi`],
    [
      "stage['base'].attrs['vector'] = [0, 1]; del stage['base'].attrs['depends_on']",
      'nexus/transformation/vector',
      `${STAGE}/base`,
    ],
    [
      "stage.create_dataset('up', data=0.0).attrs['vector'] = 'z'",
      'nexus/transformation/vector',
      `${STAGE}/up`,
    ],
    ["del stage['phi'].attrs['vector']", 'nexus/transformation/vector-required', `${STAGE}/phi`],
    ["del as_log('phi').attrs['vector']", 'nexus/transformation/vector-required', `${STAGE}/phi`],
    [
      "del as_log('phi', 'value').attrs['vector']",
      'nexus/transformation/vector-required',
      `${STAGE}/phi/value`,
    ],
    ["stage['phi'].attrs['vector'] = [0, 0, 2]", 'nexus/transformation/unit-vector', `${STAGE}/phi`],
    ["stage['phi'].attrs['offset'] = 0", 'nexus/transformation/offset', `${STAGE}/phi`],
    ["replace(stage['phi'].name, 'ten')", 'nexus/transformation/number', `${STAGE}/phi`],
    ["del as_log('phi')['value']", 'nexus/transformation/log-value', `${STAGE}/phi`],
    ["stage['up'] = 0.0", 'nexus/transformation/direction', `${STAGE}/up`],
  ],
})

testEveryRule('nexus')
