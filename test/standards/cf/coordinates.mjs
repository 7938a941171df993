// Chapters 4 to 6, but for time.
import { GRID, testCf } from './support.mjs'

const GATHERED =
  "variable('land', 'land', [0, 3], compress='lat lon'); variable('soil', 'land', coordinates='area')"
const DEPTH = "variable('z', 'z', [1.0, 2.0], standard_name='depth', "

testCf('axes and coordinates', {
  sound: [
    "attrs('lat', axis='y', units='degreeN')",
    "attrs('height', positive=None, units='hPa')",
    `${DEPTH}units='m', positive='Down')`,
    "variable('n', 'lat lon', standard_name='depth', units='m')",
    "variable('n', 'n', i1([100, -56]), _Unsigned='true')",
    "variable('n', 'n', np.zeros(0))",
    "variable('domain', dimensions='lat nv', coordinates='label')",
    GATHERED,
    "variable('mesh', cf_role='mesh_topology'); attrs('flag', mesh='mesh')",
  ],
  faults: [
    ["attrs('lat', axis='W')", 'axis/value', '/lat'],
    ["attrs('lat', axis='Z')", 'axis/fits-units', '/lat'],
    ["attrs('height', axis='X', positive=None, units='bar')", 'axis/fits-units', '/height'],
    ["attrs('v', axis='X'); f.create_group('g')", 'axis/on-coordinate', '/v'],
    [
      "for n in range(40): variable(f'n{n:02}', 'nv', axis='X'); variable(f'u{n}', 'nv', coordinates='' if n == 30 else f'n{n:02}')",
      'axis/on-coordinate',
      '/n30',
    ],
    ["attrs('lat', units=None)", 'horizontal/units', '/lat'],
    ["attrs('lon', units='degrees_north', axis=None)", 'horizontal/units', '/lon'],
    ["attrs('lat', units='degrees')", 'horizontal/plain-degrees', '/lat'],
    ["attrs('lev', positive='left')", 'vertical/positive-value', '/lev'],
    ["attrs('height', positive=None)", 'vertical/positive-required', '/height'],
    [`${DEPTH}units='m')`, 'vertical/positive-required', '/z'],
    [`${DEPTH}units='m', positive='up')`, 'vertical/positive-fits-name', '/z'],
    [`${DEPTH}positive='down')`, 'vertical/units', '/z'],
    ["attrs('lon', _FillValue=np.nan)", 'coordinate-variable/no-fill-value', '/lon', /xarray/],
    ["f['lat'][1] = np.nan", 'coordinate-variable/no-missing-data', '/lat'],
    ["f['lon'][1] = UNWRITTEN", 'coordinate-variable/no-missing-data', '/lon'],
    ["variable('n', 'n', i4([-2147483647]))", 'coordinate-variable/no-missing-data', '/n'],
    ["f['lon'][1] = 0", 'coordinate-variable/monotonic', '/lon'],
    ["variable('n', 'n', i1([-56, 100, 101]), _Unsigned='true')", 'coordinate-variable/monotonic', '/n'],
    ["attrs('lon', valid_max=45.0)", 'coordinate-variable/within-valid-range', '/lon'],
    ["attrs('lon', axis=None)", 'coordinate-variable/horizontal-axis', '/lon'],
    ["attrs('v', coordinates='height nv')", 'coordinates/exist', '/v', /nv/],
    ["f.create_group('g'); variable('g/t', 'lat', coordinates='nothing')", 'coordinates/exist', '/g/t'],
    ["attrs('v', coordinates='height ps')", 'coordinates/dimensions', '/v', /ps/],
    ["attrs('lon', axis='Y', units='m', standard_name=None)", 'coordinates/one-for-each-axis', '/v'],
    ["attrs('area', axis='X'); attrs('v', coordinates='height area')", 'coordinates/one-for-each-axis', '/v'],
    [
      "variable('y', 'nv', units='degrees_north'); variable('n', 'nv', coordinates='y')",
      'coordinates/independent-axis',
      '/n',
    ],
    ["dimension('n', 2); variable('_nc4_non_coord_n', 'n nv')", 'coordinates/named-as-dimension', '/n'],
    [
      "for axis in 'xy': variable(axis, axis, [1.0], standard_name=f'projection_{axis}_coordinate', axis=axis)\nvariable('n', 'y x')",
      'coordinates/true-position',
      '/n',
    ],
    [
      "variable('n', 'lat lon', strings(['a', 'b'], ['c', 'd'])); attrs('v', coordinates='height n')",
      'labels/dimensions',
      '/v',
    ],
    ["attrs('label', standard_name='biological_taxon_lsid')", 'labels/taxon-name', '/v'],
    ["variable('domain', dimensions='nothing')", 'domain/dimensions-exist', '/domain'],
    ["variable('domain', dimensions='lon', coordinates='label')", 'coordinates/dimensions', '/domain'],
    ["variable('domain', dimensions='lat', units='m')", 'domain/data-attributes', '/domain'],
    [`claim('1.10'); ${GATHERED}`, 'coordinates/gathered-dimensions', '/soil'],
    ["attrs('flag', mesh='nothing')", 'mesh/exists', '/flag'],
  ],
})

