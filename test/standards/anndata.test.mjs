import { ELEMENTS } from './anndata-support.mjs'
import { testEveryRule, testLayout } from './rule-tests.mjs'
import { sparseFaults } from './sparse-faults.mjs'

const ours = (faults) => faults.map(([change, rule, ...rest]) => [change, `anndata/${rule}`, ...rest])
const PANDAS_3 = "as_pandas_3('obs/_index'); as_pandas_3('obsm/table/_index')"
const CODED_INDEX = "del f['obs/_index']; categorical('obs/_index', [2, 1, 0], strings('cba'))"
const SLASHED = "f['var'].attrs['column-order'] = ['a/b']; array('var/a/b', [1, 2])"

testLayout('from anndata 0.8', {
  standard: 'anndata',
  base: `${ELEMENTS}
put('/', 'anndata')
for name in 'layers obsm varm obsp varp uns uns/more'.split(): put(name, 'dict')
sparse('X', 'csr_matrix', [3, 2])
frame('obs', 'abc', ['kind', 'count', 'flag', 'note', 'size'])
categorical('obs/kind', [0, -1, 2])
nullable('obs/count', 'integer', [1, 2, 3])
nullable('obs/flag', 'boolean', [True, False, True])
nullable('obs/note', 'string-array', strings('abc'))
array('obs/size', [1.0, 2.0, 3.0])
frame('var', 'ab')
array('layers/dense', np.ones((3, 2)))
sparse('layers/var', 'csc_matrix', [3, 2])
array('obsm/pca', np.ones((3, 5)))
frame('obsm/table', 'abc')
sparse('varm/loads', 'csr_matrix', [2, 7])
put('varm/ragged', 'awkward-array', length=2, form='{}')
sparse('obsp/near', 'csr_matrix', [3, 3])
array('varp/near', np.ones((2, 2, 4)))
put('uns/more/name', 'string', 'x')
put('uns/number', 'numeric-scalar', 1j)
put('uns/none', 'null', h5py.Empty('f'))
put('uns/records', 'rec-array', np.zeros(2, 'i4,f4'))
put('raw', 'raw'); put('raw/varm', 'dict')
array('raw/X', np.ones((3, 4)))
frame('raw/var', 'abcd')
array('raw/varm/loads', np.ones((4, 1)))`,
  sound: [
    "del f['X'], f['raw'], f['uns'], f['layers']",
    "for name in 'raw', 'X': del f[name]; put(name, 'null', h5py.Empty('f'))",
    "unstate('raw')",
    PANDAS_3,
    "as_pandas_3('obs/_index')",
    CODED_INDEX,
    "as_pandas_3('obs/kind/categories')",
    SLASHED,
    "put('uns/bytes', 'bytes', np.bytes_('x')); array('uns/fixed', np.bytes_(['x']))",
    "put('uns/inner', 'anndata'); frame('uns/inner/obs', 'a'); frame('uns/inner/var', 'abcd'); array('uns/inner/X', np.ones((1, 4)))",
  ],
  faults: [
    ...sparseFaults('anndata', '/X'),
    ...ours([
      ["del f['var']", 'group/obs-and-var', '/'],
      ["del f.attrs['encoding-type']", 'group/encoding', '/'],
      ["unstate('/')", 'group/encoding', '/'],
      ["array('notes', [1])", 'group/unknown-member', '/notes'],
      ["f['obs'].attrs['encoding-type'] = 'dict'", 'group/dataframes', '/obs'],
      ["del f['uns']; array('uns', [1])", 'group/mappings', '/uns'],
      ["del f['obsm']; frame('obsm', 'abc')", 'group/mappings', '/obsm'],
      ["del f['raw/var']", 'raw/members', '/raw'],

      ["unstate('uns/more/name')", 'element/encoding-type', '/uns/more/name'],
      ["unstate('obs/size')", 'element/encoding-type', '/obs/size'],
      ["del f['obsm'].attrs['encoding-type']", 'element/encoding-type', '/obsm'],
      ["del f['raw'].attrs['encoding-type']", 'element/encoding-type', '/raw'],
      ["unstate('obsm')", 'element/encoding-type-advised', '/obsm'],
      ["unstate('obs/kind/codes')", 'element/encoding-type-advised', '/obs/kind/codes'],
      [
        "f['uns/number'].attrs['encoding-type'] = 'tensor'",
        'element/encoding-known',
        '/uns/number',
        /tensor/,
      ],
      ["f['uns/more'].attrs['encoding-type'] = ['dict']", 'element/encoding-form', '/uns/more'],
      ["f['raw'].attrs['encoding-type'] = h5py.Empty('f')", 'element/encoding-form', '/raw'],
      ["f['X'].attrs['encoding-version'] = '0.2.0'", 'element/encoding-version', '/X'],
      ["del f['obs/size'].attrs['encoding-version']", 'element/encoding-version', '/obs/size'],
      ["put('uns/flat', 'dict', 1)", 'mapping/group', '/uns/flat'],
      ["put('uns/deep', 'array')", 'array/dataset', '/uns/deep'],
      ["put('uns/text', 'array', strings('a'))", 'array/not-text', '/uns/text'],
      ["replace('uns/records', [1])", 'records/type', '/uns/records'],
      ["put('uns/void', 'null')", 'null/dataset', '/uns/void'],
      ["f['varm/ragged'].attrs['form'] = '{'", 'awkward/layout', '/varm/ragged'],
      ["retype('var/_index', 'S1')", 'string/type', '/var/_index'],
      ["replace('uns/more/name', 1)", 'string/type', '/uns/more/name'],
      ["f['var/_index'][0] = b'\\xff'", 'string/utf-8', '/var/_index'],
      ["replace('uns/more/name', b'x')", 'string/character-set', '/uns/more/name'],
      ["replace('uns/number', [1])", 'scalar/shape', '/uns/number'],
      ["replace('uns/number', 'x')", 'scalar/number', '/uns/number'],

      ["del f['X'].attrs['shape']", 'sparse/shape', '/X'],
      ["f['X/indices'][0] = 2", 'sparse/index-range', '/X/indices'],
      ["f['layers/var/indices'][0] = 3", 'sparse/index-range', '/layers/var/indices'],
      ["f['X/indices'][0] = 0", 'sparse/entry-repeats', '/X/indices'],

      ["f['X'].attrs['shape'] = [3, 4]", 'x/shape', '/X', /\[3, 4\], not \[3, 2\]/],
      [`${PANDAS_3}; shorten('raw/X')`, 'x/shape', '/raw/X'],
      ["unstate('raw'); shorten('raw/var/_index')", 'x/shape', '/raw/X'],
      ["shorten('layers/dense')", 'layers/shape', '/layers/dense'],
      ["replace('layers/dense', np.ones((3, 2, 1)))", 'layers/shape', '/layers/dense'],
      ["frame('layers/table', 'abc')", 'matrix/kind', '/layers/table'],
      ["f['obsp/near'].attrs['shape'] = [3, 4]", 'pairwise/shape', '/obsp/near'],
      ["shorten('varp/near')", 'pairwise/shape', '/varp/near'],
      ["categorical('obsm/kind', [0, 1, 2])", 'multidimensional/kind', '/obsm/kind'],
      ["shorten('obsm/pca')", 'multidimensional/rows', '/obsm/pca'],
      ["replace('obsm/pca', 3)", 'multidimensional/rows', '/obsm/pca'],
      ["shorten('obsm/table/_index')", 'multidimensional/rows', '/obsm/table'],
      ["f['varm/ragged'].attrs['length'] = 3", 'multidimensional/rows', '/varm/ragged'],
      ["sparse('varm/more', 'csc_matrix', [3, 2])", 'multidimensional/rows', '/varm/more'],
      ["shorten('raw/varm/loads')", 'multidimensional/rows', '/raw/varm/loads'],
      ...['pass', PANDAS_3, CODED_INDEX].map((storage) => [
        `f['obsm/table/_index'][1] = 'z'; ${storage}`,
        'multidimensional/labels',
        '/obsm/table',
        /"z"/,
      ]),

      ["put('uns/table', 'dataframe', [1])", 'dataframe/group', '/uns/table'],
      ["f['var'].attrs['encoding-version'] = '0.3.0'", 'dataframe/version', '/var'],
      ["f['obs'].attrs['_index'] = 'cell'", 'dataframe/index', '/obs'],
      ["del f['obs'].attrs['column-order']", 'dataframe/column-order', '/obs'],
      ["del f['obs/size']", 'dataframe/column-order', '/obs'],
      ["array('var/extra', np.ones((2, 2)))", 'dataframe/column-unlisted', '/var', /extra/],
      ["del f['obs/size']; put('obs/size', 'dict')", 'dataframe/column-kind', '/obs/size'],
      ["shorten('obs/size')", 'dataframe/column-length', '/obs/size'],
      ["shorten('obs/kind/codes')", 'dataframe/column-length', '/obs/kind/codes'],
      [`${SLASHED}; shorten('var/a/b')`, 'dataframe/column-length', '/var/a/b'],
      ["replace('obs/size', np.ones((3, 1)))", 'dataframe/column-rank', '/obs/size'],
      ["replace('obs/kind/codes', np.int8([[0]] * 3))", 'dataframe/column-rank', '/obs/kind'],

      ["del f['obs/kind/categories']", 'categorical/members', '/obs/kind'],
      ["del f['obs/kind'].attrs['ordered']", 'categorical/ordered', '/obs/kind'],
      ["retype('obs/kind/codes', 'f4')", 'categorical/codes-type', '/obs/kind/codes'],
      ["f['obs/kind/codes'][0] = -2", 'categorical/codes-range', '/obs/kind/codes'],
      [
        "as_pandas_3('obs/kind/categories'); f['obs/kind/codes'][0] = 3",
        'categorical/codes-range',
        '/obs/kind/codes',
      ],
      ["categorical('uns/c', [0], np.eye(2))", 'categorical/categories-list', '/uns/c/categories'],
      ["categorical('uns/c', [0], [1, np.nan])", 'categorical/category-missing', '/uns/c/categories'],
      [
        "as_pandas_3('obs/kind/categories'); f['obs/kind/categories/mask'][1] = True",
        'categorical/category-missing',
        '/obs/kind/categories/mask',
      ],
      ["f['obs/kind/categories'][0] = 'b'", 'categorical/category-repeats', '/obs/kind/categories'],
      [
        "f['obs/kind/categories'][0] = 'b'; as_pandas_3('obs/kind/categories')",
        'categorical/category-repeats',
        '/obs/kind/categories/values',
      ],

      ["del f['obs/count/mask']", 'nullable/members', '/obs/count'],
      ["retype('obs/count/values', 'f8')", 'nullable/values-type', '/obs/count/values'],
      ["retype('obs/flag/values', 'i1')", 'nullable/values-type', '/obs/flag/values'],
      ["retype('obs/count/mask', 'i1')", 'nullable/mask', '/obs/count/mask'],
      ["shorten('obs/note/mask')", 'nullable/mask', '/obs/note/mask'],
      ["f['obs/note'].attrs['na-value'] = 'None'", 'nullable/na-value', '/obs/note'],
    ]),
  ],
  uncovered: ["f.attrs['encoding-version'] = '0.9.0'"],
})

