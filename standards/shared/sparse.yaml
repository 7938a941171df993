# A standard takes this in with `$include`, and adds its `source` and two functions of the matrix's group:
# sparse_shape(matrix), which it has checked to be two integers, and is_by_rows(matrix).
description: A matrix in compressed sparse rows or columns. A line is a row of the one, and a column of the other.

let:
  lines: sparse_shape(self)[0 if is_by_rows(self) else 1]
  line_length: sparse_shape(self)[1 if is_by_rows(self) else 0]
  entries: len(self['data'])

additionalMembers: true
inOrder:
  - rule: shared/sparse/members
    errorMessage: A sparse matrix must be a group that holds data, indices and indptr
    type: group
    required: [data, indices, indptr]

  - members:
      data:
        rule: shared/sparse/data-type
        errorMessage: The data of a sparse matrix must be a list of numbers
        type: dataset
        dtype: [number, bool, complex64, complex128]
        shape: [-1]
        additionalAttrs: true
    patternMembers:
      '(indices|indptr)$':
        rule: shared/sparse/index-type
        errorMessage: The indices and indptr of a sparse matrix must be lists of integers
        type: dataset
        dtype: integer
        shape: [-1]
        additionalAttrs: true

  - members:
      indices:
        rule: shared/sparse/indices-length
        errorMessage: A sparse matrix must have as many indices as data
        assert: len(self) == entries
        found: their length is {len(self)}, and that of data is {entries}
      indptr:
        inOrder:
          - rule: shared/sparse/indptr-length
            errorMessage: indptr must have an entry for each of the rows or columns by which the matrix is stored, and one more
            assert: len(self) == lines + 1
            found: it has {len(self)}, not {lines + 1}
          - allOf:
              - rule: shared/sparse/indptr-ends
                errorMessage: indptr must start at 0 and end at the length of data
                assert: self[0] == 0 and self[-1] == entries
                found: it goes from {self[0]} to {self[-1]}, and the length of data is {entries}
              - rule: shared/sparse/indptr-order
                errorMessage: indptr must never decrease
                sorted: increasing

  - members:
      indices:
        allOf:
          - rule: shared/sparse/index-range
            errorMessage: Each of the indices must lie within the shape of the matrix, counted from 0
            minimum: 0
            exclusiveMaximum: { $expr: line_length }
          - rule: shared/sparse/entry-repeats
            severity: warning
            errorMessage: An entry of a sparse matrix should be stored once, as some readers add its values and others keep one
            remedy: In SciPy, call sum_duplicates() before writing.
            uniqueItems: true
            uniqueWithin: parent['indptr']
