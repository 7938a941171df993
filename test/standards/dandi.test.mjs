import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import t from 'tap'
import { compileStandard } from '../../dist/index.js'
import { writeFiles } from '../support/fixtures.mjs'
import { LAB } from './nwb-support.mjs'
import { expectFinding, testEveryRule, testLayout } from './rule-tests.mjs'

const RAW = '/acquisition/raw'
const TIMES = `${RAW}/timestamps`
const SUBJECT = '/general/subject'
const SPIKES = '/units/spike_times'
const START = '/analysis/traces/starting_time'

const base = `${LAB}
general = f['general']
general.update(experimenter=["Müller-O'Neil, Zoë B."], experiment_description='A test', institution='None yet',
               keywords=['maze'], related_publications=['doi:10.1/a', 'https://doi.org/10.1/b'])
subject = typed(general.create_group('subject'), 'Subject')
subject.update(subject_id='17', age='P90D', sex='F', species='Mus musculus', description='A mouse')
raw.attrs['description'] = 'Raw voltage'
raw['data'].attrs['conversion'] = 1e-6
times = raw['timestamps']
times[-1] += 1e-4
spikes, rate = units['spike_times'], traces['starting_time'].attrs
spikes[:] = [0.1, 0.2, 0.2, 0.4, 0.5, 0.1, 0.2, 3.5, 4, 1, 2, 3]
spikes.attrs['resolution'] = 1e-4
units.attrs['colnames'] = ['spike_times', 'obs_intervals']
observed = add_column(units, 'obs_intervals', [[0, 0.5], [3, 4], [0, 1], [0, 9], [1.5, 1.6]])
add_column(units, 'obs_intervals_index', np.uint8([1, 3, 5]), 'VectorIndex', target=observed.ref)
site = group('site', 'OptogeneticStimulusSite')
series('light', 'OptogeneticSeries', [1.0], site=link(site))
group('behavior', 'ProcessingModule')
pipette = group('pipette', 'IntracellularElectrode', cell_id='a')
channel, plane = group('channel', 'OpticalChannel', emission_lambda=510.0), group('plane', 'ImagingPlane', excitation_lambda=np.nan)
cells['reference_images/stack'] = link(stack)
def put(holder, name, value):
    holder.pop(name, None)
    holder[name] = value
def column(name, data):
    trials.attrs['colnames'] = [*trials.attrs['colnames'], name]
    add_column(trials, name, data)
def huge(holder, shape, **options):
    attrs = dict(holder.pop('data').attrs)
    holder.create_dataset('data', shape, 'u1', **options).attrs.update(attrs)`

const layout = { standard: 'nwb', options: { profiles: ['dandi'] }, base }

