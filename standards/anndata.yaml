title: AnnData
description: >-
  Annotated data matrices in .h5ad files, after anndata's "On-disk format", which holds from anndata 0.8. The older
  layouts, and the encodings that it leaves out, follow what the library reads.

x-standard:
  name: anndata
  title: AnnData
  recognisedBy: >-
    self.attrs.get('encoding-type') == 'anndata' or 'mod' not in self and (
      'obs' in self and 'var' in self and ('X' in self or self['obs'].kind == 'group')
      or any(name in self and '_index' in self[name].attrs for name in ['obs', 'var']))
  lookedFor: an encoding-type of anndata, or the tables obs and var
  version: >-
    self.attrs.get('encoding-version',
      'of anndata 0.7' if self.get('obs', self).kind == 'group' else 'of anndata 0.6 or earlier')
  covers: not matches(r'\d+\.\d+', self.attrs['encoding-version']) or self.attrs['encoding-version'] == '0.1.0'
  coveredVersions: 0.1.0, and the layouts before it
  notChecked:
    - the buffers of awkward arrays against their form
    - that columns share their chunk sizes
    - what: the codes of categorical columns
      when: self['obs'].kind == 'dataset'

$ref: '#/$defs/annData'

$defs:
  annData:
    type: group
    required: [obs, var]
    errorMessage: 'AnnData: it must be a group that holds the dataframes obs and var'
    patternMembers:
      '(X|obs|var|layers|obsm|varm|obsp|varp|uns|raw|raw\.(X|var|varm))$': { $ref: '#/$defs/content' }
    additionalMembers: true
    allOf:
      - if:
          description: Written by anndata 0.8 or later, since when everything states its encoding.
          assert: >-
            'encoding-type' in self.attrs or 'encoding-version' in self.attrs
            or self['obs'].attrs.get('encoding-version') == '0.2.0' and 'encoding-type' in self.get('uns', self).attrs
        then: { $ref: '#/$defs/encodedAnnData' }
      - $ref: anndata/alignment.yaml

  encodedAnnData:
    errorMessage: 'AnnData: its encoding-type must be anndata, and its encoding-version 0.1.0'
    attrs:
      - { name: encoding-type, required: true, const: anndata }
      - { name: encoding-version, required: true, const: 0.1.0 }
    members:
      X: { $ref: '#/$defs/statesEncoding' }
      raw:
        attrs: [{ name: encoding-type, required: true, enum: [raw, 'null'] }]
        errorMessage: 'AnnData: the encoding-type of raw must be raw'
        members:
          X: { $ref: '#/$defs/statesEncoding' }
          var: { $ref: '#/$defs/isDataframe' }
          varm: { $ref: '#/$defs/isMapping' }
    patternMembers:
      '(obs|var)$': { $ref: '#/$defs/isDataframe' }
      '(layers|obsm|varm|obsp|varp|uns)$': { $ref: '#/$defs/isMapping' }

  isDataframe:
    attrs: [{ name: encoding-type, required: true, const: dataframe }]
    errorMessage: 'AnnData: obs and var must be dataframes, with that encoding-type'

  isMapping:
    attrs: [{ name: encoding-type, required: true, const: dict }]
    errorMessage: 'AnnData: layers, obsm, varm, obsp, varp and uns must be mappings, with the encoding-type dict'

  statesEncoding:
    attrs: [{ name: encoding-type, required: true }]
    errorMessage: 'AnnData element: it must state its encoding-type'

  element:
    allOf: [{ $ref: '#/$defs/statesEncoding' }, { $ref: '#/$defs/content' }]

  content:
    description: Whatever the encoding-type asks for.
    additionalAttrs: true
    select: self.attrs.get('encoding-type', 'unstated')
    selectCases:
      unstated: { $ref: '#/$defs/beforeEncodings' }
      anndata: { $ref: '#/$defs/annData' }
      raw: { $ref: '#/$defs/raw' }
      dict: { $ref: '#/$defs/mapping' }
      dataframe: { $ref: '#/$defs/dataframe' }
      categorical:
        $ref: 'anndata/arrays.yaml#/$defs/categorical'
        patternMembers: { '(codes|categories)$': { $ref: '#/$defs/content' } }
      array: { $ref: 'anndata/arrays.yaml#/$defs/dense' }
      rec-array: { $ref: 'anndata/arrays.yaml#/$defs/records' }
      string-array: { $ref: 'anndata/arrays.yaml#/$defs/strings' }
      csr_matrix: { $ref: 'anndata/arrays.yaml#/$defs/sparse' }
      csc_matrix: { $ref: 'anndata/arrays.yaml#/$defs/sparse' }
      nullable-integer: { $ref: 'anndata/arrays.yaml#/$defs/nullableIntegers' }
      nullable-boolean: { $ref: 'anndata/arrays.yaml#/$defs/nullableBooleans' }
      nullable-string-array: { $ref: 'anndata/arrays.yaml#/$defs/nullableStrings' }
      awkward-array: { $ref: 'anndata/arrays.yaml#/$defs/awkward' }
      numeric-scalar: { $ref: 'anndata/arrays.yaml#/$defs/number' }
      string: { $ref: 'anndata/arrays.yaml#/$defs/string' }
      bytes: { $ref: 'anndata/arrays.yaml#/$defs/bytes' }
      'null': { $ref: 'anndata/arrays.yaml#/$defs/nothing' }
    selectDefault:
      attrs: [{ name: encoding-type, allOf: [false] }]
      errorMessage: 'AnnData element: its encoding-type must be one that the format defines'

  beforeEncodings:
    if: { type: group }
    then:
      if: { attrs: [{ name: h5sparse_format }] }
      then: { $ref: 'anndata/arrays.yaml#/$defs/oldSparse' }
      else: { additionalMembers: { $ref: '#/$defs/content' } }

  mapping:
    type: group
    $ref: 'anndata/arrays.yaml#/$defs/version_0_1'
    errorMessage: 'AnnData mapping: it must be a group'
    additionalMembers: { $ref: '#/$defs/element' }

  raw:
    type: group
    $ref: 'anndata/arrays.yaml#/$defs/version_0_1'
    required: [X, var]
    errorMessage: 'AnnData raw: it must be a group that holds X and var'
    patternMembers:
      '(X|var|varm)$': { $ref: '#/$defs/content' }
    additionalMembers: true

  dataframe:
    type: group
    dims: [rows]
    errorMessage: 'AnnData dataframe: it must be a group'
    attrs:
      - name: encoding-version
        required: true
        enum: [0.1.0, 0.2.0]
        errorMessage: 'AnnData dataframe: it must have an encoding-version of 0.2.0, or the older 0.1.0'
      - name: _index
        required: true
        maxItems: 1
        refersTo: { shape: [-1] }
        errorMessage: 'AnnData dataframe: _index must name the array of the dataframe that holds its row labels'
      - name: column-order
        required: true
        errorMessage: 'AnnData dataframe: column-order must be an array of strings, each the name of one of its columns'
        if: { minItems: 1 }
        then: { refersTo: {}, uniqueItems: true }
    members:
      __categories: { description: The categories of the columns in version 0.1.0. }
    additionalMembers:
      if:
        description: A column whose name has a slash in it lies in a bare group.
        type: group
        assert: >-
          'encoding-type' not in self.attrs
          and any(name.startswith(self.name + '/') for name in parent.attrs['column-order'])
      else: { $ref: '#/$defs/column' }

  column:
    allOf:
      - $ref: '#/$defs/content'
      - if: { assert: "parent.attrs['encoding-version'] == '0.2.0'" }
        then: { $ref: '#/$defs/statesEncoding' }
      - errorMessage: 'AnnData dataframe: its index and all its columns must be equally long'
        shape: [rows, '...']
        patternMembers: { '(codes|values)$': { shape: [rows, '...'] } }
        additionalMembers: true
      - if: { type: group }
        then:
          attrs: [{ name: encoding-type, pattern: 'categorical$|nullable-' }]
          errorMessage: 'AnnData dataframe: each entry must be an array, plain, categorical or nullable'
      - if: { type: dataset, attrs: [{ name: categories }] }
        then: { $ref: 'anndata/arrays.yaml#/$defs/oldCategorical' }
      - assert: >-
          self.name == parent.attrs.get('_index', self.name) or 'column-order' not in parent.attrs
          or parent.attrs['column-order'].size > 0 and self.name in parent.attrs['column-order']
        severity: warning
        errorMessage: 'AnnData dataframe: column-order should name each column, or readers will skip it'
