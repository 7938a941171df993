description: The metadata of the observations or of the samples. A table that says 2.0 may have the groups of 2.1.
source: BIOM format 2.1

let:
  count: len(self['ids'])

allOf:
  - rule: biom/metadata/groups
    source: BIOM format 2.1, Required groups
    errorMessage: observation and sample must each have the groups metadata and group-metadata
    when: not is_2_0
    required: [metadata, group-metadata]
    patternMembers:
      '(group-)?metadata$': { type: group }

members:
  metadata:
    additionalAttrs: true
    allOf:
      - rule: biom/metadata/json
        source: BIOM format 2.0, Optional datasets
        errorMessage: As a dataset, the metadata must be one string, a list in JSON
        when: is_2_0 and self.kind == 'dataset' and self.size > 0
        shape: [1]
        format: json
        pattern: '\s*(\[|null)'
    patternMembers:
      '.*': { $ref: '#/$defs/category' }
      '(taxonomy|KEGG_Pathways|collapsed_ids)$':
        inOrder:
          - $ref: '#/$defs/category'
          - rule: biom/metadata/special-fields
            errorMessage: taxonomy, KEGG_Pathways and collapsed_ids must have a row of strings for each ID
            when: self.size > 0
            dtype: string
            shape: [-1, -1]

  group-metadata:
    patternMembers:
      '.*':
        additionalAttrs: true
        allOf:
          - rule: biom/group-metadata/string
            errorMessage: An item of group metadata must be a dataset that lists one string
            type: dataset
            dtype: string
            shape: [1]
          - rule: biom/group-metadata/data-type
            severity: warning
            errorMessage: An item of group metadata should say how to read it, in the attribute data_type
            attrs: [{ name: data_type, required: true, dtype: string }]

$defs:
  category:
    rule: biom/metadata/length
    errorMessage: A category of metadata must be a dataset with an entry for each ID
    type: dataset
    shape: [{ $expr: count }, '...']
    additionalAttrs: true
