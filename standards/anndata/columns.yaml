description: Categorical and nullable arrays.

$defs:
  categorical:
    $ref: 'element.yaml#/$defs/version_0_2'
    source: AnnData categorical array specification
    additionalMembers: true
    allOf:
      - rule: anndata/categorical/members
        errorMessage: A categorical array must be a group that holds codes and categories
        type: group
        required: [codes, categories]
      - rule: anndata/categorical/ordered
        errorMessage: A categorical array must say whether it is ordered, with a boolean
        # R adds NA to the enum of FALSE and TRUE.
        attrs: [{ name: ordered, required: true, dtype: [bool, enum], minItems: 1, maxItems: 1 }]
      - members:
          categories: { allOf: [{ $ref: 'element.yaml#/$defs/part' }, { $ref: '#/$defs/categories' }] }
          codes: { allOf: [{ $ref: 'element.yaml#/$defs/part' }, { $ref: '#/$defs/codes' }] }

  oldCategorical:
    description: In a dataframe of version 0.1.0, the codes are the column, and refer to their categories.
    source: anndata.read_h5ad
    inOrder:
      - rule: anndata/categorical/old-reference
        errorMessage: The attribute categories of a column must refer to a list in which none repeats or is NaN
        attrs: [{ name: categories, shape: [], target: { type: dataset, $ref: '#/$defs/categories' } }]
      - $ref: '#/$defs/codes'

  codes:
    source: AnnData categorical array specification
    let:
      categories: "parent[self.attrs['categories']] if 'categories' in self.attrs else cells(parent['categories'])"
    inOrder:
      - rule: anndata/categorical/codes-type
        errorMessage: The codes of a categorical array must be an array of integers
        type: dataset
        dtype: integer
        shape: [-1, '...']
      - rule: anndata/categorical/codes-range
        errorMessage: Each code must be below the number of categories, and only -1, for a missing value, may be negative
        when: categories.ndim == 1
        minimum: -1
        exclusiveMaximum: { $expr: len(categories) }

  categories:
    source: anndata.read_h5ad
    inOrder:
      - rule: anndata/categorical/categories-list
        errorMessage: The categories must be a plain or nullable array of one dimension
        if: { type: group }
        then: { required: [values], members: { values: { shape: [-1] } }, additionalMembers: true }
        else: { shape: [-1] }
      - rule: anndata/categorical/category-missing
        errorMessage: No category may be NaN or masked
        remedy: A missing value has the code -1.
        members: { mask: { const: false } }
        additionalMembers: true
        if: { type: dataset, dtype: floating }
        then: { not: { const: NaN } }
      - rule: anndata/categorical/category-repeats
        errorMessage: No category may repeat
        uniqueItems: true
        members: { values: { uniqueItems: true } }

  nullable:
    $ref: 'element.yaml#/$defs/version_0_1'
    source: AnnData nullable array specifications
    additionalMembers: true
    patternMembers:
      '(values|mask)$': { $ref: 'element.yaml#/$defs/part' }
    inOrder:
      - rule: anndata/nullable/members
        errorMessage: A nullable array must be a group that holds the arrays values and mask
        type: group
        required: [values, mask]
        patternMembers:
          '(values|mask)$': { type: dataset, shape: [-1, '...'] }
      - members:
          mask:
            rule: anndata/nullable/mask
            errorMessage: The mask must be an array of booleans, in the shape of the values
            dtype: bool
            shape: { $expr: "parent['values'].shape" }

  nullableIntegers:
    $ref: '#/$defs/nullable'
    members:
      values: &values
        rule: anndata/nullable/values-type
        source: AnnData nullable array specifications
        errorMessage: The values must be integers, booleans or strings, as the encoding-type says
        dtype: integer

  nullableBooleans:
    $ref: '#/$defs/nullable'
    members:
      values: { <<: *values, dtype: bool }

  nullableStrings:
    $ref: '#/$defs/nullable'
    members:
      values: { <<: *values, dtype: string }
    attrs:
      - name: na-value
        rule: anndata/nullable/na-value
        source: AnnData missing value semantics
        severity: warning
        errorMessage: na-value should be NA or NaN, as each reader takes any other in its own way
        enum: [NA, NaN]
