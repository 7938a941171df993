import { testEveryRule, testLayout } from './rule-tests.mjs'
import { sparseFaults } from './sparse-faults.mjs'

const MATRIX = `
def matrix(name, **lists):
    g = f.create_group(name)
    g.update(shape=[3, 2], data=np.int32([5, 1, 2]), indices=[2, 0, 1], indptr=[0, 2, 3], barcodes=np.bytes_(['AC-1', 'GT-1']))
    for key, prefix in lists.items():
        g[key.replace('__', '/')] = np.bytes_([prefix + n for n in '123'])
`

testLayout('from Cell Ranger 3', {
  standard: '10x',
  base: `${MATRIX}
matrix('matrix', features__id='ENSG', features__name='G', features__feature_type='T', features__genome='g')
f['matrix/features/_all_tag_keys'] = np.bytes_(['genome'])`,
  sound: [
    "retype('matrix/indices', 'u2'); retype('matrix/shape', 'u8')",
    "f['matrix/features/target_sets/panel'] = [1]; f['matrix/filtered_barcodes'] = [True, False]",
    "for number in range(70): f[f'metadata{number}'] = 1",
    "replace('matrix/data', np.int32([])); replace('matrix/indices', np.int32([])); f['matrix/indptr'][:] = 0",
  ],
  faults: [
    ...sparseFaults('10x', '/matrix'),
    ["f['matrix/indices'][0] = 3", '10x/sparse/index-range', '/matrix/indices'],
    ["f['matrix/indices'][0] = 0", '10x/sparse/entry-repeats', '/matrix/indices'],
    ["del f['matrix/barcodes']", '10x/matrix/members', '/matrix'],
    ["replace('matrix/shape', [3, 2, 1])", '10x/matrix/shape', '/matrix/shape'],
    ["shorten('matrix/barcodes')", '10x/barcodes/count', '/matrix/barcodes'],
    ["f['matrix/filtered_barcodes'] = [True]", '10x/barcodes/count', '/matrix/filtered_barcodes'],
    ["f['matrix/barcodes'][1] = b'AC-1'", '10x/barcodes/unique', '/matrix/barcodes', /AC-1/],
    ["replace('matrix/barcodes', [1, 2])", '10x/labels/strings', '/matrix/barcodes'],
    ["f['matrix/features/name'][0] = b'\\xff'", '10x/labels/strings', '/matrix/features/name'],
    ["retype('matrix/data', 'f8'); f['matrix/data'][0] = 0.5", '10x/data/counts', '/matrix/data'],
    ["f['matrix/data'][0] = -1", '10x/data/counts', '/matrix/data'],
    ["retype('matrix/data', 'f8')", '10x/data/integer-type', '/matrix/data'],
    ["f['matrix/data'][0] = 0", '10x/data/nonzero', '/matrix/data'],
    ["del f['matrix/features']", '10x/features/group', '/matrix'],
    ["del f['matrix/features/feature_type']", '10x/features/group', '/matrix/features'],
    ["shorten('matrix/features/id')", '10x/features/count', '/matrix/features/id'],
    ["f['matrix/features/probe'] = [1]", '10x/features/count', '/matrix/features/probe'],
    ["f['matrix/features/id'][1] = b'ENSG1'", '10x/features/ids-unique', '/matrix/features/id'],
    ["del f['matrix/features/genome']", '10x/features/tag-keys', '/matrix/features/_all_tag_keys'],
    ["del f['matrix/features/_all_tag_keys']", '10x/features/tag-keys-present', '/matrix/features'],
  ],
})

testLayout('before Cell Ranger 3', {
  standard: '10x',
  base: `${MATRIX}
for genome in ['hg19', 'mm10']: matrix(genome, genes='ENSG', gene_names='G')`,
  sound: ["del f['mm10']; f.move('hg19', 'matrix')"],
  faults: [
    ["del f['mm10/genes']", '10x/genome/genes', '/mm10'],
    ["shorten('mm10/gene_names')", '10x/features/count', '/mm10/gene_names'],
    ["f['hg19/indices'][0] = 3", '10x/sparse/index-range', '/hg19/indices'],
  ],
})

testLayout('named as the standard', {
  standard: '10x',
  options: { standard: '10x' },
  base: `${MATRIX}matrix('hg19', genes='ENSG', gene_names='G')`,
  faults: [["del f['hg19']", '10x/file/matrix', '/']],
})

testEveryRule('10x')
