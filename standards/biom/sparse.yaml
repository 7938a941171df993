$include: ../shared/sparse.yaml
source: BIOM format, Required datasets
functions:
  sparse_shape(matrix): "[len(matrix['../../observation/ids']), len(matrix['../../sample/ids'])]"
  is_by_rows(matrix): matrix.parent.name == 'observation'