// prettier-ignore
testLayout('the session and its subject', {
  ...layout,
  sound: [
    "put(subject, 'age', 'P1.5Y/')",
    "put(subject, 'age', 'PT36H/P2D'); put(subject, 'species', 'http://purl.obolibrary.org/obo/NCBITaxon_10090')",
    "put(subject, 'age', 'P11M/P1Y')",
    "del subject['age']; subject['date_of_birth'] = '2024-01-01'",
    "put(subject, 'species', 'Caenorhabditis elegans'); put(subject, 'sex', 'XX')",
    "put(subject, 'subject_id', 'protein-1'); del subject['age'], subject['sex'], subject['species']",
  ],
  faults: [
    ["f['session_start_time'][()] = '1980-01-01T01:00:00+01:00'", 'dandi/session-start-time-old-date', '/session_start_time'],
    ["f['session_start_time'][()] = '2999-01-01T00:00:00Z'", 'dandi/session-start-time-future-date', '/session_start_time'],
    ["put(general, 'experimenter', np.zeros(0))", 'dandi/experimenter-exists', '/'],
    ["put(general, 'experimenter', ['A, B', 'A B'])", 'dandi/experimenter-form', '/general/experimenter', /"A B"/],
    ["del general['experiment_description']", 'dandi/experiment-description', '/'],
    ["put(general, 'institution', '')", 'dandi/institution', '/'],
    ["del general['keywords']", 'dandi/keywords', '/'],
    ["put(general, 'related_publications', ['10.1/a'])", 'dandi/doi-publications', '/general/related_publications'],
    ["lab.move('behavior', 'mine')", 'dandi/processing-module-name', '/analysis/mine'],
    ["del general['subject']", 'dandi/subject-exists', '/'],
    ["del subject['subject_id']", 'dandi/subject-id-exists', SUBJECT],
    ["del subject['age']", 'dandi/subject-age', SUBJECT],
    ...['90 days', 'P', 'P1DT', '/P1D', 'P1D/P2D/P3D', 'P1D/2'].map((age) => [`put(subject, 'age', '${age}')`, 'dandi/subject-age', SUBJECT]),
    ...['P12M/P1Y', 'P1M/PT5M', 'P2W/P13.5D'].map((age) => [`put(subject, 'age', '${age}')`, 'dandi/subject-proper-age-range', SUBJECT]),
    ["del subject['sex']", 'dandi/subject-sex', SUBJECT],
    ["put(subject, 'species', 'Caenorhabditis elegans')", 'dandi/subject-sex', SUBJECT, /"F"/],
    ["put(subject, 'species', '')", 'dandi/subject-species-exists', SUBJECT],
    ["put(subject, 'species', 'Mus Musculus')", 'dandi/subject-species-form', SUBJECT],
    ["lab.move('plane', 'a\\\\b')", 'dandi/name-slashes', '/analysis/a\\b'],
    ["del raw.attrs['description']", 'dandi/description', RAW],
    ["raw.attrs['description'] = 'No description.'", 'dandi/description', RAW],
    ["spikes.attrs['description'] = ' '", 'dandi/description', SPIKES],
    ["put(subject, 'description', 'none')", 'dandi/description', `${SUBJECT}/description`],
    ["subject['strain'] = ''", 'dandi/empty-string-for-optional-attribute', SUBJECT, /"strain"/],
    ["general['notes'] = ''", 'dandi/empty-string-for-optional-attribute', '/', /"general\/notes"/],
  ],
})

