// The rules that the importer makes of a specification.
import { SESSION } from './nwb-support.mjs'
import { testLayout } from './rule-tests.mjs'

const RAW = '/acquisition/raw'
const DATA = `${RAW}/data`

// prettier-ignore
testLayout('what the specification says', {
  standard: 'nwb',
  base: SESSION,
  sound: [
    "f['extra/anything'] = 1; raw.attrs['extra'] = 1; raw['data'].attrs['extra'] = 1; f['acquisition/note'] = 'a'",
    "raw['data'].attrs['conversion'] = np.float64(2); retype('units/spike_times_index', 'u8')",
    "add_table(f, 'analysis/empty', 0, [])",
    "f['acquisition/again'] = h5py.SoftLink('/acquisition/raw'); raw['up'] = f['acquisition']",
    "del f.attrs['.specloc']",
    "f.move('specifications', 'specs'); f.attrs['.specloc'] = 'specs'",
  ],
  faults: [
    ["del f['identifier']", 'nwb/spec/required-member', '/', /^NWB NWBFile: .*lacks .*"identifier"/],
    ["del f.attrs['neurodata_type']", 'nwb/file/root-type', '/', /"neurodata_type"/],
    ["replace('identifier', ['a', 'b'])", 'nwb/spec/scalar', '/identifier', /^NWB NWBFile\/identifier/],
    ["replace('identifier', ['a'])", 'nwb/spec/scalar-advised', '/identifier'],
    ["replace('identifier', h5py.Empty('S1'))", 'nwb/spec/scalar', '/identifier'],
    ["raw['data'].attrs['conversion'] = [1.0]", 'nwb/spec/scalar', DATA, /"conversion"/],
    ["f['identifier'][()] = b'\\xe9'", 'nwb/spec/dtype', '/identifier', /UTF-8/],
    ["del f['identifier']; f.create_group('identifier')", 'nwb/spec/kind', '/identifier', /must be a dataset/],
    ["f['session_start_time'][()] = '2024-02-30T09:30:00Z'", 'nwb/spec/date', '/session_start_time', /02-30/],
    ["f['session_start_time'][()] = '2024-06-21 09:30:00'", 'nwb/spec/date', '/session_start_time'],
    ["f['session_start_time'][()] = '2024-06-21'", 'nwb/file/time-zone', '/session_start_time'],
    ["del raw['data']", 'nwb/spec/required-member', RAW, /^NWB ElectricalSeries: .*"data"/],
    ["raw['data'].attrs['unit'] = 'mV'", 'nwb/spec/value', DATA, /"volts"/],
    ["f.attrs['nwb_version'] = '2.6.0'; cache(f, version='2.6.0')", 'nwb/spec/value-advised', '/'],
    ["raw['data'].attrs['conversion'] = 'high'", 'nwb/spec/dtype', DATA, /float32.*"conversion"/],
    ["replace('acquisition/raw/data', np.zeros((500, 4, 1)))", 'nwb/spec/shape', DATA, /\[num_times, num_channels\]/],
    ["retype('acquisition/raw/data', 'S4')", 'nwb/spec/dtype', DATA, /must be numbers/],
    ["retype('acquisition/raw/timestamps', 'f4')", 'nwb/spec/dtype', `${RAW}/timestamps`, /float64/],
    ["retype('units/id', 'i2')", 'nwb/spec/dtype', '/units/id', /int32 or wider/],
    ["del raw['timestamps'].attrs['unit']", 'nwb/spec/required-attribute', `${RAW}/timestamps`, /"unit"/],
    ["del raw.attrs['namespace']", 'nwb/spec/namespace', RAW],
    ["raw.attrs['namespace'] = ['core']", 'nwb/spec/namespace', RAW],
    ["cache(f, 'other', '1', groups=[]); raw.attrs['namespace'] = 'other'", 'nwb/spec/namespace', RAW, /"core"/],
    ["raw.attrs['neurodata_type'] = 'Other'", 'nwb/object/known-type', RAW, /"Other"/],
    ["raw.attrs['neurodata_type'] = np.bytes_(['ElectricalSeries'])", 'nwb/object/type-scalar', RAW],
    ["del raw.attrs['object_id']", 'nwb/object/id', RAW],
    ["del raw.attrs['neurodata_type']", 'nwb/object/type-lost', RAW],
    ['raw.attrs.clear()', 'nwb/object/untyped-data', RAW],
    ["f.create_group('acquisition/mine')", 'nwb/object/untyped-group', '/acquisition/mine'],
    ["add_table(f, 'acquisition/rows', 0, [])", 'nwb/spec/misplaced', '/acquisition/rows', /type TimeSeries.*DynamicTable/],
    ["add_table(raw, 'rows', 0, [])", 'nwb/spec/unexpected', `${RAW}/rows`],
    ["units.attrs['neurodata_type'] = 'DynamicTable'", 'nwb/spec/type', '/units', /of type Units/],
    ["raw['electrodes'].attrs['table'] = raw.ref", 'nwb/spec/reference', `${RAW}/electrodes`, /DynamicTable/],
    ["raw['electrodes'].attrs['table'] = h5py.Reference()", 'nwb/spec/reference', `${RAW}/electrodes`, /null/],
    ["f['acquisition/lost'] = h5py.SoftLink('/nowhere')", 'nwb/object/link-target', '/acquisition/lost'],
    ["typed(f.create_group('any/depth'), 'TimeSeries')", 'nwb/spec/required-member', '/any/depth', /"data"/],
    // Past the size up to which only the types in use are imported.
    ["f.create_group('a').update({f'n{n}': raw['data'] for n in range(1001)}); del units['id']", 'nwb/spec/required-member', '/units'],
  ],
  uncovered: ["f.attrs['nwb_version'] = 'NWB-1.0.6'"],
})

