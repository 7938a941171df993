title: BIOM
description: >-
  Tables of observations by samples, after versions 2.0 and 2.1 of the biom file format. A table of version 1.0 is JSON,
  and no HDF5 file.

x-standard:
  name: biom
  title: BIOM
  precedence: 45
  recognisedBy: >-
    'observation/matrix' in self or 'sample/matrix' in self and 'sample/ids' in self
    or self.attrs.get('format-url') == 'http://biom-format.org'
  lookedFor: a group observation that holds a matrix
  version: "'.'.join(str(number) for number in self.attrs['format-version']) if self.attrs['format-version'].dtype.kind in 'iu' else None"
  covers: list(self.attrs['format-version'])[:2] <= [2, 1]
  coveredVersions: 2.0 and 2.1
  notChecked:
    - that the two copies of the matrix agree entry by entry (the sums of their values and of their indices are compared)
    - the content of group metadata, such as a tree
    - what: that the JSON of the metadata has an object for each ID
      when: any(self[axis + '/metadata'].kind == 'dataset' for axis in ['observation', 'sample'] if axis + '/metadata' in self)

source: BIOM format, Required datasets
let:
  is_2_0: "'format-version' in self.attrs and self.attrs['format-version'] in [[2, 0], [2, 0, 0]]"

$ref: biom/attributes.yaml
additionalMembers: true
inOrder:
  - rule: biom/table/axes
    source: BIOM format, Required groups
    errorMessage: A table must have the groups observation and sample, each with its ids and its matrix
    type: group
    required: [observation, sample]
    patternMembers:
      '(observation|sample)$':
        type: group
        required: [ids, matrix]
        additionalMembers: true
        members:
          ids:
            rule: biom/ids/strings
            source: BIOM format, Required datasets
            errorMessage: The IDs must be a list of strings in ASCII or UTF-8
            type: dataset
            shape: [-1]
            additionalAttrs: true
            # Those of an empty table are floats.
            inOrder: [{ when: self.size > 0, dtype: string }, { encoding: utf-8 }]

  - attrs:
      - name: shape
        rule: biom/table/shape-of-ids
        errorMessage: shape must be the numbers of observation IDs and of sample IDs
        let: { counts: "[len(parent['observation/ids']), len(parent['sample/ids'])]" }
        when: self.shape == [2]
        assert: self == counts
        found: it is {list(self)}, not {counts}
    patternMembers:
      '(observation|sample)$':
        $ref: biom/metadata.yaml
        members:
          ids:
            rule: biom/ids/unique
            source: biom.load_table
            errorMessage: An ID names one observation or sample, so it must not repeat
            uniqueItems: true
          matrix:
            $ref: biom/sparse.yaml
            members:
              data:
                rule: biom/matrix/nnz
                errorMessage: Each copy of the matrix must have as many values as nnz says
                let: { nnz: "parent.parent.parent.attrs['nnz']" }
                when: self.ndim == 1 and nnz >= 0
                assert: len(self) == nnz
                found: it has {len(self)}, and nnz is {nnz}

  - rule: biom/matrix/copies-agree
    errorMessage: observation/matrix and sample/matrix must be the same matrix, by rows and by columns
    let:
      by_rows: self['observation/matrix']
      by_columns: self['sample/matrix']
      totals: "[sum(by_rows['data']), sum(by_columns['data'])]"
    inOrder:
      - when: by_rows['data'].dtype == by_columns['data'].dtype
        assert: totals[0] == totals[1] or all(str(total) == 'nan' for total in totals)
        found: their values add up to {totals[0]} and to {totals[1]}
      - assert:
          - sum(by_rows['indices']) == sum_of_lines(by_columns['indptr'])
          - sum(by_columns['indices']) == sum_of_lines(by_rows['indptr'])
        found: their entries lie in different places

functions:
  # The sum, over all entries, of the number of the row or column that indptr puts each in.
  sum_of_lines(indptr): (len(indptr) - 1) * indptr[-1] - sum(indptr)
