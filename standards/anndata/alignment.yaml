description: How the matrices agree with obs and var. Where a length cannot be told, another rule says why.
source: AnnData specification

functions:
  is_matrix(element): >-
    encoding(element) in [None, 'array', 'string-array', 'rec-array'] if element.kind == 'dataset'
    else encoding(element) in ['csr_matrix', 'csc_matrix'] or 'h5sparse_format' in element.attrs
  shape_of(element): >-
    element.shape or [] if element.kind == 'dataset' else
    [height(element)] if encoding(element) == 'dataframe' else
    [int(element.attrs['length'])] if encoding(element) == 'awkward-array' else
    list(sparse_shape(element))
  has_shape(element): len(shape_of(element)) >= 0
  label(index, cell): cells(index['categories'])[cell] if encoding(index) == 'categorical' else cell

$defs:
  matrix:
    rule: anndata/matrix/kind
    errorMessage: X, and each entry of layers, obsp and varp, must be a dense or sparse array
    assert: is_matrix(self)
    found: it is {encoding(self) or self.kind}

  X:
    when: encoding(self) != 'null'
    let:
      lengths: "[height(parent.find('obs')), height(parent[self.name.replace('X', 'var')])]"
    inOrder:
      - $ref: '#/$defs/matrix'
      - rule: anndata/x/shape
        errorMessage: X must have a row for each row of obs, and a column for each row of var
        when: has_shape(self) and len(lengths) == 2
        assert: shape_of(self) == lengths
        found: its shape is {shape_of(self)}, not {lengths}

  layers:
    let:
      lengths: "[height(parent['obs']), height(parent['var'])]"
    patternMembers:
      '.*':
        inOrder:
          - $ref: '#/$defs/matrix'
          - rule: anndata/layers/shape
            errorMessage: A layer must have a row for each row of obs, and a column for each row of var
            when: has_shape(self) and len(lengths) == 2
            assert: shape_of(self) == lengths
            found: its shape is {shape_of(self)}, not {lengths}

  pairwise:
    let:
      length: height(parent[self.name[:-1]])
    patternMembers:
      '.*':
        inOrder:
          - $ref: '#/$defs/matrix'
          - rule: anndata/pairwise/shape
            errorMessage: The first two dimensions of an entry must be as long as obs in obsp, and as var in varp
            when: has_shape(self) and length >= 0
            assert: shape_of(self)[:2] == [length, length]
            found: its shape is {shape_of(self)}, and the length is {length}

  multidimensional:
    description: obsm or varm, each of which is one compound dataset before anndata 0.7.
    let:
      frame: parent[self.name[:-1]]
      length: height(frame)
    if: { type: dataset, dtype: compound }
    then: &rows
      rule: anndata/multidimensional/rows
      errorMessage: An entry must have as many rows as obs in obsm, and as var in varm
      when: has_shape(self) and length >= 0
      assert: shape_of(self)[:1] == [length]
      found: its shape is {shape_of(self)}, and the length of {frame.name} is {length}
    else:
      $ref: '../anndata.yaml#/$defs/mapping'
      patternMembers:
        '.*':
          inOrder:
            - rule: anndata/multidimensional/kind
              errorMessage: An entry of obsm or varm must be a dense, sparse or awkward array, or a dataframe
              assert: is_matrix(self) or encoding(self) in ['dataframe', 'awkward-array']
              found: it is {encoding(self) or self.kind}
            - *rows
            - rule: anndata/multidimensional/labels
              source: anndata.read_h5ad
              errorMessage: A dataframe must have the row labels of obs in obsm, and of var in varm
              let: { own: index_of(self), wanted: index_of(frame) }
              when: encoding(self) == 'dataframe' and cells(own).shape == cells(wanted).shape
              if: { assert: "'categorical' in [encoding(own), encoding(wanted)]" }
              then:
                {
                  assert: 'all(label(own, a) == label(wanted, b) for a, b in zip(cells(own), cells(wanted)))',
                }
              else: { assert: 'all(a == b for a, b in zip(cells(own), cells(wanted)))' }
