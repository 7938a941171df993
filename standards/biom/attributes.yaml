description: The attributes of a table.
source: BIOM format, Required top-level attributes

allOf:
  - rule: biom/attributes/required
    errorMessage: A table must have id, type, format-url, format-version, generated-by, creation-date, shape and nnz
    attrs:
      - { name: id, required: true }
      - { name: type, required: true }
      - { name: format-url, required: true }
      - { name: format-version, required: true }
      - { name: generated-by, required: true }
      - { name: creation-date, required: true }
      - { name: shape, required: true }
      - { name: nnz, required: true }

attrs:
  - name: format-version
    rule: biom/attributes/format-version
    errorMessage: format-version must be the integers 2 and 0, or 2 and 1
    dtype: integer
    anyOf: [{ const: [2, 0] }, { const: [2, 1] }, { const: [2, 0, 0] }, { const: [2, 1, 0] }]
    found: it is {self}
  - name: shape
    rule: biom/attributes/shape
    errorMessage: shape must be two integers, the numbers of rows and of columns
    dtype: integer
    shape: [2]
  - name: nnz
    rule: biom/attributes/nnz
    errorMessage: nnz must be one integer that is not negative
    dtype: integer
    minimum: 0
    minItems: 1
    maxItems: 1
  - name: id
    when: self.shape is not None
    $ref: '#/$defs/text'
  - name: type
    inOrder:
      - $ref: '#/$defs/text'
      - rule: biom/attributes/type
        severity: warning
        errorMessage: type should be empty, or one of OTU, Pathway, Function, Ortholog, Gene, Metabolite or Taxon table
        pattern: '(?i)((OTU|Pathway|Function|Ortholog|Gene|Metabolite|Taxon) table)?$'
        found: it is {self}
  - name: format-url
    inOrder:
      - $ref: '#/$defs/text'
      - rule: biom/attributes/format-url
        source: biom validate-table
        severity: warning
        errorMessage: format-url should be http://biom-format.org
        const: http://biom-format.org
  - name: generated-by
    inOrder:
      - $ref: '#/$defs/text'
      - rule: biom/attributes/generated-by
        severity: warning
        errorMessage: generated-by should name the package and revision that built the table
        minLength: 1
        found: it is empty
  - name: creation-date
    rule: biom/attributes/creation-date
    errorMessage: creation-date must be a date in ISO 8601, such as 2024-02-29T14:30:00
    anyOf:
      - format: date-time
      - format: date
      - pattern: '\d{4}-\d\d-\d\dT([01]\d|2[0-3]):[0-5]\d$'
    found: it is {self}

$defs:
  text:
    rule: biom/attributes/strings
    errorMessage: id, type, format-url and generated-by must each be one string
    dtype: string
    maxItems: 1
