/** Python that writes AnnData's elements into `f`. */
export const ELEMENTS = `
def put(path, kind, data=None, **attrs):
    made = f.require_group(path) if data is None else f.create_dataset(path, data=data)
    is_second = kind in 'array string-array rec-array string bytes numeric-scalar categorical dataframe'.split()
    made.attrs.update({'encoding-type': kind, 'encoding-version': '0.2.0' if is_second else '0.1.0', **attrs})
    return made
def unstate(path):
    del f[path].attrs['encoding-type'], f[path].attrs['encoding-version']
def strings(letters):
    return np.array(list(letters), h5py.string_dtype())
def array(path, data):
    put(path, 'string-array' if np.asarray(data).dtype == object else 'array', data)
def sparse(path, kind, shape):
    lines = shape[kind == 'csc_matrix']
    put(path, kind, shape=shape).update(data=[1.0, 2.0], indices=[1, 0], indptr=[0] + [2] * lines)
def frame(path, labels, columns=[]):
    put(path, 'dataframe', _index='_index', **{'column-order': columns})
    array(path + '/_index', strings(labels))
def categorical(path, codes, categories=strings('abc')):
    put(path, 'categorical', ordered=False)
    array(path + '/codes', np.int8(codes))
    array(path + '/categories', categories)
def nullable(path, kind, values):
    put(path, 'nullable-' + kind)
    array(path + '/values', values)
    array(path + '/mask', np.zeros(len(values), bool))
def as_pandas_3(path):
    values = f[path][()]
    del f[path]
    nullable(path, 'string-array', values)
`
