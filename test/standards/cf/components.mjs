// Chapter 2.
import t from 'tap'
import { compileStandard } from '../../../dist/index.js'
import { writeFiles } from '../../support/fixtures.mjs'
import { expectFinding } from '../rule-tests.mjs'
import { GRID, testCf } from './support.mjs'

t.test('the name of the file', async (t) => {
  const report = compileStandard().validateSync(writeFiles({ grid: GRID }).grid)
  expectFinding(t, report, ['grid.h5', 'cf/file/suffix', '/'])
})

const SIDEWAYS = `f.create_group('a'); f.create_group('b'); dimension('n', 2)
variable('a/n', 'n', [1.0, 2.0]); variable('b/t', 'n', coordinates=`

testCf('files, types, names and groups', {
  sound: [
    ...['1.0', '1.6', '1.7', '1.8', '1.9', '1.10', '1.11', '1.12'].map((version) => `claim('${version}')`),
    "attrs('/', Conventions='ACDD-1.3,CF-1.8', external_variables='volume'); attrs('v', cell_measures='volume: volume')",
    "claim('1.9'); variable('n', 'lat', np.uint64([1, 2]))",
    "claim('1.8'); variable('n', 'lat', strings('a', 'b'))",
    "attrs('v', long_name='Café'); variable('n', 'lat', strings('é', 'b'))",
    "f['v'].attrs['coordinates'] = h5py.Empty('S1'); attrs('height', axis=None)",
    "f['v'].attrs['units'] = 'm/s'",
    "f.create_group('g'); variable('g/t', 'lat lon', coordinates='height ../label', grid_mapping='/crs')",
    "f.create_group('g/h'); variable('g/h/t', 'lat', coordinates='/z'); variable('z', axis='Z', positive='up')",
    `${SIDEWAYS}'/a/n')`,
  ],
  faults: [
    ["attrs('/', Conventions='CF1.8')", 'file/conventions', '/'],
    ["claim('1.14')", 'file/draft-version', '/'],
    ["attrs('/', external_variables='volume area')", 'file/external-variables', '/', /area/],
    ["attrs('/', title=1)", 'attributes/description', '/'],
    ["attrs('v', comment=1)", 'attributes/description', '/v'],
    ["attrs('v', units=1)", 'attributes/text', '/v'],
    ["attrs('v', valid_min='0')", 'attributes/number', '/v'],
    ["f.attrs['tags'] = ['a', 'b']", 'attributes/string-array', '/'],
    ["variable('n', 'lat', np.zeros(2, 'f4,f4'))", 'types/atomic', '/n'],
    ["variable('n', 'lat', np.zeros(2, h5py.enum_dtype({'a': 0}, 'i1')))", 'types/enum', '/n'],
    ["claim('1.8'); variable('n', 'lat', [1, 2])", 'types/integer-by-version', '/n', /xarray/],
    ["claim('1.8'); variable('n', 'lat', np.uint8([1, 2]))", 'types/integer-by-version', '/n'],
    ["claim('1.7'); variable('n', 'lat', strings('a', 'b'))", 'types/string-by-version', '/n'],
    ["attrs('v', long_name='Cafe\\u0301')", 'types/unicode', '/v'],
    ["variable('n', 'lat', strings('a', 'e\\u0301'))", 'types/unicode', '/n'],
    ["f['label'][1, 1] = b'\\xe9'", 'types/unicode', '/label'],
    ["variable('2m')", 'names/variables', '/2m'],
    ["variable('V')", 'names/case', '/'],
    ["attrs('v', **{'my note': 1})", 'names/attributes', '/v'],
    ["dimension('n-1', 2); variable('n', 'n-1')", 'names/dimensions', '/n'],
    ["variable('n', 'lat lat')", 'dimensions/distinct', '/n'],
    ["variable('n', 'lon lat')", 'dimensions/order', '/n'],
    ["attrs('/', Conventions='COARDS CF-1.8'); variable('n', 'lat nv')", 'dimensions/coards-order', '/n'],
    [
      "dimension('id', 2); variable('_nc4_non_coord_id', 'id text', chars('abc', 'def'))",
      'variables/string-named-as-dimension',
      '/id',
    ],
    ["f.create_group('g'); attrs('g', Conventions='CF-1.12')", 'groups/root-attributes', '/g'],
    [
      "f.create_group('g'); dimension('g/lat', 2); variable('g/t', 'g/lat', coordinates='/flag')",
      'groups/same-dimension',
      '/g/t',
    ],
    [`${SIDEWAYS}'n')`, 'groups/lateral-search', '/b/t'],
  ],
  uncovered: ["claim('2.0')", "claim('1.99')"],
})