testLayout('anndata 0.7', {
  standard: 'anndata',
  base: `${ELEMENTS}
sparse('X', 'csr_matrix', [3, 2])
for name, labels, columns in [('obs', 'abc', ['kind']), ('var', 'ab', []), ('raw/var', 'abcd', [])]:
    put(name, 'dataframe', _index='_index', **{'column-order': columns, 'encoding-version': '0.1.0'})['_index'] = strings(labels)
f.update({'obs/__categories/kind': strings('ab'), 'obs/kind': [0, 1, -1], 'obsm/pca': np.ones((3, 5)), 'uns/a/b': 1, 'raw/X': np.ones((3, 4))})
f['obs/kind'].attrs['categories'] = f['obs/__categories/kind'].ref`,
  sound: ["put('/', 'anndata'); put('raw', 'raw')"],
  faults: ours([
    ["f['obs/kind'][0] = 2", 'categorical/codes-range', '/obs/kind'],
    ["f['obs/__categories/kind'][0] = 'b'", 'categorical/old-reference', '/obs/kind'],
    ["f['X/indices'][0] = 2", 'sparse/index-range', '/X/indices'],
    ["shorten('obsm/pca')", 'multidimensional/rows', '/obsm/pca'],
    ["shorten('raw/X')", 'x/shape', '/raw/X'],
  ]),
})

testLayout('anndata 0.6', {
  standard: 'anndata',
  base: `
f.update({name: np.zeros(rows, [('index', 'S1')]) for name, rows in [('obs', 3), ('var', 2), ('raw.var', 4)]})
f.update({'obsm': np.zeros(3, [('pca', 'f4', 5)]), 'raw.X': np.ones((3, 4))})
f.create_group('X').update(data=[1.0], indices=[1], indptr=[0, 1, 1, 1])
f['X'].attrs.update(h5sparse_format='csr', h5sparse_shape=[3, 2])`,
  faults: ours([
    ["f['X'].attrs['h5sparse_format'] = 'coo'", 'sparse/old-attributes', '/X'],
    ["f['X/indices'][0] = 2", 'sparse/index-range', '/X/indices'],
    ["shorten('var')", 'x/shape', '/X'],
    ["shorten('obsm')", 'multidimensional/rows', '/obsm'],
    ["shorten('raw.var')", 'x/shape', '/raw.X'],
  ]),
})

testEveryRule('anndata')
