description: Any element, which is held to what its encoding-type asks for.
source: AnnData element specification

additionalAttrs: true
inOrder:
  - rule: anndata/element/encoding-form
    errorMessage: encoding-type and encoding-version must each be one string, and no list
    attrs: [{ namePattern: 'encoding-(type|version)$', dtype: string, shape: [] }]
  - select: self.attrs.get('encoding-type', 'unstated')
    selectCases:
      unstated: { $ref: '#/$defs/unstated' }
      anndata: { $ref: '../anndata.yaml#/$defs/annData' }
      raw: { $ref: '#/$defs/version_0_1', patternMembers: { '.*': { $ref: '#' } } }
      dict: { $ref: '#/$defs/dict' }
      dataframe: { $ref: dataframe.yaml }
      categorical: { $ref: 'columns.yaml#/$defs/categorical' }
      nullable-integer: { $ref: 'columns.yaml#/$defs/nullableIntegers' }
      nullable-boolean: { $ref: 'columns.yaml#/$defs/nullableBooleans' }
      nullable-string-array: { $ref: 'columns.yaml#/$defs/nullableStrings' }
      array: { $ref: 'arrays.yaml#/$defs/dense' }
      rec-array: { $ref: 'arrays.yaml#/$defs/records' }
      string-array: { $ref: 'arrays.yaml#/$defs/strings' }
      csr_matrix: { $ref: 'arrays.yaml#/$defs/sparse' }
      csc_matrix: { $ref: 'arrays.yaml#/$defs/sparse' }
      awkward-array: { $ref: 'arrays.yaml#/$defs/awkward' }
      numeric-scalar: { $ref: 'arrays.yaml#/$defs/number' }
      string: { $ref: 'arrays.yaml#/$defs/string' }
      bytes: { $ref: 'arrays.yaml#/$defs/bytes' }
      'null': { $ref: 'arrays.yaml#/$defs/nothing' }
    selectDefault:
      rule: anndata/element/encoding-known
      errorMessage: The encoding-type of an element must be one that the format defines
      assert: 'False'
      found: it is {encoding(self)}

$defs:
  stated:
    rule: anndata/element/encoding-type
    source: AnnData element specification
    errorMessage: An element must state its encoding-type
    attrs: [{ name: encoding-type, required: true }]

  shouldBeStated:
    description: Writers in R leave it out on these.
    rule: anndata/element/encoding-type-advised
    source: AnnData element specification
    severity: warning
    errorMessage: The mappings of an AnnData, and the arrays within a categorical or nullable array, should state their encoding-type
    attrs: [{ name: encoding-type, required: true }]

  part:
    additionalAttrs: true
    if: { attrs: [{ name: encoding-type }] }
    then: { $ref: '#' }
    else: { $ref: '#/$defs/shouldBeStated' }

  version_0_1: &version
    rule: anndata/element/encoding-version
    source: AnnData element specification
    errorMessage: An element must have the encoding-version that the format gives to its encoding-type
    attrs: [{ name: encoding-version, required: true, const: 0.1.0 }]

  version_0_2:
    <<: *version
    attrs: [{ name: encoding-version, required: true, const: 0.2.0 }]

  unstated:
    description: As before anndata 0.8.
    allOf:
      - when: "'encoding-version' in self.attrs"
        $ref: '#/$defs/stated'
      - if: { attrs: [{ name: h5sparse_format }] }
        then: { $ref: 'arrays.yaml#/$defs/oldSparse' }
        else: { patternMembers: { '.*': { $ref: '#' } } }

  dict:
    $ref: '#/$defs/version_0_1'
    allOf:
      - rule: anndata/mapping/group
        source: AnnData mapping specification
        errorMessage: A mapping must be a group
        type: group
    patternMembers:
      '.*': { allOf: [{ $ref: '#/$defs/stated' }, { $ref: '#' }] }
