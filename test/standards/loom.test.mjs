import { testEveryRule, testLayout } from './rule-tests.mjs'

const NUMBERS = `
f.update({'matrix': np.ones((2, 3), 'f4'), 'layers/spliced': np.ones((2, 3), 'u2'), 'col_attrs/umap': np.ones((3, 2))})
f.create_group('row_graphs/near').update(a=[0], b=[1], w=[0.5])
f.create_group('col_graphs/knn').update(a=[0, 2], b=[2, 1], w=[0.5, 1.0])
`

const ours = (faults) => faults.map(([change, rule, ...rest]) => [change, `loom/${rule}`, ...rest])

testLayout('version 3', {
  standard: 'loom',
  base: `${NUMBERS}f.update({'attrs/LOOM_SPEC_VERSION': '3.0.0', 'attrs/sizes': np.eye(2), 'row_attrs/Gene': ['a', 'β']})`,
  sound: [
    "del f['layers'], f['row_graphs/near'], f['row_attrs/Gene']",
    "replace('attrs/LOOM_SPEC_VERSION', ['3.0.0']); retype('matrix', 'f2')",
  ],
  faults: ours([
    ["del f['matrix']", 'matrix/present', '/'],
    ["retype('matrix', 'S3')", 'matrix/type', '/matrix'],
    ["replace('matrix', np.ones(2))", 'matrix/type', '/matrix'],
    ["retype('layers/spliced', bool)", 'matrix/type', '/layers/spliced'],
    ["del f['layers']; f['layers'] = 1", 'layers/group', '/layers'],
    ["shorten('layers/spliced')", 'layers/shape', '/layers/spliced'],
    ["del f['attrs/LOOM_SPEC_VERSION']", 'global/version-present', '/attrs'],
    ["del f['attrs']; f.attrs['LOOM_SPEC_VERSION'] = '3.0.0'", 'global/version-present', '/'],
    ["replace('attrs/LOOM_SPEC_VERSION', 'new')", 'global/version', '/attrs/LOOM_SPEC_VERSION'],
    ["f.create_group('attrs/more')", 'global/datasets', '/attrs/more'],
    ["del f['row_attrs']", 'attributes/groups', '/'],
    ["f['row_attrs/Valid'] = [True, False]", 'attributes/type', '/row_attrs/Valid'],
    ["shorten('row_attrs/Gene')", 'attributes/length', '/row_attrs/Gene'],
    ["replace('col_attrs/umap', np.ones((2, 3)))", 'attributes/length', '/col_attrs/umap'],
    ["replace('row_attrs/Gene', np.bytes_(['a', 'b']))", 'strings/variable-length', '/row_attrs/Gene'],
    ["del f['row_graphs']", 'graphs/present', '/'],
    ["del f['col_graphs/knn/b']", 'graphs/members', '/col_graphs/knn'],
    ["shorten('col_graphs/knn/w')", 'graphs/lists', '/col_graphs/knn/w'],
    ["retype('col_graphs/knn/w', 'i4')", 'graphs/weight-type', '/col_graphs/knn/w'],
    ["retype('col_graphs/knn/a', 'f8')", 'graphs/vertex-type', '/col_graphs/knn/a'],
    ["f['col_graphs/knn/b'][0] = 3", 'graphs/vertex-range', '/col_graphs/knn/b'],
    ["f['row_graphs/near/a'][0] = 2", 'graphs/vertex-range', '/row_graphs/near/a'],
    ["f['row_graphs/near/a'][0] = -1", 'graphs/vertex-range', '/row_graphs/near/a'],
  ]),
  uncovered: ["f['attrs/LOOM_SPEC_VERSION'][()] = '4.0.0'"],
})

testLayout('version 2', {
  standard: 'loom',
  base: `${NUMBERS}f.attrs['LOOM_SPEC_VERSION'] = np.bytes_('2.0.1'); f['row_attrs/Gene'] = np.bytes_(['a', '&#946;'])`,
  sound: ["del f.attrs['LOOM_SPEC_VERSION'], f['row_graphs'], f['col_graphs']", "f['attrs/title'] = 'x'"],
  faults: ours([
    ["replace('row_attrs/Gene', ['a', 'b'])", 'strings/fixed-length', '/row_attrs/Gene'],
    ["f['row_attrs/Gene'][1] = 'β'.encode()", 'strings/ascii', '/row_attrs/Gene'],
  ]),
})

testEveryRule('loom')