const PACKED = "variable('p', 'text', i2([1, 3, 300]), scale_factor=f4(-0.1), add_offset=f4(1), "
const BYTES = "variable('p', 'text', i1([1, 2, -56]), "

testCf('missing data and ranges', {
  sound: [
    "attrs('v', valid_max=f4(3), actual_range=f4([2, 3]), _FillValue=f4(9)); f['v'][0, 0] = 9",
    "attrs('v', _FillValue=f4('nan'), missing_value=f4('nan')); f['v'][0, 0] = np.nan",
    "attrs('v', _FillValue=None); f['v'][0, 0] = UNWRITTEN",
    "claim('1.6'); attrs('v', actual_range=[0, 9])",
    `${PACKED}actual_range=f4([-29, 0.9]))`,
    `${PACKED}actual_range=f4([0.7, 0.9]), valid_range=i2([0, 100]))`,
    `${BYTES}_Unsigned='true', scale_factor=f4(1), actual_range=f4([1, 200]))`,
    `${BYTES}_Unsigned='true', valid_range=i1([1, -6]), actual_range=i1([1, -56]))`,
    `${BYTES}valid_range=i2([0, 255]), scale_factor=f4(1), actual_range=f4([1, 200]))`,
  ],
  faults: [
    ["attrs('v', _FillValue=-9.0)", 'missing/fill-type', '/v'],
    ["attrs('v', valid_range=f4([-10, 10]))", 'missing/fill-within-range', '/v'],
    ["attrs('v', missing_value=-9)", 'missing/value-type', '/v'],
    ["attrs('v', missing_value=f4(-8))", 'missing/value-differs-from-fill', '/v'],
    ["attrs('v', valid_range=f4([0, 9]), valid_max=f4(9))", 'valid-range/alone', '/v'],
    ["attrs('v', valid_range=f4([0, 5, 9]))", 'valid-range/form', '/v'],
    ["attrs('v', valid_range=f4([9, 0]))", 'valid-range/form', '/v'],
    ["attrs('v', actual_range=[2.0, 4.0])", 'actual-range/type', '/v'],
    ["f['v'][:] = -9", 'actual-range/no-data', '/v'],
    ["attrs('v', actual_range=f4([-9, 4]))", 'actual-range/extremes', '/v', /has \[2.0, 4.0\]/],
    ["attrs('v', valid_max=f4(3.5))", 'actual-range/extremes', '/v', /has \[2.0, 3.0\]/],
    ["attrs('v', valid_min=f4(5))", 'actual-range/extremes', '/v'],
    [`${PACKED}actual_range=f4([-29, 0.9]), valid_range=i2([0, 100]))`, 'actual-range/extremes', '/p'],
    [
      `${BYTES}_Unsigned='true', scale_factor=f4(1), actual_range=f4([-56, 2]))`,
      'actual-range/extremes',
      '/p',
    ],
  ],
})

testCf('aggregation', {
  base: `${GRID}
dimension('one', 1); dimension('rows', 2)
variable('map', 'rows nv', i4([[1, 1], [2, -1]]), _FillValue=i4(-1))
variable('uris', 'nv one', strings(['a.nc'], ['s3://b/c.nc'])); variable('ids', data='v')
variable('all', aggregated_dimensions='lat lon', aggregated_data='map: map uris: uris identifiers: ids', coordinates='label')`,
  sound: [
    "variable('same', 'nv one'); attrs('all', aggregated_data='map: map unique_values: same')",
    "variable('whole', data=1); variable('n', aggregated_dimensions=' ', aggregated_data='map: whole unique_values: whole')",
  ],
  faults: [
    ["attrs('flag', aggregated_dimensions='lat')", 'aggregation/scalar', '/flag'],
    ["attrs('all', grid_mapping_name='latitude_longitude')", 'aggregation/container', '/all'],
    ["attrs('all', aggregated_dimensions='lat nothing')", 'aggregation/dimensions-exist', '/all'],
    ["attrs('all', aggregated_data='map: map uris: uris')", 'aggregation/features', '/all'],
    ["del f['ids']", 'aggregation/variables-exist', '/all'],
    ["attrs('all', aggregated_dimensions='lat')", 'aggregation/map-form', '/all'],
    ["f['map'][0, 0] = 2", 'aggregation/map-sums', '/all'],
    ["f['map'][1] = [1, 1]", 'aggregation/fragments-shape', '/all'],
    ["f['uris'][0, 0] = '/a.nc'", 'aggregation/uris', '/all'],
    ["f['ids'][()] = ''", 'aggregation/identifiers', '/all'],
  ],
})
