// Section 7.6 and chapter 9.
import { NETCDF, testCf } from './support.mjs'

const NAMES = "variable('name', 'station part', cf_role='timeseries_id', data="

testCf('ragged arrays and geometries', {
  base: `${NETCDF}
attrs('/', featureType='timeSeriesProfile')
for name, length in dict(station=2, profile=3, obs=6, node=7, part=2, other=1).items(): dimension(name, length)
variable('id', 'station', [7, 8], cf_role='timeseries_id')
variable('lat', 'station', units='degrees_north'); variable('lon', 'station', units='degrees_east')
variable('index', 'profile', [0, 1, 0], instance_dimension='station')
variable('count', 'profile', [1, 2, 3], sample_dimension='obs')
variable('time', 'profile', units='days since 2000-1-1', calendar='standard'); variable('z', 'obs', units='Pa')
variable('quality', 'obs'); variable('value', 'obs', coordinates='id time lat lon z', ancillary_variables='quality')
variable('x', 'node', [0, 1, 0, 5, 6, 6, 5], axis='X'); variable('y', 'node', [0, 0, 1, 0, 0, 1, 1], axis='Y')
variable('nodes', 'station', [3, 4]); variable('parts', 'part', [3, 4]); variable('ring', 'part', [0, 0])
variable('shapes', geometry_type='Polygon', node_coordinates='x y', node_count='nodes', part_node_count='parts', interior_ring='ring')
variable('flow', 'station', geometry='shapes')`,
  sound: [
    "attrs('index', _FillValue=-1); f['index'][2] = -1",
    "attrs('id', cf_role='timeSeries_ID')",
    "variable('cast', 'profile', [1, 1, 2], cf_role='profile_id')",
    `${NAMES}chars('a', 'ab'))`,
    "attrs('lon', nodes='x')",
    "f['ring'][1] = 1; f['x'][3:] = [6, 5, 5, 6]",
  ],
  faults: [
    ["attrs('/', featureType='swath')", 'features/type', '/'],
    ["attrs('/', featureType=None)", 'features/type-required', '/count'],
    ["attrs('id', cf_role='station')", 'features/role', '/id'],
    [
      "attrs('/', featureType='profile'); variable('cast', 'profile', [1, 2, 3], cf_role='profile_id')",
      'features/role-count',
      '/',
    ],
    ["f['id'][1] = 7", 'features/identifiers-distinct', '/id'],
    [`${NAMES}chars('ab', 'ab'))`, 'features/identifiers-distinct', '/name'],
    [
      "variable('name', 'station', strings('a', 'a'), cf_role='Timeseries_id')",
      'features/identifiers-distinct',
      '/name',
    ],
    ["variable('n', 'obs')", 'features/coordinates-required', '/n'],
    ["attrs('value', coordinates='time z lat')", 'features/space-and-time', '/value', /"X"/],
    ["f['count'][0] = -1", 'features/count-variable', '/count'],
    ["attrs('count', sample_dimension='nothing')", 'features/sample-dimension', '/count'],
    ["f['count'][0] = 2", 'features/counts-fit', '/count'],
    ["f['count'][2] = 2", 'features/counts-fill', '/count'],
    ["attrs('time', instance_dimension='station')", 'features/index-variable', '/time'],
    ["attrs('index', instance_dimension='nothing')", 'features/instance-dimension', '/index'],
    ["f['index'][0] = 2", 'features/index-range', '/index'],
    ["variable('far', 'other'); attrs('value', coordinates='far')", 'coordinates/dimensions', '/value'],
    ["attrs('flow', coordinates='time')", 'coordinates/dimensions', '/flow'],
    ["attrs('flow', geometry='x')", 'geometry/container', '/flow'],
    ["variable('n', 'other', geometry='shapes')", 'geometry/instance-dimension', '/n'],
    [
      "variable('dots', geometry_type='point', node_coordinates='x y'); attrs('flow', geometry='dots')",
      'geometry/instance-dimension',
      '/flow',
    ],
    ["attrs('shapes', coordinates='id')", 'geometry/shared-attributes', '/flow'],
    ["attrs('lon', nodes='id')", 'geometry/nodes', '/lon'],
    [
      "attrs('lon', nodes='x', grid_mapping='a'); attrs('x', grid_mapping='b')",
      'geometry/nodes-mapping',
      '/lon',
    ],
    ["attrs('shapes', geometry_type='circle')", 'geometry/type', '/shapes'],
    ["attrs('shapes', node_count='nothing')", 'geometry/variables-exist', '/shapes'],
    ["attrs('y', axis='X')", 'geometry/node-axes', '/shapes'],
    [
      "variable('h', 'obs', axis='Z'); attrs('shapes', node_coordinates='x y h')",
      'geometry/node-dimension',
      '/shapes',
    ],
    ["f['parts'][0] = 4", 'geometry/counts', '/shapes'],
    ["f['nodes'][:] = [2, 5]", 'geometry/fewest-nodes', '/shapes'],
    ["attrs('shapes', part_node_count=None)", 'geometry/rings-need-parts', '/shapes'],
    ["f['ring'][0] = 2", 'geometry/interior-ring', '/shapes'],
    ["f['x'][3:] = [6, 5, 5, 6]", 'geometry/winding', '/shapes', /parts \[1\]/],
    ["f['ring'][1] = 1", 'geometry/winding', '/shapes'],
  ],
})
