$include: ../shared/sparse.yaml
source: AnnData sparse array specification
functions:
  sparse_shape(matrix): matrix.attrs['shape' if encoding(matrix) else 'h5sparse_shape']
  is_by_rows(matrix): (encoding(matrix) or matrix.attrs['h5sparse_format']) in ['csr_matrix', 'csr']
