import { testEveryRule, testLayout } from './rule-tests.mjs'

const PARTS = `
def note(path, **attrs):
    f.require_group(path).attrs.update(attrs)
    return f[path].attrs
def array(path, shape, dtype='u1'):
    f.pop(path + '/data', None)
    f.create_dataset(path + '/data', shape, dtype).attrs.update(CLASS=np.bytes_('IMAGE'), IMAGE_VERSION=np.bytes_('1.2'))
def move(name, source, *targets):
    value = f[source].attrs.pop(name)
    for target in targets:
        note(target, **{name: value})
def state(minor):
    f.attrs['Conventions'] = np.bytes_(f'ODIM_H5/V2_{minor}')
    note('what', version=f'H5rad 2.{minor}')
def dataset(path, product, shape):
    note(path + '/what', product=product, startdate='20240229', starttime='235930', enddate='20240301', endtime='000010')
    note(path + '/data1/what', quantity='DBZH', gain=0.5, offset=-32.0, nodata=255.0, undetect=0.0)
    array(path + '/data1', shape)
state(2)
what = note('what', date='20240229', time='235959', source='WMO:01234,PLC:Hill')
`
const DATA = '/dataset1/data1'

testLayout('a polar volume', {
  standard: 'odim',
  base: `${PARTS}
what['object'] = 'PVOL'
where = note('where', lon=5.0, lat=52.0, height=50.0)
for path in ['dataset2', 'dataset1']:
    dataset(path, 'SCAN', (4, 6))
    scan = note(path + '/where', elangle=0.5, a1gate=3, nbins=6, nrays=4, rstart=0.0, rscale=500.0)
period, scale = f['dataset1/what'].attrs, f['${DATA}/what'].attrs`,
  sound: [
    `for path in ['/', 'what', 'where', 'dataset1/what', 'dataset1/where', '${DATA}/what']:
    for name, value in f[path].attrs.items():
        f[path].attrs[name] = np.array([value], {'f': 'f4', 'i': 'i4'}.get(np.array(value).dtype.kind, 'S'))`,
    "what['source'] = 'RAD:NL51;PLC:;STN:7'; scale['nodata'] = 0.0; scan['elangle'] = 90.02",
    `move('gain', '${DATA}/what', 'dataset1/what'); move('product', 'dataset1/what', '${DATA}/what')`,
    "move('height', 'where', 'dataset1/where', 'dataset2/where'); move('nbins', 'dataset1/where', 'where')",
    `array('${DATA}/quality1', (4, 6), bool); array('dataset1/quality1', (4, 6), 'f4')`,
    `note('${DATA}/where', nbins=9); array('${DATA}', (4, 9)); array('${DATA}/quality1', (4, 9))`,
    "note('dataset1/how', startazA=np.arange(4.0), simulated='False', azangles='0:90,90:180')",
    "what['object'] = 'ELEV'; del scan['elangle'], scan['a1gate']",
    `state(4); what['source'] = 'WMO:01234,NOD:xxhil'
note('how', antgainH=45.0, beamwH=1.0, frequency=5.6e9, radconstH=70.0, RXlossH=1.0, scan_index=1, startazA=np.ones(4), stopazA=np.ones(4))`,
  ],
  faults: [
    ["del f.attrs['Conventions']", 'odim/file/conventions', '/'],
    ["f.attrs['Conventions'] = 'CF-1.8'", 'odim/file/conventions', '/'],
    ["del f['what']", 'odim/file/members', '/'],
    ["del f['where']", 'odim/file/members', '/'],
    ["del f['dataset1']", 'odim/file/members', '/'],
    ["del f['dataset2']", 'odim/file/volume-of-one', '/'],
    ["f['how'] = 1", 'odim/attribute/group', '/how'],
    ["what['date'] = 20240229", 'odim/attribute/string', '/what'],
    ["scan['nrays'] = 4.0", 'odim/attribute/long', '/dataset1/where'],
    ["scale['gain'] = '0.5'", 'odim/attribute/number', `${DATA}/what`],
    ["where['lat'] = [52.0, 53.0]", 'odim/attribute/number', '/where'],
    ["where['height'] = 50", 'odim/attribute/double', '/where'],
    ["scale['offset'] = np.nan", 'odim/attribute/finite', `${DATA}/what`],
    ["del what['source']", 'odim/what/required', '/what'],
    ["what['object'] = 'VOLUME'", 'odim/what/object', '/what'],
    ["what['version'] = '2.2'", 'odim/what/version', '/what'],
    ["what['version'] = 'H5rad 2.1'", 'odim/what/version-agrees', '/what'],
    ["what['source'] = 'Hill'", 'odim/what/source', '/what'],
    ['state(4)', 'odim/what/source-identifier', '/what'],
    ["what['date'] = '2024-02-29'", 'odim/what/date', '/what'],
    ["period['startdate'] = '20230229'", 'odim/what/date', '/dataset1/what', /"startdate" is "20230229"/],
    ["what['time'] = '246000'", 'odim/what/time', '/what'],
    ["period['product'] = 'SWEEP'", 'odim/what/product', '/dataset1/what'],
    ["scale['quantity'] = 'dBZ'", 'odim/what/quantity', `${DATA}/what`],
    ["scale['gain'] = 0.0", 'odim/what/gain', `${DATA}/what`],
    ["move('lat', 'where', 'dataset1/where')", 'odim/where/place', '/where', /lacks \["lat"\]/],
    ["where['lat'] = 90.5", 'odim/where/latitude', '/where'],
    ["where['lat'] = np.nan", 'odim/where/latitude', '/where'],
    ["where['lon'] = 181.0", 'odim/where/longitude', '/where'],
    ["scan['elangle'] = 91.0", 'odim/where/elevation', '/dataset1/where'],
    ["scan['nbins'] = 0", 'odim/where/count', '/dataset1/where'],
    ["scan['rscale'] = 0.0", 'odim/where/scale', '/dataset1/where'],
    ["note('how', simulated=0)", 'odim/how/truth', '/how'],
    ["note('dataset1/how', stopazA=np.ones(3))", 'odim/how/per-ray', '/dataset1/how'],
    ["state(4); what['source'] = 'NOD:xxhil'", 'odim/how/radar', '/dataset1'],
    [`del f['${DATA}']`, 'odim/dataset/group', '/dataset1'],
    ["f['dataset3'] = 1", 'odim/dataset/group', '/dataset3'],
    ["f.move('dataset2', 'dataset11')", 'odim/dataset/numbering', '/dataset11'],
    ["del period['endtime']", 'odim/dataset/what', '/dataset1'],
    ["period['enddate'] = '20240229'", 'odim/dataset/period', '/dataset1/what'],
    ["del scan['elangle']", 'odim/dataset/where', '/dataset1'],
    ["del f['dataset1/where']", 'odim/dataset/where', '/dataset1'],
    ["scan['a1gate'] = 4", 'odim/dataset/first-ray', '/dataset1/where'],
    ["scan['a1gate'] = -1", 'odim/dataset/first-ray', '/dataset1/where'],
    ["del scale['nodata']", 'odim/data/what', DATA],
    [`del f['${DATA}/data']`, 'odim/data/group', DATA],
    [`array('${DATA}', (4, 6), 'S1')`, 'odim/data/type', `${DATA}/data`],
    [`array('${DATA}', (6, 4))`, 'odim/data/shape', `${DATA}/data`, /\[6, 4\], and where gives \[4, 6\]/],
    [`array('${DATA}', (24,))`, 'odim/data/shape', `${DATA}/data`],
    [`array('${DATA}/quality1', (4, 5))`, 'odim/data/shape', `${DATA}/quality1/data`],
    ["array('dataset1/quality1', (3, 6))", 'odim/data/shape', '/dataset1/quality1/data'],
    [`del f['${DATA}/data'].attrs['CLASS']`, 'odim/data/image', `${DATA}/data`],
  ],
  uncovered: [
    "f.attrs['Conventions'] = 'ODIM_H5/V3_0'",
    "del f.attrs['Conventions']; what['version'] = 'H5rad 1.2'",
  ],
})

