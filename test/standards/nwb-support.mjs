import { join } from 'node:path'
import { ROOT } from '../support/fixtures.mjs'

/** Python that writes the sample session into `f`, and has its helpers at hand. */
export const SESSION = `
import sys, json
sys.dont_write_bytecode = True
sys.path.insert(0, ${JSON.stringify(join(ROOT, 'examples/session'))})
from specification import *
from write import *
write_session(f)
raw, units, electrodes = f['acquisition/raw'], f['units'], f['general/extracellular_ephys/electrodes']
def extend(**types):
    cache(f, 'lab', '0.1.0', ['core'], **types)
`

/** The session with a specification that has each type that a rule is about, and one sound object of each in `lab`. */
export const LAB = `${SESSION}
optional = lambda name, **more: {'name': name, 'dtype': 'text', 'quantity': '?', **more}
children = {
    'NWBContainer': ['Images', 'CompassDirection', 'FeatureExtraction', 'EventDetection', 'Clustering', 'CSRMatrix',
        'ProcessingModule', 'IntracellularElectrode', 'OptogeneticStimulusSite', 'OpticalChannel', 'ImagingPlane'],
    'TimeSeries': ['IndexSeries', 'RoiResponseSeries', 'AbstractFeatureSeries', 'SpatialSeries', 'OptogeneticSeries'],
    'DynamicTable': ['AlignedDynamicTable', 'PlaneSegmentation', 'IntracellularRecordingsTable', 'SweepTable', 'TimeIntervals'],
    'ElectricalSeries': ['SpikeEventSeries'], 'ImageSeries': ['TwoPhotonSeries'],
}
places = {
    'Images': {'datasets': [includes('Image', quantity='*')]},
    'CompassDirection': {'groups': [includes('SpatialSeries', quantity='*')]},
    'AlignedDynamicTable': {'groups': [includes('DynamicTable', quantity='*')]},
    'IntracellularRecordingsTable': {'groups': [includes('DynamicTable', quantity='*')]},
    'PlaneSegmentation': {'groups': [{'name': 'reference_images', 'quantity': '?', 'groups': [includes('ImageSeries', quantity='*')]}]},
    'RoiResponseSeries': {'datasets': [includes('DynamicTableRegion', name='rois')]},
    'OptogeneticSeries': {'links': [{'name': 'site', 'target_type': 'OptogeneticStimulusSite'}]},
    'EventDetection': {'links': [{'name': 'source_electricalseries', 'target_type': 'ElectricalSeries'}]},
    'IndexSeries': {'links': [{'name': 'indexed_images', 'target_type': 'Images', 'quantity': '?'},
                              {'name': 'indexed_timeseries', 'target_type': 'ImageSeries', 'quantity': '?'}]},
}
cube = {'name': 'data', 'shape': [None] * 3}
groups = [{**each, 'neurodata_type_inc': 'NWBContainer'} if each['neurodata_type_def'] in ('TimeSeries', 'NWBFile') else each
          for each in GROUPS]
groups += [defines(name, parent, **places.get(name, {})) for parent in children for name in children[parent]]
groups += [defines('NWBContainer'), defines('ImageSeries', 'TimeSeries', datasets=[cube]),
           defines('DecompositionSeries', 'TimeSeries', datasets=[cube], groups=[includes('DynamicTable', name='bands')]),
           defines('Subject', 'NWBContainer', datasets=[optional(name) for name in ('description', 'strain', 'age')])]
session = next(each for each in groups if each['neurodata_type_def'] == 'NWBFile')
general = {**session['groups'][1], 'datasets': [optional('notes')]}
general['groups'] = general['groups'] + [includes('Subject', name='subject', quantity='?')]
session['groups'] = [session['groups'][0], general, session['groups'][2], {'name': 'analysis'}]
del f['specifications']
cache(f, groups=groups, datasets=DATASETS + [
    defines('Image'), defines('EnumData', 'VectorData'), defines('TimeSeriesReferenceVectorData', 'VectorData')])

lab = f.create_group('analysis')
def group(name, kind, **members):
    made = typed(lab.create_group(name), kind)
    made.update(members)
    return made
def series(name, kind, data, unit='m', **members):
    made = group(name, kind, data=data, **members)
    made.attrs['description'] = 'Made up'
    made['data'].attrs['unit'] = unit
    if 'timestamps' not in made: made['starting_time'] = 0.0; made['starting_time'].attrs['rate'] = 10.0
    made.get('timestamps', made.get('starting_time')).attrs['unit'] = 'seconds'
    return made
def table(name, rows, kind='DynamicTable', **columns):
    made = add_table(lab, name, rows, list(columns), kind)
    for column, data in columns.items(): add_column(made, column, data)
    return made
def link(item): return h5py.SoftLink(item.name)
def spans(name, column, rows):
    row = [('idx_start', 'i4'), ('count', 'i4'), ('timeseries', h5py.ref_dtype)]
    return add_column(add_table(lab, name, len(rows), [column]), column,
                      np.array([(*each, raw.ref) for each in rows], row), 'TimeSeriesReferenceVectorData')

video = series('video', 'ImageSeries', np.zeros((0, 0, 0), 'u1'), timestamps=[0.0, 1.0], external_file=['a.avi'])
video['external_file'].attrs['starting_frame'] = [0]
stack = series('stack', 'ImageSeries', np.zeros((3, 2, 2), 'u1'), timestamps=[0.0, 1.0, 3.0])
pictures = group('pictures', 'Images')
images = [typed(pictures.create_dataset(name, (2, 2), 'u1'), 'Image').ref for name in 'ab']
pictures.create_dataset('order_of_images', data=images, dtype=h5py.ref_dtype)
shown = series('shown', 'IndexSeries', [0, 1, 0], indexed_images=link(pictures))
cells = table('cells', 2, 'PlaneSegmentation', image_mask=np.ones((2, 2, 2)))
traces = series('traces', 'RoiResponseSeries', np.ones((5, 2)))
add_column(traces, 'rois', [0, 1], 'DynamicTableRegion', table=cells.ref)
compass = group('compass', 'CompassDirection')
heading = series('compass/heading', 'SpatialSeries', [0.5, np.nan, -6.0], 'radians')
trials = table('trials', 3, 'TimeIntervals', start_time=[0.0, 1.0, 2.0], stop_time=[0.0, np.nan, 2.5])
def show_stack():
    del shown['indexed_images']
    shown['indexed_timeseries'] = link(stack)
`