// prettier-ignore
testLayout('an extension', {
  standard: 'nwb',
  base: `${SESSION}
extend(groups=[
    defines('Loose', 'TimeSeries', datasets=[{'name': 'data', 'quantity': '?', 'shape': [None, None, 3]}]),
    defines('Units', attributes=[attribute('own', 'bool')]),
    defines('Box', groups=[includes('Note', quantity='*')]),
    defines('Rig', attributes=[attribute('axes', 'int', value=[1, 2], shape=[2]), attribute('code', 'ascii', required=False)],
        groups=[includes('TimeSeries', quantity='+'), includes('Loose', quantity='?'), {**defines('Note', quantity='?'), 'name': 'note'},
                includes('Box', name='box', quantity='?', groups=[includes('Loose', quantity='*')])],
        links=[{'name': 'source', 'target_type': 'TimeSeries'}],
        datasets=[{'name': 'rows', 'linkable': False, 'shape': [None], 'dtype': [attribute('n', 'uint16'), attribute('of', reference('DynamicTable'))]}]),
])
typed(f.create_group('lab/units'), 'Units', 'lab', own=True)
rig = typed(f.create_group('lab/rig'), 'Rig', 'lab', axes=[1, 2])
rig['source'] = h5py.SoftLink('/acquisition/raw')
rig['rows'] = np.array([(1, units.ref)], [('n', 'u2'), ('of', h5py.ref_dtype)])
loose = typed(rig.create_group('loose'), 'Loose', 'lab')
loose.create_dataset('timestamps', data=[0.0]).attrs['unit'] = 'seconds'`,
  sound: [
    "loose.create_dataset('data', (1, 1, 3), 'f4').attrs['unit'] = 'm'",
    "typed(rig.create_group('note'), 'Note', 'lab')",
    "raw.attrs['namespace'] = 'lab'",
    "typed(rig.create_group('box'), 'Box', 'lab').copy(loose, 'inner')",
  ],
  faults: [
    ["loose.create_dataset('data', (1, 1, 3), 'f4')", 'nwb/spec/required-attribute', '/lab/rig/loose/data', /"unit"/],
    ["loose.create_dataset('data', (1, 1), 'f4').attrs['unit'] = 'm'", 'nwb/spec/shape', '/lab/rig/loose/data', /^lab Loose\/data/],
    ["del f['lab/units'].attrs['own']", 'nwb/spec/required-attribute', '/lab/units', /"own"/],
    ["rig.attrs['namespace'] = 'core'", 'nwb/spec/namespace', '/lab/rig', /"lab"/],
    ["rig.attrs['axes'] = [2, 1]", 'nwb/spec/value', '/lab/rig'],
    ["rig.attrs['code'] = 'é'", 'nwb/spec/dtype', '/lab/rig', /ASCII/],
    ["rig.attrs['code'] = ['a', 'b']", 'nwb/spec/scalar-advised', '/lab/rig'],
    ["del rig['loose']", 'nwb/spec/quantity', '/lab/rig', /TimeSeries/],
    ["rig.copy('loose', 'second')", 'nwb/spec/quantity', '/lab/rig', /Loose/],
    ["rig.create_group('note')", 'nwb/spec/type', '/lab/rig/note', /of type Note/],
    ["typed(f.create_group('lab/memo'), 'Note', 'lab')", 'nwb/spec/name', '/lab/memo', /"note"/],
    ["del rig['source']; rig['source'] = h5py.SoftLink('/units')", 'nwb/spec/type', '/lab/rig/source', /TimeSeries/],
    ["rig['rows'][0] = (1, raw.ref)", 'nwb/spec/dtype', '/lab/rig/rows', /references to DynamicTable/],
    ["replace('lab/rig/rows', np.zeros(1, [('n', 'u2')]))", 'nwb/spec/dtype', '/lab/rig/rows', /rows of/],
    ["f.move('lab/rig/rows', 'rows'); rig['rows'] = h5py.SoftLink('/rows')", 'nwb/spec/linkable', '/lab/rig/rows'],
  ],
})
