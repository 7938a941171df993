import { testEveryRule, testLayout } from './rule-tests.mjs'

const COLLECTION = `
def collection(g):
    g.attrs.update({'format': 'HDF5::Cooler', 'format-version': 3, 'bin-type': 'fixed', 'bin-size': 10,
                    'storage-mode': 'symmetric-upper', 'nchroms': 2, 'nbins': 5, 'nnz': 5, 'metadata': '{}'})
    g.create_group('chroms').update(name=np.bytes_(['a', 'b']), length=[25, 20])
    g.create_group('bins').update(start=[0, 10, 20, 0, 10], end=[10, 20, 25, 10, 20], weight=[1, np.nan, 1, 1, 1])
    g.create_dataset('bins/chrom', data=[0, 0, 0, 1, 1], dtype=h5py.enum_dtype({'a': 0, 'b': 1}, 'i4'))
    g.create_group('pixels').update(bin1_id=[0, 0, 1, 3, 3], bin2_id=[0, 4, 2, 3, 4], count=[1, 2, 3, 4, 5])
    g.create_group('indexes').update(chrom_offset=[0, 3, 5], bin1_offset=[0, 2, 3, 3, 5, 5])
`

const MANY_BINS = `n = f.attrs['nbins'] = f['indexes/chrom_offset'][2] = 100003; f['chroms/length'][1] = 10 * (n - 3)
del f['bins/weight']; replace('bins/chrom', np.r_[0, 0, 0, np.ones(n - 3, int)])
for name in 'start', 'end': replace('bins/' + name, np.r_[f['bins'][name][:3], f['bins'][name][3] + 10 * np.arange(n - 3)])
replace('indexes/bin1_offset', np.r_[f['indexes/bin1_offset'][:5], np.full(n - 4, 5)])`
const VARIABLE = "f.attrs.update({'bin-type': 'variable', 'bin-size': 'null'})"

const ours = (faults) => faults.map(([change, rule, ...rest]) => [change, `cooler/${rule}`, ...rest])