const OCEAN = `variable('sigma', 'lev', [-0.5, UNWRITTEN]); variable('zlev', 'lev', [np.nan, -9], units='m'); variable('count', data=i4(1))
attrs('lev', standard_name='ocean_sigma_z_coordinate', formula_terms='sigma: sigma zlev: zlev')`
const COUNTED = "attrs('lev', formula_terms='sigma: sigma zlev: zlev nsigma: count')"
const EDGES = "attrs('lev', bounds='edges'); edges('edges', 'lev nv', [[1, 0.5], [0.5, 0]], formula_terms="

testCf('parametric coordinates', {
  sound: [
    "attrs('lev', formula_terms='SIGMA: lev PS: ps', computed_standard_name='air_pressure')",
    "claim('1.8'); attrs('ps', units='m')",
    `${EDGES}'ps: ps sigma: edges')`,
    OCEAN,
  ],
  faults: [
    ["attrs('lev', formula_terms=None)", 'formula/recommended', '/lev'],
    ["attrs('lev', formula_terms='sigma lev')", 'formula/form', '/lev'],
    ["attrs('lev', formula_terms='sigma: lev ps: nothing')", 'formula/variables-exist', '/lev'],
    ["attrs('lev', standard_name='depth')", 'formula/on-parametric-coordinate', '/lev'],
    [
      "variable('n', 'lev', standard_name='atmosphere_sigma_coordinate', formula_terms='sigma: n')",
      'formula/on-parametric-coordinate',
      '/n',
    ],
    ["attrs('lev', formula_terms='sigma: lev orog: ps')", 'formula/terms', '/lev'],
    ["attrs('ps', standard_name='air_temperature')", 'formula/term-names', '/lev'],
    ["attrs('ps', units='m')", 'formula/term-units', '/lev'],
    ["attrs('lev', computed_standard_name='altitude')", 'formula/computed-name', '/lev'],
    ["attrs('lat', computed_standard_name='altitude')", 'formula/computed-name-alone', '/lat'],
    [
      `${OCEAN}; attrs('zlev', standard_name='altitude'); attrs('lev', computed_standard_name='height_above_mean_sea_level')`,
      'formula/one-datum',
      '/lev',
    ],
    [`${OCEAN}; claim('1.8')`, 'formula/sigma-z-version', '/lev'],
    [`${OCEAN}; f['zlev'][0] = -1`, 'formula/sigma-z-levels', '/lev'],
    [`${OCEAN}; ${COUNTED}`, 'formula/nsigma-deprecated', '/lev'],
    [`${OCEAN}; ${COUNTED}; f['count'][()] = 2`, 'formula/nsigma', '/lev'],
    [`${EDGES}None)`, 'bounds/formula-terms', '/lev'],
    [`${EDGES}'sigma: lev ps: ps')`, 'bounds/formula-variables', '/lev'],
    [`${EDGES}'sigma: edges ps: area')`, 'bounds/formula-variables', '/lev'],
  ],
})

