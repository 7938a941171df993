// Sections 7.1 to 7.5.
import { GRID, testCf } from './support.mjs'

const CORNERS =
  "variable('y', 'lat lon', units='degrees_north', bounds='corners'); edges('corners', 'lat lon text', [["
const CLIMATE = "attrs('time', bounds=None, climatology='time_bounds')"

testCf('bounds', {
  sound: [
    "edges('layer', 'nv', [0.0, 2.0]); attrs('height', bounds='layer')",
    "edges('n', 'lon nv', [[315.0, 405.0], [45.0, 135.0]]); attrs('lon', bounds='n')",
    "edges('n', 'lat nv', i2([[30, 10], [10, -10]]), scale_factor=0.5); attrs('lat', bounds='n')",
    "variable('n', 'n', f4([0.1]), bounds='m'); edges('m', 'n nv', [[0.0, 0.1]])",
    `${CORNERS}[1, 2, -9]] * 2] * 2, _FillValue=-9)`,
    "claim('1.6'); attrs('time_bounds', calendar='365_day', units='d since 2000-01-01')",
    CLIMATE,
  ],
  faults: [
    ["attrs('time', bounds='nothing')", 'bounds/exists', '/time'],
    ["attrs('lat', bounds='label')", 'bounds/numeric', '/lat'],
    ["attrs('lat', bounds='time_bounds')", 'bounds/dimensions', '/lat'],
    ["edges('n', 'lat text'); attrs('lat', bounds='n')", 'bounds/two-vertices', '/lat'],
    ["edges('n', 'text'); attrs('height', bounds='n')", 'bounds/two-vertices', '/height'],
    [
      "variable('y', 'lat lon', units='degrees_north', bounds='n'); edges('n', 'lat lon nv')",
      'bounds/polygon-vertices',
      '/y',
    ],
    [`${CORNERS}[1, -9, 2]] * 2] * 2, _FillValue=-9)`, 'bounds/unused-vertices-last', '/y'],
    [`${CORNERS}[1, np.nan, 2]] * 2] * 2, _FillValue=np.nan)`, 'bounds/unused-vertices-last', '/y'],
    ["claim('1.8'); attrs('time_bounds', calendar='julian')", 'bounds/attributes-agree', '/time'],
    ["attrs('time_bounds', long_name='x')", 'bounds/attributes-agree', '/time', /long_name/],
    ["attrs('time_bounds', calendar='noleap')", 'bounds/attributes-repeated', '/time'],
    ["claim('1.8'); attrs('time_bounds', _FillValue=np.nan)", 'bounds/missing-value-attributes', '/time'],
    ["f['time_bounds'][1, 1] = UNWRITTEN", 'bounds/unwritten', '/time'],
    ["f['time_bounds'][1] = [2, 1]", 'bounds/order', '/time', /cell 1 of "time_bounds" is \[2.0, 1.0\]/],
    ["f['time'][1] = 2.5", 'bounds/contain-point', '/time', /2.5 lies outside cell 1/],
    ["attrs('lat', climatology='time_bounds')", 'climatology/on-time', '/lat'],
    ["attrs('time', climatology='ps')", 'bounds/dimensions', '/time'],
    ["edges('n', 'time text'); attrs('time', climatology='n')", 'climatology/two-vertices', '/time'],
    [`${CLIMATE}; attrs('time_bounds', _FillValue=-1.0)`, 'climatology/no-fill-value', '/time'],
  ],
  lenient: [["claim('1.8'); f['time_bounds'][1] = [2, 1]", 'bounds/order', '/time']],
})

const methods = (text) => `variable('n', 'time', cell_methods='${text}')`

testCf('measures and methods', {
  sound: [
    "attrs('area', units='hectare')",
    ...[
      'time: Mean',
      'time: sum (interval: 1 hr comment: any (text: here))',
      'area: time: mean where land over sea (interval: 1 km interval: 2.5e1 m s-1)',
      'time: mean (sampled by hand: twice)',
      'time: minimum within days time: mean over days',
    ].map(methods),
  ],
  faults: [
    ["attrs('v', cell_measures='length: area')", 'measures/form', '/v'],
    ["attrs('v', cell_measures='area: nothing')", 'measures/exist', '/v'],
    ["attrs('flag', cell_measures='area: area')", 'measures/dimensions', '/flag'],
    ...['None', "'m3'", "'m-2'"].map((units) => [`attrs('area', units=${units})`, 'measures/units', '/v']),
    [methods('mean'), 'methods/form', '/n'],
    [methods('time: mean of all'), 'methods/form', '/n'],
    [methods('time: average'), 'methods/known', '/n', /average/],
    [methods('time: mean time: sum'), 'methods/once', '/n'],
    [methods('time: mean (interval: one hr)'), 'methods/interval', '/n'],
    [methods('time: mean (interval: 3 hrs)'), 'methods/interval', '/n'],
    [methods('area: sum time: mean (interval: 1 s interval: 2 s)'), 'methods/interval-count', '/n'],
    [
      "attrs('label', standard_name='area_type'); attrs('v', cell_methods='area: mean where sea over label')",
      'methods/over-one-type',
      '/v',
    ],
    ["attrs('v', cell_methods='lat: lon: height: mean')", 'methods/bounds', '/v', /lat/],
    ["attrs('v', cell_methods='area: mean')", 'methods/each-axis', '/v', /height/],
  ],
  lenient: [
    ["claim('1.6'); attrs('v', cell_measures='area: other', associated_files='x')", 'measures/exist', '/v'],
  ],
})

testCf('anomalies', {
  base: `${GRID}
variable('norm', cell_methods='time: mean', standard_name='wind_speed')
variable('n', 'time', cell_methods='time: anomaly_wrt norm', ancillary_variables='norm', standard_name='wind_speed')`,
  sound: [`${CLIMATE}; variable('month', 'nv', [0, 1], select='time')`],
  faults: [
    ["attrs('n', ancillary_variables=None)", 'anomaly/norm', '/n'],
    ["attrs('time', standard_name=None)", 'anomaly/coordinate-names', '/n'],
    ["attrs('norm', standard_name='air_pressure')", 'anomaly/standard-name', '/n'],
    ["attrs('norm', cell_methods=None)", 'anomaly/norm-methods', '/n'],
    [`${CLIMATE}; variable('month', 'nv', [0, 2], select='time')`, 'anomaly/select', '/month'],
  ],
})
