description: Chapters 5 and 6, but for grid mappings. Coordinate variables, auxiliary coordinates, labels and domains.

functions:
  is_monotonic(v, by): >-
    all(unwrapped(a, by) < unwrapped(b, by) for a, b in zip(v, v[1:]))
    or all(unwrapped(a, by) > unwrapped(b, by) for a, b in zip(v, v[1:]))

attrs:
  - name: coordinates
    when: is_text(self)
    source: CF 5
    let:
      unfound: absent(parent, self.split())
      scales: dict(zip(parent.axes, parent.axis_ids))
      # A coordinate variable may also lie in a group to the side.
      lateral: '[name for name in unfound if name in parent.axes and scales[name] in dimension_scales]'
      listed: named(parent, 'coordinates')
      located: "[c for c in listed if axis_of(c) in ['X', 'Y', 'Z', 'T']]"
    allOf:
      - rule: cf/coordinates/exist
        errorMessage: Each name in coordinates must be a variable in the file
        assert: unfound == lateral
        found: there is no {[name for name in unfound if name not in lateral]}
      - rule: cf/groups/lateral-search
        source: CF 2.7
        severity: warning
        errorMessage: A coordinate variable in a group to the side should be named by its path
        assert: lateral == []
        found: only a search finds {lateral}
      - rule: cf/coordinates/dimensions
        errorMessage: Each dimension of an auxiliary coordinate must be a dimension of the variable that names it
        # A container only repeats the attribute of its data.
        when: not is_container(parent)
        assert: strays(parent, 'coordinates', ragged) == []
        found: "{strays(parent, 'coordinates', ragged)} has others than {dimensions(parent)}"
      - rule: cf/coordinates/gathered-dimensions
        severity: warning
        errorMessage: Before CF 1.11, an auxiliary coordinate of gathered data should not have the dimensions that were gathered
        when: claimed < [1, 11] and gathered(parent) != []
        let:
          wrong: '[c.name for c in listed if set(spanned(c)) & set(gathered(parent)) - set(dimensions(parent))]'
        assert: wrong == []
        found: '{wrong} has some of {gathered(parent)}'
      - rule: cf/coordinates/independent-axis
        severity: warning
        errorMessage: A latitude, longitude, height or time that alone varies along a dimension should be its coordinate variable
        remedy: Give it the name of the dimension.
        when: not has_features and 'geometry' not in parent.attrs and not is_container(parent)
        let:
          lonely: >-
            [c.name for c in located if c.ndim == 1 and c.size > 1 and c.axes[0] in dimensions(parent)
              and variable(parent, c.axes[0]) is None and len([other for other in located if c.axes[0] in other.axes]) == 1]
        assert: lonely == []
        found: '{lonely} is an auxiliary coordinate'
      - rule: cf/labels/dimensions
        source: CF 6.1
        errorMessage: A label must have one dimension at most, and one more for its length if it is of type char
        let:
          wrong: '[c.name for c in listed if not is_numeric(c) and len(spanned(c)) > 1]'
        assert: wrong == []
        found: '{wrong} has more'

  - name: dimensions
    when: claimed >= [1, 9] and parent.ndim == 0
    source: CF 5.8
    allOf:
      - rule: cf/domain/dimensions-exist
        errorMessage: The dimensions of a domain variable must be a string of names, each a dimension in the file
        assert: is_text(self) and absent_dimensions(parent, 'dimensions') == []
        found: it is {self}
      - rule: cf/domain/data-attributes
        severity: warning
        errorMessage: A domain variable should not have the attributes of data
        let:
          of_data: >-
            set(parent.attrs) & {'actual_range', 'add_offset', 'ancillary_variables', 'cell_methods', '_FillValue',
              'flag_masks', 'flag_meanings', 'flag_values', 'missing_value', 'scale_factor', 'standard_error_multiplier',
              'standard_name', 'units', 'units_metadata', 'valid_max', 'valid_min', 'valid_range'}
        assert: len(of_data) == 0
        found: it has {list(of_data)}

  - namePattern: '(mesh|location_index_set)$'
    rule: cf/mesh/exists
    source: CF 5.9
    errorMessage: mesh and location_index_set must each name one variable in the file
    when: claimed >= [1, 11]
    assert: target(parent, self.name) is not None
    found: there is no {self}

