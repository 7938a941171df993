import { testEveryRule, testLayout } from './rule-tests.mjs'
import { sparseFaults } from './sparse-faults.mjs'

const TABLE = `
f.attrs.update({'id': 'No Table ID', 'type': 'OTU table', 'format-url': 'http://biom-format.org', 'format-version': [2, 1],
                'generated-by': 'tests', 'creation-date': '2024-02-29T14:30:00.5', 'shape': [2, 3], 'nnz': 3})
f['observation/ids'], f['sample/ids'] = ['o1', 'o2'], ['s1', 's2', 's3']
f.create_group('observation/matrix').update(data=[0.1, 2.0, 0.3], indices=[0, 2, 1], indptr=[0, 2, 3])
f.create_group('sample/matrix').update(data=[0.1, 0.3, 2.0], indices=[0, 1, 0], indptr=[0, 1, 2, 3])
`
const TAXONOMY = '/observation/metadata/taxonomy'
const TREE = '/observation/group-metadata/phylogeny'

const ours = (faults) => faults.map(([change, rule, ...rest]) => [change, `biom/${rule}`, ...rest])

testLayout('version 2.1', {
  standard: 'biom',
  base: `${TABLE}
f['${TAXONOMY}'], f['sample/metadata/depth'] = np.bytes_([['k', 'p'], ['k', '']]), [1.0, 2.0, 3.0]
f.create_dataset('${TREE}', data=['(o1,o2);']).attrs['data_type'] = 'newick'
f.create_group('sample/group-metadata')`,
  sound: [
    "f.attrs.update({'type': '', 'id': h5py.Empty('f'), 'creation-date': '2024-02-29'})",
    "f.attrs.update({'type': 'otu table', 'format-version': [2, 0], 'creation-date': '2024-02-29T14:30'})",
    "f['observation/matrix/data'][0] = f['sample/matrix/data'][0] = np.nan",
    "retype('sample/matrix/data', 'f4'); retype('sample/matrix/indices', 'u2')",
    `f.attrs.update(shape=[0, 0], nnz=0); del f['${TAXONOMY}'], f['sample/metadata/depth']
for axis in f:
    for name, data in {'ids': [], 'matrix/data': [], 'matrix/indices': np.int32([]), 'matrix/indptr': [0]}.items():
        replace(f'{axis}/{name}', data)`,
  ],
  faults: [
    ...sparseFaults('biom', '/observation/matrix'),
    ...ours([
      ["f['observation/matrix/indices'][0] = 3", 'sparse/index-range', '/observation/matrix/indices'],
      ["f['sample/matrix/indices'][0] = 2", 'sparse/index-range', '/sample/matrix/indices'],
      [
        "f['observation/matrix/indices'][1] = 0; f['sample/matrix/indptr'][:] = [0, 2, 3, 3]; f['sample/matrix/indices'][:] = [0, 0, 1]",
        'sparse/entry-repeats',
        '/observation/matrix/indices',
      ],
      ["del f.attrs['generated-by']", 'attributes/required', '/', /generated-by/],
      ["f.attrs['format-version'] = '2.1'", 'attributes/format-version', '/'],
      ["f.attrs['shape'] = [2.0, 3.0]", 'attributes/shape', '/'],
      ["f.attrs['nnz'] = 'three'", 'attributes/nnz', '/'],
      ["f.attrs['id'] = 7", 'attributes/strings', '/'],
      ["f.attrs['type'] = 'Bird table'", 'attributes/type', '/', /Bird/],
      ["f.attrs['format-url'] = 'https://example.org'", 'attributes/format-url', '/'],
      ["f.attrs['generated-by'] = ''", 'attributes/generated-by', '/'],
      ["f.attrs['creation-date'] = '29/02/2024'", 'attributes/creation-date', '/'],
      ["del f['sample/matrix']", 'table/axes', '/sample'],
      ["del f['observation']", 'table/axes', '/'],
      ["f.attrs['shape'] = [3, 2]", 'table/shape-of-ids', '/', /not \[2, 3\]/],
      ["replace('sample/ids', [1, 2, 3])", 'ids/strings', '/sample/ids'],
      ["f['sample/ids'][2] = 's1'", 'ids/unique', '/sample/ids'],
      ["f.attrs['nnz'] = 4", 'matrix/nnz', '/sample/matrix/data'],
      ["f['sample/matrix/data'][0] = 7", 'matrix/copies-agree', '/', /add up/],
      ["f['sample/matrix/data'][0] = np.nan", 'matrix/copies-agree', '/'],
      ["f['sample/matrix/indices'][0] = 1", 'matrix/copies-agree', '/', /places/],
      ["f['observation/matrix/indices'][2] = 0", 'matrix/copies-agree', '/', /places/],
      ["del f['sample/group-metadata']", 'metadata/groups', '/sample'],
      [`shorten('${TAXONOMY}')`, 'metadata/length', TAXONOMY],
      ["shorten('sample/metadata/depth')", 'metadata/length', '/sample/metadata/depth'],
      [`replace('${TAXONOMY}', np.eye(2))`, 'metadata/special-fields', TAXONOMY],
      [`replace('${TREE}', [1])`, 'group-metadata/string', TREE],
      [`del f['${TREE}'].attrs['data_type']`, 'group-metadata/data-type', TREE],
    ]),
  ],
  uncovered: ["f.attrs['format-version'] = [3, 0]"],
})

testLayout('version 2.0', {
  standard: 'biom',
  base: `${TABLE}
f.attrs['format-version'] = [2, 0]
f['observation/metadata'] = ['[{}, {}]']`,
  faults: ours([
    ["f['observation/metadata'][0] = '[{}'", 'metadata/json', '/observation/metadata'],
    ["f['observation/metadata'][0] = '{}'", 'metadata/json', '/observation/metadata'],
    ["f.attrs['format-version'] = [2, 1]", 'metadata/groups', '/observation/metadata'],
  ]),
})

testEveryRule('biom')
