title: CF
description: >-
  The Climate and Forecast conventions for netCDF-4 files: the requirements of their conformance document are errors, and
  its recommendations are warnings. A rule holds for the versions that have it, by the one that the file claims. Sections
  are numbered as in CF 1.13.

x-standard:
  name: cf
  title: CF
  precedence: 80
  # CF/Radial is another convention, which departs from this one.
  recognisedBy: any(matches(r'(?is).*\bCF(\b(?!/)|\d)', text) for text in self.attrs['Conventions'])
  lookedFor: a Conventions attribute that names CF
  version: >-
    [word[3:] for word in self.attrs['Conventions'].replace(',', ' ').split() if word.startswith('CF-')][0]
  covers: not matches(r'(?s).*\bCF-(1\.(1[5-9]|[2-9]\d|\d{3})|([2-9]|\d\d+)\.)', self.attrs['Conventions'])
  coveredVersions: 1.0 to 1.13, and the draft of 1.14
  notChecked:
    - what: >-
        standard names, area types and regions: download CF's three XML tables from
        https://cfconventions.org/vocabularies.html, and name their folder with --definitions
      when: table('standard_names') is None or table('area_types') is None or table('regions') is None
    - UGRID's own rules, the grammar of crs_wkt beyond its brackets, and the order of the vertices of cells
    - the coordinates of the norm of an anomaly, the fragments of an aggregation, and the order of times within a feature

view: netcdf

let:
  claims: "[word for word in text(self, 'Conventions').replace(',', ' ').split() if word.startswith('CF-1.')]"
  claimed: version(claims[0]) if claims else [1, 13]
  # Each of the rest searches the whole file, so rules ask for them last.
  variables: "[each for each in self.walk() if each.kind == 'dataset']"
  auxiliaries: >-
    targets(variables, ['coordinates', 'coordinate_interpolation', 'edge_coordinates', 'face_coordinates'])
  boundaries: targets(variables, ['bounds', 'climatology', 'bounds_tie_points'])
  nodes: targets(variables, ['node_coordinates'])
  terms: targets(variables, ['formula_terms'])
  mappings: targets(variables, ['grid_mapping'])
  measures: targets(variables, ['cell_measures'])
  # All that only describes other variables.
  metadata: >-
    auxiliaries | boundaries | nodes | terms | mappings | measures
    | targets(variables, ['ancillary_variables', 'node_count', 'part_node_count', 'interior_ring'])
  dimension_scales: '{c.axis_ids[0] for c in variables if is_coordinate(c)}'
  is_coards: "'COARDS' in text(self, 'Conventions')"
  has_features: "'featureType' in self.attrs"
  # The dimensions of the coordinate that varies from element to element of a feature.
  element_axis: "'Z' if 'profile' in text(self, 'featureType').lower() else 'T'"
  element_dimensions: >-
    {dimensions(v) for v in variables if v.ndim > 0 and 'coordinates' not in v.attrs and axis_of(v) == element_axis
      and id(v) not in boundaries}
  ragged: ragged_links(variables) if has_features else []

allOf:
  - $ref: '#/$defs/group'
  - rule: cf/file/suffix
    source: CF 2.1
    severity: warning
    errorMessage: The name of the file should end in .nc
    assert: root.filename is None or root.filename.endswith('.nc')
    found: it is {root.filename}
  - rule: cf/file/draft-version
    source: CF 2.6.1
    severity: warning
    errorMessage: CF 1.14 is a draft, whose rules may still change
    remedy: The latest release is CF-1.13.
    assert: claimed != [1, 14]
    found: the file claims {claims[0]}
  - rule: cf/features/role-count
    source: CF 9.5
    severity: warning
    errorMessage: Only one variable should identify the features by its cf_role, or two for profiles at stations or on trajectories
    when: has_features
    let:
      identifiers: "[v.name for v in variables if text(v, 'cf_role').lower().endswith('_id') and id(v) not in boundaries]"
    assert: len(identifiers) <= (2 if matches('(?i).+profile', text(self, 'featureType')) else 1)
    found: '{identifiers} have one'
attrs:
  - name: Conventions
    rule: cf/file/conventions
    source: CF 2.6.1
    errorMessage: Conventions must be one string that lists the version, as in CF-1.11, apart from other names by blanks or commas
    required: true
    maxItems: 1
    pattern: '(?s)(.*[\s,])?CF-1\.\d+(-draft)?([\s,]|$)'
    found: it is {self}
  - name: external_variables
    rule: cf/file/external-variables
    source: CF 2.6.3
    errorMessage: external_variables must be a string of names, none of them a variable in the file
    when: claimed >= [1, 7]
    dtype: string
    let: { present: '[name for name in self.split() if variable_in(parent, name) is not None]' }
    assert: present == []
    found: the file has {present}
  - name: featureType
    rule: cf/features/type
    source: CF 9.4
    errorMessage: featureType must be point, timeSeries, trajectory, profile, timeSeriesProfile or trajectoryProfile
    maxItems: 1
    pattern: '(?i)(point|timeSeries|trajectory|profile|timeSeriesProfile|trajectoryProfile)$'
    found: it is {self}

$defs:
  group:
    type: group
    allOf:
      - $ref: cf/components.yaml#/$defs/anyObject
      - $ref: cf/components.yaml#/$defs/group
    additionalMembers:
      select: self.kind
      selectCases:
        dataset: { $ref: '#/$defs/variable' }
        group:
          $ref: '#/$defs/group'
          attrs:
            - namePattern: '(Conventions|external_variables)$'
              rule: cf/groups/root-attributes
              source: CF 2.7
              errorMessage: Only the root group may have Conventions and external_variables
              assert: 'False'

  variable:
    additionalAttrs: true
    allOf:
      - $ref: cf/components.yaml
      - $ref: cf/missing-data.yaml
      - $ref: cf/aggregation.yaml
      - $ref: cf/units.yaml
      - $ref: cf/description.yaml
      - $ref: cf/axes.yaml
      - $ref: cf/formulas.yaml
      - $ref: cf/time.yaml
      - $ref: cf/coordinates.yaml
      - $ref: cf/mappings.yaml
      - $ref: cf/bounds.yaml
      - $ref: cf/cells.yaml
      - $ref: cf/geometries.yaml
      - $ref: cf/reduction.yaml
      - $ref: cf/subsampling.yaml
      - $ref: cf/features.yaml
