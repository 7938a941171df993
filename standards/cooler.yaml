title: cooler
description: Genomic contact matrices, after versions 1 to 3 of the cooler schema, in .cool, .mcool and .scool files.

x-standard:
  name: cooler
  title: cooler
  precedence: 30
  # Collections side by side may have any names, so they are looked for only in a root of few members.
  recognisedBy: >-
    self.attrs.get('format') in ['HDF5::Cooler', 'HDF5::MCOOL', 'HDF5::SCOOL'] or any(
      path + '/pixels' in g and (path + '/bins' in g or path + '/chroms' in g)
      for g in [self, self.get('resolutions')] if g is not None and g.kind == 'group'
      for path in ['.'] + (list(g) if len(g) <= 64 or g.name == 'resolutions' else []))
  lookedFor: a format attribute of HDF5::Cooler, or the tables bins and pixels
  version: self.attrs.get('format-version')
  covers: int(self.attrs.get('format-version', 0)) <= 3
  coveredVersions: 1 to 3
  notChecked:
    - that the resolutions hold the same data

functions:
  # It is called chrom_id in version 1.
  chrom_of(bins): bins.get('chrom', bins.get('chrom_id'))
  is_collection(group): group.attrs.get('format') == 'HDF5::Cooler' or 'pixels' in group and 'bins' in group
  are_equal(a, b): same(a, b) or a.shape == b.shape and all(x == y for x, y in zip(a, b))

source: cooler schema, File flavors
select: >-
  'cool' if self.kind != 'group' else
  'scool' if self.attrs.get('format') == 'HDF5::SCOOL' or 'cells' in self and 'pixels' not in self else
  'mcool' if self.attrs.get('format') == 'HDF5::MCOOL' and '0' not in self or 'resolutions' in self and 'pixels' not in self else
  'cool' if self.attrs.get('format') == 'HDF5::Cooler' or 'pixels' in self
    or not any(name + '/pixels' in self for name in self) else
  'several'
selectCases:
  cool: { $ref: '#/$defs/collection' }
  mcool: { $ref: '#/$defs/resolutions' }
  scool: { $ref: '#/$defs/cells' }
  several:
    description: Collections side by side, as in the old multi-resolution layout, whose groups are zoom levels.
    patternMembers:
      '.*':
        when: self.kind == 'group'
        if: { assert: "matches(r'\\d+$', self.name) or 'format-version' in self.attrs or 'pixels' in self" }
        then: { $ref: '#/$defs/collection' }
        else: { $ref: '#/$defs/further' }

$defs:
  collection:
    inOrder:
      - rule: cooler/collection/members
        source: cooler schema, Data collection
        errorMessage: A data collection must be a group that holds chroms, bins, pixels and indexes
        type: group
        required: [chroms, bins, pixels, indexes]
      - $ref: cooler/metadata.yaml
        patternMembers:
          '(?!(chroms|bins|pixels|indexes)$)': { $ref: '#/$defs/further' }
        inOrder:
          - members:
              chroms: { $ref: 'cooler/tables.yaml#/$defs/chroms' }
              bins: { $ref: 'cooler/tables.yaml#/$defs/bins' }
              pixels: { $ref: 'cooler/tables.yaml#/$defs/pixels' }
              indexes: { $ref: 'cooler/tables.yaml#/$defs/indexes' }
          - $ref: cooler/order.yaml
    additionalMembers: true

  further:
    description: Any other group may be, or hold, a collection.
    when: self.kind == 'group'
    if: { assert: is_collection(self) }
    then: { $ref: '#/$defs/collection' }
    else: { patternMembers: { '.*': { $ref: '#/$defs/further' } } }

  flavor:
    rule: cooler/file/bin-type
    errorMessage: The bin-type of a file of several collections must be fixed or variable
    attrs: [{ name: bin-type, enum: [fixed, variable] }]

  resolutions:
    rule: cooler/mcool/resolutions
    errorMessage: A multi-resolution file must have a group named resolutions, with a collection for each
    required: [resolutions]
    $ref: '#/$defs/flavor'
    members:
      resolutions:
        type: group
        minMembers: 1
        patternMembers:
          '.*':
            allOf:
              - $ref: '#/$defs/collection'
              - rule: cooler/mcool/resolution-name
                source: cooler schema, File flavors
                severity: warning
                errorMessage: A resolution should be named after its bin-size
                when: self.attrs['bin-type'] == 'fixed' and self.attrs['bin-size'] > 0
                assert: self.name == str(int(self.attrs['bin-size']))
                found: its bin-size is {self.attrs['bin-size']}
    patternMembers:
      '.*': { $ref: '#/$defs/further' }

  cells:
    additionalMembers: true
    $ref: '#/$defs/flavor'
    inOrder:
      - rule: cooler/scool/members
        errorMessage: A single-cell file must have the groups bins, chroms and cells
        required: [bins, chroms, cells]
        members:
          chroms: { $ref: 'cooler/tables.yaml#/$defs/chroms' }
          bins: { $ref: 'cooler/tables.yaml#/$defs/bins' }
          cells: { type: group }
      - $ref: 'cooler/metadata.yaml#/$defs/counts'
        attrs:
          - name: ncells
            rule: cooler/scool/ncells
            errorMessage: ncells must be the number of cells
            const: { $expr: "len(parent['cells'])" }
        let: { bins: "self['bins']", chroms: "self['chroms']" }
        members:
          cells:
            patternMembers:
              '.*':
                allOf:
                  - $ref: '#/$defs/collection'
                  - rule: cooler/scool/shared-tables
                    errorMessage: Each cell must have the chromosomes and the bins of the file
                    when: "'bins' in self and 'chroms' in self"
                    assert:
                      - all(are_equal(self['chroms'][name], chroms[name]) for name in ['name', 'length'])
                      - all(are_equal(self['bins'][name], bins[name]) for name in ['start', 'end'])
                      - are_equal(chrom_of(self['bins']), chrom_of(bins))
                    found: its own differ
