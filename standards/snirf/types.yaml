description: The types of SNIRF's datasets. Any array may be empty, and writers give such a one any rank and type.

$defs:
  string: { inOrder: [{ $ref: '#/$defs/text' }, { $ref: '#/$defs/single' }] }
  number: { inOrder: [{ $ref: '#/$defs/numeric' }, { $ref: '#/$defs/single' }] }
  integer: { inOrder: [{ $ref: '#/$defs/whole' }, { $ref: '#/$defs/single' }] }
  strings:
    {
      if: &empty { type: dataset, maxItems: 0 },
      else: { inOrder: [{ $ref: '#/$defs/text' }, { $ref: '#/$defs/oneDimension' }] },
    }
  vector: { if: *empty, else: { inOrder: [{ $ref: '#/$defs/numeric' }, { $ref: '#/$defs/oneDimension' }] } }
  matrix:
    source: SNIRF data format
    if: *empty
    else:
      inOrder:
        - $ref: '#/$defs/numeric'
        - {
            rule: snirf/storage/matrix,
            errorMessage: This must be an array of two dimensions,
            shape: [-1, -1],
          }

  unknown:
    rule: snirf/file/unknown
    source: SNIRF data format summary
    severity: warning
    errorMessage: The file should hold only what the specification names
    found: it has nothing of this name here
    allOf: [false]

  text:
    source: SNIRF data format
    additionalAttrs: true
    inOrder:
      - {
          rule: snirf/type/string,
          errorMessage: This must be a dataset of type string,
          type: dataset,
          dtype: string,
        }
      - if: { stringKind: fixed, assert: is_strict() }
        then: &variable
          rule: snirf/storage/variable-length
          errorMessage: Strings must be of variable length
          stringKind: variable
        else: { severity: warning, <<: *variable }

  numeric:
    source: SNIRF data format
    additionalAttrs: true
    if: { type: dataset, dtype: integer, assert: not is_strict() }
    else: &numeric
      rule: snirf/type/numeric
      errorMessage: This must be a dataset of type numeric, which is a float of 32 or 64 bits
      type: dataset
      dtype: [float32, float64]
    then: { severity: warning, <<: *numeric }

  whole:
    source: SNIRF data format
    description: Homer3 writes its indices as floats.
    additionalAttrs: true
    allOf:
      - rule: snirf/type/integer-width
        severity: warning
        errorMessage: Integers of 64 bits are not recommended
        found: it has 64
        remedy: Write them as int32.
        not: { type: dataset, dtype: [int64, uint64] }
    if: { type: dataset, dtype: floating, multipleOf: 1, assert: not is_strict() }
    else: &whole
      rule: snirf/type/integer
      errorMessage: This must be a dataset of type integer
      type: dataset
      dtype: integer
    then: { severity: warning, <<: *whole }

  single:
    source: SNIRF data format
    if: { shape: [] }
    else:
      if: { minItems: 1, maxItems: 1, assert: not is_strict() }
      else: &scalar
        rule: snirf/storage/scalar
        errorMessage: A single value must be stored as a scalar
        shape: []
      then: { severity: warning, <<: *scalar }

  oneDimension:
    source: SNIRF data format
    if: { shape: [-1, 1], assert: not is_strict() }
    else: &vector
      rule: snirf/storage/vector
      errorMessage: This must be an array of one dimension
      shape: [-1]
    then: { severity: warning, <<: *vector }
