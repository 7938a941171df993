// Chapter 8.
import { GRID, testCf } from './support.mjs'

testCf('packing, gathering and quantization', {
  base: `${GRID}
variable('p', 'lat', i2([1, 3]), scale_factor=f4(2), add_offset=f4(1), valid_min=i2(0))
variable('land', 'land', i4([0, 3]), compress='lat lon')
variable('q', algorithm='bitgroom', implementation='library version 1.2 (a note)')
variable('n', 'lat', quantization='q', quantization_nsd=3)`,
  sound: [
    "claim('1.10'); attrs('ps', scale_factor=f4(2))",
    "attrs('q', algorithm='bitround'); attrs('n', quantization_nsb=23)",
  ],
  faults: [
    ["attrs('p', add_offset=1.0)", 'packing/same-type', '/p'],
    ["attrs('ps', add_offset=f4(2))", 'packing/types', '/ps'],
    ["claim('1.8'); attrs('ps', scale_factor=2.0)", 'packing/types-before-1.11', '/ps'],
    ["claim('1.8'); variable('m', 'lat', i4([1, 2]), scale_factor=f4(2))", 'packing/precision', '/m'],
    ["attrs('p', valid_min=f4(0))", 'packing/valid-range-type', '/p'],
    ["attrs('flag', compress='lat')", 'gathering/list-variable', '/flag'],
    ["edges('m', 'land nv'); attrs('land', bounds='m')", 'gathering/no-bounds', '/land'],
    ["attrs('land', compress='lat nothing')", 'gathering/dimensions-exist', '/land'],
    ["f['land'][1] = 4", 'gathering/range', '/land'],
    ["attrs('flag', quantization='q')", 'quantization/floats', '/flag'],
    ["attrs('area', quantization='q')", 'quantization/data-only', '/area'],
    ["attrs('n', quantization='nothing')", 'quantization/container', '/n'],
    ["attrs('q', algorithm='round')", 'quantization/algorithm', '/n'],
    ["attrs('q', implementation='library 1.2')", 'quantization/implementation', '/n'],
    ["attrs('q', algorithm='bitround')", 'quantization/bits', '/n'],
    ["attrs('n', quantization_nsd=8)", 'quantization/digits', '/n'],
  ],
})

testCf('subsampling', {
  base: `${GRID}
for name, length in dict(x=10, tie=4, part=2).items(): dimension(name, length)
variable('at', 'tie', [0, 4, 5, 9]); variable('a', 'lat tie'); variable('b', 'lat tie'); variable('w', 'part')
variable('how', interpolation_name='quadratic', tie_point_mapping='x: at tie part', interpolation_parameters='w: w', computational_precision='32')
variable('n', 'lat x', coordinate_interpolation='a: b: how')`,
  sound: [
    "attrs('how', interpolation_name=None, interpolation_description='by hand')",
    "attrs('a', bounds_tie_points='b')",
  ],
  faults: [
    ["attrs('n', coordinate_interpolation='a b how')", 'subsampling/form', '/n'],
    ["attrs('n', coordinate_interpolation='c: how')", 'subsampling/variables-exist', '/n'],
    ["attrs('how', tie_point_mapping=None)", 'subsampling/mapping-required', '/n'],
    ["attrs('n', coordinate_interpolation='flag: how')", 'subsampling/tie-points', '/n'],
    ["attrs('n', coordinate_interpolation='a: at: how')", 'subsampling/same-dimensions', '/n'],
    ["attrs('a', bounds_tie_points='at')", 'subsampling/bounds', '/a'],
    ["variable('m', 'nv', **f['how'].attrs)", 'subsampling/scalar', '/m'],
    ["attrs('how', interpolation_name='cubic')", 'subsampling/method', '/how'],
    ["attrs('how', interpolation_description='both')", 'subsampling/method', '/how'],
    ["attrs('how', computational_precision='16')", 'subsampling/precision', '/how'],
    ["attrs('how', tie_point_mapping='x: at')", 'subsampling/mapping', '/how'],
    ["f['at'][3] = 10", 'subsampling/indices', '/how'],
    ["f['at'][2] = 6", 'subsampling/subareas', '/how'],
    ["attrs('how', interpolation_parameters='ce: w')", 'subsampling/parameters', '/how'],
  ],
})
