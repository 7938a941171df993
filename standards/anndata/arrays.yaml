description: The encodings of arrays and scalars.

$defs:
  dense:
    $ref: 'element.yaml#/$defs/version_0_2'
    source: AnnData dense array specification
    allOf:
      - rule: anndata/array/dataset
        errorMessage: A dense array must be a dataset
        type: dataset
      - rule: anndata/array/not-text
        severity: warning
        errorMessage: An array of text should have the encoding-type string-array, or it is read as bytes
        when: self.dtype.encoding is not None
        stringKind: fixed
        found: its encoding-type is array

  records:
    $ref: 'element.yaml#/$defs/version_0_2'
    allOf:
      - rule: anndata/records/type
        source: anndata.read_h5ad
        errorMessage: A record array must be a dataset of a compound type
        type: dataset
        dtype: compound

  strings:
    $ref: 'element.yaml#/$defs/version_0_2'
    source: AnnData string specifications
    inOrder:
      - rule: anndata/string/type
        errorMessage: A string or an array of strings must be a dataset of strings of variable length
        type: dataset
        dtype: string
        stringKind: variable
      - rule: anndata/string/utf-8
        errorMessage: Strings must be valid UTF-8
        encoding: utf-8
      - rule: anndata/string/character-set
        severity: warning
        errorMessage: The type of strings should declare the character set UTF-8
        assert: self.dtype.encoding == 'utf-8'
        found: it declares ASCII

  scalar:
    rule: anndata/scalar/shape
    source: AnnData scalar specification
    errorMessage: A scalar must be a dataset with no dimensions
    type: dataset
    shape: []

  string:
    inOrder: [{ $ref: '#/$defs/scalar' }, { $ref: '#/$defs/strings' }]

  bytes:
    allOf: [{ $ref: 'element.yaml#/$defs/version_0_2' }, { $ref: '#/$defs/scalar' }]

  number:
    allOf:
      - $ref: 'element.yaml#/$defs/version_0_2'
      - $ref: '#/$defs/scalar'
      - rule: anndata/scalar/number
        source: AnnData scalar specification
        errorMessage: A numeric scalar must be a number or a boolean
        dtype: [number, bool, complex64, complex128]

  nothing:
    $ref: 'element.yaml#/$defs/version_0_1'
    allOf:
      - rule: anndata/null/dataset
        source: anndata.read_h5ad
        errorMessage: An element of the encoding-type null must be a dataset
        type: dataset

  awkward:
    $ref: 'element.yaml#/$defs/version_0_1'
    allOf:
      - rule: anndata/awkward/layout
        source: AnnData on-disk format, AwkwardArrays
        errorMessage: An awkward array must be a group of arrays, with its length and, as JSON, its form
        type: group
        attrs:
          - { name: length, required: true, dtype: integer, minimum: 0, maxItems: 1 }
          - { name: form, required: true, format: json }
        patternMembers:
          '.*': { type: dataset, $ref: element.yaml }

  sparse:
    $ref: 'element.yaml#/$defs/version_0_1'
    inOrder:
      - rule: anndata/sparse/shape
        source: AnnData sparse array specification
        errorMessage: A sparse array must have a shape of two integers, the sizes of its dimensions
        attrs: [{ name: shape, required: true, dtype: integer, shape: [2], minimum: 0 }]
      - $ref: sparse.yaml

  oldSparse:
    inOrder:
      - rule: anndata/sparse/old-attributes
        source: anndata.read_h5ad
        errorMessage: A sparse array of anndata 0.6 must have an h5sparse_format of csr or csc, and two integers in h5sparse_shape
        attrs:
          - { name: h5sparse_format, enum: [csr, csc], shape: [] }
          - { name: h5sparse_shape, required: true, dtype: integer, shape: [2], minimum: 0 }
      - $ref: sparse.yaml