testLayout('a composite', {
  standard: 'odim',
  base: `${PARTS}
what['object'] = 'COMP'
where = note('where', projdef='+proj=eqc +R=6371000', xsize=3, ysize=2, xscale=1e3, yscale=1e3,
             **{f'{corner}_{axis}': 5.0 for corner in ['LL', 'UL', 'UR', 'LR'] for axis in ['lon', 'lat']})
dataset('dataset1', 'COMP', (2, 3))`,
  sound: [
    "dataset('dataset2', 'VSP', (2, 7)); note('dataset2/where', xsize=7)",
    `what['object'] = 'CVOL'; array('${DATA}', (5, 2, 3))`,
    "state(4); what['source'] = 'ORG:247'",
  ],
  faults: [
    ["where['xsize'] = 4", 'odim/data/shape', `${DATA}/data`],
    ["del where['yscale']", 'odim/dataset/where', '/dataset1'],
    ["del where['UR_lat']", 'odim/where/place', '/where'],
    ["where['UR_lon'] = 5e5", 'odim/where/corner', '/where'],
    ["where['projdef'] = 'Mercator'", 'odim/where/projection', '/where'],
    ["note('dataset1/what', product='CAPPI')", 'odim/dataset/product-parameter', '/dataset1'],
  ],
  lenient: [["note('dataset1/what', product='QPE')", 'odim/what/product', '/dataset1/what']],
})

testLayout('a vertical profile', {
  standard: 'odim',
  base: `${PARTS}
what['object'] = 'VP'
where = note('where', lon=5.0, lat=52.0, height=50.0, levels=5, interval=200.0, minheight=0.0, maxheight=1e3)
dataset('dataset1', 'VP', (5, 1))`,
  sound: [`array('${DATA}', (5,), 'f4'); note('dataset1/how', sample_size=[1] * 5)`],
  faults: [
    ["where['levels'] = 6", 'odim/data/shape', `${DATA}/data`],
    ["note('dataset1/how', sample_size=[1, 2])", 'odim/how/per-level', '/dataset1/how'],
  ],
  lenient: [["del f['dataset1/what']", 'odim/dataset/what', '/dataset1']],
})

testEveryRule('odim')
