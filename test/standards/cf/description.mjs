// Chapter 3, with and without the tables.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { compileStandard } from '../../../dist/index.js'
import { scratchFolder, writeFiles } from '../../support/fixtures.mjs'
import { GRID, testCf } from './support.mjs'

const units = (text) => `attrs('v', units='${text}')`
const WARM = "attrs('v', units='K', units_metadata='temperature: on_scale'"

testCf('units, names and flags', {
  sound: [
    ...['1', '1e-3', '%', 'kg m-2 s-1', 'kg/(m^2*s)', 'm**2 s**-1', 'm.s-1', '1/s', ' Pa ', 'µm'].map(units),
    `${WARM})`,
    "attrs('v', units='W m-2 K-1', units_metadata='temperature: difference', cell_methods='area: variance height: point')",
    "claim('1.10'); attrs('v', units='K', units_metadata='anything')",
    "attrs('v', standard_name='not_looked_up standard_error')",
    "attrs('flag', flag_masks=i2([1, 1]))",
  ],
  faults: [
    ...['bananas', 'Kg', 'deg C', 'kg/(m2 s'].map((text) => [units(text), 'units/known', '/v']),
    [units('level'), 'units/level', '/v'],
    [units('dB'), 'units/decibel', '/v'],
    [`claim('1.14'); ${units('0.1 m')}`, 'units/factor', '/v'],
    ["attrs('v', units='ppmv', standard_name='any')", 'units/volume-fraction', '/v'],
    [units('degC m'), 'units-metadata/recommended', '/v'],
    ["attrs('v', units='K', units_metadata='temperature: hot')", 'units-metadata/value', '/v'],
    ["attrs('v', units_metadata='temperature: on_scale')", 'units-metadata/fits-units', '/v'],
    ["attrs('v', units='K', units_metadata='leap_seconds: utc')", 'units-metadata/fits-units', '/v'],
    ["attrs('flag', units_metadata='temperature: unknown')", 'units-metadata/fits-units', '/flag'],
    [`${WARM}, cell_methods='area: range')`, 'units-metadata/difference', '/v'],
    ["claim('1.12'); attrs('time', units_metadata='leap_seconds: utc')", 'units-metadata/calendar', '/time'],
    ["attrs('v', long_name=None)", 'description/long-name', '/v'],
    ["attrs('v', standard_name='wind_speed mean')", 'standard-name/form', '/v'],
    ["attrs('flag', standard_name='wind_speed status_flag')", 'standard-name/deprecated-modifier', '/flag'],
    ["attrs('v', ancillary_variables='flag nothing')", 'ancillary/exist', '/v', /nothing/],
    ["attrs('v', ancillary_variables='ps')", 'ancillary/dimensions', '/v'],
    ["attrs('flag', flag_values=[0, 1])", 'flags/values-type', '/flag'],
    ["attrs('flag', flag_values=i2([1, 1]))", 'flags/values-distinct', '/flag'],
    ["attrs('flag', flag_meanings=None)", 'flags/one-for-each-meaning', '/flag'],
    ["attrs('flag', flag_masks=i2([1, 2, 4]))", 'flags/one-for-each-meaning', '/flag'],
    ["attrs('flag', flag_masks=i2([1, 2]))", 'flags/values-within-masks', '/flag'],
    ["attrs('ps', flag_masks=f4([1]))", 'flags/masks-on-integers', '/ps'],
    ["attrs('flag', flag_masks=i4([1, 1]))", 'flags/masks-type', '/flag'],
    ["attrs('flag', flag_masks=i2([0, 1]))", 'flags/masks-not-zero', '/flag'],
    ["attrs('flag', flag_meanings='good bad!')", 'flags/meanings-form', '/flag', /bad!/],
    ["attrs('flag', flag_values=None)", 'flags/meanings-alone', '/flag'],
  ],
  lenient: ['1e6 km2', 'm/100', 'Pa @ 100', 'kg (10 m)-2'].map((text) => [units(text), 'units/factor', '/v']),
})

const table = (element, version, entries) =>
  `<?xml version="1.0"?>\n<!-- <other> -->\n<${element} a="b">\n<version_number>${version}</version_number>\n${entries}\n</${element}>\n`
