description: Chapter 9. Discrete sampling geometries.

attrs:
  - name: cf_role
    rule: cf/features/role
    source: CF 9.5
    errorMessage: cf_role must be timeseries_id, profile_id or trajectory_id, or one of the roles of a mesh
    when: is_text(self)
    pattern: '(?i)((timeseries|profile|trajectory)_id|\w*(topology|connectivity|index_set)\w*)$'
    found: it is {self}

allOf:
  - when: >-
      has_features and self.ndim > 0 and not any(key in self.attrs for key in ['cf_role', 'sample_dimension', 'instance_dimension'])
      and any(all(name in self.axes for name in names) for names in element_dimensions if names)
    source: CF 9.5
    let:
      lacking: "[axis for axis in {'X', 'Y', 'T', element_axis} if all(axis_of(c) != axis for c in coordinates(self))]"
    inOrder:
      - rule: cf/features/coordinates-required
        errorMessage: Every data variable of a discrete sampling geometry must have the attribute coordinates
        when: "'coordinates' not in self.attrs"
        assert: axis_of(self) != '' or is_coordinate(self) or id(self) in metadata
        found: it has none
      - rule: cf/features/space-and-time
        source: CF 9.1
        severity: warning
        errorMessage: The coordinates of a feature should give its horizontal position and time, and for a profile its height or depth
        when: "'coordinates' in self.attrs and 'geometry' not in self.attrs"
        assert: lacking == [] or id(self) in metadata
        found: none is of the axis {lacking}

dependentSchemas:
  sample_dimension:
    source: CF 9.3.3
    missing: { $expr: missing_values(self) }
    let:
      samples: dimension_length(self, text(self, 'sample_dimension'))
    inOrder:
      - $ref: '#/$defs/ragged'
      - rule: cf/features/count-variable
        errorMessage: A count variable must hold integers that are not negative, along the instance dimension alone
        dtype: integer
        shape: [-1]
        minimum: 0
      - rule: cf/features/sample-dimension
        errorMessage: sample_dimension must name a dimension in the file
        assert: samples is not None
        found: there is no {self.attrs['sample_dimension']}
      - rule: cf/features/counts-fit
        errorMessage: The counts must not add up to more than the size of the sample dimension
        assert: sum(self) <= samples
        found: they add up to {sum(self)}, and its size is {samples}
      - rule: cf/features/counts-fill
        severity: warning
        errorMessage: The counts should add up to the size of the sample dimension, unless the rest is space held in reserve
        assert: sum(self) == samples
        found: they add up to {sum(self)}, and its size is {samples}

  instance_dimension:
    source: CF 9.3.4
    missing: { $expr: missing_values(self) }
    let:
      instances: dimension_length(self, text(self, 'instance_dimension'))
    inOrder:
      - $ref: '#/$defs/ragged'
      - rule: cf/features/index-variable
        errorMessage: An index variable must hold integers, along the sample dimension alone
        dtype: integer
        shape: [-1]
      - rule: cf/features/instance-dimension
        errorMessage: instance_dimension must name a dimension in the file
        assert: instances is not None
        found: there is no {self.attrs['instance_dimension']}
      - rule: cf/features/index-range
        errorMessage: Each index must lie within the instance dimension, counted from 0
        minimum: 0
        exclusiveMaximum: { $expr: instances }

  cf_role:
    # Profiles of different stations or trajectories may share an identifier.
    when: >-
      text(self, 'cf_role').lower() in ['timeseries_id', 'trajectory_id']
      or text(self, 'cf_role').lower() == 'profile_id' and text(root, 'featureType').lower() == 'profile'
    rule: cf/features/identifiers-distinct
    source: CF 9.5
    errorMessage: A variable with a cf_role must give each feature an identifier of its own
    select: "'characters' if is_char(self) else 'numbers' if is_numeric(self) else 'strings'"
    selectCases:
      characters: { characters: { missing: '', uniqueItems: true } }
      numbers: { missing: { $expr: missing_values(self) }, uniqueItems: true }
      strings:
        {
          missing: { $expr: "['', text(self, '_FillValue'), text(self, 'missing_value')]" },
          uniqueItems: true,
        }

$defs:
  ragged:
    rule: cf/features/type-required
    source: CF 9.4
    errorMessage: A file with ragged arrays must have a featureType
    assert: has_features
    found: it has none
