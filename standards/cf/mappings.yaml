description: Section 5.6 and appendix F. Grid mappings.

functions:
  # The parameters of each mapping that have no default. Of those joined by a bar, one will do.
  parameters_of(mapping): >-
    {
      'albers_conical_equal_area': 'standard_parallel longitude_of_central_meridian latitude_of_projection_origin',
      'azimuthal_equidistant': 'longitude_of_projection_origin latitude_of_projection_origin',
      'geostationary': 'longitude_of_projection_origin perspective_point_height sweep_angle_axis|fixed_angle_axis',
      'healpix': 'indexing_scheme',
      'lambert_azimuthal_equal_area': 'longitude_of_projection_origin latitude_of_projection_origin',
      'lambert_conformal_conic': 'standard_parallel longitude_of_central_meridian latitude_of_projection_origin',
      'lambert_cylindrical_equal_area': 'longitude_of_central_meridian standard_parallel|scale_factor_at_projection_origin',
      'latitude_longitude': '',
      'mercator': 'longitude_of_projection_origin standard_parallel|scale_factor_at_projection_origin',
      'oblique_mercator': 'azimuth_of_central_line latitude_of_projection_origin longitude_of_projection_origin scale_factor_at_projection_origin',
      'orthographic': 'longitude_of_projection_origin latitude_of_projection_origin',
      'polar_stereographic': 'longitude_of_projection_origin|straight_vertical_longitude_from_pole latitude_of_projection_origin standard_parallel|scale_factor_at_projection_origin',
      'reduced_gaussian': 'grid_subtype latitude_dimension points_per_latitude|accumulated_points_per_latitude',
      'rotated_latitude_longitude': 'grid_north_pole_latitude grid_north_pole_longitude',
      'sinusoidal': 'longitude_of_projection_origin',
      'stereographic': 'longitude_of_projection_origin latitude_of_projection_origin scale_factor_at_projection_origin',
      'transverse_mercator': 'scale_factor_at_central_meridian longitude_of_central_meridian latitude_of_projection_origin',
      'vertical_perspective': 'latitude_of_projection_origin longitude_of_projection_origin perspective_point_height',
    }.get(mapping)
  outside_quotes(wkt): '''''.join(part for index, part in enumerate(wkt.split(''"'')) if index % 2 == 0)'
  is_balanced(bare): bare.count('[') == bare.count(']') and bare.count('(') == bare.count(')')
  gaussian_points(mapping): >-
    sum(target(mapping, 'points_per_latitude')) if 'points_per_latitude' in mapping.attrs
    else max(target(mapping, 'accumulated_points_per_latitude'))

attrs:
  - name: grid_mapping
    when: is_text(self)
    source: CF 5.6
    let:
      is_long: "':' in str(self)"
      used: existing(parent, [word[:-1] for word in self.split() if word.endswith(':')] if is_long else self.split())
      own: >-
        dimensions(parent) + [last_part(name) for key in ['coordinates', 'node_coordinates', 'coordinate_interpolation']
          for name in names_in(parent, key)]
      foreign: "[word for word in self.split() if not word.endswith(':') and last_part(word) not in own]"
      indices: "[c for c in coordinates(parent) if standard_name(c) == 'reduced_gaussian_index']"
    inOrder:
      - rule: cf/mapping/form
        errorMessage: 'grid_mapping must be the name of one variable, or a list of "mapping: coordinates"'
        pattern: '\s*[^\s:]+\s*$|\s*([^\s:]+:(\s+[^\s:]++(?!:))+\s*)+$'
        found: it is {self}
      - rule: cf/mapping/variables-exist
        errorMessage: Each name in grid_mapping must be a variable in the file
        assert: absent(parent, names_in(parent, 'grid_mapping')) == []
        found: there is no {absent(parent, names_in(parent, 'grid_mapping'))}
      - rule: cf/mapping/name-required
        errorMessage: A grid mapping variable must have a grid_mapping_name
        assert: all('grid_mapping_name' in v.attrs for v in used)
        found: "{[v.name for v in used if 'grid_mapping_name' not in v.attrs]} has none"
      - rule: cf/mapping/own-coordinates
        errorMessage: Each coordinate in grid_mapping must be a coordinate variable of the variable, or be listed in its coordinates
        when: is_long and 'geometry' not in parent.attrs
        assert: foreign == []
        found: '{foreign} is neither'
      - rule: cf/mapping/gaussian-index-range
        errorMessage: A reduced_gaussian_index must be less than the number of points in the grid
        when: text(used[0], 'grid_mapping_name') == 'reduced_gaussian' and gaussian_points(used[0]) >= 0
        assert: all(max(c) < gaussian_points(used[0]) for c in indices if c.size > 0)
        found: it reaches {max(indices[0])}, and there are {gaussian_points(used[0])}

allOf:
  - when: text(self, 'standard_name') in ['healpix_index', 'reduced_gaussian_index']
    source: CF 5.6
    inOrder:
      - rule: cf/mapping/index-values
        errorMessage: A healpix_index or reduced_gaussian_index must hold integers that are not negative
        dtype: integer
        minimum: 0
      - rule: cf/mapping/gaussian-index-order
        errorMessage: A reduced_gaussian_index must be strictly monotonic
        when: standard_name(self) == 'reduced_gaussian_index' and self.ndim == 1 and not is_coordinate(self)
        assert: is_monotonic(self, 0)
        found: it is {self}
      - rule: cf/mapping/healpix-as-coordinate
        severity: warning
        errorMessage: A healpix_index whose values are distinct should be a coordinate variable
        when: standard_name(self) == 'healpix_index' and self.size > 1 and not is_coordinate(self)
        not: { uniqueItems: true }
        found: its dimensions are {self.axes}

dependentSchemas:
  grid_mapping_name:
    # On a data variable that none names as its mapping, the attribute means nothing to CF.
    when: self.ndim == 0 or id(self) in mappings
    source: CF 5.6
    let:
      mapping: text(self, 'grid_mapping_name').lower()
      scheme: text(self, 'indexing_scheme').lower()
    attrs:
      - name: grid_mapping_name
        rule: cf/mapping/name
        errorMessage: grid_mapping_name must be one of the mappings in appendix F
        assert: parameters_of(mapping) is not None
        found: it is {self}
      - namePattern: '(azimuth_of_central_line|earth_radius|false_(east|north)ing|grid_north_pole_(lat|long)itude|inverse_flattening|(lat|long)itude_of_projection_origin|longitude_of_(central|first|prime)_meridian|north_pole_grid_longitude|perspective_point_height|scale_factor_at_(central_meridian|projection_origin)|semi_m(aj|in)or_axis|standard_parallel|straight_vertical_longitude_from_pole|towgs84)$'
        source: CF appendix F
        inOrder:
          - rule: cf/mapping/numeric-parameter
            errorMessage: This parameter of a grid mapping must be a number; standard_parallel may be two, and towgs84 up to seven
            dtype: number
            maxItems: { $expr: "{'standard_parallel': 2, 'towgs84': 7}.get(self.name, 1)" }
          - rule: cf/mapping/latitude-range
            errorMessage: A latitude in a grid mapping must lie from -90 to 90
            when: self.name in ['latitude_of_projection_origin', 'standard_parallel']
            minimum: -90
            maximum: 90
          - rule: cf/mapping/scale-factor
            errorMessage: A scale factor in a grid mapping must be above 0
            when: self.name.startswith('scale_factor')
            exclusiveMinimum: 0
      - namePattern: '((fixed|sweep)_angle_axis|(geographic_crs|geoid|geopotential_datum|horizontal_datum|prime_meridian|projected_crs|reference_ellipsoid)_name)$'
        rule: cf/mapping/text-parameter
        source: CF appendix F
        errorMessage: This parameter of a grid mapping must be a string
        dtype: string
      - name: crs_wkt
        rule: cf/mapping/wkt
        errorMessage: crs_wkt must be well-known text, which is a keyword and its contents in brackets
        when: claimed >= [1, 7]
        assert: matches(r'(?s)\s*[A-Za-z_]+\s*[\[(].*[\])]\s*$', self) and is_balanced(outside_quotes(self))
        found: it is {self}
    allOf:
      - rule: cf/mapping/scalar
        severity: warning
        errorMessage: A grid mapping variable should have no dimensions
        shape: []
      - rule: cf/mapping/parameters
        source: CF appendix F
        severity: warning
        errorMessage: A grid mapping should have each of its parameters that has no default
        let:
          lacking: >-
            [choice.replace('|', ' or ') for choice in (parameters_of(mapping) or '').split()
              if not any(key in self.attrs for key in choice.split('|'))]
        assert: lacking == []
        found: it lacks {lacking}
      - rule: cf/mapping/deprecated-parameter
        severity: warning
        errorMessage: This parameter is deprecated for this mapping
        remedy: Use standard_parallel for lambert_cylindrical_equal_area, and longitude_of_projection_origin for polar_stereographic.
        when: claimed >= [1, 11]
        let:
          old: "{'lambert_cylindrical_equal_area': 'scale_factor_at_projection_origin', 'polar_stereographic': 'straight_vertical_longitude_from_pole'}.get(mapping, '')"
        assert: old not in self.attrs
        found: it has {old}
      - rule: cf/mapping/datum-names
        errorMessage: reference_ellipsoid_name, prime_meridian_name, horizontal_datum_name and geographic_crs_name must all be given if one is
        when: claimed >= [1, 7]
        let:
          lacking: "{'reference_ellipsoid_name', 'prime_meridian_name', 'horizontal_datum_name', 'geographic_crs_name'} - set(self.attrs)"
        assert: len(lacking) in [0, 4]
        found: it lacks {list(lacking)}
      - rule: cf/mapping/projected-name
        errorMessage: projected_crs_name must come with geographic_crs_name
        when: claimed >= [1, 7] and 'projected_crs_name' in self.attrs
        assert: "'geographic_crs_name' in self.attrs"
      - rule: cf/mapping/one-vertical-datum
        source: CF appendix F
        errorMessage: geoid_name and geopotential_datum_name must not both be given
        when: claimed >= [1, 7] and 'geoid_name' in self.attrs
        assert: "'geopotential_datum_name' not in self.attrs"
      - when: mapping == 'healpix'
        inOrder:
          - rule: cf/mapping/healpix-scheme
            errorMessage: indexing_scheme must be nested or ring, with a refinement_level, or else nuniq or zuniq, without one
            assert: scheme in (['nested', 'ring'] if 'refinement_level' in self.attrs else ['nuniq', 'zuniq'])
            found: it is {scheme}
          - rule: cf/mapping/refinement-level
            errorMessage: refinement_level must be an integer from 0 to 29
            attrs: [{ name: refinement_level, dtype: integer, minimum: 0, maximum: 29 }]
      - when: mapping == 'reduced_gaussian'
        allOf:
          - rule: cf/mapping/gaussian-subtype
            errorMessage: grid_subtype must be normal or octahedral
            assert: text(self, 'grid_subtype').lower() in ['normal', 'octahedral']
            found: it is {text(self, 'grid_subtype')}
          - rule: cf/mapping/gaussian-latitudes
            errorMessage: latitude_dimension must name a coordinate variable of even length
            let: { latitudes: "target(self, 'latitude_dimension')" }
            assert: latitudes is not None and is_coordinate(latitudes) and latitudes.size % 2 == 0
            found: it is {text(self, 'latitude_dimension')}
