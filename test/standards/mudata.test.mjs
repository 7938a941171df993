import { ELEMENTS } from './anndata-support.mjs'
import { testEveryRule, testLayout } from './rule-tests.mjs'

testLayout('two modalities', {
  standard: 'mudata',
  base: `${ELEMENTS}
put('/', 'MuData', axis=0)
f.create_group('mod').attrs['mod-order'] = ['rna', 'atac']
for name in 'obsm varm obsmap varmap'.split(): put(name, 'dict')
frame('obs', 'abc'); frame('var', 'xyz')
for name, labels in dict(rna=('cab', 'xy'), atac=('ac', 'z')).items():
    put('mod/' + name, 'anndata')
    array(f'mod/{name}/X', np.ones([len(own) for own in labels]))
    for axis, every, own in zip(['obs', 'var'], ['abc', 'xyz'], labels):
        frame(f'mod/{name}/{axis}', own)
        rows = np.uint32([own.find(label) + 1 for label in every])
        array(f'{axis}map/{name}', rows)
        array(f'{axis}m/{name}', rows > 0)`,
  sound: [
    "del f.attrs['axis'], f['mod'].attrs['mod-order'], f['obsm']",
    "f.attrs['axis'] = -1; retype('obsmap/rna', 'i8')",
    "for name in 'obsm/atac', 'obsmap/atac': replace(name, f[name][()][:, None])",
    "as_pandas_3('obs/_index'); as_pandas_3('mod/rna/var/_index')",
    `for name in 'obsm varm obsmap varmap obsmap/rna mod/rna/X mod/rna/obs/_index mod/rna/var/_index'.split(): unstate(name)
for name in 'obs', 'var': f['mod/rna'][name].attrs['encoding-version'] = '0.1.0'`,
  ],
  faults: [
    ["f.attrs['axis'] = 2", 'mudata/file/axis', '/'],
    ["del f['mod']", 'mudata/file/modalities', '/'],
    ["unstate('/')", 'mudata/file/encoding', '/'],
    ["del f['varmap']", 'mudata/file/maps', '/'],
    ["f['mod'].attrs['mod-order'] = ['rna']", 'mudata/mod/order', '/mod', /atac/],
    ["f['mod'].attrs['mod-order'] = 2", 'mudata/mod/order-type', '/mod'],
    ["array('notes', [1])", 'mudata/file/unknown-member', '/notes'],
    ["array('mod/rna/notes', [1])", 'mudata/file/unknown-member', '/mod/rna/notes'],
    ["unstate('mod/rna')", 'mudata/mod/anndata', '/mod/rna'],
    ["del f['obsmap']; array('obsmap', [1])", 'mudata/maps/group', '/obsmap'],
    ["del f['obsmap/rna']", 'mudata/maps/modalities', '/obsmap'],
    ["retype('obsmap/rna', 'f8')", 'mudata/map/integers', '/obsmap/rna'],
    ["shorten('varmap/rna')", 'mudata/map/length', '/varmap/rna'],
    ["f['obsmap/atac'][2] = 3", 'mudata/map/range', '/obsmap/atac', /update\(\)/],
    ["f['obsmap/atac'][1] = 1", 'mudata/map/repeats', '/obsmap/atac'],
    ["f['obsmap/atac'][0] = 0", 'mudata/map/complete', '/obsmap/atac', /1 of 2/],
    ["f['obsm/atac'][1] = True", 'mudata/map/mask', '/obsmap/atac'],
    ["del f['var']", 'anndata/group/obs-and-var', '/'],
    ["array('obsm/pca', np.ones((4, 2)))", 'anndata/multidimensional/rows', '/obsm/pca'],
    ["shorten('mod/rna/X')", 'anndata/x/shape', '/mod/rna/X'],
  ],
  uncovered: ["f.attrs['encoding-version'] = '0.2.0'"],
})

testEveryRule('mudata')
