$include: ../shared/sparse.yaml
source: 10x HDF5 matrix, Data format
functions:
  sparse_shape(matrix): matrix['shape']
  is_by_rows(matrix): 'False'
