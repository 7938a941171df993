import { testEveryRule, testLayout } from './rule-tests.mjs'

const RECORDING = `
def strings(*values):
    return np.array(values, h5py.string_dtype())
def put(group, **values):
    for name, value in values.items():
        group.pop(name, None)
        group[name] = np.int32(value) if np.asarray(value).dtype.kind == 'i' else value
nirs = f.create_group('nirs')
tags, data, probe, stim, aux = map(nirs.create_group, ['metaDataTags', 'data1', 'probe', 'stim1', 'aux1'])
tags.update(SubjectID='s', MeasurementDate='2024-02-29', MeasurementTime='09:00:00.5Z', LengthUnit='mm', TimeUnit='s', FrequencyUnit='Hz')
data.update(dataTimeSeries=np.ones((4, 2)), time=np.arange(4.0))
for number in (1, 2):
    channel = data.create_group(f'measurementList{number}')
    put(channel, sourceIndex=1, detectorIndex=3, wavelengthIndex=number, dataType=1, dataTypeIndex=1)
probe.update(wavelengths=[690.0, 830.0], sourcePos2D=np.ones((1, 2)), detectorPos3D=np.ones((3, 3)),
             sourceLabels=strings(['S1', 'S2']), detectorLabels=strings('D1', 'D2', 'D3'),
             landmarkPos3D=np.ones((1, 4)), landmarkLabels=strings('Cz'))
stim.update(name='tap', data=np.ones((2, 3)), dataLabels=strings('start', 'duration', 'value'))
aux.update(name='ACCEL_X', dataTimeSeries=np.ones((5, 1)), time=[0.0, 0.1])
def as_lists(**changes):
    del data['measurementList1'], data['measurementList2']
    lists = data.create_group('measurementLists')
    put(lists, sourceIndex=[1, 1], detectorIndex=[3, 3], wavelengthIndex=[1, 2], dataType=[1, 1], dataTypeIndex=[1, 1])
    put(lists, **changes)
`
const [TAGS, DATA, PROBE] = ['metaDataTags', 'data1', 'probe'].map((name) => `/nirs/${name}`)
const CHANNEL = `${DATA}/measurementList2`
const LISTS = `${DATA}/measurementLists`

/** Each is an error in a file that says 1.1, and a warning in one that says 1.0. */
const STORAGE = [
  ["put(tags, SubjectID=np.bytes_('s'))", 'snirf/storage/variable-length', `${TAGS}/SubjectID`],
  ['put(channel, sourceIndex=[1])', 'snirf/storage/scalar', `${CHANNEL}/sourceIndex`],
  ['put(data, time=np.arange(4.0).reshape(4, 1))', 'snirf/storage/vector', `${DATA}/time`],
  ['put(channel, sourceIndex=1.0)', 'snirf/type/integer', `${CHANNEL}/sourceIndex`],
  ['put(probe, wavelengths=[690, 830])', 'snirf/type/numeric', `${PROBE}/wavelengths`],
]

