import { testEveryRule, testLayout } from './rule-tests.mjs'

const SERIES = `
def note(owner, **attrs):
    owner.attrs.update({name: np.bytes_(value) if np.array(value).dtype.kind == 'U' else value for name, value in attrs.items()})
    return owner
def stored(parent, name, values, **attrs):
    parent.pop(name, None)
    return note(parent.create_dataset(name, data=values), unitSI=1.0, **attrs)
def constant(parent, name, shape, **attrs):
    parent.pop(name, None)
    return note(parent.create_group(name), unitSI=1.0, value=0.0, shape=np.uint64(shape), **attrs)
UNITS = dict(unitDimension=np.zeros(7), timeOffset=0.0)
GRID = dict(UNITS, geometry='cartesian', dataOrder='C', axisLabels=['x', 'y'], gridSpacing=[1.0, 1], gridGlobalOffset=[0.0, 0], gridUnitSI=1.0)
note(f, openPMD='1.1.0', openPMDextension=np.uint32(0), basePath='/data/%T/', meshesPath='meshes/', particlesPath='particles/',
     iterationEncoding='groupBased', iterationFormat='/data/%T/', author='A', software='B', softwareVersion='1', date='2024-03-01 09:00:00 +0000')
step = note(f.create_group('data/7'), time=1.0, dt=0.5, timeUnitSI=1e-15)
meshes, ions = step.create_group('meshes'), step.create_group('particles/H+')
rho = stored(meshes, 'rho', np.ones((2, 3)), position=[0.0, 0.5], **GRID)
field = note(meshes.create_group('E'), **GRID)
stored(field, 'x', np.ones((2, 3)), position=[0.5, 0]); constant(field, 'y', [2, 3], position=[0.0, 0.5])
position, offset = (note(ions.create_group(name), **UNITS) for name in ['position', 'positionOffset'])
patches = ions.create_group('particlePatches')
patches.update(numParticles=np.uint64([1, 0, 3]), numParticlesOffset=np.uint64([3, 0, 0]))
for axis in 'xy':
    stored(position, axis, np.ones(4)); constant(offset, axis, [4])
    stored(patches, 'offset/' + axis, np.zeros(3)); constant(patches, 'extent/' + axis, [3])
stored(ions, 'id', np.arange(4, dtype='u8'), **UNITS); constant(ions, 'charge', [4], **UNITS)
`
const STEP = '/data/7'
const [RHO, FIELD, IONS] = ['meshes/rho', 'meshes/E', 'particles/H+'].map((path) => `${STEP}/${path}`)
const PATCHES = `${IONS}/particlePatches`
const MODES = "geometry='thetaMode', axisLabels=['r', 'z']"