// prettier-ignore
testLayout('series', {
  ...layout,
  sound: [
    "raw['data'].attrs['resolution'] = np.nan; traces['data'].attrs['resolution'] = -1.0",
    "lab['light/starting_time'].attrs['rate'] = 0.0; rate['rate'] = np.float32(0.01)",
    'times[:] = 1',
    "huge(lab['light'], (60_000_000,), compression='gzip')",
    "raw['data'].attrs['conversion'] = 1.0; raw['channel_conversion'] = [1.0, 1, 1, 2]",
    "raw.attrs['neurodata_type'] = 'SpikeEventSeries'; shorten('acquisition/raw/electrodes')",
  ],
  faults: [
    ["huge(lab['light'], (60_000_000,), shuffle=True)", 'dandi/small-dataset-compression', '/analysis/light/data', /60 MB/],
    ["huge(stack, (3, 90_000, 90_000), chunks=True)", 'dandi/large-dataset-compression', '/analysis/stack/data', /24 GB/],
    ["shorten('acquisition/raw/timestamps')", 'dandi/timestamps-match-first-dimension', TIMES],
    ["replace('analysis/video/data', np.ones((1, 1, 1)))", 'dandi/timestamps-match-first-dimension', '/analysis/video/timestamps'],
    ["rate['rate'] = 0.0", 'dandi/rate-is-not-zero', START],
    ["rate['rate'] = -1.0", 'dandi/rate-is-positive', START],
    ["rate['rate'] = 0.001", 'dandi/rate-not-below-threshold', START],
    ["rate['rate'] = 1e-7", 'dandi/time-series-duration', START],
    ['times[-1] = 4e7', 'dandi/time-series-duration', TIMES],
    ['times[-1] = 0.499', 'dandi/regular-timestamps', TIMES, /0.001/],
    ['times[400] = 0', 'dandi/timestamps-ascending', TIMES, /400/],
    ['times[400] = np.nan', 'dandi/timestamps-without-nans', TIMES, /400/],
    ['times[0] = -1', 'dandi/timestamp-of-the-first-sample-is-not-negative', TIMES],
    ["traces['starting_time'][()] = -1", 'dandi/timestamp-of-the-first-sample-is-not-negative', START],
    ["replace('analysis/light/data', np.ones((1, 2)))", 'dandi/data-orientation', '/analysis/light/data'],
    ["replace('analysis/light/data', np.ones(0))", 'dandi/time-series-data-is-not-empty', '/analysis/light/data'],
    ["traces['data'].attrs['unit'] = ''", 'dandi/missing-unit', '/analysis/traces/data'],
    ["raw['data'].attrs['resolution'] = 0.0", 'dandi/resolution', `${RAW}/data`],
    ["shorten('acquisition/raw/electrodes')", 'dandi/electrical-series-dims', `${RAW}/data`],
    ["raw['data'].attrs['conversion'] = 1.0", 'dandi/electrical-series-unscaled-data', `${RAW}/data`],
    ["raw['electrodes'].attrs['table'] = table('other', 4).ref", 'dandi/electrical-series-reference-electrodes-table', `${RAW}/electrodes`],
    ["replace('analysis/compass/heading/data', np.ones((5, 4)))", 'dandi/spatial-series-dims', '/analysis/compass/heading/data'],
    ["heading['data'].attrs['unit'] = 'radian'", 'dandi/compass-direction-unit', '/analysis/compass/heading'],
    ["heading['data'][0] = 6.3", 'dandi/spatial-series-radians-magnitude', '/analysis/compass/heading/data'],
    ["heading['data'][0] = -361; heading['data'].attrs['unit'] = 'degrees'", 'dandi/spatial-series-degrees-magnitude', '/analysis/compass/heading/data'],
    ["shorten('analysis/traces/rois')", 'dandi/roi-response-series-dims', '/analysis/traces/data'],
    ["traces['rois'].attrs['table'] = trials.ref", 'dandi/roi-response-series-link-to-plane-segmentation', '/analysis/traces/rois'],
    ["put(channel, 'emission_lambda', 5e-7)", 'dandi/emission-lambda-in-nm', '/analysis/channel/emission_lambda'],
    ["put(plane, 'excitation_lambda', 0.9)", 'dandi/excitation-lambda-in-nm', '/analysis/plane/excitation_lambda'],
    ["replace('analysis/cells/image_mask', np.ones((2, 2, 3)))", 'dandi/plane-segmentation-image-mask-shape-against-ref-images', '/analysis/cells/reference_images/stack'],
    ...['/data/a.avi', 'C:\\\\a.avi'].map((path) => [`video['external_file'][0] = '${path}'`, 'dandi/image-series-external-file-relative', '/analysis/video/external_file']),
    ["pictures['order_of_images'][1] = images[0]", 'dandi/order-of-images-unique', '/analysis/pictures/order_of_images'],
    ["pictures.copy('a', 'c')", 'dandi/order-of-images-len', '/analysis/pictures/order_of_images'],
    ["show_stack(); replace('analysis/stack/timestamps', np.zeros(0))", 'dandi/index-series-points-to-image', '/analysis/shown'],
    ["del pipette['cell_id']", 'dandi/intracellular-electrode-cell-id-exists', '/analysis/pipette'],
    ["group('unused', 'OptogeneticStimulusSite')", 'dandi/optogenetic-stimulus-site-has-optogenetic-series', '/analysis/unused'],
  ],
})