testLayout('version 1.1', {
  standard: 'snirf',
  base: `${RECORDING}f['formatVersion'] = '1.1'`,
  sound: [
    "f.move('nirs', 'nirs1'); f.copy('nirs1', 'nirs2')",
    "put(tags, MeasurementDate='unknown', MeasurementTime='unknown', InstanceNumber=2)",
    "put(tags, MeasurementTime='09:00:00'); put(probe, sourceLabels=strings('S1'), coordinateSystem='MNI152NLin2009bAsym')",
    "nirs.create_group('stim2'); put(stim, data=np.ones((0, 0)))",
    'put(probe, detectorLabels=strings(), sourceLabels=np.ones(0), sourcePos3D=np.ones((0, 0)), landmarkPos2D=np.ones(0))',
    'put(stim, dataLabels=strings()); put(data, dataOffset=np.ones(0)); put(probe, landmarkLabels=strings())',
    "put(channel, dataType=99999, dataTypeLabel='HbO', wavelengthIndex=0)",
    'put(channel, dataType=101); put(probe, frequencies=[7e7])',
    'put(channel, dataType=201, dataTypeIndex=[1, 2]); put(probe, timeDelays=[1.0, 2], timeDelayWidths=[1.0, 1])',
    'as_lists()',
    "as_lists(dataType=[1, 99999], wavelengthIndex=[1, 0], dataTypeLabel=strings('raw', 'HbO'))",
    'as_lists(dataType=[1, 101], dataTypeIndex=[0, 1]); put(probe, frequencies=[7e7])',
    'as_lists(dataType=[301, 301], dataTypeIndex=[[1, 1], [2, 2]]); put(probe, momentOrders=[0.0, 1])',
  ],
  faults: [
    ...STORAGE,
    ["del f['formatVersion']", 'snirf/file/members', '/'],
    ["put(f, formatVersion='new')", 'snirf/file/version', '/formatVersion'],
    ['put(probe, colour=1)', 'snirf/file/unknown', `${PROBE}/colour`],
    ["f.copy('nirs', 'nirs1')", 'snirf/nirs/unnumbered', '/'],
    ["del nirs['probe']", 'snirf/nirs/members', '/nirs'],
    ["nirs.move('stim1', 'stim0')", 'snirf/indexed/name', '/nirs/stim0'],
    ["nirs.move('stim1', 'stim01')", 'snirf/indexed/leading-zero', '/nirs/stim01'],
    ["nirs.move('stim1', 'stim2')", 'snirf/indexed/contiguous', '/nirs/stim2', /stim1/],
    ["del tags['TimeUnit']", 'snirf/tags/required', TAGS],
    ["tags.create_group('more')", 'snirf/tags/dataset', `${TAGS}/more`],
    ['put(tags, SubjectID=1)', 'snirf/type/string', `${TAGS}/SubjectID`],
    ["put(tags, MeasurementDate='2023-02-29')", 'snirf/tags/date', `${TAGS}/MeasurementDate`],
    ["put(tags, MeasurementTime='9 am')", 'snirf/tags/time', `${TAGS}/MeasurementTime`],
    ["put(tags, LengthUnit='inch')", 'snirf/tags/length-unit', `${TAGS}/LengthUnit`],
    ["put(tags, TimeUnit='S')", 'snirf/tags/time-unit', `${TAGS}/TimeUnit`],
    ["put(tags, FrequencyUnit='hz')", 'snirf/tags/frequency-unit', `${TAGS}/FrequencyUnit`],
    ["put(tags, TimeUnit='unknown')", 'snirf/tags/unit-unknown', `${TAGS}/TimeUnit`],
    ["del data['time']", 'snirf/data/members', DATA],
    ['put(data, dataTimeSeries=np.ones(4))', 'snirf/storage/matrix', `${DATA}/dataTimeSeries`],
    ['put(data, time=[0.0, 1, 2])', 'snirf/time/length', `${DATA}/time`, /it has 3 for 4 rows/],
    ['put(data, time=np.ones(0))', 'snirf/time/length', `${DATA}/time`],
    ['put(aux, time=np.arange(4.0))', 'snirf/time/length', '/nirs/aux1/time'],
    ['put(data, time=[5.0, 0])', 'snirf/time/spacing', `${DATA}/time`],
    ["data['time'][2] = 0", 'snirf/time/order', `${DATA}/time`],
    ["del data['measurementList1']", 'snirf/data/list-for-each-column', DATA],
    [
      "data.copy(channel, 'x'); as_lists(); data.move('x', 'measurementList1')",
      'snirf/data/one-kind-of-list',
      DATA,
    ],
    ["data.copy(channel, 'measurementList3')", 'snirf/channel/number', `${DATA}/measurementList3`],
    ["del channel['dataTypeIndex']", 'snirf/channel/members', CHANNEL],
    ['channel.clear()', 'snirf/channel/members', CHANNEL],
    ["retype(channel['dataType'].name, 'i8')", 'snirf/type/integer-width', `${CHANNEL}/dataType`],
    ['put(channel, sourceIndex=2)', 'snirf/channel/source', `${CHANNEL}/sourceIndex`],
    ['put(channel, detectorIndex=0)', 'snirf/channel/detector', `${CHANNEL}/detectorIndex`],
    ['put(channel, detectorIndex=4)', 'snirf/channel/detector', `${CHANNEL}/detectorIndex`],
    ['put(channel, wavelengthIndex=3)', 'snirf/channel/wavelength', `${CHANNEL}/wavelengthIndex`],
    ['put(probe, wavelengths=np.ones(0))', 'snirf/channel/wavelength', `${CHANNEL}/wavelengthIndex`],
    ['put(channel, dataType=2)', 'snirf/channel/data-type', `${CHANNEL}/dataType`],
    ['put(channel, dataTypeIndex=-1)', 'snirf/channel/type-index', `${CHANNEL}/dataTypeIndex`],
    ['put(channel, dataTypeIndex=[1, 1])', 'snirf/channel/two-type-indices', `${CHANNEL}/dataTypeIndex`],
    ['put(channel, dataType=51)', 'snirf/channel/fluorescence', CHANNEL],
    ['put(channel, dataType=101)', 'snirf/channel/parameter', CHANNEL, /"frequencies"/],
    [
      'put(channel, dataType=201); put(probe, timeDelays=[1.0])',
      'snirf/channel/parameter',
      CHANNEL,
      /timeDelayWidths/,
    ],
    ['put(channel, dataType=301)', 'snirf/channel/parameter', CHANNEL, /momentOrders/],
    ['put(channel, dataType=410)', 'snirf/channel/parameter', CHANNEL, /correlationTimeDelays/],
    ['put(channel, dataType=99999)', 'snirf/channel/processed-label', CHANNEL],
    ["put(channel, dataType=99999, dataTypeLabel='hbo')", 'snirf/channel/known-label', CHANNEL],
    ['put(channel, sourceModuleIndex=1)', 'snirf/channel/modules', CHANNEL],
    ['put(probe, useLocalIndex=1)', 'snirf/channel/local-index', CHANNEL],
    ['as_lists(sourceIndex=[1, 2])', 'snirf/channel/source', `${LISTS}/sourceIndex`],
    ['as_lists(dataType=[1])', 'snirf/channel/per-column', `${LISTS}/dataType`],
    ['as_lists(sourceIndex=[[1, 1], [1, 1]])', 'snirf/storage/vector', `${LISTS}/sourceIndex`],
    ['as_lists(dataType=[1, 99999])', 'snirf/channel/processed-label', LISTS],
    [
      'as_lists(dataType=[1, 99999], wavelengthIndex=[7, 1])',
      'snirf/channel/wavelength',
      `${LISTS}/wavelengthIndex`,
    ],
    ['as_lists(dataType=[1, 301])', 'snirf/channel/parameter', LISTS],
    ['put(data, dataOffset=[1.0])', 'snirf/channel/per-column', `${DATA}/dataOffset`],
    ["del probe['wavelengths']", 'snirf/probe/wavelengths', PROBE],
    ["del probe['detectorPos3D']", 'snirf/probe/positions', PROBE],
    ['put(probe, sourcePos2D=np.ones((1, 3)))', 'snirf/probe/position-columns', `${PROBE}/sourcePos2D`],
    ['put(probe, detectorPos2D=np.ones((2, 2)))', 'snirf/probe/paired', PROBE, /"detectorPos2D" has 2/],
    ['put(probe, wavelengthsEmission=[700.0])', 'snirf/probe/paired', PROBE],
    [
      "put(probe, sourceLabels=strings(['a', 'b', 'c']))",
      'snirf/probe/source-labels',
      `${PROBE}/sourceLabels`,
    ],
    ["probe['detectorLabels'][1] = 'D1'", 'snirf/probe/label-unique', `${PROBE}/detectorLabels`],
    ["probe['detectorLabels'][1] = 'S2'", 'snirf/probe/label-in-both', PROBE, /"S2"/],
    ['put(probe, landmarkPos3D=np.ones((1, 2)))', 'snirf/probe/landmark-columns', `${PROBE}/landmarkPos3D`],
    ["probe['landmarkPos3D'][0, 3] = 2", 'snirf/probe/landmark-index', `${PROBE}/landmarkPos3D`],
    ["put(probe, coordinateSystem='Other')", 'snirf/probe/other-system', PROBE],
    ["put(probe, coordinateSystem='head')", 'snirf/probe/coordinate-system', `${PROBE}/coordinateSystem`],
    ["del stim['name']", 'snirf/stim/members', '/nirs/stim1'],
    ['put(stim, data=np.ones((2, 2)))', 'snirf/stim/columns', '/nirs/stim1/data'],
    ["shorten('nirs/stim1/dataLabels')", 'snirf/stim/labels', '/nirs/stim1/dataLabels'],
    ["del aux['name']", 'snirf/aux/members', '/nirs/aux1'],
  ],
  uncovered: ["put(f, formatVersion='2.0')"],
})

testLayout('version 1.0', {
  standard: 'snirf',
  base: `${RECORDING}f['formatVersion'] = '1.0'`,
  sound: ['put(aux, dataTimeSeries=np.ones(5))'],
  lenient: STORAGE,
  faults: [
    ['put(channel, sourceIndex=[1, 1])', 'snirf/storage/scalar', `${CHANNEL}/sourceIndex`],
    ['put(channel, sourceIndex=1.5)', 'snirf/type/integer', `${CHANNEL}/sourceIndex`],
    ['put(channel, sourceIndex=[2.0])', 'snirf/channel/source', `${CHANNEL}/sourceIndex`],
    ['put(channel, dataType=[99999.0])', 'snirf/channel/processed-label', CHANNEL],
  ],
})

testEveryRule('snirf')
