import { renameSync } from 'node:fs'
import { writeFiles } from '../../support/fixtures.mjs'
import { testLayout } from '../rule-tests.mjs'

// Lays a file out as netCDF-4 does: dimensions are scales, text is of fixed length, and a number is an array of one.
export const NETCDF = `
def attrs(path, **values):
    for name, value in values.items():
        if value is None:
            f[path].attrs.pop(name, None)
        else:
            f[path].attrs[name] = np.bytes_(value.encode()) if isinstance(value, str) else np.atleast_1d(value)
def dimension(name, length):
    f.create_dataset(name, (length,), '>f4').make_scale(f'This is a netCDF dimension but not a netCDF variable.{length:10}')
def variable(name, axes='', data=None, **values):
    made = f.create_dataset(name, data=np.ones([len(f[axis]) for axis in axes.split()], 'f4') if data is None else data)
    if axes == name:
        made.make_scale(name)
    for index, axis in enumerate(axes.split() if axes != name else []):
        made.dims[index].attach_scale(f[axis])
    attrs(name, **{'long_name': name, **values})
def edges(name, axes, data=None, **values):
    variable(name, axes, data, **{'long_name': None, **values})
def chars(*texts):
    return np.array(texts, 'S').view('S1').reshape(len(texts), -1)
def strings(*texts):
    return np.array(texts, h5py.string_dtype())
def claim(version):
    attrs('/', Conventions=f'CF-{version}')
f4, i1, i2, i4 = np.float32, np.int8, np.int16, np.int32
UNWRITTEN = 9.969209968386869e36
claim('1.13')
`

export const GRID = `${NETCDF}
dimension('nv', 2); dimension('text', 3)
variable('time', 'time', [0.5, 1.5], standard_name='time', units='days since 2000-1-1', calendar='noleap', axis='T', bounds='time_bounds')
edges('time_bounds', 'time nv', [[0.0, 1.0], [1.0, 2.0]])
variable('lev', 'lev', [0.9, 0.1], standard_name='atmosphere_sigma_coordinate', positive='down', formula_terms='sigma: lev ps: ps')
variable('lat', 'lat', [10.0, 0.0], standard_name='latitude', units='degrees_north', axis='Y')
variable('lon', 'lon', [0.0, 90.0], standard_name='longitude', units='degrees_east', axis='X')
variable('ps', 'time lat lon', units='hPa')
variable('area', 'lat lon', units='m2')
variable('height', axis='Z', positive='up', units='m')
variable('label', 'lat text', chars('abc', 'def'))
variable('crs', grid_mapping_name='latitude_longitude', earth_radius=6.4e6)
variable('flag', 'lat', i2([0, 1]), flag_values=i2([0, 1]), flag_meanings='good bad')
variable('v', 'lat lon', f4([[-9, 2], [3, 4]]), _FillValue=f4(-9), actual_range=f4([2, 4]), units='m s-1',
         coordinates='height label', grid_mapping='crs', ancillary_variables='flag', cell_measures='area: area')
`

function write(recipes) {
  return Object.values(writeFiles(recipes)).map((path) => {
    const renamed = path.replace(/h5$/, 'nc')
    renameSync(path, renamed)
    return renamed
  })
}

/** As `testLayout`, with files that end in .nc, and with ids that leave out the name of the standard or profile. */
export function testCf(title, { owner = 'cf', faults = [], lenient = [], ...layout }) {
  const named = (list) => list.map(([change, rule, ...rest]) => [change, `${owner}/${rule}`, ...rest])
  testLayout(title, {
    standard: 'cf',
    base: GRID,
    write,
    ...layout,
    faults: named(faults),
    lenient: named(lenient),
  })
}