// prettier-ignore
testLayout('tables', {
  ...layout,
  sound: [
    "column('a', np.uint8([0, 1, 0])); column('b', [0, 1, 2]); column('c', ['yes'] * 3); column('d', ['y', 'f', 'y'])",
    "column('a', ['{}', '{a}:', '{a:\\nb}']); column('b', [np.nan, np.nan, 1]); column('a_time', [np.nan, 0, 2])",
    "table('electrodes', 1)",
  ],
  faults: [
    ["units['id'][1] = 0", 'dandi/ids-unique', '/units/id'],
    ["raw['electrodes'][0] = 4", 'dandi/dynamic-table-region-data-validity', `${RAW}/electrodes`],
    ["table('none', 0)", 'dandi/empty-table', '/analysis/none'],
    ["table('one', 1)", 'dandi/single-row', '/analysis/one'],
    ["table('sweeps', 2, 'SweepTable')", 'dandi/sweeptable-deprecated', '/analysis/sweeps'],
    ...['[1.0, 0, 1]', "['miss', 'hit', 'hit']"].map((data) => [`column('a', ${data})`, 'dandi/column-binary-capability', '/analysis/trials/a']),
    ["column('a', ['', '', 'first\\nthen {a: 1}.'])", 'dandi/table-values-for-dict', '/analysis/trials/a'],
    ["column('a', np.full((3, 2), np.nan))", 'dandi/col-not-nan', '/analysis/trials/a'],
    ["column('a_time', [0, 2, -1])", 'dandi/table-time-columns-are-not-negative', '/analysis/trials/a_time'],
    ["trials['start_time'][1] = 2.2", 'dandi/time-interval-time-columns', '/analysis/trials/start_time'],
    ["trials['stop_time'][2] = 1", 'dandi/time-intervals-stop-after-start', '/analysis/trials/stop_time'],
    ["trials['start_time'][:] = 0", 'dandi/time-intervals-start-time-not-constant', '/analysis/trials/start_time'],
    ["column('a_time', [np.nan, 4e7, 0]); column('b_time', [np.nan] * 3)", 'dandi/time-intervals-duration', '/analysis/trials'],
    ["table('more', 2, 'Units')", 'dandi/units-table-has-spikes', '/analysis/more'],
    ['spikes[0] = -1', 'dandi/negative-spike-times', SPIKES],
    ['spikes[7] = 2', 'dandi/spike-times-not-in-unobserved-interval', SPIKES, /\[1\]/],
    ["spikes[1] = 0.15; spikes.attrs['resolution'] = np.nan", 'dandi/units-resolution-is-set', SPIKES],
    ["spikes.attrs['resolution'] = 30000.0", 'dandi/units-resolution-is-valid', SPIKES],
    ['spikes[:] = np.arange(12)', 'dandi/spike-times-not-in-samples', SPIKES],
    ['spikes[10] = 0.5', 'dandi/ascending-spike-times', SPIKES, /10/],
    ["del spikes.attrs['resolution']", 'dandi/ascending-spike-times', SPIKES],
    ['spikes[11] = 4e7; spikes[0] = np.nan', 'dandi/units-table-duration', SPIKES],
  ],
})

t.test('a check that the standard makes too is reported once', async (t) => {
  const changes = [
    "units['id'][1] = 0",
    "raw['electrodes'][0] = 4",
    "trials['stop_time'][2] = 1",
    "put(raw, 'electrodes', traces['rois']); lab.move('cells', 'electrodes')",
    "heading['data'].attrs['unit'] = 'm'",
    "pictures['order_of_images'][1] = images[0]",
    "pictures.copy('a', 'c')",
  ]
  const validator = compileStandard(layout.options)
  const files = writeFiles(changes.map((change) => `${base}\n${change}`))
  for (const [index, change] of changes.entries()) {
    const { errors, warnings } = validator.validateSync(files[index])
    t.match([...errors, ...warnings].map(({ rule }) => rule).join(' '), /^dandi\/\S+$/, change)
  }
})

t.test('an external file is looked for only in an allowed folder', async (t) => {
  const { file } = writeFiles({ file: base })
  const allowed = compileStandard({ ...layout.options, allowExternal: [dirname(file)] })
  t.equal(compileStandard(layout.options).validateSync(file).status, 'valid')
  const fault = [
    'it is absent',
    'dandi/image-series-external-file-valid',
    '/analysis/video/external_file',
    /a\.avi/,
  ]
  expectFinding(t, allowed.validateSync(file), fault)
  writeFileSync(join(dirname(file), 'a.avi'), '')
  t.equal(allowed.validateSync(file).status, 'valid')
})

t.test('a video counts by the room that it takes', async (t) => {
  // The file is sparse, and is not read through.
  const { unwritten, written } = writeFiles({
    unwritten: `${base}\nhuge(stack, (3, 90_000, 90_000))`,
    written: `${base}
unfilled = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
unfilled.set_fill_time(h5py.h5d.FILL_TIME_NEVER)
huge(stack, (3, 90_000, 90_000), dcpl=unfilled)
stack['data'][0, 0, 0] = 1`,
  })
  const validator = compileStandard({ ...layout.options, integrity: false })
  const rule = 'dandi/image-series-data-size'
  t.notOk(validator.validateSync(unwritten).warnings.some((found) => found.rule === rule))
  expectFinding(t, validator.validateSync(written), ['it is large', rule, '/analysis/stack/data', /24 GB/])
})

testEveryRule('dandi')