const POLAR =
  "attrs('crs', grid_mapping_name='polar_stereographic', latitude_of_projection_origin=90.0, standard_parallel=70.0, "

testCf('grid mappings', {
  base: `${GRID}
variable('pix', grid_mapping_name='healpix', indexing_scheme='ring', refinement_level=1)
variable('gauss', grid_mapping_name='reduced_gaussian', grid_subtype='Normal', latitude_dimension='lat', points_per_latitude='points')
variable('points', 'lat', [2, 2]); variable('cell', 'cell', [0, 1, 3], standard_name='reduced_gaussian_index')
variable('g', 'cell', grid_mapping='gauss')`,
  sound: [
    "attrs('v', grid_mapping_name='own')",
    "attrs('v', grid_mapping='crs: lat lon height')",
    `${POLAR}longitude_of_projection_origin=0.0)`,
    `attrs('crs', crs_wkt='GEOGCRS["WGS 84 (a]", UNIT["degree", 0.017]]')`,
  ],
  faults: [
    ["attrs('v', grid_mapping='crs lat')", 'mapping/form', '/v'],
    ["attrs('v', grid_mapping='nothing')", 'mapping/variables-exist', '/v'],
    ["attrs('v', grid_mapping='crs: ps')", 'mapping/own-coordinates', '/v'],
    ["attrs('crs', grid_mapping_name=None)", 'mapping/name-required', '/v'],
    ["attrs('crs', grid_mapping_name='flat')", 'mapping/name', '/crs'],
    ["attrs('crs', earth_radius='large')", 'mapping/numeric-parameter', '/crs'],
    ["attrs('crs', standard_parallel=[1, 2, 3])", 'mapping/numeric-parameter', '/crs'],
    ["attrs('crs', standard_parallel=[1, 91])", 'mapping/latitude-range', '/crs'],
    ["attrs('crs', scale_factor_at_central_meridian=0)", 'mapping/scale-factor', '/crs'],
    ["attrs('crs', geoid_name=1)", 'mapping/text-parameter', '/crs'],
    ["attrs('crs', crs_wkt='EPSG:4326')", 'mapping/wkt', '/crs'],
    [`attrs('crs', crs_wkt='GEOGCRS["a", UNIT["b"]')`, 'mapping/wkt', '/crs'],
    [
      "variable('n', 'nv', grid_mapping_name='latitude_longitude'); attrs('v', grid_mapping='n')",
      'mapping/scalar',
      '/n',
    ],
    [`${POLAR})`, 'mapping/parameters', '/crs', /longitude_of_projection_origin/],
    [`${POLAR}straight_vertical_longitude_from_pole=0.0)`, 'mapping/deprecated-parameter', '/crs'],
    ["attrs('crs', geographic_crs_name='WGS 84')", 'mapping/datum-names', '/crs'],
    ["attrs('crs', projected_crs_name='UTM')", 'mapping/projected-name', '/crs'],
    ["attrs('crs', geoid_name='a', geopotential_datum_name='b')", 'mapping/one-vertical-datum', '/crs'],
    ["attrs('pix', indexing_scheme='nuniq')", 'mapping/healpix-scheme', '/pix'],
    ["attrs('pix', refinement_level=30)", 'mapping/refinement-level', '/pix'],
    ["variable('n', 'nv', [1, 0], standard_name='healpix_index')", 'mapping/healpix-as-coordinate', '/n'],
    ["f['cell'][0] = -1", 'mapping/index-values', '/cell'],
    ["f['cell'][2] = 4", 'mapping/gaussian-index-range', '/g'],
    [
      "variable('n', 'nv', [1, 1], standard_name='reduced_gaussian_index')",
      'mapping/gaussian-index-order',
      '/n',
    ],
    ["attrs('gauss', grid_subtype='other')", 'mapping/gaussian-subtype', '/gauss'],
    ["attrs('gauss', latitude_dimension='cell')", 'mapping/gaussian-latitudes', '/gauss'],
  ],
})
