description: The attributes of a data collection.
source: cooler schema, Metadata

$ref: '#/$defs/counts'
attrs:
  - name: format
    rule: cooler/metadata/format
    errorMessage: The format of a collection must be HDF5::Cooler
    const: 'HDF5::Cooler'
  - name: format-version
    rule: cooler/metadata/format-version
    errorMessage: format-version must be a version of the schema, 3 at most
    enum: [0, 1, 2, 3, '0', '1', '2', '3']
  - name: bin-type
    rule: cooler/metadata/bin-type
    errorMessage: There must be a bin-type, either fixed or variable
    required: true
    enum: [fixed, variable]
  - name: storage-mode
    rule: cooler/metadata/storage-mode
    errorMessage: storage-mode must be symmetric-upper or square
    enum: [symmetric-upper, square]
  - name: metadata
    rule: cooler/metadata/json
    errorMessage: The attribute metadata must be JSON
    format: json
  - namePattern: '(genome-)?assembly$|generated-by$|creation-date$|format-url$'
    rule: cooler/metadata/strings
    errorMessage: assembly, generated-by, creation-date and format-url must be strings
    dtype: string

allOf:
  - rule: cooler/metadata/bin-size
    errorMessage: bin-size must be the size of a bin in base pairs if bin-type is fixed, and "null" if it is variable
    select: self.attrs.get('bin-type')
    selectCases:
      fixed:
        { attrs: [{ name: bin-size, required: true, dtype: integer, minimum: 1, minItems: 1, maxItems: 1 }] }
      variable: { attrs: [{ name: bin-size, const: 'null' }] }

  - rule: cooler/metadata/version-3
    errorMessage: Version 3, which brought in storage-mode, requires format, format-version, bin-size and storage-mode
    if: { attrs: [{ name: format-version, enum: [3, '3'] }] }
    then:
      attrs:
        - { name: format, required: true }
        - { name: bin-size, required: true }
        - { name: storage-mode, required: true }
    else:
      when: "'storage-mode' in self.attrs"
      attrs: [{ name: format-version, required: true }]

  - description: Early releases of hic2cool leave it out.
    rule: cooler/metadata/version-stated
    severity: warning
    errorMessage: There should be a format-version
    when: "'storage-mode' not in self.attrs"
    attrs: [{ name: format-version, required: true }]

  - rule: cooler/metadata/counts-stated
    source: cooler.Cooler
    severity: warning
    errorMessage: There should be the attributes nchroms, nbins and nnz, without which cooler cannot list the tables
    attrs:
      - { name: nchroms, required: true }
      - { name: nbins, required: true }
      - { name: nnz, required: true }

  - rule: cooler/metadata/mode-string
    errorMessage: storage-mode must be one string of variable length, or cooler takes the matrix for square
    attrs: [{ name: storage-mode, stringKind: variable, shape: [] }]

  - rule: cooler/metadata/string-type
    severity: warning
    errorMessage: In version 3, string attributes should be stored as UTF-8 of variable length
    when: int(self.attrs['format-version']) == 3
    attrs:
      - namePattern: '.*'
        when: self.ndim == 0 and self.dtype.encoding is not None
        assert: self.dtype.kind == 'O' and self.dtype.encoding == 'utf-8'
        found: attribute {self.name} is not

  - rule: cooler/metadata/creation-date
    severity: warning
    errorMessage: creation-date should be a date and time, such as 2024-02-29T14:30:00
    attrs: [{ name: creation-date, when: self.dtype.encoding is not None, format: date-time }]

$defs:
  counts:
    rule: cooler/metadata/counts
    source: cooler schema, Metadata
    errorMessage: nchroms, nbins and nnz must be the numbers of rows in the tables chroms, bins and pixels
    attrs:
      - name: nchroms
        when: parent['chroms/name'].ndim == 1
        const: { $expr: "len(parent['chroms/name'])" }
      - name: nbins
        when: parent['bins/start'].ndim == 1
        const: { $expr: "len(parent['bins/start'])" }
      - name: nnz
        when: parent['pixels/bin1_id'].ndim == 1
        const: { $expr: "len(parent['pixels/bin1_id'])" }