const entry = (id, units = '') =>
  `<entry id="${id}">\r\n  <canonical_units>${units}</canonical_units></entry>`

const NAMES = Object.entries({
  time: 's',
  latitude: 'degree_north',
  longitude: 'degree_east',
  atmosphere_sigma_coordinate: '1',
  wind_speed: 'm s-1',
  wind_from_direction: 'degree',
  cloud_area_fraction: '1',
  region: '',
  area_type: '',
})
  .map((pair) => entry(...pair))
  .join('\n')

function folderWith(files) {
  const folder = join(scratchFolder(), 'tables')
  mkdirSync(folder)
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

const TABLES = {
  'a.xml': table('standard_name_table', 9, entry('retired', 'm')),
  'b (1).xml': `\uFEFF${table('standard_name_table', 10, `${NAMES}<!-- ${entry('hidden')} --><alias id='speed'><entry_id> wind_speed </entry_id></alias>`)}`,
  'c.xml': table('area_type_table', 2, entry('land') + entry('sea')),
  'd.xml': table('standardized_region_list', 3, entry('asia')),
}
const definitions = folderWith(TABLES)
const WIND = "attrs('v', standard_name='wind_speed', "

testCf('the tables', {
  options: { definitions },
  sound: [
    `${WIND}units='knot')`,
    "attrs('v', standard_name='speed standard_error')",
    `${WIND}units='m2 s-2', cell_methods='area: Variance where land height: point')`,
    "attrs('v', standard_name='cloud_area_fraction', units=None)",
    "attrs('v', standard_name='cloud_area_fraction', units='%', cell_methods='area: mean time: mean height: point')",
    "variable('n', 'lat', strings('asia', ''), standard_name='region')",
    "attrs('flag', standard_name='area_type', flag_meanings='land sea')",
    "attrs('label', standard_name='area_type'); f['label'][:] = chars('sea', 'sea'); attrs('v', cell_methods='area: mean where label over sea height: point')",
  ],
  faults: [
    ["attrs('v', standard_name='wind_sped')", 'standard-name/known', '/v', /nearest is "wind_speed"/],
    ["attrs('v', standard_name='retired')", 'standard-name/known', '/v'],
    ["attrs('v', standard_name='hidden')", 'standard-name/known', '/v'],
    [`${WIND}units=None)`, 'standard-name/needs-units', '/v'],
    ["attrs('v', standard_name='wind_from_direction', units=None)", 'standard-name/needs-units', '/v'],
    [`${WIND}units='ms-1')`, 'standard-name/units', '/v'],
    [`${WIND}units='s m-1')`, 'standard-name/units', '/v'],
    [`${WIND}cell_methods='area: variance')`, 'standard-name/units', '/v'],
    ["attrs('v', standard_name='speed', units='m')", 'standard-name/units', '/v'],
    ["attrs('v', standard_name='speed number_of_observations')", 'standard-name/units', '/v'],
    ["attrs('label', standard_name='region')", 'standard-name/listed-values', '/label', /abc/],
    [
      "variable('n', 'lat', strings('asia', 'oz'), standard_name='region')",
      'standard-name/listed-values',
      '/n',
    ],
    ["attrs('flag', standard_name='area_type')", 'standard-name/listed-values', '/flag'],
    ["attrs('v', cell_methods='season: mean')", 'methods/names', '/v', /season/],
    ["attrs('v', cell_methods='area: mean where lawn')", 'methods/area-type', '/v', /lawn/],
  ],
})

t.test('tables that are absent or damaged', async (t) => {
  const { grid } = writeFiles({ grid: GRID })
  const reportWith = (options) => compileStandard(options).validateSync(grid)
  const saysWhatToDownload = ({ standard }) => standard.notChecked.some((line) => line.includes('download'))
  t.ok(saysWhatToDownload(reportWith({})))
  t.notOk(saysWhatToDownload(reportWith({ definitions })))
  const cut = folderWith({ 'a.xml': TABLES['b (1).xml'].slice(0, -30) })
  t.match(reportWith({ definitions: cut }), {
    status: 'error',
    errors: [{ message: /a\.xml" is cut short/ }],
  })
})
