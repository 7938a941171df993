// The rules that only the prose of the specification gives.
import { LAB } from './nwb-support.mjs'
import { testLayout } from './rule-tests.mjs'

const RAW = '/acquisition/raw'
const ELECTRODES = '/general/extracellular_ephys/electrodes'
const INDEX = '/units/spike_times_index'

// prettier-ignore
testLayout('tables', {
  standard: 'nwb',
  base: `${LAB}
aligned = table('aligned', 2, 'AlignedDynamicTable')
aligned.attrs['categories'] = ['part']
part = add_table(aligned, 'part', 2, ['kind'])
add_column(part, 'kind', [0, 2], 'EnumData', elements=add_column(part, 'kind_elements', ['a', 'b', 'c']).ref)
recordings = table('recordings', 2, 'IntracellularRecordingsTable')
stimulus = spans('recordings/stimuli', 'stimulus', [(-1, -1), (400, 100)])
response = spans('recordings/responses', 'response', [(0, 1), (0, 1)])
matrix = group('matrix', 'CSRMatrix', data=[1, 2], indices=[0, 2], indptr=[0, 1, 2])
matrix.attrs['shape'] = [2, 3]`,
  sound: [
    "table('rois', 0, 'PlaneSegmentation')",
    "shorten('units/id'); add_column(units, 'spike_times_index_index', np.uint8([1, 3]), 'VectorIndex', target=units['spike_times_index'].ref)",
  ],
  faults: [
    [`replace('${ELECTRODES}/location', ['CA1'])`, 'nwb/table/column-length', `${ELECTRODES}/location`],
    [`replace('${ELECTRODES}/location', 'CA1')`, 'nwb/table/column-length', `${ELECTRODES}/location`],
    ["shorten('units/id')", 'nwb/table/column-length', INDEX],
    ["units.attrs['colnames'] = ['spike_times', 'gone']", 'nwb/table/colnames-exist', '/units', /"gone"/],
    ["units.attrs['colnames'] = ['spike_times', 'spike_times_index']", 'nwb/table/colnames-exist', '/units'],
    ["units.attrs['colnames'] = ['spike_times'] * 2", 'nwb/table/colnames-unique', '/units'],
    ["add_column(units, 'quality', [1, 2, 3])", 'nwb/table/column-listed', '/units/quality'],
    ["units['id'][1] = 0", 'nwb/table/ids-unique', '/units/id'],
    ["units.copy('spike_times_index', 'again'); units['again'].attrs['target'] = units['spike_times'].ref", 'nwb/table/one-index', '/units'],
    ["units['spike_times_index'].attrs['target'] = electrodes['location'].ref", 'nwb/table/index-target', INDEX, /"location"/],
    ["units['spike_times_index'][2] = 13", 'nwb/index/within-target', INDEX, /13/],
    ["units['spike_times_index'][0] = 10", 'nwb/index/increasing', INDEX],
    ["units['spike_times_index'][2] = 11", 'nwb/index/reaches-end', INDEX, /11, of 12/],
    ["units.move('spike_times_index', 'ends')", 'nwb/index/name', '/units/ends', /"spike_times"/],
    ["raw['electrodes'][0] = 4", 'nwb/region/within-table', `${RAW}/electrodes`],
    ["raw['electrodes'][0] = -1", 'nwb/region/within-table', `${RAW}/electrodes`],
    ["replace('analysis/aligned/id', [0, 1, 2])", 'nwb/aligned-table/rows', '/analysis/aligned/part'],
    ["aligned.attrs['categories'] = ['part', 'gone']", 'nwb/aligned-table/categories-exist', '/analysis/aligned'],
    ["add_table(aligned, 'other', 2, [])", 'nwb/aligned-table/category-listed', '/analysis/aligned/other'],
    ["part.attrs['neurodata_type'] = 'AlignedDynamicTable'", 'nwb/aligned-table/not-nested', '/analysis/aligned/part'],
    ["part['kind'][0] = 3", 'nwb/enum/within-elements', '/analysis/aligned/part/kind'],
    ['stimulus[1] = (401, 100, raw.ref)', 'nwb/series-reference/within-series', '/analysis/recordings/stimuli/stimulus'],
    ['response[0] = (-1, -1, raw.ref)', 'nwb/icephys/stimulus-or-response', '/analysis/recordings'],
    ["table('rois', 2, 'PlaneSegmentation')", 'nwb/ophys/masks', '/analysis/rois'],
    ["trials['stop_time'][2] = 1", 'nwb/intervals/stop-after-start', '/analysis/trials/stop_time', /row 2/],
    ["shorten('analysis/matrix/data')", 'nwb/sparse/data-length', '/analysis/matrix/data'],
    ["matrix['indices'][1] = 3", 'nwb/sparse/indices', '/analysis/matrix/indices'],
    ["matrix['indptr'][2] = 1", 'nwb/sparse/indptr', '/analysis/matrix/indptr'],
  ],
})

