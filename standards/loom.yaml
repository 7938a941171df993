title: Loom
description: >-
  Matrices of omics data in .loom files, after the "Loom file format specs" 3.0.0, which also say how version 2 differs.
  A file that states no version is taken to be older, and needs no graphs.

x-standard:
  name: loom
  title: Loom
  precedence: 46
  recognisedBy: >-
    'LOOM_SPEC_VERSION' in self.attrs or 'attrs/LOOM_SPEC_VERSION' in self
    or 'row_attrs' in self and 'col_attrs' in self
    or 'matrix' in self and ('row_attrs' in self or 'col_attrs' in self)
  lookedFor: a LOOM_SPEC_VERSION, or the groups row_attrs and col_attrs
  version: self.attrs.get('LOOM_SPEC_VERSION', self.get('attrs/LOOM_SPEC_VERSION'))
  covers: version(self.attrs.get('LOOM_SPEC_VERSION', self.get('attrs/LOOM_SPEC_VERSION'))) < [4]
  coveredVersions: 2 and 3
  notChecked:
    - loompy's conventions for the names of attributes, such as Gene and CellID

let:
  # As loompy does, this takes the attribute before the dataset.
  stated: self.attrs.get('LOOM_SPEC_VERSION', self.get('attrs/LOOM_SPEC_VERSION'))
  is_3: "'attrs' in self if stated is None else version(stated) >= [3]"
  extent: self['matrix'].shape if self['matrix'].ndim == 2 else None

additionalMembers: true
allOf:
  - source: Loom format, Main matrix and layers
    allOf:
      - rule: loom/matrix/present
        errorMessage: The file must have a dataset named matrix
        type: group
        required: [matrix]
    members:
      matrix: { $ref: '#/$defs/matrix' }
      layers:
        rule: loom/layers/group
        errorMessage: layers must be a group
        type: group
        patternMembers:
          '.*':
            inOrder:
              - $ref: '#/$defs/matrix'
              - rule: loom/layers/shape
                errorMessage: A layer must have the shape of the main matrix
                when: extent is not None
                shape: { $expr: extent }

  - source: Loom format, Global attributes
    attrs: [{ name: LOOM_SPEC_VERSION, $ref: '#/$defs/version' }]
    members:
      attrs:
        rule: loom/global/datasets
        errorMessage: attrs must be a group of datasets, which hold numbers or strings
        type: group
        members:
          LOOM_SPEC_VERSION: { $ref: '#/$defs/version', type: dataset, additionalAttrs: true }
        patternMembers:
          '.*': { type: dataset, dtype: [number, string], additionalAttrs: true }
    allOf:
      - rule: loom/global/version-present
        errorMessage: From version 3, there must be a group attrs that holds LOOM_SPEC_VERSION
        when: is_3
        required: [attrs]
        members:
          attrs: { required: [LOOM_SPEC_VERSION] }

  - source: Loom format, Row and column attributes
    rule: loom/attributes/groups
    errorMessage: The file must have the groups row_attrs and col_attrs
    required: [row_attrs, col_attrs]
    patternMembers:
      '(row|col)_attrs$':
        type: group
        let: { length: "extent[0 if self.name == 'row_attrs' else 1]" }
        patternMembers:
          '.*':
            additionalAttrs: true
            inOrder:
              - rule: loom/attributes/type
                source: Loom format, Datatypes
                errorMessage: A row or column attribute must be a dataset of integers, floats or strings
                type: dataset
                dtype: [number, string]
              - allOf:
                  - rule: loom/attributes/length
                    errorMessage: An attribute must have an entry for each row of the matrix in row_attrs, and for each column in col_attrs
                    when: length >= 0
                    shape: [{ $expr: length }, '...']
                  - $ref: '#/$defs/strings'

  - source: Loom format, Row and column sparse graphs
    allOf:
      - rule: loom/graphs/present
        errorMessage: The file must have the groups row_graphs and col_graphs, even if they are empty
        when: stated is not None
        required: [row_graphs, col_graphs]
    patternMembers:
      '(row|col)_graphs$':
        rule: loom/graphs/members
        errorMessage: row_graphs and col_graphs must be groups of graphs, each a group that holds a, b and w
        type: group
        let: { vertices: "extent[0 if self.name == 'row_graphs' else 1]" }
        patternMembers:
          '.*':
            type: group
            required: [a, b, w]
            additionalMembers: true
            allOf:
              - rule: loom/graphs/lists
                errorMessage: a, b and w must be lists of the same length, the number of edges
                patternMembers:
                  '[abw]$': { type: dataset, shape: [edges], additionalAttrs: true }
            members:
              w:
                rule: loom/graphs/weight-type
                errorMessage: The weights in w must be floats
                dtype: floating
            patternMembers:
              '[ab]$':
                inOrder:
                  - rule: loom/graphs/vertex-type
                    errorMessage: The vertices in a and b must be integers
                    dtype: integer
                  - rule: loom/graphs/vertex-range
                    errorMessage: A vertex must be a row of the matrix in row_graphs, and a column in col_graphs, counted from 0
                    when: vertices >= 0
                    minimum: 0
                    exclusiveMaximum: { $expr: vertices }

$defs:
  matrix:
    rule: loom/matrix/type
    source: Loom format, Datatypes
    errorMessage: The main matrix and each layer must be a dataset of integers or floats, in two dimensions
    type: dataset
    dtype: [integer, float16, float32, float64]
    shape: [-1, -1]
    additionalAttrs: true

  version:
    rule: loom/global/version
    source: Loom format, Global attributes
    errorMessage: LOOM_SPEC_VERSION must be one string that gives a version, such as 3.0.0
    minItems: 1
    maxItems: 1
    pattern: '\d+(\.\d+)*$'
    found: it is {self}

  strings:
    source: Loom format, Datatypes
    when: self.dtype.encoding is not None
    if: { assert: is_3 }
    then:
      rule: loom/strings/variable-length
      errorMessage: From version 3, strings must be UTF-8 of variable length, or loompy refuses the file
      stringKind: variable
      encoding: utf-8
    else:
      allOf:
        - rule: loom/strings/fixed-length
          errorMessage: Before version 3, strings must be of fixed length, or loompy refuses the file
          stringKind: fixed
        - rule: loom/strings/ascii
          severity: warning
          errorMessage: Before version 3, strings should be ASCII, with XML entities for other characters, which loompy drops
          encoding: ascii