testLayout('the base standard', {
  standard: 'openpmd',
  base: SERIES,
  sound: [
    "note(f, iterationEncoding='fileBased', iterationFormat='run_%06T'); f['extra/anything'] = 1",
    "step.create_group('a'); step.move('meshes', 'a/b'); note(f, meshesPath='a/b/')",
    "del step['particles'], f.attrs['particlesPath']",
    "note(f, openPMD='1.0.0'); del step['particles']",
    `note(stored(meshes, 'rho', np.ones((3, 2, 3)), position=[0.0] * 3, **GRID), ${MODES}, geometryParameters='m=2;imag=+')`,
    "line = note(constant(meshes, 'T', [5], position=0.0, **GRID), axisLabels='z', gridSpacing=1.0, gridGlobalOffset=0.0); del line.attrs['dataOrder']",
    "note(rho, geometry='other:hexagonal', timeOffset=np.float32(0), position=np.longdouble([0, 0.5])); del ions['particlePatches']",
  ],
  faults: [
    ["del f.attrs['openPMD']", 'openpmd/root/required', '/'],
    ["del f.attrs['author']", 'openpmd/root/recommended', '/'],
    ["note(f, openPMD='1.1')", 'openpmd/root/version', '/'],
    ["note(f, openPMDextension='ED-PIC')", 'openpmd/root/extension', '/'],
    ["note(f, basePath='/data/')", 'openpmd/root/base-path', '/'],
    ["note(f, meshesPath='/meshes/')", 'openpmd/root/relative-path', '/'],
    ["note(f, meshesPath='meshes')", 'openpmd/root/path-ends', '/'],
    ["note(f, iterationEncoding='stepBased')", 'openpmd/root/encoding', '/'],
    ["note(f, iterationFormat='run%T.h5')", 'openpmd/root/group-format', '/'],
    ["note(f, iterationEncoding='fileBased', iterationFormat='run.h5')", 'openpmd/root/file-format', '/'],
    ["note(f, date='1 March 2024')", 'openpmd/root/date', '/'],
    ["del f['data']", 'openpmd/root/iterations', '/'],
    ["f.move('data/7', 'data/last')", 'openpmd/root/iterations', '/data/last'],
    ["f['data/8'] = 1", 'openpmd/root/iterations', '/data/8'],
    ['note(f, author=1)', 'openpmd/type/string', '/'],
    ["f.attrs['author'] = 'A'", 'openpmd/type/fixed-length', '/'],
    ['note(step, dt=[0.5, 1])', 'openpmd/type/single', STEP],
    ["note(step, time='noon')", 'openpmd/type/number', STEP],
    ['note(rho, unitSI=np.nan)', 'openpmd/type/number', RHO],
    ['note(step, time=1)', 'openpmd/type/float', STEP],
    ['note(rho, unitSI=np.float32(1))', 'openpmd/type/float64', RHO],
    ["del step.attrs['dt']", 'openpmd/iteration/time', STEP],
    ["note(f, meshesPath='fields/')", 'openpmd/iteration/path-exists', STEP, /"fields\/"/],
    ["del f.attrs['meshesPath']", 'openpmd/iteration/path-set', STEP],
    ["meshes.move('rho', 'r-o')", 'openpmd/record/name', `${STEP}/meshes/r-o`],
    ["field.move('x', 'x 1')", 'openpmd/record/name', `${FIELD}/x 1`],
    ["del field.attrs['timeOffset']", 'openpmd/record/required', FIELD],
    ["del ions['charge'].attrs['unitDimension']", 'openpmd/record/required', `${IONS}/charge`],
    ['note(rho, unitDimension=np.zeros(6))', 'openpmd/record/unit-dimension', RHO],
    ["del field['y'].attrs['unitSI']", 'openpmd/component/unit', `${FIELD}/y`],
    ["del patches['offset/x'].attrs['unitSI']", 'openpmd/component/unit', `${PATCHES}/offset/x`],
    ["stored(position, 'x', h5py.Empty('f8'))", 'openpmd/component/array', `${IONS}/position/x`],
    ["del ions['charge'].attrs['value']", 'openpmd/component/constant', `${IONS}/charge`],
    ["del field['y'].attrs['shape']", 'openpmd/component/constant', `${FIELD}/y`],
    ["del rho.attrs['gridUnitSI']", 'openpmd/mesh/required', RHO],
    ["del rho.attrs['dataOrder']", 'openpmd/mesh/required', RHO],
    [
      "step.create_group('a'); step.move('meshes', 'a/b'); note(f, meshesPath='a/b/'); del rho.attrs['geometry']",
      'openpmd/mesh/required',
      `${STEP}/a/b/rho`,
    ],
    ["note(rho, geometry='polar')", 'openpmd/mesh/geometry', RHO],
    [`note(rho, ${MODES})`, 'openpmd/mesh/geometry-parameters', RHO],
    ["note(rho, dataOrder='R')", 'openpmd/mesh/data-order', RHO],
    ["note(rho, axisLabels=['x', 'x'])", 'openpmd/mesh/axis-labels', RHO],
    ['note(field, gridSpacing=[1.0])', 'openpmd/mesh/grid', FIELD, /has 1 for 2 axes/],
    ["del field['x'].attrs['position']", 'openpmd/mesh/position', `${FIELD}/x`],
    ['note(rho, position=[0.0, 1])', 'openpmd/mesh/position', RHO],
    ['note(rho, position=[0.0] * 3)', 'openpmd/mesh/position-length', RHO],
    ["stored(field, 'x', np.ones(6), position=[0.0, 0])", 'openpmd/mesh/rank', `${FIELD}/x`],
    ["note(field['y'], shape=np.uint64([6]))", 'openpmd/mesh/rank', `${FIELD}/y`],
    ["del ions['positionOffset']", 'openpmd/species/required', IONS],
    ["stored(position, 'x', np.ones(3))", 'openpmd/species/length', `${IONS}/position/x`, /others have 4/],
    ["constant(ions, 'charge', [5], **UNITS)", 'openpmd/species/length', `${IONS}/charge`],
    ["stored(ions, 'mass', 1.0, **UNITS)", 'openpmd/species/length', `${IONS}/mass`],
    ["retype(ions['id'].name, 'f8')", 'openpmd/species/id', `${IONS}/id`],
    ["del offset['y']", 'openpmd/species/directions', `${IONS}/positionOffset`],
    ["del patches['extent/y']", 'openpmd/species/directions', `${PATCHES}/extent`],
    ["retype(position['x'].name, 'S3')", 'openpmd/species/coordinates', `${IONS}/position/x`],
    ["del patches['extent']", 'openpmd/patches/required', PATCHES],
    ["retype(patches['numParticles'].name, 'f8')", 'openpmd/patches/counts', `${PATCHES}/numParticles`],
    ["shorten(patches['offset/x'].name)", 'openpmd/patches/length', PATCHES],
    ["patches['numParticles'][0] = 2", 'openpmd/patches/total', PATCHES, /they hold 5, and there are 4/],
    ["patches['numParticlesOffset'][0] = 2", 'openpmd/patches/tile', PATCHES],
  ],
  lenient: [["note(f, openPMD='1.0.0', meshesPath='meshes')", 'openpmd/root/path-ends', '/']],
  uncovered: ["note(f, openPMD='2.0.0')"],
})

testLayout('the extension ED-PIC', {
  standard: 'openpmd',
  base: `${SERIES}
note(f, openPMDextension=np.uint32(1))
note(meshes, fieldSolver='Yee', fieldBoundary=['open'] * 4, particleBoundary=['absorbing'] * 4, currentSmoothing='none', chargeCorrection='none')
note(rho, fieldSmoothing='none'); note(field, fieldSmoothing='Binomial', fieldSmoothingParameters='period=1')
note(ions, particleShape=1.0, currentDeposition='Esirkepov', particlePush='Boris', particleInterpolation='uniform', particleSmoothing='none')
for name in ['momentum', 'mass', 'weighting']:
    constant(ions, name, [4], **UNITS)
for name in set(ions) - {'particlePatches'}:
    note(ions[name], macroWeighted=np.uint32(0), weightingPower=1.0)`,
  faults: [
    ["del meshes.attrs['fieldSolver']", 'openpmd/pic/solver', `${STEP}/meshes`],
    ["del rho.attrs['fieldSmoothing']", 'openpmd/pic/smoothing', RHO],
    ["del field.attrs['fieldSmoothingParameters']", 'openpmd/pic/parameters', FIELD],
    ["del ions['mass']", 'openpmd/pic/species', IONS],
    ['note(position, macroWeighted=2)', 'openpmd/pic/weighting', `${IONS}/position`],
  ],
})

testEveryRule('openpmd')
