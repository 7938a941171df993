# Any typed object.
functions:
  is_blank(field): field is not None and field.kind != 'group' and field.size == 1 and field == ''
  bytes_of(data): data.size * data.dtype.itemsize

source: DANDI
types:
  '*':
    attrs:
      - { name: description, $ref: '#/$defs/description' }
    members:
      description:
        when: self.size == 1 and not is_a(self, 'VectorData') and 'description' in declared(parent, 'nwb-fields')
        $ref: '#/$defs/description'
    allOf:
      - rule: dandi/name-slashes
        errorMessage: A name must not hold a slash or a backslash
        assert: "'\\\\' not in self.name"
        found: it is {self.name}
      - rule: dandi/description
        severity: warning
        errorMessage: &described An object should have a description, which is not blank or a placeholder
        when: "'description' not in self.attrs and 'description' in declared(self, 'nwb-optional-fields')"
        assert: self.kind == 'group' and 'description' in self
        found: it has none

  NWBContainer:
    severity: warning
    let:
      empty: >-
        [name for name in declared(self, 'nwb-optional-texts') if is_blank(self.attrs.get(name, self.get(name)))]
    allOf:
      - rule: dandi/empty-string-for-optional-attribute
        errorMessage: An optional text should be left out, rather than be empty
        assert: empty == []
        found: 'empty: {empty}'
    patternMembers:
      '':
        when: self.kind == 'dataset' and bytes_of(self) > 50e6
        if:
          {
            link: hard,
            storage: { layout: [contiguous, chunked], filters: { allowed: [shuffle, fletcher32] } },
          }
        then:
          allOf:
            - rule: dandi/small-dataset-compression
              errorMessage: A dataset of more than 50 MB should be compressed
              assert: bytes_of(self) >= 20e9
              found: it has {round(bytes_of(self) / 1e6)} MB
            - rule: dandi/large-dataset-compression
              errorMessage: A dataset of 20 GB or more should be compressed
              assert: bytes_of(self) < 20e9
              found: it has {round(bytes_of(self) / 1e9)} GB

$defs:
  description:
    rule: dandi/description
    source: DANDI
    severity: warning
    errorMessage: *described
    not: { pattern: '(?i)(\s*|\.*(no description|no desc|none|placeholder)\.*)\Z' }