allOf:
  - when: is_coordinate(self)
    $ref: '#/$defs/coordinateVariable'
  - when: self.ndim > 1 or 'coordinates' in self.attrs
    source: CF 5
    let:
      all_coordinates: coordinates(self)
      axes: "[text(c, 'axis').upper() for c in all_coordinates if text(c, 'axis')]"
      names: "[text(c, 'standard_name') for c in all_coordinates]"
    allOf:
      - rule: cf/coordinates/one-for-each-axis
        errorMessage: No two coordinates of a variable, auxiliary ones included, may have the same axis
        assert: len(set(axes)) == len(axes)
        found: "{[c.name for c in all_coordinates if text(c, 'axis').upper() == repeated(axes)[0]]} have the axis {repeated(axes)[0]}"
      - rule: cf/coordinates/true-position
        source: CF 5.6
        severity: warning
        errorMessage: Data on a projected or rotated grid should have a grid_mapping, or latitude and longitude in its coordinates
        when: >-
          'grid_mapping' not in self.attrs and not any(is_latitude(c) for c in all_coordinates)
          and set(names) & {'projection_x_coordinate', 'grid_longitude'} and len(set(names) & {'projection_y_coordinate', 'grid_latitude'}) > 0
        assert: id(self) in metadata
        found: it has neither
      - rule: cf/labels/taxon-name
        source: CF 6.1.2
        errorMessage: Data with a biological_taxon_lsid must also have a biological_taxon_name among its coordinates
        when: claimed >= [1, 8] and 'biological_taxon_lsid' in names
        assert: "'biological_taxon_name' in names"
        found: they are {[c.name for c in all_coordinates]}
  - rule: cf/coordinates/named-as-dimension
    source: CF 5
    severity: warning
    errorMessage: A variable of several dimensions should not have the name of one of them
    when: self.ndim > 1 and is_numeric(self) and any(v.ndim > 1 for v in existing(self, dimensions(self)))
    assert: self.name not in self.axes
    found: they are {self.axes}

$defs:
  coordinateVariable:
    source: CF 5
    attrs:
      - namePattern: '(_FillValue|missing_value)$'
        rule: cf/coordinate-variable/no-fill-value
        errorMessage: A coordinate variable must have neither _FillValue nor missing_value
        remedy: "xarray adds _FillValue by default: give the coordinate encoding={'_FillValue': None}."
        assert: 'False'
    allOf:
      - inOrder:
          - rule: cf/coordinate-variable/no-missing-data
            source: CF 2.5.1
            errorMessage: A coordinate variable must have no missing values, such as NaN or elements that were never written
            not: { enum: { $expr: missing_values(self) } }
          - rule: cf/coordinate-variable/monotonic
            errorMessage: The values of a coordinate variable must strictly increase or strictly decrease
            select: "'unsigned' if wrap(self) else 'falling' if len(self) > 1 and self[0] > self[-1] else 'rising'"
            selectCases:
              rising: { sorted: strictlyIncreasing }
              falling: { sorted: strictlyDecreasing }
              unsigned:
                { assert: 'is_monotonic(self, wrap(self))', found: 'read as unsigned, they do neither' }
          - rule: cf/coordinate-variable/within-valid-range
            source: CF 2.5.1
            severity: warning
            errorMessage: The values of a coordinate variable should lie in its valid range, or readers take them as missing
            when: len(self) > 0
            assert: all(valid_min(self) <= unwrapped(x, wrap(self)) <= valid_max(self) for x in [self[0], self[-1]])
            found: they reach from {self[0]} to {self[-1]}
      - rule: cf/coordinate-variable/horizontal-axis
        severity: warning
        errorMessage: A horizontal coordinate variable should have the attribute axis
        when: "'axis' not in self.attrs"
        assert: axis_of(self) not in ['X', 'Y']
        found: it would be {axis_of(self)}
