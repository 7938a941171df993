import { NETCDF, testCf } from './cf/support.mjs'
import { testEveryRule } from './rule-tests.mjs'

const top = (values) => `attrs('/', ${values})`

testCf('ACDD', {
  owner: 'acdd',
  options: { profiles: ['acdd'] },
  base: `${NETCDF}
attrs('/', **dict.fromkeys('''title summary keywords id naming_authority project license standard_name_vocabulary comment history source
    processing_level acknowledgement creator_name creator_email creator_url institution publisher_name publisher_email publisher_url
    geospatial_bounds_crs geospatial_bounds_vertical_crs'''.split(), 'x'))
attrs('/', Conventions='CF-1.8, ACDD-1.3', date_created='2020-03-01T10:00:00+01:00', geospatial_bounds='POINT (40 10)',
      geospatial_lat_min=40.0, geospatial_lat_max=42.0, geospatial_lon_min=170.0, geospatial_lon_max=190.0,
      geospatial_vertical_min=2.0, geospatial_vertical_max=2.0, geospatial_vertical_positive='up',
      time_coverage_start='2020-02-28T12:00:00Z', time_coverage_end='2020-03-01T12:00:00Z',
      time_coverage_duration='P2D', time_coverage_resolution='PT0.5S')
dimension('nv', 2)
variable('time', 'time', [0.0, 48.0], standard_name='time', units='hours since 2020-02-28 13:00 +1', bounds='time_bounds')
edges('time_bounds', 'time nv', [[-24.0, 24.0], [24.0, 72.0]])
variable('lat', 'lat', [42.0, 40.0], standard_name='latitude', units='degrees_north', axis='Y')
variable('lon', 'lon', [170.0, 190.0], standard_name='longitude', units='degrees_east', axis='X')
variable('z', data=2.0, standard_name='height', units='m', positive='up')
edges('crs', '', grid_mapping_name='latitude_longitude')
variable('flag', 'lat', i1([0, 0]), flag_values=i1(0), flag_meanings='good')
variable('v', 'time lat lon', standard_name='wind_speed', units='m/s', coverage_content_type='modelResult', coordinates='z', grid_mapping='crs')`,
  sound: [
    top("acknowledgement=None, acknowledgment='x', creator_type='person'"),
    top('geospatial_lat_min=39.0, geospatial_lat_max=43.0'),
    top('geospatial_lon_max=-170.0'),
    top(
      "geospatial_vertical_min=-0.002, geospatial_vertical_max=-0.002, geospatial_vertical_positive='down', geospatial_vertical_units='km'",
    ),
    top("time_coverage_start='20200227T120000Z', time_coverage_end='2020-03-02T13:00+01:00'"),
    top("time_coverage_start='2020-02-28', time_coverage_end='2020-03-01'"),
    `attrs('time', calendar='360_day'); ${top("time_coverage_end='2020-02-30T12:00:00Z'")}`,
    "variable('y', 'lat lon', f4([[-9, 40], [41, np.nan]]), _FillValue=f4(-9), standard_name='latitude', units='degrees_north'); attrs('v', coordinates='z y')",
  ],
  faults: [
    [top('summary=None'), 'global/highly-recommended', '/', /summary/],
    [top("title=' '"), 'global/highly-recommended', '/', /title/],
    ["claim('1.8')", 'global/conventions', '/'],
    [top('license=None'), 'recommended/identity', '/', /license/],
    [top('acknowledgement=None'), 'recommended/provenance', '/'],
    [top('creator_url=None'), 'recommended/people', '/'],
    [top('geospatial_lon_min=None'), 'recommended/horizontal-extent', '/'],
    [top('geospatial_vertical_max=None'), 'recommended/vertical-extent', '/'],
    [top('time_coverage_end=None'), 'recommended/time-coverage', '/'],
    [top("id='a b'"), 'form/id', '/'],
    [top("date_created='1 March 2020'"), 'form/date', '/'],
    [top("time_coverage_duration='2 days'"), 'form/duration', '/'],
    [top("geospatial_lat_min='40'"), 'form/limit', '/'],
    [top("geospatial_bounds='40 10'"), 'form/bounds', '/'],
    [top("geospatial_vertical_positive='high'"), 'form/positive', '/'],
    [top("creator_type='robot'"), 'form/party-type', '/'],
    [top("Metadata_Conventions='x'"), 'form/metadata-conventions', '/'],
    [top('geospatial_lat_max=41.9'), 'extent/latitude', '/', /from 40.0 to 42.0/],
    [top('geospatial_lat_min=38.0'), 'extent/latitude', '/'],
    [top('geospatial_lon_min=175.0'), 'extent/longitude', '/'],
    [top('geospatial_lon_max=-175.0'), 'extent/longitude', '/'],
    [top('geospatial_vertical_max=3.0'), 'extent/vertical', '/'],
    [top("time_coverage_end='2020-03-01T11:00:00Z'"), 'extent/time', '/'],
    ["attrs('time', calendar='noleap')", 'extent/time', '/'],
    ["attrs('v', standard_name=None)", 'variable/described', '/v', /standard_name/],
    ["attrs('lat', long_name=None)", 'variable/described', '/lat'],
    ["f.create_group('g'); variable('g/n', 'lat')", 'variable/content-type', '/g/n'],
    ["attrs('v', coverage_content_type='data')", 'variable/content-type-value', '/v'],
  ],
})

testEveryRule('acdd')