// prettier-ignore
testLayout('series and other containers', {
  standard: 'nwb',
  base: `${LAB}
raw.update(control=np.zeros(500, 'u1'), control_description=['rest'], channel_conversion=np.ones(4))
series('features', 'AbstractFeatureSeries', np.ones((5, 2)), features=['a', 'b'], feature_units=['m', 's'])
bands = series('bands', 'DecompositionSeries', np.ones((5, 2, 3)), source_channels=[0, 1])
add_table(bands, 'bands', 3, [])
group('extracted', 'FeatureExtraction', features=np.ones((3, 2, 1)), times=np.ones(3), electrodes=[0, 1], description=['a'])
events = group('events', 'EventDetection', source_idx=[0, 499], times=[0.0, 0.5], source_electricalseries=link(raw))
group('clusters', 'Clustering', num=[0, 1], times=[0.0, 0.5])
subject = group('subject', 'Subject', age='P3D')
empty_times = lambda: replace('analysis/stack/timestamps', np.zeros(0))`,
  sound: [
    'show_stack(); empty_times()',
    "raw.attrs['neurodata_type'] = 'SpikeEventSeries'; shorten('acquisition/raw/electrodes')",
    "replace('analysis/events/source_idx', [[0, 3], [499, 0]])",
  ],
  faults: [
    ["shorten('acquisition/raw/timestamps')", 'nwb/series/timestamps-length', `${RAW}/timestamps`, /499.*500/],
    ['empty_times()', 'nwb/series/timestamps-length', '/analysis/stack/timestamps'],
    ["show_stack(); shorten('analysis/stack/timestamps')", 'nwb/series/timestamps-length', '/analysis/stack/timestamps'],
    ["del raw['timestamps']", 'nwb/series/times-given', RAW],
    ["raw['starting_time'] = shown['starting_time']", 'nwb/series/times-once', RAW],
    ["raw['data'].attrs['continuity'] = 'smooth'", 'nwb/series/continuity', `${RAW}/data`],
    ["del raw['control_description']", 'nwb/series/control-description', `${RAW}/control`],
    ["shorten('acquisition/raw/control')", 'nwb/series/control-length', `${RAW}/control`],
    ["raw['control'][499] = 1", 'nwb/series/control-described', `${RAW}/control`, /499/],
    ["video['external_file'].attrs['starting_frame'] = [0, 1]", 'nwb/image-series/starting-frame-length', '/analysis/video/external_file'],
    ["video['external_file'].attrs['starting_frame'] = [1]", 'nwb/image-series/starting-frame-order', '/analysis/video/external_file'],
    ["video['format'] = 'raw'", 'nwb/image-series/external-format', '/analysis/video/external_file'],
    ["replace('analysis/video/data', np.ones((2, 1, 1)))", 'nwb/image-series/external-data-empty', '/analysis/video/external_file'],
    ["shown['data'][1] = 2", 'nwb/index-series/within-images', '/analysis/shown/data'],
    ["show_stack(); shown['data'][1] = 3", 'nwb/index-series/within-images', '/analysis/shown/data'],
    ["del shown['indexed_images']", 'nwb/index-series/images-linked', '/analysis/shown'],
    ["del pictures['order_of_images']", 'nwb/index-series/images-ordered', '/analysis/shown'],
    ["pictures['order_of_images'][1] = images[0]", 'nwb/images/order-unique', '/analysis/pictures/order_of_images'],
    ["pictures.copy('a', 'c')", 'nwb/images/order-length', '/analysis/pictures/order_of_images'],
    ["shorten('acquisition/raw/electrodes')", 'nwb/ecephys/channels', `${RAW}/data`],
    ["shorten('acquisition/raw/channel_conversion')", 'nwb/ecephys/channel-conversion', `${RAW}/channel_conversion`],
    ["shorten('analysis/traces/rois')", 'nwb/ophys/rois', '/analysis/traces/data'],
    ["replace('analysis/features/data', np.ones((5, 3)))", 'nwb/feature-series/features', '/analysis/features/data'],
    ["shorten('analysis/features/feature_units')", 'nwb/feature-series/units', '/analysis/features/feature_units'],
    ["shorten('analysis/bands/source_channels')", 'nwb/decomposition/channels', '/analysis/bands/source_channels'],
    ["shorten('analysis/bands/bands/id')", 'nwb/decomposition/bands', '/analysis/bands/bands'],
    ["shorten('analysis/extracted/times')", 'nwb/ecephys/features-shape', '/analysis/extracted/features'],
    ["events['source_idx'][1] = 500", 'nwb/ecephys/event-sample', '/analysis/events/source_idx'],
    ["replace('analysis/events/source_idx', [[0, 4], [1, 0]])", 'nwb/ecephys/event-sample-and-channel', '/analysis/events/source_idx'],
    ["shorten('analysis/events/times')", 'nwb/ecephys/event-times', '/analysis/events/times'],
    ["shorten('analysis/clusters/num')", 'nwb/ecephys/cluster-times', '/analysis/clusters/times'],
    ["heading['data'].attrs['unit'] = 'm'", 'nwb/behavior/compass-unit', '/analysis/compass/heading'],
    ["subject['age'].attrs['reference'] = 'weaning'", 'nwb/subject/age-reference', '/analysis/subject/age'],
  ],
})