testLayout('one resolution', {
  standard: 'cooler',
  base: `${COLLECTION}collection(f)`,
  sound: [
    "f.attrs['storage-mode'] = 'square'; f['pixels/bin2_id'][2] = 0",
    "f.attrs['format-version'] = '2'; del f.attrs['format'], f.attrs['storage-mode']",
    "f.attrs['format-version'] = 1; del f.attrs['format'], f.attrs['storage-mode']; f.move('bins/chrom', 'bins/chrom_id')",
    `${VARIABLE}; f['bins/end'][0] = 7`,
    MANY_BINS,
    "retype('pixels/count', 'f4'); retype('pixels/bin2_id', 'u2')",
    "del f['pixels/count']; f['pixels/other'] = np.ones(5); f['notes/first'] = 1",
    "f.attrs['nnz'] = f['indexes/bin1_offset'][:] = 0\nfor name in f['pixels']: replace('pixels/' + name, np.int64([]))",
  ],
  faults: ours([
    ["del f['indexes']", 'collection/members', '/'],
    [
      "collection(f.create_group('more/inner')); del f['more/inner/chroms']",
      'collection/members',
      '/more/inner',
    ],
    ["f.attrs['format'] = 'HDF5::Other'", 'metadata/format', '/'],
    ["f.attrs['format-version'] = 'three'", 'metadata/format-version', '/'],
    ["del f.attrs['format-version']", 'metadata/version-3', '/'],
    ["del f.attrs['storage-mode']", 'metadata/version-3', '/'],
    ["del f.attrs['format-version'], f.attrs['storage-mode']", 'metadata/version-stated', '/'],
    ["f.attrs['storage-mode'] = 'lower'", 'metadata/storage-mode', '/'],
    ["f.attrs['storage-mode'] = np.bytes_('symmetric-upper')", 'metadata/mode-string', '/'],
    ["f.attrs['bin-type'] = np.bytes_('fixed')", 'metadata/string-type', '/', /bin-type/],
    ["f.attrs['format'] = np.bytes_('HDF5::Cooler')", 'metadata/string-type', '/', /format/],
    ["f.attrs['bin-type'] = 'even'", 'metadata/bin-type', '/'],
    ["del f.attrs['bin-type']", 'metadata/bin-type', '/'],
    ["f.attrs['bin-size'] = 'null'", 'metadata/bin-size', '/'],
    ["f.attrs['bin-type'] = 'variable'", 'metadata/bin-size', '/'],
    ...['nchroms', 'nbins', 'nnz'].map((name) => [`f.attrs['${name}'] = 4`, 'metadata/counts', '/']),
    ["del f.attrs['nnz']", 'metadata/counts-stated', '/'],
    ["f.attrs['metadata'] = '{'", 'metadata/json', '/'],
    ["f.attrs['assembly'] = 19", 'metadata/strings', '/'],
    ["f.attrs['creation-date'] = 'today'", 'metadata/creation-date', '/'],

    ["shorten('bins/weight')", 'table/columns', '/bins/weight'],
    ["shorten('pixels/bin2_id')", 'table/columns', '/pixels/bin2_id'],
    ["f.create_group('bins/table')", 'table/columns', '/bins/table'],
    ["del f['chroms/length']", 'chroms/columns', '/chroms'],
    ["f['chroms/name'][1] = b'a'", 'chroms/names', '/chroms/name'],
    ["replace('chroms/name', ['a', 'b'])", 'chroms/name-type', '/chroms/name'],
    ["f['chroms/length'][0] = -1", 'chroms/lengths', '/chroms/length'],

    ["del f['bins/chrom']", 'bins/columns', '/bins'],
    ["retype('bins/weight', 'S3')", 'bins/weight', '/bins/weight'],
    ["retype('bins/start', 'f8')", 'bins/integers', '/bins/start'],
    ["retype('bins/start', 'i4')", 'bins/coordinate-type', '/bins'],
    ["f['bins/chrom'][2] = 1", 'bins/sorted-by-chrom', '/bins/chrom'],
    ["f['chroms/name'][:] = [b'b', b'a']", 'bins/chrom-names', '/bins/chrom'],
    ["f['bins/start'][1] = 0", 'bins/sorted-by-start', '/bins/start'],
    ["f['bins/end'][0] = 21", 'bins/sorted-by-end', '/bins/end'],
    ["f['bins/end'][0] = 0", 'bins/not-empty', '/bins/end'],
    ["f['bins/end'][2] = 26", 'bins/within-chromosome', '/bins', /26/],
    ["f.attrs['bin-size'] = 5", 'bins/fixed-width', '/bins'],
    ["f['bins/end'][0] = f['bins/start'][1] = 7", 'bins/fixed-width', '/bins'],
    ["f['bins/end'][4] = f['chroms/length'][1] = 21", 'bins/fixed-width', '/bins'],
    [`${MANY_BINS}; f['bins/end'][7] = f['bins/start'][8] = 49`, 'bins/fixed-width', '/bins'],
    ["f['bins/start'][2] = 21", 'bins/fixed-grid', '/bins'],
    [`${VARIABLE}; f['bins/end'][0] = 11`, 'bins/overlap', '/bins'],
    ["f['chroms/length'][0] = 29", 'bins/whole-chromosome', '/bins'],
    [`${VARIABLE}; f['bins/start'][0] = 1`, 'bins/whole-chromosome', '/bins'],

    ["del f['pixels/bin2_id']", 'pixels/columns', '/pixels'],
    ["retype('pixels/count', 'S1')", 'pixels/count', '/pixels/count'],
    ["retype('pixels/count', 'f2')", 'pixels/float16', '/pixels/count'],
    ["retype('pixels/bin1_id', 'f8')", 'pixels/integers', '/pixels/bin1_id'],
    ["f['pixels/bin1_id'][0] = 1", 'pixels/sorted-by-bin1', '/pixels/bin1_id'],
    ["f['pixels/bin1_id'][4] = 5", 'pixels/bin-range', '/pixels/bin1_id'],
    ["f['pixels/bin2_id'][4] = 5", 'pixels/bin-range', '/pixels/bin2_id'],
    [
      "f.attrs['storage-mode'] = 'square'; f['pixels/bin2_id'][2] = -1",
      'pixels/bin-range',
      '/pixels/bin2_id',
    ],
    ["f['pixels/bin2_id'][:2] = [4, 0]", 'pixels/sorted-by-bin2', '/pixels/bin2_id'],
    ["f['pixels/bin2_id'][3] = 4", 'pixels/sorted-by-bin2', '/pixels/bin2_id'],
    ["f['pixels/bin2_id'][2] = 0", 'pixels/upper-triangle', '/pixels/bin2_id'],

    ["del f['indexes/bin1_offset']", 'indexes/members', '/indexes'],
    ["f['indexes/bin1_offset'][2] = 2", 'indexes/bin1-offset-rows', '/pixels/bin1_id'],
    ["f['indexes/bin1_offset'][1] = 4", 'indexes/order', '/indexes/bin1_offset'],
    ["f['indexes/bin1_offset'][5] = 6", 'indexes/bin1-offset-ends', '/indexes/bin1_offset'],
    ["shorten('indexes/bin1_offset')", 'indexes/bin1-offset-length', '/indexes/bin1_offset'],
    ["f['indexes/chrom_offset'][0] = 1", 'indexes/chrom-offset-ends', '/indexes/chrom_offset'],
    ["shorten('indexes/chrom_offset')", 'indexes/chrom-offset-length', '/indexes/chrom_offset'],
  ]),
  uncovered: ["f.attrs['format-version'] = 4"],
})

testLayout('several resolutions', {
  standard: 'cooler',
  base: `${COLLECTION}collection(f.create_group('resolutions/10'))`,
  sound: [
    "f.attrs.update({'format': 'HDF5::MCOOL', 'format-version': 2})",
    "f.move('resolutions/10', '0'); del f['resolutions']",
  ],
  faults: ours([
    ["f['resolutions/10/pixels/bin2_id'][4] = 5", 'pixels/bin-range', '/resolutions/10/pixels/bin2_id'],
    ["f.create_group('resolutions/20')", 'collection/members', '/resolutions/20'],
    ["f.attrs['format'] = 'HDF5::MCOOL'; del f['resolutions']", 'mcool/resolutions', '/'],
    ["f.move('resolutions/10', '0'); del f['resolutions'], f['0/indexes']", 'collection/members', '/0'],
    ["f.move('resolutions/10', 'resolutions/5')", 'mcool/resolution-name', '/resolutions/5'],
  ]),
})

testLayout('single cells', {
  standard: 'cooler',
  base: `${COLLECTION}collection(f.create_group('cells/one')); collection(f.create_group('cells/two'))
f.update(bins=f['cells/one/bins'], chroms=f['cells/one/chroms'])
f.attrs.update({'format': 'HDF5::SCOOL', 'format-version': 1, 'ncells': 2, 'nbins': 5})`,
  faults: ours([
    ["del f['chroms']", 'scool/members', '/'],
    ["f.attrs['bin-type'] = 'even'", 'file/bin-type', '/'],
    ["f.attrs['ncells'] = 3", 'scool/ncells', '/'],
    ["f['cells/two/bins/end'][2] = 24", 'scool/shared-tables', '/cells/two'],
    ["f['cells/one/pixels/bin2_id'][2] = 0", 'pixels/upper-triangle', '/cells/one/pixels/bin2_id'],
  ]),
})

testEveryRule('cooler')
