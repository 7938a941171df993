title: 10x Genomics feature-barcode matrix
description: The HDF5 matrix that Cell Ranger and its relatives write, after 10x Genomics' description of its outputs.

x-standard:
  name: 10x
  title: 10x feature-barcode matrix
  # The group of a genome may have any name, so it is looked for only in a root of few members.
  recognisedBy: >-
    any(
      g is not None and g.kind == 'group'
      and any(name in g for name in ['barcodes', 'features', 'gene_names'])
      and any(name in g for name in ['indices', 'indptr'])
      for g in [self.get(name) for name in (self if len(self) <= 64 else ['matrix'])])
  lookedFor: a group that holds a sparse matrix and its barcodes
  version: "'Cell Ranger 3 and later' if 'matrix' in self and 'matrix/gene_names' not in self else 'before Cell Ranger 3'"
  notChecked:
    - barcodes against a whitelist
    - features against a reference

source: 10x HDF5 matrix, Data format
additionalMembers: true
if: { assert: "'matrix' in self and 'matrix/gene_names' not in self" }
then:
  members:
    matrix: { allOf: [{ $ref: '#/$defs/matrix' }, { $ref: '#/$defs/features' }] }
else:
  rule: 10x/file/matrix
  errorMessage: The file must hold a group named matrix or, before Cell Ranger 3, a group for each genome
  type: group
  contains: { type: group }
  patternMembers:
    '.*':
      if: { type: group }
      then: { allOf: [{ $ref: '#/$defs/matrix' }, { $ref: '#/$defs/genes' }] }

$defs:
  matrix:
    description: Compressed sparse columns, with a row for each feature and a column for each barcode.
    additionalMembers: true
    inOrder:
      - rule: 10x/matrix/members
        errorMessage: A matrix must be a group that holds its shape and its barcodes
        type: group
        required: [shape, barcodes]
      - members:
          shape:
            rule: 10x/matrix/shape
            errorMessage: shape must be two integers, the numbers of features and of barcodes
            type: dataset
            dtype: integer
            shape: [2]
            minimum: 0
            additionalAttrs: true
      - $ref: 10x/sparse.yaml
        members:
          data: { $ref: '#/$defs/counts' }
          barcodes:
            allOf:
              - $ref: '#/$defs/strings'
              - $ref: '#/$defs/forEachBarcode'
              - rule: 10x/barcodes/unique
                errorMessage: A barcode names one column, so it must not repeat
                uniqueItems: true
          filtered_barcodes: { $ref: '#/$defs/forEachBarcode' }

  counts:
    when: self.dtype.kind != 'S' and self.dtype.kind != 'O'
    allOf:
      - rule: 10x/data/counts
        errorMessage: data must hold counts, which are whole and not negative
        dtype: number
        minimum: 0
        if: { dtype: floating }
        then: { multipleOf: 1 }
      - description: Tools in R write counts as floats, and every reader takes them.
        rule: 10x/data/integer-type
        severity: warning
        errorMessage: data should have an integer type
        dtype: integer
      - rule: 10x/data/nonzero
        severity: warning
        errorMessage: data should hold only the counts that are not 0
        not: { const: 0 }

  features:
    rule: 10x/features/group
    errorMessage: The matrix must have a group named features, which holds id, name and feature_type
    required: [features]
    members:
      features:
        type: group
        required: [id, name, feature_type]
        members:
          id: { $ref: '#/$defs/featureIds' }
          _all_tag_keys:
            rule: 10x/features/tag-keys
            errorMessage: Each key in _all_tag_keys must be the name of a list among the features
            when: self.size > 0
            refersTo: { type: dataset }
        patternMembers:
          '(name|feature_type|genome|pattern|read|sequence)$': { $ref: '#/$defs/featureStrings' }
          '.*': { when: self.kind == 'dataset', $ref: '#/$defs/forEachFeature' }
        allOf:
          - rule: 10x/features/tag-keys-present
            severity: warning
            errorMessage: The features should have _all_tag_keys, from which Cell Ranger learns their optional lists
            required: [_all_tag_keys]

  genes:
    rule: 10x/genome/genes
    source: 10x HDF5 matrix, before Cell Ranger 3
    errorMessage: The group of a genome must hold genes and gene_names
    required: [genes, gene_names]
    members:
      genes: { $ref: '#/$defs/featureIds' }
      gene_names: { $ref: '#/$defs/featureStrings' }

  featureIds:
    allOf:
      - $ref: '#/$defs/featureStrings'
      - rule: 10x/features/ids-unique
        severity: warning
        errorMessage: No two features should have the same id
        uniqueItems: true

  featureStrings:
    allOf: [{ $ref: '#/$defs/strings' }, { $ref: '#/$defs/forEachFeature' }]

  strings:
    rule: 10x/labels/strings
    errorMessage: Barcodes, and the ids, names and tags of features, must be strings in ASCII or UTF-8
    type: dataset
    additionalAttrs: true
    inOrder: [{ when: self.size > 0, dtype: string }, { encoding: utf-8 }]

  forEachFeature:
    rule: 10x/features/count
    errorMessage: A list about features must have an entry for each row of the matrix, the first number of shape
    when: parent.find('shape')[0] >= 0
    shape: [{ $expr: "parent.find('shape')[0]" }]

  forEachBarcode:
    rule: 10x/barcodes/count
    errorMessage: A list about barcodes must have an entry for each column of the matrix, the second number of shape
    shape: [{ $expr: "parent['shape'][1]" }]
